// A color has the same hue and letter in light, dark and every export.
import { letterFor } from "../wording/phrases.js";

export interface Swatch {
  /** For precolored vertices and happy edges. */
  strong: string;
  /** For the vertices that the solver colors. Dark text reads on both. */
  soft: string;
  letter: string;
}

/** Far apart in hue and lightness, beginning with those of Okabe and Ito. */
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

/** Past the list, hues go round by the golden angle. */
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

/** Short names stand for themselves; others give their initials if those differ. */
function lettersOf(colors: readonly string[]): string[] {
  const short = colors.map((color) =>
    [...color].length <= 3 && !/^\p{Ll}{3}$/u.test(color)
      ? color
      : ([...color][0] ?? "").toUpperCase(),
  );
  return new Set(short).size === colors.length ? short : colors.map((_, at) => letterFor(at));
}

/** A color that is named for a hue gets it; the others take the hues that are left, in order. */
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

/** For a vertex with no color yet, and for the one color of a graph with no precolors. */
export const BLANK: Swatch = { strong: "#9aa3b2", soft: "#e4e7ec", letter: "" };

/** For a vertex that no precolor reaches. */
export const NO_EVIDENCE: Swatch = { ...BLANK, letter: "?" };

/** Hues for bands, which must not be taken for the colors of vertices. */
export function spareHues(colors: readonly string[]): string[] {
  const taken = new Set(Array.from(paletteOf(colors).values(), ({ strong }) => strong));
  const spare = ["#a68cf0", "#f2705b", "#9fce4e", "#4fd0dc", "#e3d234", "#e589bb", "#bd9370"];
  const left = spare.filter((hue) => !taken.has(hue));
  return left.length > 0 ? left : [BLANK.strong];
}
