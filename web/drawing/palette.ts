// Gives each color a hue and a letter, which are the same in both themes and in every export.
import { letterFor } from "../wording/phrases.js";

export interface Swatch {
  /** The full hue, for precolored vertices and happy edges. */
  strong: string;
  /** A paler tint, for vertices that the solver colors. Dark text is legible on both shades. */
  soft: string;
  letter: string;
}

/** Easily distinguished hues. The first ones follow Okabe and Ito's color-blind-safe palette. */
const HUES: readonly [name: RegExp, hex: string][] = [
  [/^blue$/, "#4aa3e8"],
  [/^orange$/, "#f0a028"],
  [/^green$/, "#2fbd8f"],
  [/^(pink|magenta)$/, "#e589bb"],
  [/^yellow$/, "#e3d234"],
  [/^(purple|violet)$/, "#a68cf0"],
  [/^red$/, "#f2705b"],
  [/^(cyan|teal)$/, "#4fd0dc"],
  [/^lime$/, "#9fce4e"],
  [/^brown$/, "#bd9370"],
  [/^gr[ae]y$/, "#a3abb8"],
  [/^indigo$/, "#8397f5"],
];

export const INK = "#161a22";

const toHex = (channels: number[]): string =>
  `#${channels.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;

export const channelsOf = (hex: string): number[] =>
  [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));

/**
 * The hue at an index. Past the end of `HUES`, it steps round the color wheel by the golden angle.
 */
function hueAt(index: number): string {
  const angle = index * 2.39996;
  return (
    HUES[index]?.[1] ?? toHex([0, 2.094, 4.189].map((shift) => 175 + 65 * Math.cos(angle - shift)))
  );
}

function tint(hex: string): string {
  return toHex(channelsOf(hex).map((value) => 140 + 0.451 * value));
}

export const softHue = (index: number): string => tint(hueAt(index));

/**
 * The text to draw on vertices of each color: a short name as it is, or else its initial. If two
 * colors would get the same text, all colors get A, B, C, ... instead.
 */
function lettersOf(colors: readonly string[]): string[] {
  const short = colors.map((color) =>
    [...color].length <= 3 && !/^\p{Ll}{3}$/u.test(color)
      ? color
      : ([...color][0] ?? "").toUpperCase(),
  );
  return new Set(short).size === colors.length ? short : colors.map((_, at) => letterFor(at));
}

/**
 * A color with a name such as "red" gets that hue. The others take the remaining hues, in order.
 */
export function paletteOf(colors: readonly string[]): Map<string, Swatch> {
  const owners = HUES.map(([name]) => colors.find((color) => name.test(color.toLowerCase())));
  const letters = lettersOf(colors);
  let next = 0;
  return new Map(
    colors.map((color, at) => {
      while (owners[next] !== undefined) next++;
      const ownsHue = owners.includes(color);
      const strong = hueAt(ownsHue ? owners.indexOf(color) : next);
      if (!ownsHue) next++;
      return [color, { strong, soft: tint(strong), letter: letters[at] ?? "" }];
    }),
  );
}

/** The gray swatch for an uncolored vertex, and for every vertex of a graph with no precolors. */
export const BLANK: Swatch = { strong: "#9aa3b2", soft: "#e4e7ec", letter: "" };

/** The swatch for a vertex with no path to a precolored vertex, whose color is arbitrary. */
export const NO_EVIDENCE: Swatch = { ...BLANK, letter: "?" };

/** Hues for bands: those that no vertex color uses, so that the two are not confused. */
export function spareHues(colors: readonly string[]): string[] {
  const taken = new Set(Array.from(paletteOf(colors).values(), ({ strong }) => strong));
  const spare = ["#a68cf0", "#f2705b", "#9fce4e", "#4fd0dc", "#e3d234", "#e589bb", "#bd9370"];
  const left = spare.filter((hue) => !taken.has(hue));
  return left.length > 0 ? left : [BLANK.strong];
}
