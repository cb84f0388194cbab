// Questions in which the reader carries out one step of a dynamic program: strike out the rows that
// a join makes invalid, sort the rest into piles of equal state, and keep the best of each pile.
import type { Scene } from "../../scene/scene.js";
import type { Table, TableLine } from "../../solver/table-types.js";
import { counted, inWords } from "../../wording/phrases.js";
import { demand, type PosedAs, type Poser } from "./posed.js";
import { askedTable, MOST_ASKED_LINES } from "./rows.js";

/** Indices into the step's `lines`, which stay the same through striking, sorting and keeping. */
type Rows = readonly number[];

const ROWS_IN_SIGHT = 10;

const listed = (rows: Rows): string =>
  inWords(
    rows.map((row) => String(row + 1)),
    MOST_ASKED_LINES,
  );
const named = (rows: Rows): string => `${rows.length === 1 ? "Row" : "Rows"} ${listed(rows)}`;

/** A sentence that gives the number of rows, for a table so long that its end may be out of sight. */
const noteIfLong = (rowCount: number): string =>
  rowCount > ROWS_IN_SIGHT ? ` There are ${rowCount} rows.` : "";

/**
 * Groups the indices of a table's lines into piles of equal state, ordered by each pile's first
 * line.
 */
export function pilesIn(lines: readonly TableLine<unknown>[]): number[][] {
  const piles = new Map<number, number[]>();
  for (const [at, line] of lines.entries()) {
    const keeper = line.fate === "kept" ? line.row : line.fate === "beaten" ? line.by.row : -1;
    if (keeper >= 0) piles.set(keeper, [...(piles.get(keeper) ?? []), at]);
  }
  return [...piles.values()];
}

const brokenIn = ({ lines }: Table) =>
  lines.flatMap((line, at) =>
    line.fate === "broken" && line.from.length === 1 ? [{ at, conflict: line.conflict }] : [],
  );

function strike(scene: Scene, table: Table): PosedAs<"rows"> {
  const [broken, { step }] = [brokenIn(table), table];
  const rows = broken.map(({ at }) => at);
  return {
    form: "rows",
    prompt: `Tap the rows in which this join breaks a claim.${noteIfLong(table.lines.length)}`,
    scene,
    veil: { table: { step, move: "strike" } },
    isUnfinished: (chosen) => chosen.length === 0,
    judge(chosen) {
      const sound = chosen.find((row) => !rows.includes(row));
      if (sound !== undefined)
        return `Row ${sound + 1} survives: whatever color one of the joined labels needs, the other has throughout.`;
      const missed = rows.filter((row) => !chosen.includes(row)).length;
      if (missed === 0) return undefined;
      return chosen.length > 0
        ? `Right so far, but ${counted(missed, "more row breaks", "more rows break")}.`
        : "Tap a row of the table first.";
    },
    hint(chosen) {
      const { at = 0, conflict = [] } =
        broken.find(({ at }) => !chosen.includes(at)) ?? broken[0] ?? {};
      return `In row ${at + 1}, look at the new edge ${conflict.join("–")}.`;
    },
    solution: `Strike out ${named(rows).toLowerCase()}.`,
    settled: { veil: { table: { step, move: "struck" } } },
  };
}

function keep(scene: Scene, { lines, step }: Table): PosedAs<"rows"> {
  const piles = pilesIn(lines);
  const valueAt = (row: number): number => (lines[row] as { value: number }).value;
  const kept = piles.flat().filter((row) => lines[row]?.fate === "kept");
  const isLacking = (chosen: Rows) => (pile: Rows) =>
    pile.length > 1 && !pile.some((row) => chosen.includes(row));
  return {
    form: "rows",
    prompt: "Look-alikes have the same future. In each pile, tap the one row to keep.",
    scene,
    veil: { table: { step, move: "keep" } },
    isUnfinished: (chosen) => piles.some(isLacking(chosen)),
    judge(chosen) {
      const lacking = piles.find(isLacking(chosen));
      if (lacking)
        return `Keep one row of each pile, also of the pile with row ${listed(lacking.slice(0, 1))}.`;
      for (const pile of piles) {
        const [own = pile[0] ?? 0, second] = pile.filter((row) => chosen.includes(row));
        const better = pile.find((row) => valueAt(row) > valueAt(own));
        if (second !== undefined) return `${named([own, second])} look alike, so one is enough.`;
        if (better !== undefined)
          return `Whatever comes after row ${own + 1} can come after row ${better + 1} too, and that one is ahead.`;
      }
      return undefined;
    },
    hint: () => "Compare the last column within each pile. In a tie, either row will do.",
    solution: `Keep ${named(kept.toSorted((a, b) => a - b)).toLowerCase()}. In a tie, either row will do.`,
    settled: { veil: { table: { step, move: "keep" } }, attempt: () => ({ picked: kept }) },
  };
}

function sort(scene: Scene, table: Table): PosedAs<"piles"> {
  const allPiles = pilesIn(table.lines);
  const piles = allPiles.filter(({ length }) => length > 1);
  const together = (all: readonly Rows[], a: number, b: number): boolean =>
    all.some((pile) => pile.includes(a) && pile.includes(b));
  /** Finds two rows that share a pile in `these` but not in `others`. */
  const apart = (these: readonly Rows[], others: readonly Rows[]): Rows | undefined =>
    these
      .flatMap(([first = 0, ...rest]) => rest.map((row) => [first, row] as const))
      .find(([a, b]) => !together(others, a, b));
  return {
    form: "piles",
    prompt: `Sort the look-alikes: choose a pile, and tap its rows. A lone row needs no pile.${noteIfLong(allPiles.flat().length)}`,
    scene,
    veil: { table: { step: table.step, move: "sort" } },
    isUnfinished: (own) => own.every(({ length }) => length < 2),
    judge(own) {
      const wrong = apart(own, piles);
      if (wrong)
        return `${named(wrong)} differ in what is remembered. Put them on different piles.`;
      return apart(piles, own) && "More rows look alike. Ignore the last column, and any gray one.";
    },
    hint: (own) =>
      `Compare rows ${listed(apart(own, piles) ?? apart(piles, own) ?? piles[0] ?? [])}.`,
    solution: `These look alike: rows ${piles.map(listed).join("; rows ")}.`,
    next: keep(scene, table),
  };
}

function demandBroken(scene: Scene, table: Table): void {
  demand(
    scene.view?.name === "clique-width" && brokenIn(table).length > 0,
    "This question needs a join of the clique-width table for happy vertices that breaks a claim.",
  );
}

function demandLookAlikes(scene: Scene, { counts }: Table): void {
  demand(
    scene.view?.name !== "treewidth" && counts.beaten > 0,
    "This question needs a step of Clique-width or Intervals at which one row beats another.",
  );
}

export const poseBrokenRows: Poser = ({ happy, scene }) => {
  const table = askedTable(happy, scene);
  demandBroken(scene, table);
  return strike(scene, table);
};

export const poseBestRows: Poser = ({ happy, scene }) => {
  const table = askedTable(happy, scene);
  demandLookAlikes(scene, table);
  return sort(scene, table);
};

export const poseWholeJoin: Poser = ({ happy, scene }) => {
  const table = askedTable(happy, scene);
  demandBroken(scene, table);
  demandLookAlikes(scene, table);
  return { ...strike(scene, table), next: sort(scene, table) };
};
