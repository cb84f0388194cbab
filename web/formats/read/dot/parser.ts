// Parses DOT, with the meaning that Graphviz gives to defaults, subgraphs and strict graphs. The
// parsers on npm take seconds for a large file, and differ from Graphviz on all three.
import { checkLimit, LIMITS } from "../../../scene/limits.js";
import { Tokens } from "./tokens.js";

const MOST_NESTING = 32;

type Attributes = Map<string, string>;

export interface DotGraph {
  isDirected: boolean;
  nodes: Map<string, Attributes>;
  edges: { tail: string; head: string; weight: string | undefined }[];
  hasFurtherGraphs: boolean;
}

/** A graph or subgraph. One with a name keeps its members and defaults when it is opened again. */
class Scope {
  readonly members = new Set<string>();
  readonly children = new Map<string, Scope>();
  readonly own = { node: new Map() as Attributes, edge: new Map() as Attributes };
  readonly depth: number;

  constructor(readonly parent?: Scope) {
    this.depth = parent ? parent.depth + 1 : 1;
  }

  defaults(kind: "node" | "edge"): Attributes {
    const all = this.parent?.defaults(kind) ?? new Map();
    for (const [key, value] of this.own[kind]) all.set(key, value);
    return all;
  }

  get defaultWeight(): string | undefined {
    return this.own.edge.get("weight") ?? this.parent?.defaultWeight;
  }
}

class Parser {
  readonly graph: DotGraph = {
    isDirected: false,
    nodes: new Map(),
    edges: [],
    hasFurtherGraphs: false,
  };
  /** In a strict graph, which has no parallel edges: the edges so far, keyed by their two ends. */
  private strictEdges: Map<string, DotGraph["edges"][number]> | undefined;

  constructor(private readonly tokens: Tokens) {}

  document(): void {
    const { tokens, graph } = this;
    if (tokens.accept("strict")) this.strictEdges = new Map();
    graph.isDirected = tokens.accept("digraph");
    if (!graph.isDirected) tokens.expect("graph");
    tokens.accept("id");
    this.body(new Scope());
    tokens.accept(";");
    graph.hasFurtherGraphs = tokens.is("strict", "graph", "digraph");
    if (!graph.hasFurtherGraphs) tokens.expect("end");
  }

  private body(scope: Scope): void {
    const { tokens } = this;
    if (scope.depth > MOST_NESTING)
      checkLimit(scope.depth, MOST_NESTING, "levels of nesting", tokens.line);
    tokens.expect("{");
    while (!tokens.accept("}")) {
      this.statement(scope);
      while (tokens.accept(";"));
    }
  }

  private statement(scope: Scope): void {
    const { tokens } = this;
    const { kind } = tokens;
    if (kind === "node" || kind === "edge" || kind === "graph") {
      tokens.advance();
      if (!tokens.is("[")) tokens.fail();
      const given = this.attributes();
      if (kind !== "graph") for (const [key, value] of given) scope.own[kind].set(key, value);
      return;
    }
    const name = kind === "id" ? tokens.advance() : undefined;
    if (name !== undefined && tokens.accept("=")) {
      tokens.expect("id");
      return;
    }
    const first = this.end(scope, name);
    const ends = [first];
    while (tokens.accept("--"))
      ends.push(this.end(scope, tokens.is("id") ? tokens.advance() : undefined));
    const given = this.attributes();
    if (ends.length > 1) this.connect(scope, ends, given.get("weight"));
    else if (name !== undefined)
      for (const node of first)
        for (const [key, value] of given) this.graph.nodes.get(node)?.set(key, value);
  }

  /**
   * Parses one end of an edge statement: comma-separated nodes starting with `firstName`, or else a
   * subgraph.
   */
  private end(scope: Scope, firstName: string | undefined): Iterable<string> {
    const { tokens } = this;
    if (firstName === undefined) return this.subgraph(scope).members;
    const names = [firstName];
    for (;;) {
      // Skip the node's port and compass point.
      while (tokens.accept(":")) tokens.expect("id");
      if (!tokens.accept(",")) break;
      names.push(tokens.expect("id"));
    }
    for (const name of names) this.mention(scope, name);
    return names;
  }

  private subgraph(parent: Scope): Scope {
    const { tokens } = this;
    const name = tokens.accept("subgraph") && tokens.is("id") ? tokens.advance() : undefined;
    const scope = (name !== undefined && parent.children.get(name)) || new Scope(parent);
    if (name !== undefined) parent.children.set(name, scope);
    this.body(scope);
    return scope;
  }

  /**
   * Adds a node to a scope and its ancestors. A new node gets the default attributes of that scope.
   */
  private mention(scope: Scope, name: string): void {
    const { nodes } = this.graph;
    if (!nodes.has(name)) nodes.set(name, scope.defaults("node"));
    checkLimit(nodes.size, LIMITS.vertices, "vertices");
    for (let each = scope; each.parent; each = each.parent) each.members.add(name);
  }

  private connect(scope: Scope, ends: Iterable<string>[], weight: string | undefined): void {
    for (let at = 1; at < ends.length; at++)
      for (const tail of ends[at - 1] ?? [])
        for (const head of ends[at] ?? []) this.addEdge(scope, tail, head, weight);
  }

  /** A strict graph has one edge between two nodes, and a repeat only changes its attributes. */
  private addEdge(scope: Scope, tail: string, head: string, weight: string | undefined): void {
    const { edges, isDirected } = this.graph;
    const key =
      this.strictEdges && JSON.stringify(isDirected || tail < head ? [tail, head] : [head, tail]);
    const earlier = key && this.strictEdges?.get(key);
    if (earlier) {
      earlier.weight = weight ?? earlier.weight;
      return;
    }
    const edge = { tail, head, weight: weight ?? scope.defaultWeight };
    checkLimit(edges.push(edge), 2 * LIMITS.edges, "edges, with their repeats,");
    if (key) this.strictEdges?.set(key, edge);
  }

  private attributes(): Attributes {
    const { tokens } = this;
    const given: Attributes = new Map();
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        const key = tokens.expect("id");
        given.set(key, tokens.accept("=") ? tokens.expect("id") : "true");
        if (!tokens.accept(",")) tokens.accept(";");
      }
    }
    return given;
  }
}

export function parseDot(text: string): DotGraph {
  const parser = new Parser(new Tokens(text));
  parser.document();
  return parser.graph;
}

/** Whether the text begins like a DOT graph, after any comments. */
export function beginsAsDot(text: string): boolean {
  try {
    const tokens = new Tokens(text);
    tokens.accept("strict");
    if (!tokens.accept("graph") && !tokens.accept("digraph")) return false;
    tokens.accept("id");
    return tokens.is("{");
  } catch {
    return false;
  }
}
