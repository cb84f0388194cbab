// Which edits a person may make, stated apart from web/app/offers.ts. It may allow more than the page.

/** Views whose figure is the drawing. All but Build are only for the strict problems. */
const FIGURES = ["why", "what-if", "clique-width", "interval", "treewidth", "build"];

/** The names are what a move `needs`. `hasPressedEdit` counts only within the present view. */
export function onOffer({ shown: { scene }, lesson }, permission, hasPressedEdit) {
  const isPhoto = scene.graph.form === "picture";
  const isPuzzle = !!scene.puzzle;
  const view = isPhoto || isPuzzle ? undefined : scene.view?.name;
  const isFigure = FIGURES.includes(view) && (view === "build" || scene.problem !== "soft");
  const isSketch = !!lesson?.isSketching && permission !== "none";
  const isFree = !lesson?.isAsking && !lesson?.isLocked;
  const colors = isSketch || (isFree && permission !== "none");
  const graph = isSketch || (isFree && permission === "all" && !isPuzzle);
  const isGuarded = isFigure || (!!lesson && !isPuzzle && !isPhoto);
  const taps = view !== "reduction" && (isSketch || !isGuarded || hasPressedEdit);
  return {
    drawing: taps && graph,
    painting: taps && colors && !isPuzzle,
    solving: isPuzzle,
    typing: graph,
    labeling: graph || (permission === "all" && !lesson),
    formula: colors,
    goal: permission !== "none" && !isPhoto,
    settings: permission === "all",
    puzzles: !lesson && !isPhoto,
    building: view === "build" && !lesson?.isAsking,
    playing: view === "reduction" && !lesson?.isAsking,
    undoing: view !== "reduction",
    always: true,
  };
}

/** Under `edit=none` a reader may still solve a puzzle and play in the views. */
export const READERS_OWN = ["puzzle", "colors", "moves", "play"];
