// Reads KONECT's bipartite networks, whose two sides are numbered separately. Other KONECT files
// are plain edge lists.
import { FormatError } from "../../scene/errors.js";
import { checkLimit, LIMITS } from "../../scene/limits.js";
import { quoted } from "../../wording/phrases.js";
import { wordRows } from "../tables/rows.js";
import { GraphBuilder } from "./builder.js";
import { isWhole } from "./numbers.js";
import type { Reader } from "./reader.js";

const TWO_MODE = /^\s*%[ \t]*bip\b/;
const COUNTS = /^\s*%.*\n\s*%[ \t]*(\d+)[ \t]+(\d+)[ \t]+(\d+)[ \t]*$/m;

export const konect: Reader = {
  name: "konect",
  label: "KONECT",
  isMarked: (text) => TWO_MODE.test(text),
  read(text, context) {
    const builder = new GraphBuilder(context);
    const isTwoMode = !/^\s*%[ \t]*a?sym\b/.test(text);
    const sides = isTwoMode ? ["L", "R"] : ["", ""];
    const [declared, ...sizes] = COUNTS.exec(text.slice(0, 1000))?.slice(1).map(Number) ?? [];
    for (const [side, size] of sizes.entries()) {
      checkLimit(size, LIMITS.vertices, "vertices");
      for (let number = 1; number <= size; number++) builder.vertex(`${sides[side]}${number}`);
    }
    let found = 0;
    // A row may have a fourth number, the edge's timestamp, which is ignored.
    for (const { cells, line } of wordRows(text)) {
      const [u, v, weight] = cells;
      if (!isWhole(u) || !isWhole(v) || cells.length > 4)
        throw new FormatError(
          `Expected two vertex numbers, but found ${quoted(cells.join(" "))}.`,
          line,
        );
      builder.edge(`${sides[0]}${u}`, `${sides[1]}${v}`, weight, line);
      found++;
    }
    builder.directed = /^\s*%[ \t]*asym\b/.test(text);
    if (declared !== undefined) builder.checkEdgeCount(declared, found);
    if (isTwoMode)
      context.notes.push(
        "This is a two-mode network. Its sides were named L1, L2, … and R1, R2, ….",
      );
    return builder.finish();
  },
};
