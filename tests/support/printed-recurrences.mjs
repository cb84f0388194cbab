// The paper's recurrences for Theorems 2, 3 and 5, written from its text and sharing nothing with the
// solver. Each takes the name of one printed fault to leave in. With none, it is the repaired form.
import { range } from "./random.mjs";

/** Parses an expression whose unions have two operands, and gives each node its labeled graph. */
function treeOf(expression) {
  const tokens = expression.match(/\w+/g);
  function node() {
    const kind = tokens.shift();
    if (/^\d/.test(kind)) {
      const vertex = tokens.shift();
      return {
        kind: "vertex",
        i: +kind,
        vertex,
        labels: { [vertex]: +kind },
        edges: [],
        below: [],
      };
    }
    if (kind === "union") {
      const below = [node(), node()];
      const labels = { ...below[0].labels, ...below[1].labels };
      return { kind, below, labels, edges: below.flatMap(({ edges }) => edges) };
    }
    const [i, j, child] = [+tokens.shift(), +tokens.shift(), node()];
    const renamed = Object.entries(child.labels).map(([v, label]) => [v, label === i ? j : label]);
    const added = membersOf(child, i).flatMap((u) => membersOf(child, j).map((v) => [u, v]));
    return kind === "rename"
      ? { kind, i, j, below: [child], labels: Object.fromEntries(renamed), edges: child.edges }
      : { kind, i, j, below: [child], labels: child.labels, edges: [...child.edges, ...added] };
  }
  return node();
}

const membersOf = ({ labels }, label) => Object.keys(labels).filter((v) => labels[v] === label);
const has = (node, label) => membersOf(node, label).length > 0;
const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((some) => list.map((each) => [...some, each])), [[]]);

/** Marks the labels that a later join uses. The paper asks instead for a neighbor outside the part. */
function markLive(node, wanted, root, fault) {
  const around = ({ edges }, members) =>
    edges.flatMap(([u, v]) => [members.includes(u) && v, members.includes(v) && u]).filter(Boolean);
  node.isLive = (label) =>
    fault === "observation"
      ? around(root, membersOf(node, label)).some(
          (v) => !around(node, membersOf(node, label)).includes(v),
        )
      : has(node, label) && wanted.includes(label);
  const { kind, i, j } = node;
  const others = wanted.filter((label) => has(node, label));
  const isJoining = kind === "join" && has(node, i) && has(node, j);
  const below = isJoining
    ? [...others, i, j]
    : kind === "rename" && others.includes(j)
      ? [...others, i]
      : others;
  for (const child of node.below) markLive(child, below, root, fault);
}

/** Theorem 3, for two labels. Index 0 of `col` and `out` is unused. */
export function happyVerticesAsPrinted(expression, precolors, colors, fault) {
  const LABELS = [1, 2];
  const root = treeOf(expression);
  markLive(root, [], root, fault);
  const values = range(colors + 1);
  /** The colors of two sets, which may be empty, whose union has the color `whole`. */
  const splits = (whole, hasFirst, hasSecond) =>
    product([hasFirst ? values : [0], hasSecond ? values : [0]]).filter(([a, b]) =>
      hasFirst && hasSecond ? (a === b ? a : 0) === whole : a + b === whole,
    );
  const passed = (child, out) => out.map((each, label) => (child.isLive(label) ? each : 0));
  const best = (all) => Math.max(-Infinity, ...all);

  function atVertex(node, col, out) {
    const { i, vertex } = node;
    const isAllowed =
      vertex in precolors ? col[i] === precolors[vertex] : col[i] > 0 || fault === "leaf";
    return isAllowed ? Number(!node.isLive(i) || col[i] === out[i]) : -Infinity;
  }
  function atUnion(node, col, out) {
    const [left, right] = node.below;
    const ways = LABELS.map((label) =>
      fault === "union" && !has(node, label)
        ? []
        : splits(col[label], has(left, label), has(right, label)),
    );
    const side = (child, way, at) =>
      opt(child, [0, ...way.map((pair) => pair[at])], passed(child, out));
    return best(product(ways).map((way) => side(left, way, 0) + side(right, way, 1)));
  }
  function atRename({ i, j, below: [child] }, col, out) {
    const repaired = passed(child, fault === "rename" ? out : out.with(i, out[j]));
    const bothUsed = fault === "empty-rename-col";
    return best(
      splits(col[j], bothUsed || has(child, i), bothUsed || has(child, j)).map(([a, b]) =>
        opt(child, col.with(i, a).with(j, b), fault === "empty-rename-out" ? out : repaired),
      ),
    );
  }
  function atJoin(node, col, out) {
    const {
      i,
      j,
      below: [child],
    } = node;
    if (!(has(node, i) && has(node, j)) && fault !== "empty-join") return opt(child, col, out);
    const promised = (own, other) =>
      node.isLive(own) || fault === "join" ? (out[own] === col[other] ? out[own] : 0) : col[other];
    return opt(child, col, passed(child, out.with(i, promised(i, j)).with(j, promised(j, i))));
  }
  function opt(node, col, out) {
    const isGood = LABELS.every(
      (label) => (has(node, label) || col[label] === 0) && (node.isLive(label) || out[label] === 0),
    );
    const rule = { vertex: atVertex, union: atUnion, rename: atRename, join: atJoin }[node.kind];
    return isGood ? rule(node, col, out) : -Infinity;
  }
  return best(product([[0], values, values]).map((col) => opt(root, col, [0, 0, 0])));
}

/** Theorem 2 with one color: each join earns the product of its two labels' counts. */
export const happyEdgesAsPrinted = (expression) => treeOf(expression).edges.length;

/** Theorem 5. A state is (h, a, u), and `open` is in the order of the starts. */
export function intervalsAsPrinted(intervals, precolors, colors, fault) {
  const events = Object.entries(intervals)
    .flatMap(([v, ends]) => ends.map((at, isEnd) => ({ v, at, isEnd })))
    .sort((x, y) => x.at - y.at || x.isEnd - y.isEnd);
  const r = (vertex) => events.findIndex(({ v, isEnd }) => isEnd && v === vertex);
  let [open, rows] = [[], [{ h: 0, a: -1, u: -1, value: 0 }]];
  function afterEnd(v, { h, a, u, value }) {
    const happy = open.slice(Math.max(0, open.length - h - Number(fault === "index" && h >= 2)));
    return { h: h - happy.includes(v), a: open.length > 1 ? a : -1, u: u === v ? -1 : u, value };
  }
  function afterStart(v, { h, a, u, value }) {
    const [w] = open.toSorted((x, y) => r(y) - r(x));
    const isLast = !w || r(v) > r(w);
    const all = range(colors).map((color) => color + 1);
    const tried = fault === "speed-up" && w && isLast ? [a, all.find((b) => b !== a)] : all;
    return (v in precolors ? [precolors[v]] : tried).map((b) => {
      const isHappy = a === -1 || (a === b && u === -1);
      const other = isHappy ? -1 : a === b || (u !== -1 && r(v) < r(u)) ? u : isLast ? w : v;
      return {
        h: isHappy ? h + 1 : 0,
        a: isLast ? b : a,
        u: other,
        value: value + (isHappy ? 1 : -h),
      };
    });
  }
  for (const { v, isEnd } of events) {
    rows = rows.flatMap((row) => (isEnd ? afterEnd : afterStart)(v, row));
    open = isEnd ? open.filter((each) => each !== v) : [...open, v];
  }
  return Math.max(...rows.map(({ value }) => value));
}
