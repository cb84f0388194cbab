// The column while a lesson is written. The stage works as usual, to make scenes.
import { useRef } from "preact/hooks";
import { showWays } from "../../app/actions.js";
import { MOST_STEPS, type Step } from "../../lesson/lesson.js";
import { checkQuestions } from "../../lesson/packaging.js";
import { counted } from "../../wording/phrases.js";
import { OpenView } from "../panels/panel.js";
import { Ways } from "../panels/ways.js";
import { ColumnHead } from "../widgets/column.js";
import {
  Button,
  Buttons,
  Check,
  Field,
  Group,
  IconButton,
  Menu,
  Muted,
} from "../widgets/controls.js";
import { reveal, useOnChange } from "../widgets/hooks.js";
import { notifyFailure } from "../widgets/notices.js";
import type { Desk, Tab } from "./desk.js";
import { showHandouts } from "./handouts.js";
import { StepEditor } from "./step-editor.js";
import { StepButtons, StepPage } from "./step-page.js";

const TABS: [Tab, string][] = [
  ["write", "Write"],
  ["explore", "Views"],
  ["try", "Try it"],
];

interface Props {
  desk: Desk;
  close(): void;
  present(): void;
}

function Lessons({ desk }: Pick<Props, "desk">) {
  const all = [desk.draft, ...desk.others.filter(({ key }) => key !== desk.draft.key)];
  const options = all.map(
    ({ lesson }, at) =>
      [at, `${lesson.title || "Untitled"} (${counted(lesson.steps.length, "step")})`] as const,
  );
  return (
    <div class="row">
      <Menu
        label="Your lessons"
        value={0}
        options={[...options, [-1, "New lesson"]]}
        onChoose={(at) => desk.take(all[at])}
      />
      <IconButton icon="erase" label="Delete this lesson" onClick={() => desk.discard()} />
    </div>
  );
}

function Steps({ desk }: Pick<Props, "desk">) {
  const row = ({ id, title, question }: Step, at: number) => (
    <li key={id}>
      <Button
        class="quiet"
        aria-pressed={id === desk.stepId}
        onClick={() => Object.assign(desk, { stepId: id })}
      >
        {at + 1}. {title || "Untitled"}
        {question && " (question)"}
      </Button>
      <IconButton
        icon="up"
        label={`Move up step ${at + 1}`}
        onClick={() => desk.move(at, at - 1)}
      />
      <IconButton
        icon="down"
        label={`Move down step ${at + 1}`}
        onClick={() => desk.move(at, at + 1)}
      />
      <IconButton icon="erase" label={`Delete step ${at + 1}`} onClick={() => desk.remove(at)} />
    </li>
  );
  return <ol class="steps entries">{desk.lesson.steps.map(row)}</ol>;
}

function Fields({ desk }: Pick<Props, "desk">) {
  const { app, lesson, step } = desk;
  return (
    <>
      <Lessons desk={desk} />
      <Field label="Lesson title">
        <input
          maxLength={200}
          value={lesson.title}
          onInput={(event) => desk.change({ title: event.currentTarget.value })}
        />
      </Field>
      <Check isChecked={lesson.locked} onChange={(locked) => desk.change({ locked })}>
        Locked: the page gives no answer away
      </Check>
      {lesson.steps.length > 0 ? (
        <Steps desk={desk} />
      ) : (
        <Muted>
          Draw or open a graph, and under Views open one at any step if you like. Then add it here,
          with words and a question.
        </Muted>
      )}
      {step && (
        <div key={`${step.id} ${desk.draft.key}`} class="step-editor stack">
          <StepEditor step={step} edit={(change) => desk.edit(change)} />
          <Buttons>
            <Button onClick={() => app.load(step.scene)}>Show its scene</Button>
            <Button onClick={() => desk.edit({ scene: desk.stepOfScene(step.id).scene })}>
              Give it the current scene
            </Button>
          </Buttons>
        </div>
      )}
    </>
  );
}

export function Writer({ desk, close, present }: Props) {
  const { app, lesson, tab, trial } = desk;
  const { length } = lesson.steps;
  const column = useRef<HTMLElement>(null);
  const added = useRef(false);
  useOnChange(() => {
    const field = column.current?.querySelector<HTMLElement>(
      added.current ? ".step-editor input" : ".steps button",
    );
    if (added.current || document.activeElement === document.body)
      field?.focus({ preventScroll: true });
    if (added.current) reveal(column.current?.querySelector(".steps li:last-child"));
    added.current = false;
  }, [length]);
  const add = (): void => {
    added.current = true;
    desk.add();
  };
  const handOut = (): void => {
    try {
      showHandouts({ lesson: checkQuestions(app.happy, lesson), showsSolutions: true });
    } catch (error) {
      notifyFailure(error);
    }
  };
  return (
    <section ref={column} id="lesson" class="column" aria-label="Write a lesson">
      <ColumnHead close={["Close the writer", close]}>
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
          {/* A view stays open under the fields, since it decides what the stage shows. */}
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
            <Button disabled={length === 0} onClick={handOut}>
              Hand out
            </Button>
          </div>
        </>
      )}
    </section>
  );
}
