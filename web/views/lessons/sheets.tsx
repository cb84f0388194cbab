// A lesson on paper: an exercise sheet, and a separate one with the solutions.

import type { ComponentChild as Child } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { chapterAt } from "../../lesson/chapters.js";
import { isAbout, KINDS } from "../../lesson/kinds.js";
import type { Choice, Lesson, Question, Step } from "../../lesson/lesson.js";
import { TABLE_VIEWS } from "../../lesson/parts.js";
import type { Play } from "../../lesson/play.js";
import { type Posed, stagesOf, type Veil } from "../../lesson/questions/posed.js";
import { macrosAt } from "../../lesson/text/macros.js";
import { poseAsWritten } from "../../lesson/variants.js";
import { extentOf, MOST_DRAWN } from "../../scene/extent.js";
import type { Solver } from "../../solver/load.js";
import { messageOf } from "../../solver/request.js";
import { Button, Buttons, Muted, type Parent, Problem } from "../widgets/controls.js";
import { type Shell, useShell } from "../widgets/shell.js";
import { MacrosContext, Title } from "./formula.js";
import { LanguageContext } from "./language.js";
import { Markdown } from "./markdown.js";
import {
  argumentFigures,
  graphFigure,
  photoFigure,
  reductionFigures,
  tableFigures,
  withPositions,
} from "./printed-figures.js";
import { laidOut, type PrintedParts } from "./printed-step.js";

function figuresFor(
  happy: Solver,
  { scene: given, row }: Pick<Step, "scene" | "row">,
  veil: Veil | undefined,
  argues: boolean,
  play?: Play,
): Child[] {
  const view = given.view?.name ?? "";
  if (given.graph.form === "picture") return [photoFigure(happy, given.graph, given.colors)];
  if (view === "reduction") return reductionFigures(happy, given, veil?.rules, play);
  const { vertices, edges } = extentOf(happy, given.graph, MOST_DRAWN.edges);
  if (!edges || vertices.length === 0) return [];
  const listing = { vertices, edges };
  const drawn = { happy, listing, scene: withPositions(given, listing) };
  const spans =
    given.graph.form === "intervals"
      ? Array.from(given.graph.intervals, ([name, [from, to]]) => `${name} [${from}, ${to}]`)
      : [];
  const intervals = spans.length > 0 && <Muted>The intervals: {spans.join(", ")}.</Muted>;
  if (argues || view === "why") return [intervals, ...argumentFigures(drawn)];
  // The interval view has tables only for happy vertices. For happy edges it shows just the bars.
  const hasTable = TABLE_VIEWS.includes(view) && (view !== "interval" || given.problem === "mhv");
  return [intervals, ...(hasTable ? tableFigures(drawn, veil, row) : [graphFigure(drawn, veil)])];
}

function asked(posed: Posed, { kind, choices }: Question, marksRight: boolean): Child {
  if (posed.options) return <p class="prompt">Fill in the row that has the question mark.</p>;
  if (!choices) return <p class="prompt">{KINDS[kind].onPaper ?? posed.prompt}</p>;
  const lineOf = ({ text, reason, right }: Choice): string =>
    marksRight ? `${text} **${right ? "Right." : "Wrong."}** ${reason}` : text;
  return (
    <>
      <div class="prompt">
        <Markdown text={posed.prompt} />
      </div>
      <ol type="a">
        {choices.map((choice) => (
          <li>
            <Markdown text={lineOf(choice)} />
          </li>
        ))}
      </ol>
    </>
  );
}

function exercise(happy: Solver, { text, after, scene, row, question }: Step): PrintedParts {
  const posed = question && poseAsWritten(happy, scene, question);
  const pieces = [
    <Markdown text={text} />,
    ...figuresFor(happy, { row, scene: posed?.scene ?? scene }, posed?.veil, false),
  ];
  if (!posed) return { source: text + after, pieces, ending: <Markdown text={after} /> };
  const ending = [
    asked(posed, question, false),
    posed.form !== "coloring" && !question.choices && <div class={`blank ${posed.form}`} />,
  ];
  return { source: text, pieces, ending };
}

/**
 * What the solution sheet's figure hides. A table keeps the row numbers that it had in the
 * question, since the answer refers to them.
 */
function veilOfSolution({ veil, settled }: Posed, question: Question): Veil | undefined {
  if (isAbout(question, "graph")) return { hides: "coloring" };
  return veil.table?.move ? (settled?.veil ?? veil) : veil.rules && { rules: veil.rules };
}

function solution(happy: Solver, { after, scene, row, question }: Step): PrintedParts {
  if (!question) return { source: "", pieces: [] };
  const posed = poseAsWritten(happy, scene, question);
  const pieces = [
    asked(posed, question, true),
    !question.choices && (
      <p>
        <strong>Answer. </strong>
        {stagesOf(posed)
          .map((stage) => stage.solution)
          .join(" ")}
      </p>
    ),
    <Markdown text={after} />,
    ...figuresFor(
      happy,
      { row, scene: posed.veil.table ? posed.scene : scene },
      veilOfSolution(posed, question),
      !!KINDS[question.kind].isArgued,
      posed.form === "play" ? posed.settled?.attempt?.().play : undefined,
    ),
  ];
  const reasons = question.choices?.map(({ text, reason }) => text + reason) ?? [];
  return { source: [after, ...reasons].join(""), pieces };
}

function printedStep(happy: Solver, step: Step, withSolutions: boolean): PrintedParts {
  try {
    return (withSolutions ? solution : exercise)(happy, step);
  } catch (error) {
    return {
      source: "",
      pieces: [<Problem>This step cannot be printed. {messageOf(error)}</Problem>],
    };
  }
}

/** The printable sheet. It always uses the light theme, since paper is white. */
function Sheet({ children, opener }: { opener: Element | null } & Parent) {
  const sheet = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    sheet.current?.querySelector("button")?.focus();
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }, [opener]);
  const shell = useShell();
  const close = (): void => {
    shell.printed = undefined;
  };
  return (
    <main ref={sheet} id="sheet" data-theme="light">
      <Buttons>
        <Button class="primary" onClick={() => print()}>
          Print
        </Button>
        <Button onClick={close}>Close the sheet</Button>
      </Buttons>
      <article>{children}</article>
    </main>
  );
}

export function showSheet(
  shell: Shell,
  happy: Solver,
  lesson: Lesson,
  withSolutions: boolean,
): void {
  const { title, steps } = lesson;
  const section = (step: Step, at: number): Child => (
    <MacrosContext value={macrosAt(lesson, at)}>
      {step.chapter && (
        <h2 class="chapter">
          <Title text={step.chapter} />
        </h2>
      )}
      {(!withSolutions || step.question) && (
        <section>
          {laidOut(
            <h2>
              {at - chapterAt(lesson, at).from + 1}. <Title text={step.title} />
            </h2>,
            printedStep(happy, step, withSolutions),
          )}
        </section>
      )}
    </MacrosContext>
  );
  shell.printed = (
    <Sheet opener={document.activeElement}>
      <LanguageContext value={lesson.language}>
        <h1>
          <MacrosContext value={macrosAt(lesson, 0)}>
            <Title text={title || "Happy colorings"} />
          </MacrosContext>
          : {withSolutions ? "solutions" : "exercises"}
        </h1>
        {!withSolutions && <p class="name-line">Name:</p>}
        {withSolutions && steps.every(({ question }) => !question) && (
          <p>This lesson has no question, so there are no solutions.</p>
        )}
        {steps.map(section)}
      </LanguageContext>
    </Sheet>
  );
}
