// Decides what the page allows in each state. Components use the result to show or hide controls,
// and actions use it to refuse what is not allowed.
import { countsEdges, STRICT_PROBLEMS } from "../solver/problems.js";
import type { Problem } from "../solver/types.js";
import type { View } from "./view-catalog.js";

export type Permission = "none" | "colors" | "all";

export interface Situation {
  /** What an embed lets its readers change. The full page has "all". */
  permission: Permission;
  isEmbedded: boolean;
  /** The app is a `<happy-coloring>` figure in someone's document, which cannot switch views. */
  isFigure?: boolean;
  subject: "graph" | "network" | "photo";
  problem: Problem;
  hasLabels: boolean;
  isPuzzle: boolean;
  isWon: boolean;
  /** The scene is a level of Play, the puzzle game. */
  isLevel: boolean;
  /** The view that is open in the scene, whether or not it can be shown now. */
  view: View | undefined;
  showsWays: boolean;
  /**
   * Set while a lesson is taken, or previewed in the writer. "graded" means that questions which
   * count toward a grade are still unanswered. A "locked" lesson keeps its answers hidden even
   * after all its questions are finished.
   */
  lesson: "open" | "graded" | "locked" | undefined;
  withholdsHints: boolean;
  isWriting: boolean;
  /** An article has the whole page, so nothing of the scene is in sight. */
  isCovered?: boolean;
  isPresenting: boolean;
  /** A lesson is hiding part of the answer, usually because its question is unanswered. */
  isVeiled: boolean;
  /** The reader draws the scene that a question will be about. */
  isSketching: boolean;
  /** The user has pressed the Edit button. */
  isUnlocked: boolean;
  /**
   * Set while the user has not asked for the editing tools, and the document is either the sample
   * graph of a first visit or an unedited scene from a link.
   */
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
  // In a graded lesson, editing could recreate a question's graph, and the page would then solve
  // it.
  const isFixed = keepsSecrets || (lesson === "graded" && !isPhoto);
  const painting = isPuzzle || sketches || (!isFixed && permission !== "none");
  const editing = sketches || (!isPuzzle && !isFixed && permission === "all");
  // While a view or a lesson uses the drawing to explain something, a stray tap must not edit it.
  const explainsByDrawing =
    !sketches && (!!view?.takesStage || (!!lesson && !isPuzzle && !isPhoto));
  const arrival = isPuzzle || isPhoto ? undefined : situation.arrival;
  const isGuarded = explainsByDrawing || !!arrival;
  const column = columnIn(situation);
  const firstScreen = column ? undefined : arrival;
  // If a view draws its own picture instead of the graph, taps on that picture never edit.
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
    // The page's layout. `column` says what the side column shows.
    column,
    /**
     * Set for the simplified screen that a newcomer sees while the side column is closed: only the
     * graph, the answer and links to continue.
     */
    firstScreen,
    view,
    /** Why the view that was asked for is not shown. */
    obstacle,
    caption: !lesson && !situation.isWriting,
    answer: !view?.hidesAnswer && (!isVeiled || isPuzzle) && !(lesson && view?.showsSteps),

    // What the user may change, whether by a control or by a tap or a key on the drawing.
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
    /** Whether the title and note can be edited. The scenes of a lesson's steps have neither. */
    captioning: permission === "all" && !lesson && !isLevel,
    /** Whether precolors can be imported from a file. Doing so ends a puzzle. */
    labeling: !isPhoto && (editing || (permission === "all" && !lesson)),
    /** Whether Undo and Redo may change the graph. They may only while the graph is visible. */
    undoesGraph: !view?.standsAlone,
    puzzles: !lesson && !isPhoto,
    formula: sketches || (permission !== "none" && !isFixed),
    problemSwitch,
    /**
     * Whether to show the ρ slider. A lesson step on soft happiness shows the slider even though it
     * has no problem switch.
     */
    rhoSlider:
      (problemSwitch && !countsEdges(problem) && (isSoft || !isFigure)) ||
      (showsSoftStep && !isVeiled),
    solverMenu:
      !isPhoto &&
      !isPuzzle &&
      !explainsByDrawing &&
      !firstScreen &&
      !isFigure &&
      permission === "all",

    // Navigation: which links and buttons lead to other parts of the page.
    masthead: !isEmbedded && !isPresenting,
    exploring: !lesson && !isEmbedded && !situation.isCovered,
    /** Whether another graph may be opened in place of this one. */
    opening: permission !== "none",
    /**
     * Whether views may link to other views and examples. In a lesson, the lesson decides what is
     * next.
     */
    detours: !lesson && !isFigure,
    why: argues && !view?.showsSteps,
    whatIf: argues && !firstScreen && (!view?.takesStage || view.name === "why"),
    summary: explains && !view && !isEmbedded && (subject === "network" || situation.hasLabels),
    leavePuzzle: isPuzzle && !isLevel && !lesson && !obstacle && !(isEmbedded && view),
    zooming:
      !isPresenting &&
      (subject === "network" || !(firstScreen || (isFigure && !tapEdits && !isPhoto))),
    answering: !isPresenting,

    // What the page may reveal. `hints` covers the hints that the solver computes.
    hints: !situation.withholdsHints,
    /** Whether to show the solver's coloring and bound, and anything derived from them. */
    verdict,
    rhoPlot: verdict && !firstScreen && isSoft,
    solverProgress: !lesson && !isPuzzle,
  } as const;
}

export type Offers = ReturnType<typeof offersIn>;
