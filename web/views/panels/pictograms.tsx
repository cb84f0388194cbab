// A 72 × 48 icon for each view in the list of views. Squares stand for precolored vertices.
import type { VNode } from "preact";
import type { ViewName } from "../../app/view-catalog.js";
import { BLANK, INK, paletteOf, type Swatch } from "../../drawing/palette.js";

export type PictogramName = ViewName | "cut-out";

const [BLUE, ORANGE, GREEN] = [...paletteOf(["A", "B", "C"]).values()] as [Swatch, Swatch, Swatch];
const TEXT = "var(--text)";

const line = (d: string, color = "currentColor", width = 1.6) => (
  <path d={d} stroke={color} stroke-width={width} />
);
const dashes = (d: string, color = "currentColor") => (
  <path d={d} stroke={color} stroke-width={1.4} stroke-dasharray="1.6 3" />
);
const box = (x: number, y: number, width: number, height: number, fill: string, round = 2) => (
  <rect x={x} y={y} width={width} height={height} rx={round} fill={fill} />
);
const dot = (x: number, y: number, { strong }: Swatch, radius = 5) => (
  <circle cx={x} cy={y} r={radius} fill={strong} />
);
const precolor = (x: number, y: number, { strong }: Swatch) => box(x - 6, y - 6, 12, 12, strong, 3);

const MOUTHS = { happy: "M-3.6 1.8q3.6 4.4 7.2 0", unhappy: "M-3 4.4q3-3.2 6 0" };
const face = (x: number, y: number, { soft, strong }: Swatch, mood: keyof typeof MOUTHS) => (
  <g transform={`translate(${x} ${y})`}>
    <circle r={8.5} fill={soft} stroke={strong} stroke-width={1.4} />
    {line(`M-2.8-3v1.2M2.8-3v1.2${MOUTHS[mood]}`, INK, 1.4)}
  </g>
);

/** Each icon's shapes, from back to front. */
const PICTOGRAMS: Record<PictogramName, () => VNode[]> = {
  // The icon shows an unhappy vertex between two different precolors.
  why: () => [
    <path d="M13 31L36 19l23 12" stroke="var(--accent)" stroke-width={20} opacity={0.16} />,
    line("M13 31L36 19", BLUE.strong, 2.4),
    dashes("M36 19l23 12", TEXT),
    precolor(13, 31, BLUE),
    precolor(59, 31, ORANGE),
    face(36, 19, BLUE, "unhappy"),
  ],
  // The icon shows the same vertex in two colors.
  "what-if": () => [
    line("M21 16q15-13 29-1M50.5 9.8L50 15l-5.2-.3", TEXT, 1.4),
    line("M18 28L8 40M18 28l11 12", BLUE.strong, 2),
    dashes("M54 28L43 40M54 28l10 12"),
    ...[8, 29, 43, 64].map((x) => dot(x, 40, BLUE, 3.2)),
    face(18, 28, BLUE, "happy"),
    face(54, 28, ORANGE, "unhappy"),
  ],
  // The icon shows a pointer about to color a blank vertex.
  puzzle: () => [
    line("M22 15l25 7-21 16M47 22l14-11"),
    line("M22 15L11 33", GREEN.strong, 2.4),
    precolor(11, 33, GREEN),
    precolor(61, 11, ORANGE),
    dot(28, 37, BLANK, 4),
    face(22, 15, GREEN, "happy"),
    <circle cx={46} cy={23} r={7.5} fill="var(--surface)" />,
    <circle cx={46} cy={23} r={7.5} stroke={TEXT} stroke-width={1.3} stroke-dasharray="2 2.7" />,
    <path d="M47 24l14 9-6.3 1.7-3.2 6.3z" fill={TEXT} stroke="var(--surface)" />,
  ],
  summary: () =>
    [BLUE, ORANGE, GREEN].flatMap((swatch, row) => [
      dot(11, 10 + 14 * row, swatch),
      box(21, 6 + 14 * row, 44 - 14 * row, 8, swatch.strong, 3),
    ]),
  // The icon shows two groups of vertices with all edges between them.
  "clique-width": () => [
    box(11, 5, 16, 38, BLUE.soft, 8),
    box(45, 9, 16, 30, ORANGE.soft, 8),
    ...[13, 24, 35].map((y) => line(`M53 17L19 ${y} 53 31`, "currentColor", 1.3)),
    ...[13, 24, 35].map((y) => dot(19, y, BLUE, 4.2)),
    ...[17, 31].map((y) => dot(53, y, ORANGE, 4.2)),
  ],
  // The icon shows a sweep line across some intervals.
  interval: () => [
    box(7, 10, 24, 6, BLUE.strong, 3),
    box(47, 10, 18, 6, ORANGE.strong, 3),
    box(16, 21, 28, 6, BLUE.strong, 3),
    box(9, 32, 13, 6, BLUE.strong, 3),
    box(32, 32, 27, 6, ORANGE.strong, 3),
    line("M38 5v38", TEXT),
  ],
  // The icon shows an arrow from a formula to a graph.
  reduction: () => [
    line("M6 12l6 8M12 12l-6 8M16 12l3 8 3-8M6 30h6v3M16 29l3 6M22 29l-5 11", TEXT, 1.5),
    line("M27 24h10M33.5 20.5L37 24l-3.5 3.5"),
    line("M47 13l15 3-15 19zM62 16v20l-15-1"),
    dot(47, 13, GREEN, 4.4),
    dot(62, 16, GREEN, 4.4),
    dot(47, 35, ORANGE, 4.4),
    dot(62, 36, ORANGE, 4.4),
  ],
  build: () => [
    line("M12 37l13-26 13 26z", "currentColor", 2.6),
    dot(12, 37, BLUE, 7),
    dot(25, 11, BLUE, 7),
    dot(38, 37, ORANGE, 7),
    line("M56 11v18M47 20h18", TEXT, 3.2),
  ],
  // The icon shows a tree decomposition with three bags.
  treewidth: () => [
    line("M18 37l18-26 18 26", "currentColor", 2.6),
    ...(
      [
        [36, 11, BLUE, ORANGE],
        [18, 37, GREEN, BLUE],
        [54, 37, ORANGE, GREEN],
      ] as const
    ).flatMap(([x, y, left, right]) => [
      box(x - 16, y - 9, 32, 18, "var(--border)", 9),
      dot(x - 7, y, left, 5.5),
      dot(x + 7, y, right, 5.5),
    ]),
  ],
  // The icon shows a graph under a magnifying glass.
  structure: () => [
    <circle cx={32} cy={23} r={20} stroke="currentColor" stroke-width={2.6} />,
    line("M49 34l14 9", "currentColor", 5),
    line("M23 29l9-16 9 16z", "currentColor", 2),
    dot(23, 29, BLUE),
    dot(32, 13, ORANGE),
    dot(41, 29, GREEN),
  ],
  compare: () => [
    box(12, 23, 13, 18, ORANGE.strong, 3),
    box(29.5, 5, 13, 36, GREEN.strong, 3),
    box(47, 15, 13, 26, BLUE.strong, 3),
    line("M7 45h58", "currentColor", 2.4),
  ],
  // The icon shows three cards.
  gallery: () => [
    <g transform="rotate(-14 22 40)">{box(11, 11, 26, 30, BLUE.soft, 4)}</g>,
    <g transform="rotate(14 50 40)">{box(35, 11, 26, 30, ORANGE.soft, 4)}</g>,
    box(21, 6, 30, 36, "currentColor", 4.8),
    box(22, 7, 28, 34, "var(--surface)", 4),
    line("M29 32l7-17 7 17z"),
    dot(29, 32, BLUE, 4),
    dot(36, 15, GREEN, 4),
    dot(43, 32, ORANGE, 4),
  ],
  // The icon shows an orange with a dashed border around it.
  "cut-out": () => [
    dashes("M19 26a17 17 0 1034 0 17 17 0 10-34 0", TEXT),
    dot(36, 26, ORANGE, 13),
    <path d="M36 15q1-11 13-10-2 11-13 10z" fill={GREEN.strong} />,
    line("M29 29q3-6 6-2t7-2", "var(--on-ink)", 2.6),
    line("M7 38q6-5 3-12t4-14", BLUE.strong, 3),
  ],
  // The icon shows the five-dot face of a die.
  generate: () => [
    <rect x={16} y={4} width={40} height={40} rx={9} stroke="currentColor" stroke-width={2.6} />,
    dot(26, 14, BLUE, 4.6),
    dot(46, 14, GREEN, 4.6),
    dot(36, 24, ORANGE, 4.6),
    dot(26, 34, GREEN, 4.6),
    dot(46, 34, BLUE, 4.6),
  ],
  // The icon shows an edge list: three rows with one edge each.
  text: () =>
    (
      [
        [9, BLUE, ORANGE],
        [24, BLUE, GREEN],
        [39, ORANGE, GREEN],
      ] as const
    ).flatMap(([y, from, to]) => [
      line(`M28 ${y}h16`, "currentColor", 2.6),
      dot(18, y, from, 5.5),
      dot(54, y, to, 5.5),
    ]),
};

export const Pictogram = ({ name }: { name: PictogramName }) => (
  <svg
    viewBox="0 0 72 48"
    fill="none"
    stroke-linecap="round"
    stroke-linejoin="round"
    aria-hidden="true"
  >
    {PICTOGRAMS[name]()}
  </svg>
);
