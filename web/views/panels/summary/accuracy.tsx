// How many of the true labels the coloring recovers, beside two guesses that take no thought.
import type { Overlay } from "../../../drawing/overlay.js";
import type { Confusion } from "../../../scoring/recovery.js";
import { inFull } from "../../../wording/summary.js";
import { type Child, h, table } from "../../dom.js";
import { say } from "../prose.js";
import { type ColorNames, matrixOf } from "./tables.js";

export const missesOverlay = (
  { misses }: Confusion,
  among: ReadonlySet<string> | undefined,
): Overlay => ({
  crossedVertices: misses.filter((vertex) => among?.has(vertex) ?? true),
  // With no smiles or rims, the crosses are all that is marked.
  smiling: new Set(),
  legend: [
    ["square", "precolored"],
    ["cross", "not its true label"],
    ["dashed", "ends differ"],
  ],
});

/** `greedy` is how many that algorithm recovers, or what to say in its place. */
export function accuracyTable(
  { misses, sizes }: Confusion,
  greedy: number | string,
  names: ColorNames,
): HTMLElement {
  const hidden = sizes.reduce((sum, [, count]) => sum + count, 0);
  const [commonest = "", commonestCount = 0] = sizes[0] ?? [];
  const row = (name: Child, right: number | string): HTMLElement => {
    const heading = h("th", { scope: "row" }, name);
    if (typeof right === "string") return h("tr", {}, heading, h("td", { colspan: 2 }, right));
    const bar = h("span", { class: "bar" });
    bar.style.width = `${(100 * right) / hidden}%`;
    return h(
      "tr",
      {},
      heading,
      h("td", {}, inFull(right)),
      h("td", {}, `${((100 * right) / hidden).toFixed(1)}%`, bar),
    );
  };
  const element = table(
    [`Of ${inFull(hidden)} hidden`, "Right", "Accuracy"],
    [
      row(h("strong", {}, "This coloring"), hidden - misses.length),
      row("Greedy, a quick approximation", greedy),
      row(say`Most common label, ${names.letter(commonest)}, for all`, commonestCount),
    ],
  );
  element.className = "accuracy";
  return element;
}

export function confusionTable(
  { counts, sizes }: Confusion,
  colors: readonly string[],
  names: ColorNames,
): Child[] {
  const order = [...new Set([...colors, ...sizes.map(([label]) => label)])];
  return [
    h(
      "p",
      { class: "muted" },
      "Each row is a true label, and each column the color that its vertices got. The diagonal is right. Precolored vertices are left out.",
    ),
    ...matrixOf(
      { label: "Recovered against true labels", rows: "True label", diagonal: "Right" },
      order,
      counts,
      names,
    ),
  ];
}
