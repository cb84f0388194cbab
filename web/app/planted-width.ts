// Sparse graphs from random expressions.

/** A whole number below the bound. */
export type Pick = (bound: number) => number;

export const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

/** The vertices with each label that may still be joined. The others all have one further label. */
type Piece = number[][];

function shuffled<Item>(items: readonly Item[], pick: Pick): Item[] {
  const order = [...items];
  for (let at = order.length - 1; at > 0; at--) {
    const other = pick(at + 1);
    [order[at], order[other]] = [order[other] as Item, order[at] as Item];
  }
  return order;
}

/** Edges among n vertices, in no telling order, that so many labels can build. */
export function edgesOfWidth(n: number, width: number, pick: Pick): number[][] {
  const MOST_WITH_A_LABEL = 2;
  const edges: number[][] = [];
  const names = shuffled(range(n), pick);

  function unite(a: Piece, b: Piece): Piece {
    // Labels are shared only when they run short, and large ones retire, which keeps degrees low.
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
