import { useMemo, useState } from "preact/hooks";
import { colorAsHint, leavePuzzle, startPuzzle } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import type { Channel } from "../../app/channel.js";
import { leavePlay, levelShown, revealLevel } from "../../app/play.js";
import { solveRequest } from "../../scene/request.js";
import { scoreOf } from "../../scoring/score.js";
import { unwrap } from "../../solver/request.js";
import type { Solution } from "../../solver/types.js";
import { counted } from "../../wording/phrases.js";
import { Button, Buttons, classes, Muted } from "../widgets/controls.js";
import { useApp, useChannel } from "../widgets/hooks.js";
import { Sentence } from "../widgets/sentence.js";
import { Challenge } from "./challenge.js";
import { Goal } from "./goal.js";
import { Celebration, mayLeadOn, NextPuzzle, WhyButton } from "./win.js";

/** The Puzzle view's headline. Only a Play level reveals the optimum, as the goal to reach. */
function headline(app: App, score: number): string {
  const { best } = app.solving.outcome;
  if (!app.scene.puzzle || !app.picture) return "The solver's coloring";
  if (app.isWon && !app.session)
    return app.isLevel ? `Level ${levelShown(app)} solved!` : `Solved! Your score: ${score}`;
  if (!app.isLevel) return `Your score: ${score}`;
  return `Make ${best?.value ?? "the most"} vertices happy`;
}

function judge(app: App): string {
  const { picture } = app;
  const { best, phase } = app.solving.outcome;
  if (!picture) return "This graph is too large to color by hand.";
  if (app.scene.precoloring.size === 0)
    return "Nothing is precolored, so one color makes everything happy. Leave the puzzle and precolor a few vertices first.";
  const left = picture.dots.filter((dot) => dot.color === undefined).length;
  const { value } = scoreOf(picture);
  if (left > 0) return `${counted(left, "vertex", "vertices")} left to color.`;
  if (!best || phase === "solving") return "The solver is still working on the optimum.";
  if (value === best.upperBound) return "That is optimal. No coloring does better.";
  return value >= best.value
    ? "That is as good as the solver's best, which is not proven optimal."
    : "A better coloring exists. Keep going, or take a hint.";
}

/**
 * Colors one vertex as a hint. Several colorings may be optimal, so the solver first tries to keep
 * all the user's colors. Only if that falls short does the hint change one of them.
 */
function giveHint(app: App, channel: Channel, best: Solution, say: (text: string) => void): void {
  const { scene } = app;
  const guesses = scene.puzzle ?? new Map<string, string>();
  const request = {
    ...solveRequest({ ...scene, precoloring: new Map([...guesses, ...scene.precoloring]) }),
    algorithm: "auto",
  } as const;
  void channel.run(
    async ({ client, signal }) => unwrap(await client.solve(request, { signal })),
    (kept) => {
      if (app.scene.puzzle !== scene.puzzle) return;
      const onTrack = kept.value >= best.value;
      const isWorthChanging = ([vertex, color]: [string, unknown]): boolean =>
        !scene.precoloring.has(vertex) &&
        guesses.has(vertex) !== onTrack &&
        guesses.get(vertex) !== String(color);
      const [vertex, color] =
        Object.entries((onTrack ? kept : best).coloring).find(isWorthChanging) ?? [];
      if (vertex === undefined) return say("There is nothing left to improve.");
      colorAsHint(app, vertex, String(color));
      say(
        onTrack
          ? `Your colors so far can still reach the best. Vertex ${vertex} can be ${color}.`
          : `Your colors could not reach the best, so vertex ${vertex} is now ${color}.`,
      );
    },
    say,
  );
}

export function Puzzle() {
  const app = useApp();
  const channel = useChannel();
  const { picture, scene, isLevel } = app;
  const { puzzle } = scene;
  const { best } = app.solving.outcome;
  /** The last message, with the puzzle's colors at that time. It is shown until they change. */
  const [said, setSaid] = useState({ text: "", of: puzzle });
  const say = (text: string): void => setSaid({ text, of: app.scene.puzzle });

  // The colors when this puzzle was opened. If it was already won then, there is no confetti.
  const asFound = useMemo(() => app.scene.puzzle, [app, app.documentId]);

  const score = picture ? scoreOf(picture).value : 0;
  const solution =
    puzzle && scene.precoloring.size > 0 && best && "coloring" in best ? best : undefined;
  function revealBest({ status, value }: Solution): void {
    if (isLevel) revealLevel(app);
    else leavePuzzle(app);
    say(
      `The ${status === "optimal" ? "optimum" : "solver's best"} is ${value}, and you had ${score}.`,
    );
  }
  const isWon = app.isWon && !app.session;
  const leadsOn = isWon && mayLeadOn(app);
  const remark = said.of === puzzle && !leadsOn && said.text;
  const help = (
    <Buttons>
      <Button
        disabled={!solution}
        onClick={() => solution && giveHint(app, channel, solution, say)}
      >
        Hint
      </Button>
      <Button disabled={!solution} onClick={() => solution && revealBest(solution)}>
        Reveal the optimum
      </Button>
      <Button onClick={() => startPuzzle(app)}>Start over</Button>
      {isLevel && <Button onClick={() => leavePlay(app)}>Stop playing</Button>}
    </Buttons>
  );
  const waysOn = (
    <Buttons>
      <NextPuzzle />
      {puzzle && <WhyButton />}
      {puzzle && <Challenge />}
      {isLevel ? (
        <Button onClick={() => leavePlay(app)}>Stop playing</Button>
      ) : (
        <Button onClick={() => startPuzzle(app)}>Start over</Button>
      )}
    </Buttons>
  );
  return (
    <>
      <p
        class={classes("figure", isLevel && "level", leadsOn && "won")}
        aria-live={isLevel && best ? "polite" : "off"}
      >
        {headline(app, score)}
      </p>
      {isLevel && puzzle && <Goal reached={score} wanted={best?.value ?? 0} />}
      {/* While vertices are uncolored, this line is not read aloud, since each move is
          already announced. */}
      <p
        class="verdict"
        aria-live={picture?.dots.some(({ color }) => color === undefined) ? "off" : "polite"}
      >
        {puzzle ? judge(app) : remark}
      </p>
      {leadsOn || (isLevel && !puzzle) ? waysOn : help}
      <p aria-live="polite">{puzzle && remark && <Sentence text={remark} />}</p>
      {!isLevel && !leadsOn && (
        <Muted>
          The square vertices are fixed. Pick a color and tap the round ones to make as many happy
          as you can. The optimum stays hidden. To set this as a puzzle for others, press Share.
        </Muted>
      )}
      {isWon && <Celebration key={app.documentId} isFresh={puzzle !== asFound} />}
    </>
  );
}
