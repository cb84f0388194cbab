// The writer's "Hand out" button: checks the lesson and asks about changed
// questions before sharing.

import type { Desk } from "../../app/desk.js";
import { renewedSince } from "../../lesson/editions.js";
import { giveawaysIn } from "../../lesson/giveaways.js";
import type { Step } from "../../lesson/lesson.js";
import { checkQuestions } from "../../lesson/packaging.js";
import { macrosAt } from "../../lesson/text/macros.js";
import { flawsIn } from "../../lesson/text/review.js";
import { Button, Buttons } from "../widgets/controls.js";
import type { Shell } from "../widgets/shell.js";
import { MacrosContext } from "./formula.js";
import { showHandouts } from "./handouts.js";
import { Markdown } from "./markdown.js";

function showWays(shell: Shell, { lesson, present }: Desk): void {
  const flaws = [
    ...giveawaysIn(lesson),
    ...renewedSince(present.editions, lesson),
    ...flawsIn(lesson),
  ];
  showHandouts(shell, { lesson, isOpen: true, flaws });
  present.noteHandedOut(lesson);
}

/**
 * Asks the author whether each reworded question counts as new. Nothing changes until
 * all are answered.
 */
function askAbout(
  shell: Shell,
  desk: Desk,
  [step, ...rest]: readonly Step[],
  renewed: readonly Step[],
): void {
  if (!step) {
    desk.renew(renewed);
    showWays(shell, desk);
    return;
  }
  const [, , before] = desk.draft.handedOut?.find(([id]) => id === step.id) ?? [];
  const at = desk.lesson.steps.indexOf(step);
  shell.showDialog(
    "Is it a new question?",
    <>
      <p>
        The question of step {at + 1} has new words. If it now asks something else, students who
        answered the old one should not have it right.
      </p>
      <MacrosContext value={macrosAt(desk.lesson, at)}>
        <h3>It was</h3>
        <Markdown text={before ?? ""} />
        <h3>It is now</h3>
        <Markdown text={step.question?.prompt ?? ""} />
      </MacrosContext>
      <Buttons>
        <Button onClick={() => askAbout(shell, desk, rest, renewed)}>
          The same question: keep their marks
        </Button>
        <Button class="primary" onClick={() => askAbout(shell, desk, rest, [...renewed, step])}>
          A new question: ask them again
        </Button>
      </Buttons>
    </>,
  );
}

export function handOut(shell: Shell, desk: Desk): void {
  try {
    checkQuestions(desk.app.happy, desk.lesson);
    askAbout(shell, desk, desk.rewritten, []);
  } catch (error) {
    desk.app.notices.fail(error);
  }
}
