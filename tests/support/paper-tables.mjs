// The paper's three tables, by trying every coloring against its definitions.
// A table is a Map from a cell's arguments, as text such as "h=1 a=A u=−1", to the value of OPT.

function* coloringsOf(vertices, precoloring, colors) {
  const [first, ...rest] = vertices;
  if (first === undefined) return yield {};
  for (const others of coloringsOf(rest, precoloring, colors))
    for (const color of precoloring[first] ? [precoloring[first]] : colors)
      yield { ...others, [first]: color };
}

const raise = (table, key, value) => table.set(key, Math.max(table.get(key) ?? 0, value));
const neighborsIn = (edges, v) => edges.flatMap(([a, b]) => (a === v ? [b] : b === v ? [a] : []));
const isHappy = (edges, c, v) => neighborsIn(edges, v).every((u) => c[u] === c[v]);

/** OPT(i, h, a, u) for intervals whose endpoints all differ. */
export function intervalTable(intervals, precoloring, colors, i) {
  const ends = Object.values(intervals).flat();
  const x = ends.sort((a, b) => a - b)[i - 1];
  const [l, r] = [0, 1].map((side) => (v) => intervals[v][side]);
  const started = Object.keys(intervals).filter((v) => l(v) <= x);
  const edges = started.flatMap((u) =>
    started.filter((v) => l(u) < l(v) && l(v) < r(u)).map((v) => [u, v]),
  );
  const open = started.filter((v) => r(v) > x).sort((u, v) => r(v) - r(u));
  const table = new Map();
  for (const c of coloringsOf(started, precoloring, colors)) {
    const happy = (vertices) => vertices.filter((v) => isHappy(edges, c, v)).length;
    const a = c[open[0]] ?? "−1";
    const u = open.find((v) => c[v] !== a) ?? "−1";
    raise(table, `h=${happy(open)} a=${a} u=${u}`, happy(started));
  }
  return table;
}

/** The labeled graph of each subexpression. Skipped joins are left out, so the expression is nice. */
export function graphsOf(steps) {
  const graphs = [];
  for (const step of steps) {
    const parts = step.children.map((child) => graphs[child]);
    const labels = new Map(parts.flatMap((part) => [...part.labels]));
    const edges = parts.flatMap((part) => part.edges);
    const having = (i) => [...labels.keys()].filter((v) => labels.get(v) === i);
    if (step.kind === "vertex") labels.set(step.vertex, step.label);
    if (step.kind === "rename") for (const v of having(step.i)) labels.set(v, step.j);
    if (step.kind === "join" && !step.skipped)
      edges.push(...having(step.i).flatMap((u) => having(step.j).map((v) => [u, v])));
    graphs.push({ labels, edges, having });
  }
  return graphs;
}

/** Each label that has neighbors in G which it does not have in G_Φ, with those neighbors. */
function outerNeighbors(part, whole) {
  const around = ({ edges }, i) => part.having(i).flatMap((v) => neighborsIn(edges, v));
  return [...new Set(part.labels.values())]
    .sort((i, j) => i - j)
    .map((i) => [i, around(whole, i).filter((v) => !around(part, i).includes(v))])
    .filter(([, outer]) => outer.length > 0);
}

/** OPT(Φ, n), at its best over the counts of the labels that have no outer neighbor. */
export function edgeTable(part, whole, precoloring, colors) {
  const table = new Map();
  for (const c of coloringsOf([...part.labels.keys()], precoloring, colors)) {
    const counts = outerNeighbors(part, whole).flatMap(([i]) =>
      colors.map((a) => `n${i},${a}=${part.having(i).filter((v) => c[v] === a).length}`),
    );
    raise(table, counts.join(" "), part.edges.filter(([u, v]) => c[u] === c[v]).length);
  }
  return table;
}

/** OPT(Φ, col, out), at its best over the col of the labels that have no outer neighbor. */
export function vertexTable(part, whole, precoloring, colors) {
  const outer = outerNeighbors(part, whole);
  const table = new Map();
  for (const c of coloringsOf([...whole.labels.keys()], precoloring, colors)) {
    const common = (vertices) =>
      vertices.every((v) => c[v] === c[vertices[0]]) ? c[vertices[0]] : 0;
    const col = outer.map(([i]) => `col${i}=${common(part.having(i))}`);
    for (let chosen = 0; chosen < 2 ** outer.length; chosen++) {
      const out = new Map(outer.map(([i, far], at) => [i, (chosen >> at) & 1 ? common(far) : 0]));
      const counted = [...part.labels].filter(
        ([v, i]) => out.get(i) !== 0 && isHappy(whole.edges, c, v),
      );
      raise(
        table,
        [...col, ...Array.from(out, ([i, a]) => `out${i}=${a}`)].join(" "),
        counted.length,
      );
    }
  }
  return table;
}
