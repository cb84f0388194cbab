// The column while a lesson is taken.

import { useMemo } from "preact/hooks";
import type { Reading } from "../../app/reading.js";
import type { Session } from "../../app/session.js";
import { chapterAt } from "../../lesson/chapters.js";
import { standingOf } from "../../lesson/progress.js";
import { macrosAt } from "../../lesson/text/macros.js";
import { ColumnHead } from "../widgets/column.js";
import { Button, Buttons, IconButton } from "../widgets/controls.js";
import { useStateFor } from "../widgets/hooks.js";
import { Icon } from "../widgets/icons.js";
import { type Shell, useShell } from "../widgets/shell.js";
import { Contents } from "./contents.js";
import { MacrosContext, Title } from "./formula.js";
import { type Action, showHandouts } from "./handouts.js";
import { LanguageContext } from "./language.js";
import { Presenting } from "./presenting.js";
import { StepButtons, StepPage } from "./step-page.js";

function askToStartOver(shell: Shell, session: Session): void {
  const { closeDialog } = shell;
  const startOver = (): void => {
    closeDialog();
    session.startOver();
  };
  shell.showDialog(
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

function showMenu(shell: Shell, reading: Reading): void {
  const { session, fragment, isOpen } = reading;
  const { lesson, step } = session;
  const actions: (Action | false)[] = [
    isOpen && ["Present", () => reading.startPresenting()],
    ["Start over", () => askToStartOver(shell, session)],
    isOpen && ["Explore this graph freely", () => reading.explore()],
    isOpen && ["Edit a copy", () => reading.editCopy()],
  ];
  showHandouts(shell, {
    lesson,
    fragment,
    stepId: step.id,
    isOpen,
    actions: actions.filter((action) => action !== false),
  });
}

export function Reader({ reading }: { reading: Reading }) {
  const shell = useShell();
  const { session } = reading;
  const { app, lesson, at, isPresenting } = session;
  const [showsContents, setShowsContents] = useStateFor(false, [app.documentId]);
  const macros = useMemo(() => macrosAt(lesson, at), [lesson, at]);
  const { score } = standingOf(lesson, session.progress);
  const heading = chapterAt(lesson, at).title || lesson.title || "All steps";
  return (
    <MacrosContext value={macros}>
      <LanguageContext value={lesson.language}>
        <section id="lesson" class="column" aria-label="Lesson">
          {!isPresenting && (
            <ColumnHead
              close={reading.canLeave ? ["Leave the lesson", () => reading.leave()] : undefined}
            >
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
              {session.isGraded && score !== undefined && (
                <span id="score" class="phrase">
                  Score {score}%
                </span>
              )}
              <IconButton
                icon="more"
                label="Share, print or present this lesson"
                onClick={() => showMenu(shell, reading)}
              />
            </ColumnHead>
          )}
          {showsContents && <Contents session={session} go={(place) => session.go(place)} />}
          {/* The step stays mounted while the contents are open, since its view
              controls the drawing. */}
          <StepPage session={session} isHidden={showsContents} />
          <StepButtons
            session={session}
            finish={reading.canLeave && !isPresenting ? () => reading.leave() : undefined}
          >
            {isPresenting && <Presenting session={session} stop={() => reading.stopPresenting()} />}
          </StepButtons>
        </section>
      </LanguageContext>
    </MacrosContext>
  );
}
