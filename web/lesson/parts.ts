// The parts of a view that a lesson step can show or hide.

/** The parts by name. The names appear in lesson files, so they must never change. */
export const PARTS = {
  expression: "The clique-width expression",
  player: "The player",
  move: "What the move does to the graph",
  rule: "The rule, and the count of rows",
  controls: "The controls",
  table: "The table or list",
  story: "The words on one row",
} as const;

/**
 * A part of a view. A lesson step cannot show "introduction" or "background": it has its own text.
 */
export type PartName = keyof typeof PARTS | "introduction" | "background";

export const STEP_PARTS = Object.keys(PARTS) as (keyof typeof PARTS)[];

/** What a lesson step shows if it names no parts. The expression is shown only when it is named. */
export const USUAL_PARTS = STEP_PARTS.filter((part) => part !== "expression");

/** The views that step through the tables of a dynamic program. */
export const TABLE_VIEWS = ["clique-width", "interval", "treewidth"];
