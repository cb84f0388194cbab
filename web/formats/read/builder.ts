import { FormatError } from "../../scene/errors.js";
import { checkLimit, checkName, isWeight, LIMITS } from "../../scene/limits.js";
import {
  EMPTY_SCENE,
  type Labels,
  type Point,
  type Scene,
  type SceneEdge,
} from "../../scene/scene.js";
import { roundWeights } from "../../scene/weights.js";
import { sampleLabels } from "../../scoring/sampling.js";
import { counted, quoted } from "../../wording/phrases.js";
import { asColors } from "../labels/colors.js";
import { isWhole, parseNumber } from "./numbers.js";
import type { Contents, ReadContext } from "./reader.js";

export function withPrecolors({ labels: _, ...scene }: Scene, precoloring: Labels): Scene {
  const colors = [...new Set(precoloring.values())];
  checkLimit(colors.length, LIMITS.colors, "colors");
  for (const color of colors) checkName(color);
  colors.sort(new Intl.Collator("en", { numeric: true }).compare);
  return { ...scene, precoloring, colors };
}

/**
 * Sets a scene's precolors from a file's values. Unless `isExact`, values such as "NA" are dropped,
 * and case variants merged.
 */
export function withReadColors(
  scene: Scene,
  values: Labels,
  context: ReadContext,
  isExact = false,
): Scene {
  const { free = isExact ? [] : undefined, letterCase = isExact ? "keep" : undefined } = context;
  const { labels, notes } = asColors(values, { free, letterCase }, isExact);
  context.notes.push(...notes);
  return withPrecolors(scene, labels);
}

/**
 * Precolors a random share of the labeled vertices, and keeps all labels as the ground truth to
 * score against.
 */
export function withShareOf(scene: Scene, labels: Labels, share: number, seed: number): Scene {
  const precoloring = sampleLabels(labels, share, seed);
  return {
    ...withPrecolors(scene, precoloring),
    ...(precoloring.size < labels.size && { labels }),
  };
}

interface Weight {
  text: string;
  line: number | undefined;
}

/** Collects what a reader finds, makes a simple undirected graph of it, and notes each change. */
export class GraphBuilder {
  private readonly index = new Map<string, number>();
  private readonly edgeAt = new Map<number, number>();
  private edges: [number, number, number][] = [];
  private readonly attributes = new Map<string, Map<string, string>>();
  private loops = 0;
  private repeats = 0;
  private conflicts = 0;
  /**
   * The first weight such as 1,250, whose comma may mark thousands or decimals. It is an error
   * unless another weight, such as 0,5, clearly has a decimal comma.
   */
  private maybeThousands: Weight | undefined;
  /** The first weight such as 1.250. If others have decimal commas, its point may mark thousands. */
  private maybeGrouped: Weight | undefined;
  private hasDecimalCommas = false;
  private oddWeight: string | undefined;
  private zeroWeight: string | undefined;
  /** For each vertex, whether it has been an edge's first end (bit 1) and its second (bit 2). */
  private readonly sides: number[] = [];
  /** For a format with numbered vertices: their count, and the number of the first. */
  private declared = { count: 0, first: 1 };
  directed = false;
  /** Set if the format lists each edge from both ends, so that repeats are expected. */
  listsBothWays = false;
  /**
   * Set if the format has its own way to leave a vertex uncolored, so that "NA" is a color like any
   * other.
   */
  hasExactColors = false;

  constructor(private readonly context: ReadContext) {}

  get names(): Iterable<string> {
    return this.index.keys();
  }

  has(name: string): boolean {
    return this.index.has(name);
  }

  vertex(name: string, line?: number): number {
    let at = this.index.get(name);
    if (at === undefined) {
      at = this.index.size;
      checkLimit(at + 1, LIMITS.vertices, "vertices", line);
      this.index.set(checkName(name, line), at);
      this.sides.push(0);
    }
    return at;
  }

  /** Adds `count` vertices that are named by number. Checks the limit before creating any. */
  declare(count: string | number | undefined, line?: number, first = 1): void {
    if (!/^\d+$/.test(String(count)))
      throw new FormatError("The number of vertices is missing.", line);
    this.declared = { count: Number(count), first };
    checkLimit(this.declared.count, LIMITS.vertices, "vertices", line);
    for (let i = 0; i < this.declared.count; i++) this.vertex(String(first + i));
  }

  /**
   * Converts a vertex number in the file to the vertex's name. Throws if it is outside the declared
   * range.
   */
  numbered(text: string | undefined, line: number | undefined): string {
    const { count, first } = this.declared;
    const number = isWhole(text) ? Number(text) : -1;
    if (number >= first && number < first + count) return String(number);
    const found = text === undefined ? "nothing" : quoted(text);
    throw new FormatError(
      `Expected a vertex from ${first} to ${first + count - 1}, but found ${found}.`,
      line,
    );
  }

  edge(u: string, v: string, weightText?: string, line?: number): void {
    const [a, b] = [this.vertex(u, line), this.vertex(v, line)];
    checkLimit(this.loops + this.repeats, 2 * LIMITS.edges, "loops and repeats", line);
    this.sides[a] = (this.sides[a] ?? 0) | 1;
    this.sides[b] = (this.sides[b] ?? 0) | 2;
    if (a === b) {
      this.loops++;
      return;
    }
    this.context.isLinked ||= this.sides[a] === 3 || this.sides[b] === 3;
    const weight = weightText ? this.weightOf(weightText, line) : 1;
    const key = Math.min(a, b) * LIMITS.vertices + Math.max(a, b);
    const earlier = this.edgeAt.get(key);
    if (earlier === undefined) {
      this.edgeAt.set(key, this.edges.push([a, b, weight]) - 1);
      checkLimit(this.edges.length, LIMITS.edges, "edges", line);
    } else {
      this.repeats++;
      const kept = this.edges[earlier] as [number, number, number];
      if (kept[2] === 0) kept[2] = weight;
      else if (weight !== 0 && kept[2] !== weight) this.conflicts++;
    }
  }

  /**
   * Warns if the header's edge count is wrong. A factor of 2 is accepted, since edges may be listed
   * or counted both ways.
   */
  checkEdgeCount(declared: number, found: number): void {
    if (declared !== 2 * found && 2 * declared !== found) this.checkCount(declared, found, "edge");
  }

  checkCount(declared: number, found: number, one: string, many?: string): void {
    const counts = `The header declares ${counted(declared, one, many)}, but the file has ${found}.`;
    if (found < declared) this.context.doubts.push(`${counts} It may be cut short.`);
    else if (found > declared) this.context.notes.push(counts);
  }

  private weightOf(text: string, line?: number): number {
    const weight = parseNumber(text);
    if (/^[1-9]\d{0,2},\d{3}$/.test(text)) this.maybeThousands ??= { text, line };
    else this.hasDecimalCommas ||= text.includes(",");
    if (/^[1-9]\d{0,2}\.\d{3}$/.test(text)) this.maybeGrouped ??= { text, line };
    if (isWeight(weight)) return weight;
    const fault = Number.isNaN(weight)
      ? "no number"
      : weight > 0
        ? "above 1,000,000,000. Scale the weights down"
        : `${weight === 0 ? "zero" : "negative"}, and a weight must be above zero. Delete such edges, or change their weights`;
    const message = `${quoted(text)}${line ? ` on line ${line}` : ""} is ${fault}`;
    if (weight === 0) this.zeroWeight ??= message;
    else this.oddWeight ??= message;
    return weight === 0 ? 0 : 1;
  }

  /**
   * Handles weights of 0. If every pair of ends is listed, the file is a matrix and 0 means no
   * edge; otherwise 0 is an invalid weight.
   */
  private settleZeros(): void {
    if (!this.zeroWeight) return;
    const [firsts = 0, seconds = 0] = [1, 2].map(
      (bit) => this.sides.filter((side) => side & bit).length,
    );
    const listed = this.edges.length + this.repeats + this.loops;
    if (Math.min(firsts, seconds) < 2 || listed !== firsts * seconds) {
      this.oddWeight ??= this.zeroWeight;
      return;
    }
    this.edges = this.edges.filter(([, , weight]) => weight !== 0);
    this.loops = 0;
    this.listsBothWays = true;
    this.context.notes.push(
      "Every pair is listed, as in a matrix, so a weight of 0 means no edge.",
    );
  }

  /**
   * Records a vertex attribute. `precolor` sets its precolor, and `x` and `y` its position. The
   * user can choose any other attribute as the colors.
   */
  attribute(vertex: string, key: string, value: string): void {
    if (value === "") return;
    const name = /^(precolor|x|y)$/i.test(key) ? key.toLowerCase() : key;
    if (!this.attributes.has(name)) this.attributes.set(name, new Map());
    this.attributes.get(name)?.set(vertex, value);
  }

  /**
   * Removes and returns the first attribute among `keys` that has a distinct value for every
   * vertex.
   */
  private takeNames(keys: readonly string[]): Labels | undefined {
    for (const [key, values] of this.attributes) {
      if (keys.includes(key.toLowerCase()) && new Set(values.values()).size === this.index.size) {
        this.attributes.delete(key);
        return values;
      }
    }
    return undefined;
  }

  private noteChanges(): void {
    const repeats = this.listsBothWays ? 0 : this.repeats;
    const notes = [
      this.directed && "Edge directions were ignored.",
      this.loops > 0 && `Dropped ${counted(this.loops, "loop")}.`,
      repeats > 0 && `Dropped ${counted(repeats, "repeated edge")}.`,
      this.oddWeight
        ? `Weights were ignored, since ${this.oddWeight}.`
        : this.conflicts > 0 &&
          `Kept the first weight of ${counted(this.conflicts, "edge")} given with two.`,
    ];
    this.context.notes.push(...notes.filter((note) => typeof note === "string"));
  }

  /**
   * The edge weights, rounded as the solver would round them, so that its proof is about the graph
   * shown.
   */
  private exactWeights(): number[] {
    const [doubtful, advice] = this.hasDecimalCommas
      ? [this.maybeGrouped, "no point, or with a decimal comma like the others"]
      : [this.maybeThousands, "no comma, or with a decimal point"];
    if (doubtful && !this.oddWeight)
      throw new FormatError(
        `The weight ${doubtful.text} may or may not be thousands. Write it with ${advice}.`,
        doubtful.line,
      );
    const given = this.oddWeight ? [] : this.edges.map(([, , weight]) => weight);
    const { rounded, decimals } = roundWeights(given);
    const changed = given.filter((weight, at) => weight !== rounded[at]);
    if (changed.length > 0)
      this.context.notes.push(
        `Rounded ${counted(changed.length, "weight")}, such as ${changed[0]}, to ${counted(decimals, "decimal place")}: the most that fit beside the heaviest.`,
      );
    return rounded;
  }

  /**
   * Builds the scene. If an attribute in `nameKeys` has a distinct value for every vertex, it
   * supplies the names.
   */
  finish(nameKeys: readonly string[] = []): Contents {
    this.settleZeros();
    this.noteChanges();
    this.context.dropped = this.loops + (this.listsBothWays ? 0 : this.repeats);
    const names = this.takeNames(nameKeys);
    const nameOf = (id: string): string => names?.get(id) ?? id;
    const vertices = [...this.index.keys()].map((id) => checkName(nameOf(id)));
    const weights = this.exactWeights();
    const edges = this.edges.map(([a, b], at): SceneEdge => {
      const weight = weights[at] ?? 1;
      const ends = [vertices[a] as string, vertices[b] as string] as const;
      return weight === 1 ? ends : [...ends, weight];
    });
    const attributes = new Map<string, Labels>();
    for (const [key, values] of this.attributes) {
      attributes.set(key, new Map([...values].map(([id, value]) => [nameOf(id), value])));
    }
    const [xs, ys, precolors] = ["x", "y", "precolor"].map((key) => attributes.get(key));
    for (const key of ["x", "y", "precolor"]) attributes.delete(key);
    const positions = new Map<string, Point>();
    for (const [vertex, x] of xs ?? []) {
      const point = [parseNumber(x), parseNumber(ys?.get(vertex) ?? "")] as const;
      if (point.every((value) => Math.abs(value) < 1e9)) positions.set(vertex, point);
    }
    const scene = { ...EMPTY_SCENE, graph: { form: "edges", vertices, edges } as const, positions };
    // Our own exports have a "coloring" attribute, and their precolors are exact names that need no
    // cleaning.
    const isExact = this.hasExactColors || attributes.has("coloring");
    return {
      scene: withReadColors(scene, precolors ?? new Map(), this.context, isExact),
      attributes,
    };
  }
}
