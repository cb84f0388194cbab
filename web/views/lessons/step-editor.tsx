// The fields of one step in the writer.

import { useContext, useMemo } from "preact/hooks";
import { VIEWS } from "../../app/view-catalog.js";
import { keyOf } from "../../lesson/identity.js";
import { KINDS, QUESTION_KINDS } from "../../lesson/kinds.js";
import { LONGEST_TEXT, type Question, type Step } from "../../lesson/lesson.js";
import { PARTS, STEP_PARTS, TABLE_VIEWS, USUAL_PARTS } from "../../lesson/parts.js";
import { flawsInText } from "../../lesson/text/review.js";
import { poseAsWritten } from "../../lesson/variants.js";
import type { Solver } from "../../solver/load.js";
import { messageOf } from "../../solver/request.js";
import { Check, Counter, Disclosure, Field, Menu, Muted, Problem } from "../widgets/controls.js";
import { useApp, useSteady } from "../widgets/hooks.js";
import { ChoiceEditor } from "./choice-editor.js";
import { MacrosContext } from "./formula.js";
import { Markdown } from "./markdown.js";
import { NumberField } from "./number-field.js";

/** The most warnings to show under a text field. The "Hand out" dialog lists them all. */
const MOST_FLAWS = 3;

/**
 * Previews the question and its answer as the student will get them, or says why it
 * cannot be asked.
 */
function trial(happy: Solver, { scene, question }: Step) {
  if (!question) return null;
  try {
    const { prompt, solution } = poseAsWritten(happy, scene, question);
    if (question.kind === "choice") return null;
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

interface Props {
  step: Step;
  edit(change: Partial<Step>, typedIn?: string): void;
}

function PartsEditor({ step: { parts = USUAL_PARTS, columns = 3, row = 0, scene }, edit }: Props) {
  return (
    <Disclosure summary="What the view shows">
      {STEP_PARTS.map((part) => (
        <Check
          isChecked={parts.includes(part)}
          onChange={(isOn) =>
            edit({
              parts: STEP_PARTS.filter((each) => (each === part ? isOn : parts.includes(each))),
            })
          }
        >
          {PARTS[part]}
        </Check>
      ))}
      {scene.view?.name === "interval" && (
        <Counter
          label="Columns"
          value={columns}
          least={1}
          most={3}
          onChange={(count) => edit({ columns: count })}
        />
      )}
      {TABLE_VIEWS.includes(scene.view?.name ?? "") && (
        <Counter
          label="Row drawn (0 for the best)"
          value={row}
          least={0}
          most={99}
          onChange={(count) => edit({ row: count || undefined })}
        />
      )}
    </Disclosure>
  );
}

export function StepEditor({
  step,
  edit,
  ask,
}: Props & { ask(kind: Question["kind"] | ""): void }) {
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
          onInput={(event) => edit({ [name]: event.currentTarget.value }, name)}
        />
      </Field>
      {/* Show a preview only if the text seems to contain Markdown or TeX. */}
      {/[$%*_`[#>\\<|]|^\s*(-|\d+\.) /m.test(step[name]) && (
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
  const numberName = question && KINDS[question.kind].number;
  const amend = (change: Partial<Question>, typedIn?: string): void =>
    edit({ question: question && { ...question, ...change } }, typedIn);
  const view = VIEWS.find(({ name }) => name === step.scene.view?.name);
  // Previewing the question runs the solver, so it is not redone when only the step's text changes.
  const tried = useSteady(step, [keyOf(step), view, question, question?.own && step.scene.graph]);
  return (
    <>
      <Field label="Step title">
        <input
          value={step.title}
          maxLength={200}
          onInput={(event) => edit({ title: event.currentTarget.value }, "title")}
        />
      </Field>
      <Field label="Starts the chapter (optional)">
        <input
          value={step.chapter ?? ""}
          maxLength={200}
          onInput={(event) => edit({ chapter: event.currentTarget.value || undefined }, "chapter")}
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
            onChoose={ask}
          />
        </Field>
        {numberName && (
          <NumberField
            label={`${numberName} (optional)`}
            value={question.number}
            onChange={(number) => amend({ number }, "number")}
          />
        )}
      </div>
      {question?.choices && <ChoiceEditor question={question} edit={amend} />}
      <div aria-live="polite">{useMemo(() => trial(happy, tried), [happy, tried])}</div>
      {question && !question.choices && (
        <Field label="Asked on">
          <Menu
            value={question.own ? "own" : question.varies ? "varies" : ""}
            options={[
              ["", "This graph"],
              ["varies", "Another graph for each student"],
              ["own", "A graph that the student draws"],
            ]}
            onChoose={(on) =>
              amend({ varies: on === "varies" || undefined, own: on === "own" || undefined })
            }
          />
        </Field>
      )}
      {view && <PartsEditor step={step} edit={edit} />}
      {(question || step.hint) && textField("Hint (optional)", "hint", 2)}
      {(question || step.after) && textField("Text after the answer (optional)", "after", 3)}
    </>
  );
}
