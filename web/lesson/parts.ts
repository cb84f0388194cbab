// Which parts of its view a step shows.

/** In lesson files, so a name never changes. */
export const PARTS = {
  player: "The player",
  move: "What the move does to the graph",
  rule: "The rule, and the count of rows",
  controls: "The controls",
  table: "The table or list",
  story: "The words on one row",
} as const;

/** A step has words of its own, in place of the view's introduction and background. */
export type PartName = keyof typeof PARTS | "introduction" | "background";

export const STEP_PARTS = Object.keys(PARTS) as (keyof typeof PARTS)[];

/** The views that step through a program's tables. */
export const TABLE_VIEWS = ["clique-width", "interval", "treewidth"];
