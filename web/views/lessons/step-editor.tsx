// The fields of one step in the writer.
import { useMemo } from "preact/hooks";
import { QUESTION_KINDS, type Question, type Step } from "../../lesson/lesson.js";
import { KINDS, pose } from "../../lesson/pose.js";
import type { Solver } from "../../solver/load.js";
import { messageOf } from "../../solver/request.js";
import { Field, Menu, Muted, Problem } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { Markdown } from "./markdown.js";

/** As the lesson file's limit. */
const LONGEST_TEXT = 20_000;
const NUMBER_NAMES: Partial<Record<Question["kind"], string>> = {
  "row-value": "Row (optional)",
  build: "Labels (optional)",
};

/** The question as the reader will get it, with its answer, or why it cannot be asked. */
function trial(happy: Solver, { scene, question }: Step) {
  if (!question) return null;
  try {
    const { prompt, solution } = pose(happy, scene, question);
    return (
      <div class="card">
        <p>{prompt}</p>
        <Muted>The solver's answer: {solution}</Muted>
      </div>
    );
  } catch (error) {
    return <Problem>{messageOf(error)}</Problem>;
  }
}

export function StepEditor({ step, edit }: { step: Step; edit(change: Partial<Step>): void }) {
  const { happy } = useApp();
  const { question } = step;
  const textField = (label: string, name: "text" | "hint" | "after", rows: number) => (
    <>
      <Field label={label}>
        <textarea
          rows={rows}
          maxLength={LONGEST_TEXT}
          value={step[name]}
          onInput={(event) => edit({ [name]: event.currentTarget.value })}
        />
      </Field>
      {/* Plain words need no second showing. */}
      {/[$*_`[#>\\<]|^\s*(-|\d+\.) /m.test(step[name]) && (
        <div class="text-preview">
          <Markdown text={step[name]} />
        </div>
      )}
    </>
  );
  const numberName = question && NUMBER_NAMES[question.kind];
  const setNumber = (number: number): void =>
    edit({ question: question && { kind: question.kind, ...(number >= 1 && { number }) } });
  return (
    <>
      <Field label="Step title">
        <input
          value={step.title}
          maxLength={200}
          onInput={(event) => edit({ title: event.currentTarget.value })}
        />
      </Field>
      {textField("Text, with Markdown and $TeX$", "text", 5)}
      <div class="row">
        <Field label="Question">
          <Menu
            value={question?.kind ?? ""}
            options={[
              ["", "None"],
              ...QUESTION_KINDS.map((kind) => [kind, KINDS[kind].label] as const),
            ]}
            onChoose={(kind) => edit({ question: kind === "" ? null : { kind } })}
          />
        </Field>
        {numberName && (
          <Field key={numberName} label={numberName}>
            <input
              type="number"
              min={1}
              defaultValue={question.number}
              onInput={(event) => setNumber(Math.round(event.currentTarget.valueAsNumber))}
            />
          </Field>
        )}
      </div>
      <div aria-live="polite">{useMemo(() => trial(happy, step), [step.scene, question])}</div>
      {(question || step.hint) && textField("Hint (optional)", "hint", 2)}
      {(question || step.after) && textField("Text after the answer (optional)", "after", 3)}
    </>
  );
}
