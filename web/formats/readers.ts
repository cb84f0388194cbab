import { adjacencyList } from "./read/adjacency-list.js";
import { adjacencyMatrix } from "./read/adjacency-matrix.js";
import { lgl, multilineList, tgf } from "./read/blocks.js";
import { cnf } from "./read/cnf.js";
import { dimacs, pace } from "./read/dimacs.js";
import { dot } from "./read/dot.js";
import { edgePairs } from "./read/edge-pairs.js";
import { csv, edgeList } from "./read/edges/table.js";
import { expression } from "./read/expression.js";
import { gexf } from "./read/gexf.js";
import { gml } from "./read/gml.js";
import { graph6, sparse6 } from "./read/graph6.js";
import { graphml } from "./read/graphml.js";
import { intervals } from "./read/intervals.js";
import { json } from "./read/json.js";
import { konect } from "./read/konect.js";
import { matrixMarket } from "./read/matrix-market.js";
import { mermaid } from "./read/mermaid.js";
import { metis, neighborLists } from "./read/neighbor-lists.js";
import { pajek } from "./read/pajek.js";
import { edgeIndex, sparsePrint } from "./read/printed.js";
import type { Reader } from "./read/reader.js";
import { savedScene } from "./read/saved-scene.js";
import { sif } from "./read/sif.js";
import { steiner } from "./read/steiner.js";

/** All readers, in order of priority. The earlier one wins if two recognize a text equally well. */
export const READERS: readonly Reader[] = [
  savedScene,
  matrixMarket,
  graphml,
  gexf,
  cnf,
  dimacs,
  pace,
  steiner,
  konect,
  pajek,
  mermaid,
  dot,
  gml,
  expression,
  sparse6,
  graph6,
  edgePairs,
  sparsePrint,
  json,
  edgeIndex,
  metis,
  tgf,
  lgl,
  multilineList,
  adjacencyMatrix,
  intervals,
  adjacencyList,
  sif,
  csv,
  edgeList,
  neighborLists,
];
