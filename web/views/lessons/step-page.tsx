// One step as the student gets it: its words, the parts of its view, and its question.

import { useLayoutEffect, useRef } from "preact/hooks";
import type { Session } from "../../app/session.js";
import { chapterAt } from "../../lesson/chapters.js";
import { USUAL_PARTS } from "../../lesson/parts.js";
import { isDone, standingOf } from "../../lesson/progress.js";
import { OpenView } from "../panels/panel.js";
import { ShownParts } from "../panels/parts.js";
import { Boundary } from "../widgets/boundary.js";
import { Button, classes, Group, Muted, type Parent, Problem } from "../widgets/controls.js";
import { reveal } from "../widgets/hooks.js";
import { describeScore } from "./contents.js";
import { Title } from "./formula.js";
import { GiveUp } from "./give-up.js";
import { Markdown } from "./markdown.js";
import { QuestionCard } from "./question-card.js";
import { SketchCard } from "./sketch-card.js";

/**
 * Scrolls `words` into view, and again whenever the step's view is resized. Stops at the user's
 * next input, or when the returned function is called.
 */
function keepInSight(words: Element | null | undefined): () => void {
  const view = words?.closest(".page")?.querySelector(".view-parts");
  const observer = new ResizeObserver(() => reveal(words));
  const watching = new AbortController();
  function stop(): void {
    observer.disconnect();
    watching.abort();
  }
  reveal(words);
  if (view) observer.observe(view);
  for (const type of ["pointerdown", "keydown", "wheel"])
    addEventListener(type, stop, { signal: watching.signal, capture: true });
  return stop;
}

/**
 * The step's text. If the student has edited the step's graph, the text may no longer be true, so a
 * button to restore the step is shown instead.
 */
function Words({ session }: { session: Session }) {
  if (session.isEdited)
    return (
      <>
        <p>You have changed this step's graph or question, so its text may no longer be true.</p>
        <Button onClick={() => session.restore()}>Restore the step</Button>
      </>
    );
  // The text tells the student to draw a graph, so it is hidden once the drawing is done.
  if (session.step.question?.own && !session.isSketching) return null;
  return session.variant ? (
    <p>The same question, on another example.</p>
  ) : (
    <Markdown text={session.step.text} />
  );
}

function describeEnd(session: Session): string {
  if (session.isPresenting) return "That is the end.";
  const { isComplete } = standingOf(session.lesson, session.progress);
  return `${isComplete ? "That is the end." : "That is the last step, but some are still open: the contents show which."} ${describeScore(session)}`;
}

/**
 * Whether the view goes below the question. It does if it explains the answer, and not if the
 * question is about the view.
 */
export function isViewLast({ step, turn }: Session): boolean {
  const name = step.scene.view?.name;
  return name === "why" || name === "what-if" || (!!name && !!turn && !turn.posed.scene.view);
}

export function StepPage({ session, isHidden }: { session: Session; isHidden?: boolean }) {
  const { app, lesson, at, step, turn, variant, isEdited, isSketching, trouble } = session;
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    heading.current?.parentElement?.scrollTo(0, 0);
    // Reset the window's scroll too, since in a small window the whole page scrolls.
    scrollTo(0, 0);
    const { activeElement, body } = document;
    // Move the focus only if this document has it, so that an iframe never takes it
    // from its host page.
    if (document.hasFocus() && (activeElement === body || activeElement?.closest("nav")))
      heading.current?.focus({ preventScroll: true });
  }, [app.documentId, session.isPresenting]);
  const isOpen = turn?.outcome === "open" || isSketching;
  const isLast = at > 0 && at === lesson.steps.length - 1;
  const showsAfter =
    !isOpen && turn?.outcome !== "missed" && !variant && !isEdited && step.after !== "";
  const after = useRef<HTMLDivElement>(null);
  // Scroll to the text that appears after an answer, but not when opening a step that was
  // already answered.
  const visit = useRef("");
  useLayoutEffect(() => {
    const isNews = showsAfter && !session.isPresenting && visit.current === app.documentId;
    visit.current = app.documentId;
    return isNews ? keepInSight(after.current?.firstElementChild) : undefined;
  }, [showsAfter, app.documentId, session.isPresenting]);
  const firstRow = step.row ? { step: step.scene.view?.step ?? 0, row: step.row - 1 } : undefined;
  const view = (
    <div class="view-parts">
      <ShownParts
        value={{
          parts: isSketching ? [] : (step.parts ?? USUAL_PARTS),
          columns: step.columns,
          row: firstRow,
        }}
      >
        <OpenView />
      </ShownParts>
    </div>
  );
  const { graph, view: stepView } = step.scene;
  const hasOnlyWords =
    graph.form === "edges" && graph.vertices.length === 0 && !stepView && !step.question?.own;
  return (
    <Group
      class={classes("column-body stack page", hasOnlyWords && "only-words")}
      label="This step"
      {...{ tabIndex: 0, hidden: isHidden }}
    >
      <h2
        ref={heading}
        tabIndex={-1}
        aria-describedby={turn && (variant || step.question?.own) ? "prompt" : undefined}
      >
        <Title text={step.title || lesson.title || (turn ? "Your turn" : `Step ${at + 1}`)} />
      </h2>
      {/* When presenting, the text after an answer replaces the text before it, to
          avoid scrolling. */}
      {!(session.isPresenting && turn && showsAfter) && (
        <div class="words stack">
          <Words session={session} />
        </div>
      )}
      {!isViewLast(session) && view}
      {turn && !isEdited && (
        <Boundary
          key={`question ${app.documentId}`}
          what="This question"
          ways={[["Start it afresh", () => session.clearWork()]]}
        >
          <QuestionCard session={session} turn={turn} />
        </Boundary>
      )}
      {isSketching && <SketchCard key={`sketch ${app.documentId}`} session={session} />}
      {trouble && <Problem>This step cannot be shown as it was written. {trouble}</Problem>}
      {trouble && step.question && session.counts && <GiveUp session={session} />}
      <div key={app.documentId} ref={after} class="after stack" aria-live="polite">
        {showsAfter && <Markdown text={step.after} />}
        {isLast && (!isOpen || (isSketching && !session.counts)) && (
          <Muted>{describeEnd(session)}</Muted>
        )}
      </div>
      {isViewLast(session) && view}
    </Group>
  );
}

interface ButtonsProps extends Parent {
  session: Session;
  /** Leaves the lesson from its last step. It is absent where there is nowhere to go. */
  finish?(): void;
}

export function StepButtons({ session, finish, children }: ButtonsProps) {
  const { lesson, at, turn, progress } = session;
  const { steps } = lesson;
  const chapter = chapterAt(lesson, at);
  const done = chapter.steps.filter((step) => isDone(progress, step)).length;
  if (steps.length === 1) return children ? <div class="column-foot">{children}</div> : null;
  const next = steps[at + 1];
  const goOn = next ? () => session.go(at + 1) : finish;
  return (
    <nav class="column-foot" aria-label="Steps">
      <Button disabled={at === 0} onClick={() => session.go(at - 1)}>
        Back
      </Button>
      <progress max={chapter.steps.length} value={done} aria-label="Steps done" />
      <span class="position">
        {at - chapter.from + 1} / {chapter.steps.length}
      </span>
      {goOn && (
        <Button
          class={turn?.outcome === "open" || session.isSketching ? "" : "primary"}
          onClick={goOn}
        >
          {next ? (next.chapter ? "Next chapter" : "Next") : "Finish"}
        </Button>
      )}
      {children}
    </nav>
  );
}
