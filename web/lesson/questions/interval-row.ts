// Asks for the state in one row of the interval algorithm's table, one cell after another.
import type { Scene } from "../../scene/scene.js";
import type { IntervalState } from "../../solver/table-types.js";
import { numberQuestion } from "./numbers.js";
import type { Posed, PosedAs } from "./posed.js";

interface Row {
  step: number;
  row: number;
  state: IntervalState;
  /** The intervals that have started and not yet ended at this step. */
  open: readonly string[];
  /**
   * The intervals that are right answers for the column "Other". There may be several, if they end
   * at the same point.
   */
  others: readonly string[];
  /**
   * Whether the table has a cell for the newly started interval's color, before the state's cells.
   */
  hasNewcomer: boolean;
}

const NO_BAR = "none";

/**
 * Builds one stage for each cell of the row's state, followed by the question for the row's total.
 */
export function poseMemory(scene: Scene, asked: Row, total: Posed): Posed {
  const { step, row, state, open, others, hasNewcomer } = asked;
  const veilFrom = (cell: number) => ({ table: { step, row, cells: Number(hasNewcomer) + cell } });
  function pick(
    cell: number,
    name: string,
    options: string[],
    rights: readonly number[],
    rule: string,
  ): PosedAs<"choice"> {
    return {
      form: "choice",
      prompt: `What is ${name} in row ${row + 1}?`,
      options,
      scene,
      veil: veilFrom(cell),
      judge: (chosen) => (rights.includes(chosen) ? undefined : `${name} is ${rule}.`),
      hint: () => "Look only at the bars that the line crosses, and at where they end.",
      solution: `${name} is ${options[rights[0] ?? 0]}.`,
    };
  }
  const colors = [...new Set(scene.precoloring.values())];
  const last = pick(
    0,
    "Last",
    colors,
    [colors.indexOf(state.color ?? "")],
    "the color of the open bar that ends last",
  );
  const other = pick(
    1,
    "Other",
    [...open, NO_BAR],
    state.other === null ? [open.length] : others.map((bar) => open.indexOf(bar)),
    "the last to end of the open bars in another color than Last, if there is one",
  );
  const rule = "An open bar is happy so far if every bar that it has met has its color.";
  const happy = numberQuestion({
    prompt: `How many open bars are happy so far in row ${row + 1}?`,
    scene,
    veil: veilFrom(2),
    right: state.happy,
    tooLow: () => `There are more. ${rule}`,
    tooHigh: () => `There are fewer. ${rule}`,
    hint: "Bars that have ended may have spoiled an open one.",
    solution: `Happy is ${state.happy}.`,
  });
  return { ...last, next: { ...other, next: { ...happy, next: { ...total, veil: veilFrom(3) } } } };
}
