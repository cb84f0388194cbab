// Creates the `App` for one figure from its text, and renders it.
import { render } from "preact";
import { openForHost } from "../../app/actions.js";
import { App } from "../../app/app.js";
import type { Host } from "../../app/host.js";
import { take } from "../../app/reading.js";
import { lessonOfFigure } from "../../formats/any-lesson.js";
import { fromLine, type ReadFigure, readFigure } from "../../formats/figure/read.js";
import { only } from "../../formats/figure/settings.js";
import { withoutFlags } from "../../formats/options.js";
import { checkQuestions } from "../../lesson/packaging.js";
import { FormatError } from "../../scene/errors.js";
import { EMPTY_SCENE } from "../../scene/scene.js";
import type { Solver } from "../../solver/load.js";
import { messageOf } from "../../solver/request.js";
import { reportToHost } from "../page/reporting.js";
import { AppContext } from "../widgets/hooks.js";
import { Shell, ShellContext } from "../widgets/shell.js";
import { FigureView } from "./figure-view.js";
import type { Solvers } from "./solvers.js";

function refuse(): never {
  throw new Error("A figure keeps nothing, and leads nowhere.");
}

function hostFor({ edit, question }: ReadFigure, solvers: Solvers, tell: Host["tell"]): Host {
  return {
    permission: edit ?? (question?.own ? "all" : "none"),
    isEmbedded: true,
    isFigure: true,
    storages: {
      local: refuse,
      session: refuse,
      bulk: { get: refuse, set: refuse, delete: refuse },
    },
    path: "",
    createClient: () => solvers.client,
    loadLessons: refuse,
    loadPlay: refuse,
    wantsMotion: () => !matchMedia("(prefers-reduced-motion: reduce)").matches,
    tell,
    download() {},
  };
}

function open(app: App, figure: ReadFigure): void {
  try {
    openForHost(app, figure.scene);
  } catch (error) {
    // The solver numbers lines from the start of the expression. Convert to the
    // figure's line numbers.
    const message = messageOf(error).replace("graph.expression, line", "Line");
    throw new FormatError(fromLine(figure.graphLine, message));
  }
  only(figure.settings, "question")?.blaming(() =>
    take(app, checkQuestions(app.happy, lessonOfFigure(figure))),
  );
}

/**
 * Renders a figure into `root`, and returns a function that unmounts it. Throws if the
 * text is invalid.
 */
export function mountFigure(
  text: string,
  root: HTMLElement,
  happy: Solver,
  solvers: Solvers,
  tell: Host["tell"],
): () => void {
  const figure = readFigure(text);
  const app = new App(happy, hostFor(figure, solvers, tell), EMPTY_SCENE);
  try {
    open(app, figure);
  } catch (error) {
    app.close();
    throw error;
  }
  const { doubts, notes, alternatives } = figure.graph;
  const rivals = alternatives.filter(({ isUnlikely }) => !isUnlikely).map(({ note }) => note);
  const remarks = [...doubts, ...notes, ...rivals].map(withoutFlags);
  if (rivals.length > 0) remarks.push("The setting format decides that.");
  const stopReporting = reportToHost(app);
  render(
    <AppContext value={app}>
      <ShellContext value={new Shell(root.getRootNode() as ShadowRoot)}>
        <FigureView figure={figure} remarks={remarks} />
      </ShellContext>
    </AppContext>,
    root,
  );
  return () => {
    render(null, root);
    stopReporting();
    app.close();
  };
}
