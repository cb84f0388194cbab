import { hasNoEvidence } from "../../drawing/picture.js";
import { CSV_START, csvLines, guard } from "./csv-text.js";
import type { Writer } from "./writer.js";

const yesOrNo = (value: boolean | undefined): string =>
  value === undefined ? "" : value ? "yes" : "no";

export const csv: Writer = {
  name: "csv",
  label: "Coloring as CSV",
  extension: "csv",
  mediaType: "text/csv",
  needsEdges: false,
  write({ dots, scene: { labels, rho } }) {
    const tellsEvidence = dots.some(hasNoEvidence);
    const data = dots.map((dot) => [
      guard(dot.name),
      guard(dot.color ?? ""),
      yesOrNo(dot.precolored),
      yesOrNo(dot.happy),
      ...(labels ? [guard(labels.get(dot.name) ?? "")] : []),
      ...(tellsEvidence ? [yesOrNo(!hasNoEvidence(dot))] : []),
      ...(rho ? [dot.degree, dot.happy === undefined ? "" : dot.matching, dot.needed] : []),
    ]);
    const header = ["vertex", "color", "precolored", "happy"];
    if (labels) header.push("true_label");
    if (tellsEvidence) header.push("evidence");
    if (rho) header.push("neighbors", "matching", "needed");
    return CSV_START + csvLines([header, ...data]);
  },
};
