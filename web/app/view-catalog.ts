// What the page must know of each view before the views' own code has loaded.
import type { VIEW_NAMES } from "../scene/view-names.js";
import { PROBLEM_NAMES, STRICT_PROBLEMS } from "../solver/problems.js";
import type { Problem } from "../solver/types.js";

export const GROUPS = {
  answer: "What about this answer?",
  method: "How is it found?",
  graph: "Which graph?",
} as const;
export type Group = keyof typeof GROUPS;

export interface ViewEntry {
  name: (typeof VIEW_NAMES)[number];
  label: string;
  /** The heading under which the view is listed: a question that the view answers. */
  group: Group;
  /** A one-line description of the view. */
  line: string;
  /** The number, from 1, of a gallery example that demonstrates the view well. */
  example: number;
  /** The problems for which the view is available. */
  takes: readonly Problem[];
  /** The view uses the drawing to explain something, so taps do not edit until Edit is pressed. */
  takesStage?: boolean;
  /** The drawing shows an intermediate step of an algorithm, not the final answer. */
  showsSteps?: boolean;
  /** The view is not about the scene's graph, and draws a picture of its own. */
  standsAlone?: boolean;
  /** The view is about the selected vertex, so the selection is saved in the scene. */
  keepsVertex?: boolean;
  /**
   * The view is not about the graph's coloring, so the solver's answer is hidden while it is open.
   */
  hidesAnswer?: boolean;
  /**
   * The view may be open during a puzzle, since it neither reveals the optimum nor uses the
   * drawing.
   */
  suitsPuzzle?: boolean;
  /** The view may be open with a photo, since it does not read the graph. */
  suitsPhoto?: boolean;
}

const STEPS = { takesStage: true, showsSteps: true } as const;

/** All views, in the order in which the page lists them. */
const ENTRIES = [
  {
    name: "why",
    label: "Why not more",
    group: "answer",
    line: "The reason that no coloring does better.",
    example: 1,
    takes: STRICT_PROBLEMS,
    takesStage: true,
  },
  {
    name: "what-if",
    label: "What if",
    group: "answer",
    line: "What another color for one vertex would cost.",
    example: 7,
    takes: STRICT_PROBLEMS,
    takesStage: true,
    keepsVertex: true,
  },
  {
    name: "puzzle",
    label: "Your turn",
    group: "answer",
    line: "Color it yourself, or share it as a puzzle.",
    example: 7,
    takes: PROBLEM_NAMES,
    suitsPuzzle: true,
  },
  {
    name: "summary",
    label: "Summary",
    group: "answer",
    line: "The coloring in counts, and a search for vertices.",
    example: 12,
    takes: PROBLEM_NAMES,
    keepsVertex: true,
  },
  {
    name: "clique-width",
    label: "Clique-width",
    group: "method",
    line: "The paper's tables, on a graph built from a few labels.",
    example: 5,
    takes: STRICT_PROBLEMS,
    ...STEPS,
  },
  {
    name: "interval",
    label: "Intervals",
    group: "method",
    line: "The paper's sweep across overlapping intervals.",
    example: 9,
    takes: STRICT_PROBLEMS,
    ...STEPS,
  },
  {
    name: "reduction",
    label: "Reduction",
    group: "method",
    line: "The paper's proof that happy edges are hard, to play.",
    example: 10,
    takes: PROBLEM_NAMES,
    takesStage: true,
    standsAlone: true,
    hidesAnswer: true,
  },
  {
    name: "build",
    label: "Build",
    group: "method",
    line: "Make the graph yourself, with few labels.",
    example: 1,
    takes: PROBLEM_NAMES,
    ...STEPS,
    hidesAnswer: true,
  },
  {
    name: "treewidth",
    label: "Treewidth",
    group: "method",
    line: "Tables that settle one vertex at a time.",
    example: 2,
    takes: STRICT_PROBLEMS,
    ...STEPS,
  },
  {
    name: "structure",
    label: "Structure",
    group: "method",
    line: "How few labels build it, and what kind of graph it is.",
    example: 8,
    takes: PROBLEM_NAMES,
    suitsPuzzle: true,
  },
  {
    name: "compare",
    label: "Compare",
    group: "method",
    line: "Every algorithm that applies, side by side.",
    example: 6,
    takes: PROBLEM_NAMES,
  },
  {
    name: "gallery",
    label: "Gallery",
    group: "graph",
    line: "Pictures to cut out, and small graphs with a question.",
    example: 1,
    takes: PROBLEM_NAMES,
    suitsPuzzle: true,
    suitsPhoto: true,
  },
  {
    name: "generate",
    label: "Generate",
    group: "graph",
    line: "A random graph, of the kind and size that you choose.",
    example: 1,
    takes: PROBLEM_NAMES,
    suitsPuzzle: true,
    suitsPhoto: true,
  },
  {
    name: "text",
    label: "Edge list",
    group: "graph",
    line: "Type the graph, one edge a line.",
    example: 4,
    takes: PROBLEM_NAMES,
    suitsPuzzle: true,
  },
] as const satisfies readonly ViewEntry[];

export type ViewName = (typeof ENTRIES)[number]["name"];
export type View = ViewEntry & { name: ViewName };
export const VIEWS: readonly View[] = ENTRIES;

export const viewNamed = (name: string | undefined): View | undefined =>
  VIEWS.find((view) => view.name === name);
