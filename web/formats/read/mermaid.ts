// Reads Mermaid flowcharts: nodes, links and classes. Mermaid's own parser needs a DOM and is
// asynchronous, so we have our own, which the tests compare with it. Unknown syntax is refused.
import { FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import { GraphBuilder } from "./builder.js";
import { isNumber } from "./numbers.js";
import type { Reader } from "./reader.js";

/**
 * Front matter, directives and comments. They are blanked out, so that line numbers stay the same.
 */
const SETTINGS = /^\s*---\n[\s\S]*?\n---\n|%%\{[\s\S]{0,20000}?\}%%/g;
const COMMENT = /^[ \t]*%%.*/gm;
const HEAD =
  /\s*(?:flowchart(?:-elk)?|graph)(?:[ \t]+(?:TB|TD|BT|BR|LR|RL|[<>^v]))?(?=[ \t]*(?:[;\n]|$))/y;
/**
 * Detects a flowchart's first line. DOT and GML also begin with "graph", but a bracket follows
 * there.
 */
const OPENING =
  /^\s*(?:(?:flowchart(?:-elk)?|graph)[ \t]+(?:TB|TD|BT|BR|LR|RL|[<>^v])|flowchart(?:-elk)?|graph(?=\s*\n.*(?:--|==)[->=]))[ \t]*[;\n](?!\s*[{[])/;
const DIRECTION = /direction\s+(?:TB|BT|RL|LR|TD)/;
/** Statements that add no node and no link. */
const DECORATION =
  /direction[ \t]+(?:TB|BT|RL|LR|TD).*|accDescr\s*\{[^}]*\}|acc(?:Title|Descr)\s*:.*|(?:classDef|linkStyle|click)[ \t]+\w(?:"[^"]*"|[^;\n"])*|end\b|%%.*/y;
const SUBGRAPH = /subgraph(?=\s)[ \t]*([^\s[;"]*)(?:"[^"]*"|\[[^\]"]*\]|[^;\n"])*/y;
const STYLE = /style[ \t]+([^\s;]+)[ \t][^;\n]*/y;
const CLASS = /class[ \t]+([^\s;]+(?:,[ \t]*[^\s;]+)*)[ \t]+([\w-]+)/y;
const ID = /[\p{L}\d_](?:[\p{L}\d_]|[-.](?=[\p{L}\d_]))*/uy;
const SHAPE = /[ \t]*(?:\(-([^"()]*)-\)|[[({>]+[/\\]?(?:"([^"]*)"|([^\])}"]*?))[/\\]?[\])}]+)/y;
const FIELDS = /@\{((?:"[^"]*"|[^}"])*)\}/y;
const LINK_ID = /\s+(\w+)@(?![{"])/y;
/**
 * Matches a link. As in Mermaid, it may start on the next line, and an adjacent "x" or "o" is its
 * arrowhead.
 */
const LINK =
  /\s*([<ox]?(?:-{2,}[->ox]|={2,}[=>ox]|-\.+-[>ox]?|~{3,}|--((?:[^-\n]|-(?!-))+)-{2,}[->ox]|==([^=\n]+)={2,}[=>ox]|-\.([^.\n]+)\.+-[>ox]?))\s*/y;

interface Chart {
  builder: GraphBuilder;
  labels: Map<string, string>;
  links: { u: string; v: string; label: string; line: number }[];
  linkIds: Set<string>;
  subgraphs: string[];
}

class ChartReader {
  private at = 0;
  private line = 1;

  constructor(
    private readonly chart: Chart,
    private readonly text: string,
  ) {}

  statements(): void {
    if (!this.match(HEAD)) this.fail('the opening, such as "graph TD",');
    for (this.match(/[\s;]*/y); this.at < this.text.length; this.match(/[\s;]*/y)) {
      if (!this.match(DECORATION) && !this.declaration()) this.chain();
      if (!this.match(/[ \t]*(?:[;\n]|$)|[ \t]+%%.*/y)) this.fail("a link");
    }
  }

  private declaration(): boolean {
    const { builder, subgraphs } = this.chart;
    const subgraph = this.match(SUBGRAPH)?.[1];
    if (subgraph !== undefined) return subgraphs.push(subgraph) > 0;
    const styled = this.match(STYLE)?.[1];
    if (styled !== undefined && !subgraphs.includes(styled)) this.add(styled);
    if (styled !== undefined) return true;
    const [, members, name = ""] = this.match(CLASS) ?? [];
    for (const id of members?.split(",") ?? [])
      if (builder.has(id.trim())) builder.attribute(id.trim(), "class", name);
    return members !== undefined;
  }

  private add(id: string, label?: string): void {
    const { builder, labels } = this.chart;
    builder.vertex(id, this.line);
    const plain = label
      ?.replace(/^`|`$/g, "")
      .replace(/\s*(\n|<br\s*\/?>)\s*/g, " ")
      .trim();
    labels.set(id, plain || (labels.get(id) ?? id));
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    if (found?.[0].includes("\n")) this.line += found[0].split("\n").length - 1;
    return found;
  }

  private fail(expected: string): never {
    const found = quoted(
      this.text
        .slice(this.at, this.at + 200)
        .trim()
        .split("\n")[0] ?? "",
    );
    throw new FormatError(
      `Expected ${expected} of a Mermaid flowchart, but found ${found}.`,
      this.line,
    );
  }

  private chain(): void {
    const { builder, links, linkIds } = this.chart;
    for (let tails = this.nodes(); ; ) {
      const id = this.match(LINK_ID)?.[1];
      const [, link, ...texts] = this.match(LINK) ?? [];
      if (!link && id) this.fail("a link");
      if (!link) return;
      if (id) linkIds.add(id);
      const inner = texts.find(Boolean);
      const label = (this.match(/\|((?:"[^"]*"|[^|"])*)\|\s*/y)?.[1] ?? inner ?? "")
        .replaceAll('"', "")
        .trim();
      const heads = this.nodes();
      builder.directed ||= /^[^<].*>$/.test(link);
      // An invisible link ("~~~") only affects the layout, so it adds no edge.
      for (const u of link.includes("~~~") ? [] : tails)
        for (const v of heads) links.push({ u, v, label, line: this.line });
      tails = heads;
    }
  }

  /** One node, or several with "&" between them. */
  private nodes(): string[] {
    const { builder, linkIds } = this.chart;
    const ids: string[] = [];
    do {
      const id = this.match(ID)?.[0] ?? this.fail("a node");
      // After a non-ASCII letter, Mermaid reads a final "x" or "o" as part of the next link, so
      // require a space.
      if (/\P{ASCII}[ox]$/u.test(id) && this.match(/(?=[-=])/y)) this.fail("a space before a link");
      const label = this.match(SHAPE)?.slice(1).find(Boolean);
      const name = this.match(/:::(\w+(?:-\w+)*)/y)?.[1] ?? "";
      const fields = this.match(FIELDS)?.[1] ?? "";
      // If the id belongs to a link, the statement only sets that link's properties, and adds no
      // node.
      if (linkIds.has(id)) continue;
      const named = /\blabel:\s*(?:"([^"]*)"|'([^']*)'|([^,\n]+))/
        .exec(fields)
        ?.slice(1)
        .find(Boolean);
      this.add(id, named ?? label);
      builder.attribute(id, "class", name);
      ids.push(id);
    } while (this.match(/[ \t]+&[ \t]+/y));
    return ids;
  }
}

const blanked = (text: string): string =>
  text.replace(SETTINGS, (found) => found.replace(/.+/g, "")).replace(COMMENT, "");

/**
 * Refuses "direction …" in the middle of a line, since Mermaid would read the whole line as a
 * direction.
 */
function refuseStrayDirection(text: string): void {
  const at = text.split("\n").findIndex((line) => line.trim().search(DIRECTION) > 0);
  if (at >= 0) throw new FormatError("Mermaid needs a direction on a line of its own.", at + 1);
}

export const mermaid: Reader = {
  name: "mermaid",
  label: "Mermaid flowchart",
  isMarked: (text) => OPENING.test(blanked(text.slice(0, 21_000))),
  read(text, context) {
    const body = blanked(text);
    const chart: Chart = {
      builder: new GraphBuilder(context),
      labels: new Map(),
      links: [],
      linkIds: new Set(),
      subgraphs: [],
    };
    refuseStrayDirection(body);
    new ChartReader(chart, body).statements();
    const linked = chart.subgraphs.find((id) => chart.builder.has(id));
    if (linked)
      context.notes.push(
        `The subgraph ${quoted(linked)} has a link, and so became a vertex of its own.`,
      );
    const { builder, labels, links } = chart;
    const labeled = links.filter(({ label }) => label !== "");
    const hasWeights = labeled.length > 0 && labeled.every(({ label }) => isNumber(label));
    if (hasWeights) context.notes.push("The numbers on the links were read as weights.");
    for (const { u, v, label, line } of links) builder.edge(u, v, hasWeights ? label : "", line);
    for (const [id, label] of labels) builder.attribute(id, "label", label);
    return builder.finish(["label"]);
  },
};
