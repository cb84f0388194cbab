// The side column while a lesson is written. The author edits each step's scene on the usual stage.

import { useMemo, useRef } from "preact/hooks";
import { showWays } from "../../app/actions.js";
import type { Desk, Tab } from "../../app/desk.js";
import type { Draft } from "../../app/lesson-storage.js";
import { openOwn, presentLesson, write } from "../../app/lessons.js";
import { MOST_STEPS, type Step } from "../../lesson/lesson.js";
import { macrosAt } from "../../lesson/text/macros.js";
import { plainTitle } from "../../lesson/text/math-spans.js";
import { counted, describeMoment } from "../../wording/phrases.js";
import { OpenView, Ways } from "../panels/panel.js";
import { ColumnHead } from "../widgets/column.js";
import {
  Button,
  Check,
  Disclosure,
  Field,
  Group,
  IconButton,
  Menu,
  Muted,
} from "../widgets/controls.js";
import { createElement } from "../widgets/elements.js";
import { reveal, useOnChange } from "../widgets/hooks.js";
import { useShell } from "../widgets/shell.js";
import { MacrosContext, Title } from "./formula.js";
import { handOut } from "./handing-out.js";
import { LanguageContext, LanguageField } from "./language.js";
import { NumberField } from "./number-field.js";
import { StepEditor } from "./step-editor.js";
import { StepButtons, StepPage } from "./step-page.js";

const TABS: [Tab, string][] = [
  ["write", "Write"],
  ["explore", "Views"],
  ["try", "Try it"],
];

interface Props {
  desk: Desk;
}

function openFile({ app }: Desk): void {
  const input = createElement("input", { type: "file", accept: ".json,.md,.markdown,.qmd,.txt" });
  async function open(file: File): Promise<void> {
    const { asLessonFile } = await import("../../formats/reading.js");
    const [text, notes] = [await file.text(), []];
    openOwn(app, asLessonFile(text, file.name, notes) ?? text, notes);
  }
  input.onchange = () =>
    input.files?.[0] && open(input.files[0]).catch((error) => app.notices.fail(error));
  input.click();
}

function describeDraft({ lesson, savedAt }: Draft): string {
  const name = `${plainTitle(lesson.title) || "Untitled"} (${counted(lesson.steps.length, "step")})`;
  return savedAt ? `${name} · ${describeMoment(savedAt)}` : name;
}

function Lessons({ desk }: Props) {
  const all = [desk.draft, ...desk.others.filter(({ key }) => key !== desk.draft.key)];
  const options = all.map((draft, at) => [at, describeDraft(draft)] as const);
  return (
    <div class="row">
      <Menu
        label="Your lessons"
        value={0}
        options={[...options, [-1, "New lesson"], [-2, "New lesson from this one"]]}
        onChoose={(at) => (at === -2 ? desk.fork() : desk.take(all[at]))}
      />
      <Button class="phrase fixed" onClick={() => openFile(desk)}>
        Edit a file
      </Button>
      <IconButton icon="erase" label="Delete this lesson" onClick={() => desk.discard()} />
    </div>
  );
}

function Steps({ desk }: Props) {
  const row = ({ id, chapter, title, question }: Step, at: number) => (
    <li key={id} data-chapter={chapter && plainTitle(chapter)}>
      <Button class="quiet" aria-pressed={id === desk.stepId} onClick={() => desk.select(id)}>
        {at + 1}. <Title text={title || "Untitled"} />
        {question && " (question)"}
      </Button>
      <IconButton icon="up" label={`Move up step ${at + 1}`} onClick={() => desk.move(at, -1)} />
      <IconButton icon="down" label={`Move down step ${at + 1}`} onClick={() => desk.move(at, 1)} />
      <IconButton icon="erase" label={`Delete step ${at + 1}`} onClick={() => desk.remove(at)} />
    </li>
  );
  return <ol class="steps entries">{desk.lesson.steps.map(row)}</ol>;
}

function Grading({ desk }: Props) {
  const { lesson } = desk;
  const field = (name: "tries" | "passMark", label: string, most: number, none: string) => (
    <NumberField
      label={label}
      value={lesson[name]}
      most={most}
      none={none}
      onChange={(value) => desk.change({ [name]: value })}
    />
  );
  return (
    <div>
      <Check isChecked={lesson.locked} onChange={(locked) => desk.change({ locked })}>
        Locked: the page gives no answer away
      </Check>
      <Disclosure summary="Tries and pass mark">
        <div class="row">
          {field("tries", "Tries allowed", 99, "No limit")}
          {field("passMark", "Pass mark in SCORM, %", 100, "None")}
        </div>
        <Muted>
          With a pass mark, a lower score is handed in only once the student has finished.
        </Muted>
      </Disclosure>
    </div>
  );
}

function Fields({ desk }: Props) {
  const { lesson, step } = desk;
  return (
    <>
      <Lessons desk={desk} />
      <div class="row lesson-title">
        <Field label="Lesson title">
          <input
            maxLength={200}
            value={lesson.title}
            onInput={(event) => desk.change({ title: event.currentTarget.value })}
          />
        </Field>
        <LanguageField value={lesson.language} onChange={(language) => desk.change({ language })} />
      </div>
      <Grading desk={desk} />
      {lesson.steps.length > 0 ? (
        <Steps desk={desk} />
      ) : (
        <Muted>
          Draw or open a graph, and under Views open one at any step if you like. Then add it here,
          with words and a question. For each further step, add the scene first and then change it.
        </Muted>
      )}
      {step && (
        <div key={`${step.id} ${lesson.id}`} class="step-editor stack">
          <StepEditor
            step={step}
            edit={(change, typedIn) => desk.edit(change, typedIn)}
            ask={(kind) => desk.ask(kind)}
          />
        </div>
      )}
    </>
  );
}

export function Writer({ desk }: Props) {
  const shell = useShell();
  const { app, lesson, tab, session: trial } = desk;
  const present = (): void => presentLesson(app, lesson, () => write(app));
  const { length } = lesson.steps;
  const at = Math.max(
    0,
    lesson.steps.findIndex(({ id }) => id === (trial?.step.id ?? desk.stepId)),
  );
  const macros = useMemo(() => macrosAt(lesson, at), [lesson, at]);
  const column = useRef<HTMLElement>(null);
  const added = useRef(false);
  useOnChange(() => {
    const field = column.current?.querySelector<HTMLElement>(
      added.current ? ".step-editor input" : ".steps button",
    );
    if (added.current || document.activeElement === document.body)
      field?.focus({ preventScroll: true });
    if (added.current) reveal(column.current?.querySelector(".steps [aria-pressed=true]"));
    added.current = false;
  }, [length]);
  const add = (): void => {
    added.current = true;
    desk.add();
  };
  return (
    <MacrosContext value={macros}>
      <LanguageContext value={desk.lesson.language}>
        <section ref={column} id="lesson" class="column" aria-label="Write a lesson">
          <ColumnHead close={["Close the writer", () => desk.end()]}>
            {tab === "explore" && app.scene.view && (
              <IconButton icon="back" label="All views" onClick={() => showWays(app)} />
            )}
            <Group class="switch spacer" label="Write a lesson">
              {TABS.map(([each, label]) => (
                <Button
                  aria-pressed={each === tab}
                  disabled={each === "try" && length === 0}
                  onClick={() => desk.show(each)}
                >
                  {label}
                </Button>
              ))}
            </Group>
            {!trial && (
              <>
                <IconButton
                  icon="undo"
                  label="Undo the last change"
                  disabled={desk.present.past.length === 0}
                  onClick={() => desk.travel("past")}
                />
                <IconButton
                  icon="redo"
                  label="Redo the last change"
                  disabled={desk.present.future.length === 0}
                  onClick={() => desk.travel("future")}
                />
              </>
            )}
          </ColumnHead>
          {trial ? (
            <>
              <StepPage session={trial} />
              <StepButtons session={trial} />
            </>
          ) : (
            <>
              <div class="column-body stack" hidden={tab !== "write"}>
                <Fields desk={desk} />
              </div>
              {/* The view stays mounted while its tab is hidden, since it controls the drawing. */}
              <Group
                class="column-body stack"
                label="View"
                {...{ hidden: tab !== "explore", tabIndex: 0 }}
              >
                {app.scene.view ? <OpenView /> : tab === "explore" && <Ways />}
              </Group>
              <div class="column-foot writing">
                <Button
                  class="primary"
                  aria-label="Add the current scene as a step"
                  disabled={length >= MOST_STEPS}
                  onClick={add}
                >
                  Add the current scene
                </Button>
                <Button disabled={length === 0} onClick={present}>
                  Present
                </Button>
                <Button disabled={length === 0} onClick={() => handOut(shell, desk)}>
                  Hand out
                </Button>
              </div>
            </>
          )}
        </section>
      </LanguageContext>
    </MacrosContext>
  );
}
