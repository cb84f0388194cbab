import { plainOf } from "../near-names.js";
import { isWhole, parseNumber } from "../read/numbers.js";
import type { TablePreview } from "../tables/columns.js";
import { cleanCell } from "../tables/rows.js";
import type { Choice } from "./colors.js";

/** What a file says of each vertex, before its values are taken as colors. */
export interface Assignment {
  entries: { name: string; value: string; line?: number }[];
  notes: string[];
  choices: Choice[];
  /** Why no column was taken for the color, though there is one. */
  objection?: string;
  /** What the header says: that the values are colors, or that the rows are edges. */
  heading?: "color" | "ends";
  /** Whether the values are colors just as they stand, as in our own export. */
  isExact?: boolean;
  table?: TablePreview;
}

/** The graph's vertices, as a file may spell them. */
export class Vertices {
  private readonly byName: Map<string, string>;
  private byPlainName: Map<string, string | undefined> | undefined;

  constructor(readonly all: readonly string[]) {
    this.byName = new Map([
      ...all.map((name) => [cleanCell(name), name] as const),
      ...all.map((name) => [name, name] as const),
    ]);
  }

  /** pandas writes 1.0 for 1 once a column has a gap. */
  findExactly(cell: string): string | undefined {
    return (
      this.byName.get(cell) ??
      (/\.0+$|e\+/i.test(cell) ? this.byName.get(String(parseNumber(cell))) : undefined)
    );
  }

  /** Also finds "Ann" by "ann" and "007" by "7", unless that could be another vertex too. */
  find(cell: string): string | undefined {
    const exact = this.findExactly(cell);
    if (exact !== undefined) return exact;
    if (!this.byPlainName) {
      this.byPlainName = new Map();
      for (const name of this.all)
        this.byPlainName.set(plainOf(name), this.byPlainName.has(plainOf(name)) ? undefined : name);
    }
    return this.byPlainName.get(plainOf(cell));
  }

  /** The order that a list of labels follows: by number if all are numbers, and else the graph's. */
  get inOrder(): readonly string[] {
    return this.all.every(isWhole) ? this.all.toSorted((a, b) => Number(a) - Number(b)) : this.all;
  }
}
