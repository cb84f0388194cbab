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
  /** The error message if the table's best column does not look like colors, and so was not used. */
  objection?: string;
  /** What the table's header suggests: that the values are colors, or that the rows are edges. */
  heading?: "color" | "ends";
  /** Whether the values are exact color names that need no cleaning, as in our own export. */
  isExact?: boolean;
  table?: TablePreview;
}

/** Looks up the graph's vertices by name, allowing for other spellings in a file. */
export class Vertices {
  private readonly byName: Map<string, string>;
  private byPlainName: Map<string, string | undefined> | undefined;

  constructor(readonly all: readonly string[]) {
    this.byName = new Map([
      ...all.map((name) => [cleanCell(name), name] as const),
      ...all.map((name) => [name, name] as const),
    ]);
  }

  /**
   * Finds a vertex by its name. "1.0" also finds "1", since pandas writes that in a column with
   * gaps.
   */
  findExactly(cell: string): string | undefined {
    return (
      this.byName.get(cell) ??
      (/\.0+$|e\+/i.test(cell) ? this.byName.get(String(parseNumber(cell))) : undefined)
    );
  }

  /** Like `findExactly`, but also finds "Ann" by "ann" and "007" by "7", unless that is ambiguous. */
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

  /**
   * The vertices in the order that a plain list of labels is assumed to follow: numeric if all
   * names are numbers, and otherwise the graph's own.
   */
  get inOrder(): readonly string[] {
    return this.all.every(isWhole) ? this.all.toSorted((a, b) => Number(a) - Number(b)) : this.all;
  }
}
