// Says whether the user's coloring reaches the SAT reduction's target k, and if not, why.
import type { Game } from "../../lesson/play.js";
import { falseClauses, ownerOf } from "../../lesson/play.js";
import type { Play } from "../../scene/view-state.js";
import type { ReductionTally } from "../../solver/reduction-types.js";
import { counted, inWords } from "../../wording/phrases.js";
import type { Words } from "../prose.js";

export const grouped = (count: number): string => count.toLocaleString("en-US");

function describeShortfalls(
  game: Game,
  play: Play,
  { bundles, terms, copies }: ReductionTally,
): Words[] {
  const subjectOf = (vertex: string): string =>
    ownerOf(vertex).isClause ? vertex : `the copies of ${game.literal(vertex.replace(/\..*/, ""))}`;
  const foreign = bundles.filter(({ precolored }) => precolored.value < precolored.target);
  const copyColors = new Set(
    bundles.filter(({ vertex }) => !ownerOf(vertex).isClause).map(({ color }) => color),
  );
  const missing = bundles
    .filter(({ vertex, color }) => ownerOf(vertex).isClause && !copyColors.has(color))
    .map(({ vertex }) => vertex);
  const isFalse = falseClauses(game, play);
  const careless = missing.filter((vertex) => !isFalse.includes(vertex));
  const hopeless = missing.filter((vertex) => isFalse.includes(vertex));
  return [
    foreign.length > 0 &&
      `A foreign color for ${inWords([...new Set(foreign.map(({ vertex }) => subjectOf(vertex)))])} costs ${counted(terms.precolored.target - terms.precolored.value, "edge")} to precolored vertices.`,
    terms.copies.value < terms.copies.target &&
      `Copies that disagree lose the ${counted(terms.copies.target - terms.copies.value, "edge")} between their two colors, and a clause can match only some of them.`,
    hopeless.length > 0 &&
      `These values make ${inWords(hopeless)} false: no literal there has copies to match, which costs ${copies}${hopeless.length > 1 ? " each" : ""}.`,
    careless.length > 0 &&
      `${inWords(careless)} could take a true literal, and gain ${counted(copies, "edge")} to its copies.`,
  ];
}

export function verdictOfPlay(
  game: Game,
  play: Play,
  tally: ReductionTally,
): { headline: string; reasons: Words[] } {
  const { value, k, copies } = tally;
  const isFalse = falseClauses(game, play);
  const headline =
    value >= k
      ? `${grouped(value)} happy edges: k is reached`
      : `${grouped(value)} happy edges: ${grouped(k - value)} short of k`;
  const reached =
    isFalse.length === 0
      ? "Your values satisfy the formula."
      : `Yet your values make ${inWords(isFalse)} false. With only ${counted(copies, "copy", "copies")}, the surplus can pay for that.`;
  return { headline, reasons: value >= k ? [reached] : describeShortfalls(game, play, tally) };
}
