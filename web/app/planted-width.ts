// Generates sparse graphs of bounded clique-width, by evaluating a random expression.

/** Returns a random integer from 0 up to, but not including, `bound`. */
export type Pick = (bound: number) => number;

export const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

/**
 * A subgraph under construction: for each label that may still be joined, its vertices. All other
 * vertices share one more label, which is never joined again.
 */
type Piece = number[][];

function shuffled<Item>(items: readonly Item[], pick: Pick): Item[] {
  const order = [...items];
  for (let at = order.length - 1; at > 0; at--) {
    const other = pick(at + 1);
    [order[at], order[other]] = [order[other] as Item, order[at] as Item];
  }
  return order;
}

/**
 * The edges of a random graph on n vertices with clique-width at most `width`. Vertices and edges
 * are shuffled, so that their order does not reveal the expression.
 */
export function edgesOfWidth(n: number, width: number, pick: Pick): number[][] {
  const MOST_WITH_A_LABEL = 2;
  const edges: number[][] = [];
  const names = shuffled(range(n), pick);

  function unite(a: Piece, b: Piece): Piece {
    // To keep degrees low, a label with many vertices is no longer joined. The two pieces get
    // separate labels as far as `width` allows, and share the rest.
    const [first, second] = [a, b].map((piece) =>
      shuffled(piece, pick)
        .filter((members, at) => at === 0 || members.length <= MOST_WITH_A_LABEL)
        .slice(0, width - 2),
    ) as [Piece, Piece];
    const offset = Math.min(first.length, width - 1 - second.length);
    const labels = range(offset + second.length).map((at) => [
      ...(first[at] ?? []),
      ...(second[at - offset] ?? []),
    ]);
    for (let joins = 2 + pick(width - 2); joins > 0; joins--) {
      const i = pick(offset);
      const j = offset + pick(second.length);
      for (const u of labels[i] ?? []) for (const v of labels[j] ?? []) edges.push([u, v]);
    }
    return labels;
  }

  function build(start: number, size: number): Piece {
    if (size === 1) return [names.slice(start, start + 1)];
    const cut = 1 + pick(size - 1);
    return unite(build(start, cut), build(start + cut, size - cut));
  }
  build(0, n);
  return shuffled(edges, pick);
}
