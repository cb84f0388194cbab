// A table of the happy edges that one clique vertex would get in each color. It shows why the
// vertex's own literals beat all other colors.

import { type Game, ownerOf } from "../../../lesson/play.js";
import type { ReductionTally } from "../../../solver/reduction-types.js";
import { paragraph, say } from "../../../telling/prose.js";
import { grouped } from "../../../telling/reduction/verdict.js";
import { Scroller, Table } from "../../widgets/controls.js";
import { literalChip } from "./controls.js";

const MOST_FOREIGN = 6;

export function OptionTable({
  game,
  tally,
  vertex,
}: {
  game: Game;
  tally: ReductionTally;
  vertex: string;
}) {
  const { options = [], place = 1, cliqueSize } = tally;
  const { isClause, index } = ownerOf(vertex);
  const subject = isClause ? vertex : `One copy of ${game.literal(`x${index + 1}`)}`;
  const own = options.filter((option) => option.own);
  const foreign = options.filter((option) => !option.own).sort((a, b) => b.value - a.value);
  const supply = own[0]?.precolored;
  return (
    <>
      {paragraph(
        "",
        say`${subject} is number ${place} of the ${cliqueSize} in the clique.`,
        "It has all the precolored neighbors of those before it; that nesting is what keeps the graph simple, with clique-width 2.",
        supply !== undefined &&
          say`It then gets new ones, until it has exactly ${place} × ${cliqueSize} = ${supply} in each of its own literals. So these tie in precolored neighbors, and only the clique decides among them.`,
        say`Any other color is foreign, and has only what earlier vertices needed: at most ${place - 1} × ${cliqueSize}. That is ${cliqueSize} fewer, and the ${cliqueSize - 1} others in the clique cannot make up for it.`,
      )}
      <Scroller label="What each color earns">
        <Table headings={["If it takes", "Precolored neighbors", "Clique neighbors", "Total"]}>
          {[...own, ...foreign.slice(0, MOST_FOREIGN)].map((option) => (
            <tr>
              <th scope="row">
                {literalChip(game, option.color)} {option.own ? "own" : "foreign"}
              </th>
              {[option.precolored, option.clique, option.value].map((count) => (
                <td class="value">{grouped(count)}</td>
              ))}
            </tr>
          ))}
        </Table>
      </Scroller>
    </>
  );
}
