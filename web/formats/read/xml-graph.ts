// What GraphML and GEXF have in common: nodes and edges with ids, and declared attributes.
import { FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import { GraphBuilder } from "./builder.js";
import type { Contents, ReadContext } from "./reader.js";
import type { XmlElement } from "./xml.js";

export interface Declaration {
  name: string;
  /** The elements that the attribute applies to: "node", "edge", "all" or something else. */
  domain: string;
  fallback?: string;
}

interface Item {
  ids: string[];
  data: Map<string, string>;
  line: number;
}

/** Collects the nodes and edges of an XML file. Nested graphs are flattened into one. */
export class XmlGraph {
  readonly declarations = new Map<string, Declaration>();
  isDirected = false;
  private readonly items = { node: [] as Item[], edge: [] as Item[] };
  private readonly itemOf = new WeakMap<XmlElement, Item>();

  /** Records the element if it is a node or an edge, and ignores any other. */
  add(element: XmlElement): void {
    const { name, attributes, line } = element;
    if (name !== "node" && name !== "edge") return;
    const ids = (name === "node" ? ["id"] : ["source", "target"]).map((key) => {
      const id = attributes.get(key);
      if (id === undefined) throw new FormatError(`This ${name} lacks its ${key}.`, line);
      return id;
    });
    const item = { ids, data: new Map(), line };
    this.items[name].push(item);
    this.itemOf.set(element, item);
  }

  /** Sets an attribute of a node or an edge, unless it is set already. Other elements are ignored. */
  set(owner: XmlElement | undefined, key: string, value: string | undefined): void {
    const data = owner && this.itemOf.get(owner)?.data;
    if (value && data && !data.has(key)) data.set(key, value);
  }

  private dataOf({ data }: Item, domain: string): Map<string, string> {
    for (const each of this.declarations.values()) {
      if (each.fallback && [domain, "all"].includes(each.domain) && !data.has(each.name))
        data.set(each.name, each.fallback);
    }
    return data;
  }

  build(context: ReadContext): Contents {
    const builder = new GraphBuilder(context);
    builder.directed = this.isDirected;
    for (const node of this.items.node) {
      const [id = ""] = node.ids;
      if (builder.has(id)) throw new FormatError(`Two nodes have the id ${quoted(id)}.`, node.line);
      builder.vertex(id, node.line);
      for (const [key, value] of this.dataOf(node, "node")) builder.attribute(id, key, value);
    }
    for (const edge of this.items.edge) {
      const [u = "", v = ""] = edge.ids;
      const missing = edge.ids.find((id) => !builder.has(id));
      if (missing !== undefined)
        throw new FormatError(
          `This edge ends at ${quoted(missing)}, which is not a node's id.`,
          edge.line,
        );
      const weight = [...this.dataOf(edge, "edge")].find(([key]) => key.toLowerCase() === "weight");
      builder.edge(u, v, weight?.[1], edge.line);
    }
    return builder.finish(["name", "label"]);
  }
}
