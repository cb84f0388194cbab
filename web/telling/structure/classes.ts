// Says for each graph class whether the graph is in it, and if not, which vertices prove that.
import type { Analysis, GraphClass, WitnessKind } from "../../solver/structure-types.js";
import { inWords } from "../../wording/phrases.js";

const CLASSES: readonly [GraphClass, label: string, meaning: string][] = [
  [
    "threshold",
    "Threshold graph",
    "It can be built by adding vertices that are joined to all earlier ones or to none.",
  ],
  ["cograph", "Cograph", "It can be built by unions and complete joins, so two labels are enough."],
  [
    "distanceHereditary",
    "Distance-hereditary",
    "It can be built by adding twins and leaves, so three labels are enough.",
  ],
  [
    "interval",
    "Interval graph",
    "Its vertices can be intervals that overlap exactly where there is an edge.",
  ],
];

const WITNESSES: Record<WitnessKind, string> = {
  P4: "form a path with no shortcut (P4)",
  C4: "form a square with no diagonal (C4)",
  "2K2": "form two edges with nothing between them (2K2)",
  hole: "form a cycle with no chord (a hole)",
  house: "form a square with a triangle on top (a house)",
  gem: "form a path and a vertex joined to all of it (a gem)",
  domino: "form two squares that share a side (a domino)",
  "asteroidal-triple":
    "are an asteroidal triple: a path joins any two and avoids the third's neighbors",
};

export interface Finding {
  key: string;
  heading: string;
  text: string;
  /** The vertices that prove the finding, if there are any. */
  vertices?: readonly string[];
}

export function classFindings({ witnesses, witnessKinds }: Analysis): Finding[] {
  return CLASSES.map(([key, label, meaning]) => {
    const [vertices, kind] = [witnesses[key], witnessKinds[key]];
    if (!vertices || !kind) return { key, heading: `${label}: yes`, text: meaning };
    const text = `Vertices ${inWords(vertices, 8)} ${WITNESSES[kind]}.`;
    return { key, heading: `${label}: no`, text, vertices };
  });
}
