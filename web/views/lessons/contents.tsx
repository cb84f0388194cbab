// A lesson's chapters and steps, with the reader's progress in each.

import { useLayoutEffect, useRef } from "preact/hooks";
import type { Session } from "../../app/session.js";
import { type Chapter, chaptersOf } from "../../lesson/chapters.js";
import type { Step } from "../../lesson/lesson.js";
import { hasChanged, isDone, type Mark, markOf, standingOf } from "../../lesson/progress.js";
import { counted } from "../../wording/phrases.js";
import { Button, Group, Muted } from "../widgets/controls.js";
import { reveal } from "../widgets/hooks.js";
import { Title } from "./formula.js";

const STATES = { open: "", missed: "missed", shown: "answer shown", right: "✓" } as const;

export function describeScore({ lesson, progress, mastery = 0 }: Session): string {
  const { questions, right, score, isComplete } = standingOf(lesson, progress);
  if (questions === 0) return "";
  const changed = lesson.steps.filter((step) => hasChanged(progress, step)).length;
  const gone =
    changed > 0
      ? ` The author has changed ${counted(changed, "question")} that you had done, so ${changed > 1 ? "they are" : "it is"} open again.`
      : "";
  const isHalved = ({ outcome, credit }: Mark): boolean => outcome === "right" && credit < 100;
  const halved = lesson.steps.some((step) => isHalved(markOf(progress, step)))
    ? " Each wrong try halved a question's credit."
    : "";
  const heldBack =
    !isComplete && (score ?? 0) < mastery
      ? ` A score below ${mastery}% is handed in only when every step is done.`
      : "";
  return `You have ${right} of ${questions} right.${score !== undefined ? ` Your score is ${score}%.` : ""}${halved}${heldBack}${gone}`;
}

export function Contents({ session, go }: { session: Session; go(at: number): void }) {
  const { lesson, progress, step: present } = session;
  const current = useRef<HTMLLIElement>(null);
  useLayoutEffect(() => reveal(current.current), []);
  function stateOf(step: Step): string {
    const { outcome, credit } = markOf(progress, step);
    if (!step.question) return isDone(progress, step) ? "✓" : "";
    if (hasChanged(progress, step)) return "changed";
    return session.isGraded && outcome === "right" && credit < 100
      ? `✓ ${credit}%`
      : STATES[outcome];
  }
  const list = ({ steps, from }: Chapter) => (
    <ol class="entries">
      {steps.map((step, at) => (
        <li key={step.id} ref={step === present ? current : undefined}>
          <Button
            class="quiet"
            aria-current={step === present && "step"}
            onClick={() => go(from + at)}
          >
            <span>
              {at + 1}. <Title text={step.title || "Untitled"} />
            </span>
            <span class={stateOf(step).startsWith("✓") ? "good" : "muted"}>{stateOf(step)}</span>
          </Button>
        </li>
      ))}
    </ol>
  );
  function section(chapter: Chapter) {
    const { title, steps } = chapter;
    if (!title) return list(chapter);
    const done = steps.filter((step) => isDone(progress, step)).length;
    return (
      <details open={steps.includes(present) || steps.some((step) => hasChanged(progress, step))}>
        <summary>
          <strong>
            <Title text={title} />
          </strong>
          <small>
            {done} of {steps.length} done
          </small>
          <progress max={steps.length} value={done} aria-hidden="true" />
        </summary>
        {list(chapter)}
      </details>
    );
  }
  return (
    <Group class="column-body stack contents" label="Contents">
      <h2>
        <Title text={lesson.title || "Contents"} />
      </h2>
      <div>{chaptersOf(lesson).map(section)}</div>
      <Muted>{describeScore(session)}</Muted>
    </Group>
  );
}
