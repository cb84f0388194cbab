// Lists the obstacles (chains and trees that force a loss) that prove the Why view's upper bound.

import type { Obstacle, Packing } from "../../../solver/explain-types.js";
import { paragraph, say, sentences } from "../../../telling/prose.js";
import {
  copiesOf,
  describeAdding,
  describeFlow,
  kindOf,
  obstacleSentence,
  obstacleStory,
} from "../../../telling/why/obstacle-words.js";
import { areShownSingly, hueFinder, isFlow, MOST_LISTED } from "../../../telling/why/obstacles.js";
import type { Subject } from "../../../telling/why/subject.js";
import { amount, counted } from "../../../wording/phrases.js";
import { Button } from "../../widgets/controls.js";

interface Props {
  subject: Subject;
  packing: Packing;
  chosen?: number;
  /** Selects an obstacle. It is absent in a printed list. */
  choose?(number: number | undefined): void;
}

export function ObstacleList({ subject, packing, chosen, choose }: Props) {
  const { obstacles, scale } = packing;
  const hueOf = hueFinder(subject);
  const entry = (obstacle: Obstacle, number: number) => (
    <Button
      class="obstacle"
      aria-pressed={number === chosen}
      disabled={!choose}
      onClick={() => choose?.(number === chosen ? undefined : number)}
    >
      <i class="band-swatch" style={{ background: hueOf(number) }} />
      {say`${<strong>{`${kindOf(obstacle)} #${number + 1}:`}</strong>} ${obstacleSentence(subject, obstacle)}`}
      <span class="cost">
        costs {amount(obstacle.times * obstacle.loses, scale)}
        {obstacle.times !== scale && <small>{copiesOf(subject, obstacle, scale)}</small>}
      </span>
      {number === chosen && (
        <span class="story">{sentences(...obstacleStory(subject, obstacle, packing))}</span>
      )}
    </Button>
  );
  if (obstacles.length === 0) return null;
  // If obstacles count fractionally (scale > 1), this explanation goes before the
  // list, not after it.
  const adding = paragraph("", describeAdding(subject, packing));
  return (
    <>
      {scale > 1 && adding}
      <div class="choices">
        {choose && obstacles.length > 1 && !areShownSingly(packing) && (
          <Button
            class="together"
            aria-pressed={chosen === undefined}
            onClick={() => choose(undefined)}
          >
            All together
          </Button>
        )}
        {obstacles.slice(0, MOST_LISTED).map(entry)}
      </div>
      {obstacles.length > MOST_LISTED &&
        paragraph(
          "muted",
          `These are the first ${MOST_LISTED} of ${counted(obstacles.length, "obstacle")}.`,
        )}
      {scale === 1 && adding}
      {isFlow(subject) && paragraph("", describeFlow(subject))}
    </>
  );
}
