// Writes the preview image that chat apps show for a link: our name, and a graph with its optimal
// coloring. The renderer is WebAssembly and the font comes from a package, so every machine gives
// the same image.
import { readFileSync, writeFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { marksFor } from "../drawing/marks.js";
import { namePlaces } from "../drawing/name-places.js";
import { INK } from "../drawing/palette.js";
import { type Picture, pictureOf } from "../drawing/picture.js";
import { graphMarkup } from "../formats/write/graph-markup.js";
import { solveRequest } from "../scene/request.js";
import { EMPTY_SCENE, type Point, type Scene } from "../scene/scene.js";
import { load } from "../solver/load.js";
import { unwrap } from "../solver/request.js";

const [WIDTH, HEIGHT] = [1200, 630];
/** The page's own colors, copied from tokens.css. */
const [PAPER, MUTED, GOOD] = ["#fbfaf7", "#565d6b", "#126b45"];
const FONTS = [500, 800].map(
  (weight) => `node_modules/@fontsource/inter/files/inter-latin-${weight}-normal.woff2`,
);

const PLACES: Record<string, Point> = {
  a: [-128, -84],
  b: [-68, -116],
  c: [-118, -18],
  d: [-44, -46],
  e: [70, -118],
  f: [134, -76],
  g: [40, -54],
  h: [116, -8],
  i: [4, 22],
  j: [-66, 62],
  k: [72, 68],
  l: [-34, 120],
  m: [36, 122],
};
const EDGES = "ab ac bd cd ad ef eg fh gh fg dg di gi ij ik jl km lm il im".split(" ");

const GRAPH = {
  form: "edges",
  vertices: Object.keys(PLACES),
  edges: EDGES.map((ends) => [ends.charAt(0), ends.charAt(1)] as const),
} as const;
const SCENE: Scene = {
  ...EMPTY_SCENE,
  graph: GRAPH,
  positions: new Map(Object.entries(PLACES)),
  colors: ["A", "B", "C"],
  precoloring: new Map(Object.entries({ a: "A", f: "B", l: "C" })),
};

/**
 * Draws each happy edge as a wide, pale line, so that each color gets a patch behind its vertices.
 */
const patchesOf = ({ strokes }: Picture): string[] =>
  strokes
    .filter(({ happy }) => happy)
    .map(({ from, to }) => `<path d="M${from.at}L${to.at}" stroke="${from.swatch.soft}"/>`);

function cardOf(picture: Picture, score: string): string {
  const marks = marksFor(picture, {});
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-family="Inter" font-weight="500" fill="${INK}">
    <style>.name { display: none }</style>
    <rect width="${WIDTH}" height="${HEIGHT}" fill="${PAPER}"/>
    <g transform="translate(848 312) scale(1.84)">
      <g opacity=".32" stroke-width="58" stroke-linecap="round">${patchesOf(picture).join("")}</g>
      ${graphMarkup(picture, marks, namePlaces(picture, marks)).join("")}
    </g>
    <g transform="translate(64 0)">
      <g font-size="104" font-weight="800" letter-spacing="-3">
        <text y="210">Happy</text><text y="318">Coloring</text>
      </g>
      <g font-size="34" fill="${MUTED}">
        <text y="400">Color a graph so that</text><text y="444">neighbors agree.</text>
      </g>
      <text y="526" font-size="28" fill="${GOOD}">${score}</text>
    </g>
  </svg>`;
}

const { status, value, total, coloring } = unwrap((await load()).solve(solveRequest(SCENE)));
if (status !== "optimal") throw new Error("The preview's coloring is not proven optimal.");
const colors = new Map(Object.entries(coloring).map(([name, color]) => [name, String(color)]));
const card = cardOf(pictureOf(SCENE, GRAPH, colors), `${value} of ${total} happy, proven optimal`);

await initWasm(readFileSync("node_modules/@resvg/resvg-wasm/index_bg.wasm"));
const font = { fontBuffers: FONTS.map((path) => readFileSync(path)) };
writeFileSync("public/built/preview.png", new Resvg(card, { font }).render().asPng());
