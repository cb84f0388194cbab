// What the page offers in each state. Components ask this to show a control, and actions to obey it.
import { countsEdges, STRICT_PROBLEMS } from "../solver/problems.js";
import type { Problem } from "../solver/types.js";
import type { View } from "./view-catalog.js";

export type Permission = "none" | "colors" | "all";

export interface Situation {
  /** What an embed lets its readers change. The full page has "all". */
  permission: Permission;
  isEmbedded: boolean;
  /** An embed that is part of someone's notes, and has no way to another view. */
  isFigure?: boolean;
  subject: "graph" | "network" | "photo";
  problem: Problem;
  hasLabels: boolean;
  isPuzzle: boolean;
  isWon: boolean;
  /** The scene is a level of Play. */
  isLevel: boolean;
  /** The view that the scene asks for. */
  view: View | undefined;
  showsWays: boolean;
  /**
   * A lesson is being taken, or previewed in the writer.
   * A graded one still has questions that count, and a locked one gives nothing away even then.
   */
  lesson: "open" | "graded" | "locked" | undefined;
  withholdsHints: boolean;
  isWriting: boolean;
  isPresenting: boolean;
  /** A question is open. */
  isVeiled: boolean;
  /** The reader draws the scene that a question will be about. */
  isSketching: boolean;
  /** Edit has been pressed. */
  isUnlocked: boolean;
  /** The document is the sample of a first visit, or a link as it came, and nobody has asked to draw on it. */
  arrival: "sample" | "link" | undefined;
}

/** Why a view cannot be shown now, if it cannot. */
function obstacleTo(
  view: View,
  { subject, problem, isPuzzle, isWon, lesson, isEmbedded }: Situation,
): "photo" | "puzzle" | "problem" | undefined {
  if (subject === "photo" && !view.suitsPhoto) return "photo";
  const isEarned = isWon && view.name === "why" && !lesson && !isEmbedded;
  if (isPuzzle && !view.suitsPuzzle && !isEarned) return "puzzle";
  return view.takes.includes(problem) ? undefined : "problem";
}

function columnIn({ isWriting, lesson, view, showsWays }: Situation) {
  if (isWriting) return "writer";
  if (lesson) return "lesson";
  if (view) return "view";
  return showsWays ? "ways" : undefined;
}

export function offersIn(situation: Situation) {
  const { permission, isEmbedded, subject, isPuzzle, lesson, isPresenting, isVeiled, isUnlocked } =
    situation;
  const { problem, isLevel, isFigure } = situation;
  const isSoft = problem === "soft";
  const isPhoto = subject === "photo";
  const obstacle = situation.view && obstacleTo(situation.view, situation);
  const view = obstacle ? undefined : situation.view;
  const keepsSecrets = isVeiled || lesson === "locked";
  const sketches = situation.isSketching && permission !== "none";
  // An edit could turn the step's graph into that of a question, which the page would then solve.
  const isFixed = keepsSecrets || (lesson === "graded" && !isPhoto);
  const painting = isPuzzle || sketches || (!isFixed && permission !== "none");
  const editing = sketches || (!isPuzzle && !isFixed && permission === "all");
  // Where the drawing explains something, a stray tap must not change it.
  const explainsByDrawing =
    !sketches && (!!view?.takesStage || (!!lesson && !isPuzzle && !isPhoto));
  const arrival = isPuzzle || isPhoto ? undefined : situation.arrival;
  const isGuarded = explainsByDrawing || !!arrival;
  const column = columnIn(situation);
  const firstScreen = column ? undefined : arrival;
  // A view's own picture is not the graph, so no tap on it may edit.
  const tapsOnlySelect = (isGuarded && !isUnlocked) || !!view?.standsAlone;
  const tapPaints = painting && !tapsOnlySelect;
  const tapEdits = editing && !tapsOnlySelect;
  const problemSwitch =
    !firstScreen && !isPhoto && !isLevel && permission !== "none" && (!lesson || isUnlocked);
  const showsSoftStep =
    !!lesson && lesson !== "locked" && isSoft && !isPuzzle && permission !== "none";
  const verdict = !keepsSecrets && !isPuzzle;
  const explains = !isPhoto && !lesson && !isPuzzle && !isFigure;
  const argues = explains && STRICT_PROBLEMS.includes(problem);
  return {
    // What stands where.
    column,
    /** With no column, a new arrival gets the graph, the answer and the ways on. All else waits. */
    firstScreen,
    view,
    /** Why the view that was asked for is not shown. */
    obstacle,
    caption: !lesson && !situation.isWriting,
    answer: !view?.hidesAnswer && (!isVeiled || isPuzzle) && !(lesson && view?.showsSteps),

    // What can be changed, by any control or by a tap or a key on the drawing.
    painting,
    editing,
    tapsOnlySelect,
    tapPaints,
    tapEdits,
    /** A tap gives a vertex the next precolor. */
    tapCycles: arrival === "sample" && !view?.takesStage,
    editButton:
      isGuarded && !firstScreen && !isPuzzle && painting && !view?.standsAlone && !isPresenting,
    toolbar: tapPaints && (!isPresenting || sketches),
    graphTools: tapEdits && !isPhoto,
    newColor: tapPaints && !isPuzzle,
    /** Title and note, which a lesson's steps have not. */
    captioning: permission === "all" && !lesson,
    /** Precolors from a file, which end a puzzle. */
    labeling: !isPhoto && (editing || (permission === "all" && !lesson)),
    /** Undo and Redo may change the graph, since it is in sight. */
    undoesGraph: !view?.standsAlone,
    puzzles: !lesson && !isPhoto,
    formula: sketches || (permission !== "none" && !isFixed),
    problemSwitch,
    /** A lesson's step on soft happiness has the slider without the switch. */
    rhoSlider: (problemSwitch && !countsEdges(problem)) || (showsSoftStep && !isVeiled),
    solverMenu:
      !isPhoto &&
      !isPuzzle &&
      !explainsByDrawing &&
      !firstScreen &&
      !isFigure &&
      permission === "all",

    // The ways on.
    masthead: !isEmbedded && !isPresenting,
    exploring: !lesson && !isEmbedded,
    /** Another graph in place of this one. */
    opening: permission !== "none",
    /** A view's links to other views and examples. A lesson decides itself what comes next. */
    detours: !lesson && !isFigure,
    why: argues && !view?.showsSteps,
    whatIf: argues && !firstScreen && (!view?.takesStage || view.name === "why"),
    summary: explains && !view && !isEmbedded && (subject === "network" || situation.hasLabels),
    leavePuzzle: isPuzzle && !isLevel && !lesson && !obstacle && !(isEmbedded && view),
    zooming:
      !isPresenting &&
      (subject === "network" || !(firstScreen || (isFigure && !tapEdits && !isPhoto))),
    answering: !isPresenting,

    // What may be told.
    hints: !situation.withholdsHints,
    /** The solver's coloring and bound, and what is derived from them. */
    verdict,
    rhoPlot: verdict && !firstScreen && isSoft,
    solverProgress: !lesson && !isPuzzle,
  } as const;
}

export type Offers = ReturnType<typeof offersIn>;
