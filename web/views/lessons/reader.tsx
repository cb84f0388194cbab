// The column while a lesson is taken.

import { useMemo } from "preact/hooks";
import type { Session } from "../../app/session.js";
import { chapterAt } from "../../lesson/chapters.js";
import { macrosAt } from "../../lesson/text/tree.js";
import { ColumnHead } from "../widgets/column.js";
import { Button, Buttons, IconButton } from "../widgets/controls.js";
import { closeDialog, showDialog } from "../widgets/dialog.js";
import { useStateFor } from "../widgets/hooks.js";
import { Icon } from "../widgets/icons.js";
import { Contents } from "./contents.js";
import { MacrosContext, Title } from "./formula.js";
import { type Action, showHandouts } from "./handouts.js";
import { Presenting } from "./presenting.js";
import { StepButtons, StepPage } from "./step-page.js";

interface Props {
  session: Session;
  /** The lesson's link, without a step. */
  fragment: string | undefined;
  leave: (() => void) | undefined;
  afterPresenting: (() => void) | undefined;
  /** Opens the step's graph outside the lesson. */
  explore(): void;
  editCopy(): void;
  /** It was opened from a lesson file, which is the author's copy. */
  isOwn: boolean;
}

function askToStartOver(session: Session): void {
  const startOver = (): void => {
    closeDialog();
    session.startOver();
  };
  showDialog(
    "Start over?",
    <>
      <p>
        {session.isGraded
          ? "You go back to the first step, and can practice what you have settled. Unfinished work is erased. Your marks and your score stay as they are."
          : "Your ticks and your unfinished work in this lesson will be erased."}
      </p>
      <Buttons>
        <Button onClick={closeDialog}>Cancel</Button>
        <Button class="primary" onClick={startOver}>
          Yes, start over
        </Button>
      </Buttons>
    </>,
  );
}

function showMenu({ session, fragment, explore, editCopy, isOwn }: Props): void {
  const { lesson, step } = session;
  const isOpen = !lesson.locked || isOwn;
  const actions: (Action | false)[] = [
    ["Present", () => session.startPresenting()],
    ["Start over", () => askToStartOver(session)],
    !lesson.locked && ["Explore this graph freely", explore],
    isOpen && ["Edit a copy", editCopy],
  ];
  showHandouts({
    lesson,
    fragment,
    stepId: step.id,
    isOpen,
    actions: actions.filter((action) => action !== false),
  });
}

export function Reader(props: Props) {
  const { session, leave, afterPresenting } = props;
  const { app, lesson, at } = session;
  const { isPresenting } = app.controls;
  const [showsContents, setShowsContents] = useStateFor(false, [app.visits]);
  const macros = useMemo(() => macrosAt(lesson, at), [at]);
  const heading = chapterAt(lesson, at).title || lesson.title || "All steps";
  return (
    <MacrosContext value={macros}>
      <section id="lesson" class="column" aria-label="Lesson">
        {!isPresenting && (
          <ColumnHead close={leave && ["Leave the lesson", leave]}>
            {lesson.steps.length > 1 && (
              <Button
                class="quiet contents-button"
                aria-label={`Contents: ${heading}`}
                aria-expanded={showsContents}
                onClick={() => setShowsContents(!showsContents)}
              >
                <Icon name="list" />
                <span>
                  <Title text={heading} />
                </span>
              </Button>
            )}
            <span class="spacer" />
            <IconButton
              icon="more"
              label="Share, print or present this lesson"
              onClick={() => showMenu(props)}
            />
          </ColumnHead>
        )}
        {showsContents && <Contents session={session} go={(place) => session.go(place)} />}
        {/* It stays under the contents, since its view decides what the stage shows. */}
        <StepPage session={session} isHidden={showsContents} />
        <StepButtons session={session}>
          {isPresenting && (
            <Presenting
              session={session}
              stop={afterPresenting ?? (() => session.stopPresenting())}
            />
          )}
        </StepButtons>
      </section>
    </MacrosContext>
  );
}
