import { FormatError } from "../../scene/errors.js";
import type { Reader } from "./reader.js";
import { hasRoot, readXml, type XmlElement } from "./xml.js";
import { XmlGraph } from "./xml-graph.js";

/**
 * The node or edge whose <data> contains this element, at any depth. yEd nests its graphics there.
 */
function ownerOf(element: XmlElement | undefined): XmlElement | undefined {
  return element && (element.name === "data" ? element.parent : ownerOf(element.parent));
}

function start(graph: XmlGraph, element: XmlElement): void {
  const { name, attributes, line, parent } = element;
  if (name === "hyperedge") throw new FormatError("Hyperedges are not edges of a graph.", line);
  if (name === "key") {
    const id = attributes.get("id") ?? "";
    const domain = attributes.get("for") ?? "all";
    graph.declarations.set(id, { name: attributes.get("attr.name") ?? id, domain });
  }
  if (parent?.name === "graph") graph.add(element);
  graph.isDirected ||=
    attributes.get("edgedefault") === "directed" || attributes.get("directed") === "true";
}

function end(graph: XmlGraph, element: XmlElement): void {
  const { name, attributes, text, parent } = element;
  const set = (key: string, value: string | undefined): void =>
    graph.set(ownerOf(element), key, value);
  if (name === "default") {
    const declaration = graph.declarations.get(parent?.attributes.get("id") ?? "");
    if (declaration) declaration.fallback = text.trim();
  }
  if (name === "data") {
    const key = attributes.get("key") ?? "";
    set(graph.declarations.get(key)?.name ?? key, text.trim());
  }
  if (name === "geometry") for (const axis of ["x", "y"]) set(axis, attributes.get(axis));
  if (name === "fill") set("y:Fill color", attributes.get("color"));
  if (name === "nodelabel") set("label", text.trim());
}

export const graphml: Reader = {
  name: "graphml",
  label: "GraphML",
  isMarked: (text) => hasRoot(text, "graphml"),
  read(text, context) {
    if (!/<(\w+:)?graphml[\s>]/i.test(text)) throw new FormatError("This is not GraphML.");
    const graph = new XmlGraph();
    let graphs = 0;
    readXml(
      text,
      {
        start(element) {
          if (element.name === "graph" && element.depth === 2) graphs++;
          if (graphs <= 1) start(graph, element);
        },
        end: (element) => end(graph, element),
      },
      context.notes,
    );
    if (graphs > 1) context.notes.push("Read the first graph and ignored the further ones.");
    return graph.build(context);
  },
};
