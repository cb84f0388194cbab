// The column while a lesson is taken.
import type { Session } from "../../app/session.js";
import { ColumnHead } from "../widgets/column.js";
import { IconButton, Menu } from "../widgets/controls.js";
import { type Action, showHandouts } from "./handouts.js";
import { Presenting } from "./presenting.js";
import { markOf, StepButtons, StepPage } from "./step-page.js";

interface Props {
  session: Session;
  /** The lesson's link, without a step. */
  fragment: string | undefined;
  leave: (() => void) | undefined;
  afterPresenting: (() => void) | undefined;
  editCopy(): void;
}

const MARKS = { right: " ✓", shown: " ·", seen: "" } as const;

function showMenu({ session, fragment, editCopy }: Props): void {
  const { app, lesson, step } = session;
  const unlocked: Action[] = [
    [
      "Explore this graph freely",
      () => app.load({ ...app.scene, title: step.title, puzzle: null }),
    ],
    ["Edit a copy", editCopy],
  ];
  showHandouts({
    lesson,
    fragment,
    stepId: step.id,
    showsSolutions: !lesson.locked,
    actions: [
      ["Present", () => session.startPresenting()],
      ["Start over", () => session.startOver()],
      ...(lesson.locked ? [] : unlocked),
    ],
  });
}

export function Reader(props: Props) {
  const { session, leave, afterPresenting } = props;
  const { app, lesson, at } = session;
  const { isPresenting } = app.controls;
  const contents = lesson.steps.map(
    (step, place) =>
      [place, `${place + 1}. ${step.title || "Untitled"}${MARKS[markOf(session, step)]}`] as const,
  );
  return (
    <section id="lesson" class="column" aria-label="Lesson">
      {!isPresenting && (
        <ColumnHead close={leave && ["Leave the lesson", leave]}>
          {contents.length > 1 ? (
            <Menu
              label="Step of the lesson"
              value={at}
              options={contents}
              onChoose={(place) => session.go(place)}
            />
          ) : (
            <span class="spacer" />
          )}
          <IconButton
            icon="more"
            label="Share, print or present this lesson"
            onClick={() => showMenu(props)}
          />
        </ColumnHead>
      )}
      <StepPage session={session} />
      <StepButtons session={session}>
        {isPresenting && (
          <Presenting
            session={session}
            stop={afterPresenting ?? (() => session.stopPresenting())}
          />
        )}
      </StepButtons>
    </section>
  );
}
