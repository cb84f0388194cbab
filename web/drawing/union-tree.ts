// A clique-width expression as a tree of unions, each with the joins and renames that follow it.

export interface Operation {
  kind: "join" | "rename";
  i: number;
  j: number;
}

/**
 * A union or a single vertex. The expression's labels are renumbered from 0, in increasing order.
 */
export interface UnionNode {
  size: number;
  /** How many distinct labels the node's vertices have before `operations` are applied. */
  labelCount: number;
  operations: Operation[];
  /** A union has `parts`, and a leaf has `vertex`. */
  parts?: readonly [UnionNode, UnionNode];
  vertex?: readonly [name: string, label: number];
}

const HEAD = /(\d+)\(("(?:[^"\\]|\\.)*"|[^)]*)\)|union\(|(join|rename)\((\d+),(\d+)|\)/gs;

interface Built {
  node: UnionNode;
  labels: Set<number>;
}

function unite(a: Built, b: Built): Built {
  const [smaller, larger] = a.labels.size < b.labels.size ? [a, b] : [b, a];
  for (const label of smaller.labels) larger.labels.add(label);
  const node: UnionNode = {
    size: a.node.size + b.node.size,
    labelCount: larger.labels.size,
    operations: [],
    parts: [a.node, b.node],
  };
  return { node, labels: larger.labels };
}

/**
 * Parses an expression as the solver's `analyze` writes it. It uses no recursion, so
 * any depth works.
 */
export function unionTreeOf(text: string): UnionNode | undefined {
  const heads = [...text.matchAll(HEAD)];
  const numbers = new Set(heads.flatMap(([, label, , , i, j]) => [label, i, j].filter(Boolean)));
  const place = new Map(
    [...numbers].sort((a, b) => Number(a) - Number(b)).map((number, at) => [number, at]),
  );
  const labelOf = (number?: string): number => place.get(number) ?? 0;
  const open: { operation?: Operation; built?: Built }[] = [{}];
  const add = (built: Built): void => {
    const top = open.at(-1) ?? {};
    top.built = top.built ? unite(top.built, built) : built;
  };
  for (const [head, label, name, kind, i, j] of heads) {
    if (name !== undefined) {
      const plain = name.startsWith('"') ? name.slice(1, -1).replace(/\\(.)/gs, "$1") : name;
      const vertex = [plain, labelOf(label)] as const;
      add({
        node: { size: 1, labelCount: 1, operations: [], vertex },
        labels: new Set([vertex[1]]),
      });
    } else if (kind === "join" || kind === "rename") {
      open.push({ operation: { kind, i: labelOf(i), j: labelOf(j) } });
    } else if (head !== ")") {
      open.push({});
    } else {
      const { operation, built } = open.pop() as { operation?: Operation; built: Built };
      if (operation) built.node.operations.push(operation);
      if (operation?.kind === "rename" && built.labels.delete(operation.i))
        built.labels.add(operation.j);
      add(built);
    }
  }
  return open[0]?.built?.node;
}

/** The label of each vertex of a node, before the node's own operations. */
export function labelsAt(top: UnionNode): Map<string, number> {
  const downward = [top];
  for (const node of downward) downward.push(...(node.parts ?? []));
  const groups = new Map<UnionNode, Map<number, string[]>>();
  const move = (into: Map<number, string[]>, label: number, names: string[]): void => {
    const others = into.get(label) ?? [];
    const [few, many] = others.length < names.length ? [others, names] : [names, others];
    for (const name of few) many.push(name);
    into.set(label, many);
  };
  for (const node of downward.reverse()) {
    const [own = new Map<number, string[]>(), other = []] = [...(node.parts ?? [])]
      .sort((a, b) => b.size - a.size)
      .map((part) => groups.get(part));
    for (const [label, names] of other) move(own, label, names);
    if (node.vertex) own.set(node.vertex[1], [node.vertex[0]]);
    for (const { kind, i, j } of node === top ? [] : node.operations) {
      const names = kind === "rename" && own.get(i);
      if (names && own.delete(i)) move(own, j, names);
    }
    groups.set(node, own);
  }
  return new Map(
    [...(groups.get(top) ?? [])].flatMap(([label, names]) => names.map((name) => [name, label])),
  );
}

export interface Placed {
  node: UnionNode;
  /** 0 for a node drawn as a leaf. A union is one column to the right of its rightmost part. */
  column: number;
  row: number;
  parts: Placed[];
}

/**
 * Lays out the top of a tree, expanding the largest subtree until there are `mostRows` leaves. The
 * root is last in the result.
 */
export function placeTop(top: UnionNode, mostRows: number): Placed[] {
  const opened = new Set<UnionNode>();
  const ends = [top];
  while (ends.length < mostRows) {
    const [largest] = ends.sort((a, b) => b.size - a.size);
    if (!largest?.parts) break;
    opened.add(largest);
    ends.splice(0, 1, ...largest.parts);
  }
  const placed: Placed[] = [];
  let rows = 0;
  function place(node: UnionNode): Placed {
    const parts = opened.has(node) ? (node.parts ?? []).map(place) : [];
    const [a, b] = parts;
    const own =
      a && b
        ? { node, parts, column: 1 + Math.max(a.column, b.column), row: (a.row + b.row) / 2 }
        : { node, parts, column: 0, row: rows++ };
    placed.push(own);
    return own;
  }
  place(top);
  return placed;
}
