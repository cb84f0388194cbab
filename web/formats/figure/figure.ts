// A figure: lines of settings, a blank line, and a graph in any text format. docs/figures.md is the contract,
// and tests/fixtures/figure-v1 has frozen samples.
import type { Step } from "../../lesson/lesson.js";
import type { Scene } from "../../scene/scene.js";
import { SETTING } from "./settings.js";
import { editDistance } from "./spelling.js";

export const FIGURE_VERSION = 1;
export const EDITS = ["none", "colors", "all"] as const;

export interface Figure extends Pick<Step, "question" | "parts" | "columns" | "row"> {
  scene: Scene;
  /** What the figure's readers may change. */
  edit?: (typeof EDITS)[number];
}

/** The settings that identify a text as a figure, since no other format starts with one of them. */
const TELLING_NAMES = [
  "problem",
  "precolors",
  "view",
  "question",
  "formula",
  "places",
  "algorithm",
];
/** The settings that only a live figure or a lesson can use. */
export const SHOWING_NAMES = ["question", "columns", "edit"];
export const FIGURE_NAMES = [
  ...new Set([...TELLING_NAMES, ...SHOWING_NAMES]),
  ...[
    "parts",
    "notation",
    "title",
    "note",
    "colors",
    "labels",
    "order",
    "puzzle",
    "work",
    "row",
    "format",
    "version",
    "id",
  ],
];

export const isBlank = (line: string): boolean => line.trim() === "";

/** The range of the first block of non-blank lines, which is where a figure's settings are. */
export function headOf(lines: readonly string[]): { start: number; end: number } {
  const start = Math.max(
    0,
    lines.findIndex((line) => !isBlank(line)),
  );
  const end = lines.findIndex((line, at) => at >= start && isBlank(line));
  return { start, end: end < 0 ? lines.length : end };
}

/**
 * Whether a text starts with a figure's settings, perhaps misspelled. An adjacency list ("a: b c")
 * looks the same, so some name must be close to a known setting. If `isExpected`, any names will do
 * as long as a graph in another format follows.
 */
export function hasSettings(text: string, isExpected = false): boolean {
  const lines = text.slice(0, 100_000).split("\n");
  const { start, end } = headOf(lines);
  const names = lines.slice(start, end).map((line) => SETTING.exec(line)?.[1]);
  const [first] = names;
  if (first === undefined) return false;
  if ((isExpected ? FIGURE_NAMES : TELLING_NAMES).includes(first)) return true;
  if (names.includes(undefined)) return false;
  if (names.some((name) => TELLING_NAMES.includes(name ?? ""))) return true;
  const next = lines.slice(end).find((line) => !isBlank(line));
  if (next === undefined) return false;
  const isNear = (name = ""): boolean =>
    name.length > 3 && TELLING_NAMES.some((each) => editDistance(name, each) <= each.length / 4);
  if (names.every((name) => FIGURE_NAMES.includes(name ?? ""))) return true;
  return !SETTING.test(next) && (isExpected || names.slice(0, 50).some(isNear));
}

/** Removes the indent that all lines share, as a figure has inside HTML or a Markdown list. */
export function dedented(lines: readonly string[]): string[] {
  const indent = lines.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, line.search(/[^ \t]/))),
    Infinity,
  );
  return lines.map((line) => line.slice(indent));
}
