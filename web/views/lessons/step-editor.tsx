// The fields of one step in the writer.
import { useContext, useMemo } from "preact/hooks";
import { VIEWS } from "../../app/view-catalog.js";
import { keyOf } from "../../lesson/identity.js";
import { LONGEST_TEXT, QUESTION_KINDS, type Question, type Step } from "../../lesson/lesson.js";
import { KINDS, pose } from "../../lesson/pose.js";
import { flawsInText } from "../../lesson/text/review.js";
import type { Solver } from "../../solver/load.js";
import { messageOf } from "../../solver/request.js";
import { Check, Field, Menu, Muted, Problem } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { ChoiceEditor, NEW_CHOICES } from "./choice-editor.js";
import { MacrosContext } from "./formula.js";
import { Markdown } from "./markdown.js";

/** Hand out lists the rest. */
const MOST_FLAWS = 3;
const NUMBER_NAMES: Partial<Record<Question["kind"], string>> = {
  "row-value": "Row (optional)",
  build: "Labels (optional)",
};

/** The question as the reader will get it, with its answer, or why it cannot be asked. */
function trial(happy: Solver, { scene, question }: Step) {
  if (!question) return null;
  try {
    const { prompt, solution, form } = pose(happy, scene, question);
    if (form === "choice") return null;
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
  const macros = useContext(MacrosContext);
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
      {/[$*_`[#>\\<|]|^\s*(-|\d+\.) /m.test(step[name]) && (
        <div class="text-preview">
          <Markdown text={step[name]} />
          {flawsInText(step[name], macros)
            .slice(0, MOST_FLAWS)
            .map((flaw) => (
              <Problem>{flaw}</Problem>
            ))}
        </div>
      )}
    </>
  );
  const numberName = question && NUMBER_NAMES[question.kind];
  const amend = (change: Partial<Question>): void =>
    edit({ question: question && { ...question, ...change } });
  const setNumber = (number: number): void => amend({ number: number >= 1 ? number : undefined });
  const view = VIEWS.find(({ name }) => name === step.scene.view?.name);
  return (
    <>
      <Field label="Step title">
        <input
          value={step.title}
          maxLength={200}
          onInput={(event) => edit({ title: event.currentTarget.value })}
        />
      </Field>
      <Field label="Starts the chapter (optional)">
        <input
          value={step.chapter ?? ""}
          maxLength={200}
          onInput={(event) => edit({ chapter: event.currentTarget.value || undefined })}
        />
      </Field>
      <Muted>
        What you change in the drawing goes into this step.
        {view && ` It shows the view “${view.label}”.`}
      </Muted>
      {textField("Text, with Markdown and $TeX$", "text", 5)}
      <div class="row">
        <Field label="Question">
          <Menu
            value={question?.kind ?? ""}
            options={[
              ["", "None"],
              ...QUESTION_KINDS.map((kind) => [kind, KINDS[kind].label] as const),
            ]}
            onChoose={(kind) =>
              edit({ question: kind === "choice" ? NEW_CHOICES : kind ? { kind } : null })
            }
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
      {question?.choices && <ChoiceEditor question={question} edit={amend} />}
      <div aria-live="polite">
        {useMemo(() => trial(happy, step), [keyOf(step), view, question])}
      </div>
      {question && !question.choices && (
        <Check
          isChecked={!!question.varies}
          onChange={(varies) => amend({ varies: varies || undefined })}
        >
          Each student gets a graph of their own, like this one
        </Check>
      )}
      {(question || step.hint) && textField("Hint (optional)", "hint", 2)}
      {(question || step.after) && textField("Text after the answer (optional)", "after", 3)}
    </>
  );
}
