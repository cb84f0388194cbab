// Reads GEXF, Gephi's format. If a value changes over time, its first value is taken.
import { FormatError } from "../../scene/errors.js";
import type { Reader } from "./reader.js";
import { hasRoot, readXml, type XmlElement } from "./xml.js";
import { XmlGraph } from "./xml-graph.js";

/** The key of an attribute's declaration. Nodes and edges have separate sets of attribute ids. */
const declarationKey = (domain: string | undefined, id: string | undefined): string =>
  `${domain} ${id}`;
const keyOf = ({ parent, attributes }: XmlElement): string =>
  declarationKey(parent?.attributes.get("class"), attributes.get("id"));

function colorOf({ attributes }: XmlElement): string {
  const digits = [..."rgb"].map((part) =>
    Number(attributes.get(part)).toString(16).padStart(2, "0"),
  );
  return attributes.get("hex") ?? `#${digits.join("")}`;
}

function start(graph: XmlGraph, element: XmlElement): void {
  const { name, attributes, parent } = element;
  graph.add(element);
  if (name === "node") graph.set(element, "label", attributes.get("label"));
  if (name === "edge") graph.set(element, "weight", attributes.get("weight"));
  if (name === "attribute") {
    graph.declarations.set(keyOf(element), {
      name: attributes.get("title") ?? attributes.get("id") ?? "",
      domain: parent?.attributes.get("class") ?? "node",
    });
  }
  if (name === "attvalue") {
    const [owner, id = ""] = [parent?.parent, attributes.get("for") ?? attributes.get("id")];
    const declaration = graph.declarations.get(declarationKey(owner?.name, id));
    const title = declaration?.name ?? id;
    // Rename an attribute called "label", so that it does not clash with the node's own label.
    const isTaken = title === "label" && owner?.attributes.has("label");
    graph.set(owner, isTaken ? "label attribute" : title, attributes.get("value"));
  }
  if (name === "color") graph.set(parent, "viz:color", colorOf(element));
  if (name === "position") {
    graph.set(parent, "x", attributes.get("x"));
    // Gephi's y axis points up.
    graph.set(parent, "y", String(-Number(attributes.get("y"))));
  }
  const direction = attributes.get(name === "edge" ? "type" : "defaultedgetype");
  graph.isDirected ||= direction === "directed";
}

function end(graph: XmlGraph, { name, parent, text }: XmlElement): void {
  const declaration = name === "default" && parent && graph.declarations.get(keyOf(parent));
  if (declaration) declaration.fallback = text.trim();
}

export const gexf: Reader = {
  name: "gexf",
  label: "GEXF",
  isMarked: (text) => hasRoot(text, "gexf"),
  read(text, context) {
    if (!/<(\w+:)?gexf[\s>]/i.test(text)) throw new FormatError("This is not GEXF.");
    const graph = new XmlGraph();
    if (/<[^>]*\s(start|end|timestamps?|intervals)(open)?\s*=/i.test(text))
      context.notes.push(
        "The graph changes over time. All its nodes and edges were taken, and of a value that changes, the first.",
      );
    readXml(
      text,
      { start: (element) => start(graph, element), end: (element) => end(graph, element) },
      context.notes,
    );
    return graph.build(context);
  },
};
