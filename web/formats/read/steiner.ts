// Reads SteinLib's STP format, which PACE 2018 also uses. Its section "Graph" has the edges.
import { FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import { wordRows } from "../tables/rows.js";
import { GraphBuilder } from "./builder.js";
import type { Reader } from "./reader.js";

export const steiner: Reader = {
  name: "stp",
  label: "SteinLib or PACE 2018",
  isMarked: (text) => /^[ \t]*section[ \t]+graph\s+nodes\s/im.test(text.slice(0, 100_000)),
  read(text, context) {
    const builder = new GraphBuilder(context);
    let section = "";
    let [declared, found] = [0, 0];
    for (const { cells, line } of wordRows(text)) {
      const [word = "", first, second, weight] = cells;
      const tag = word.toLowerCase();
      if (tag === "section" || tag === "end") {
        section = first?.toLowerCase() ?? "";
      } else if (section === "terminals" && tag === "t") {
        const vertex = builder.numbered(first, line);
        builder.attribute(vertex, "terminal", vertex);
      } else if (section !== "graph") {
        // Skip the other sections, such as comments and coordinates.
      } else if (tag === "nodes") {
        builder.declare(first, line);
      } else if (tag === "edges" || tag === "arcs") {
        declared += Number(first);
      } else if (tag === "e" || tag === "a") {
        builder.edge(builder.numbered(first, line), builder.numbered(second, line), weight, line);
        builder.directed ||= tag === "a";
        found++;
      } else {
        throw new FormatError(
          `Expected "E U V WEIGHT", but found ${quoted(cells.join(" "))}.`,
          line,
        );
      }
    }
    builder.checkEdgeCount(declared, found);
    return builder.finish();
  },
};
