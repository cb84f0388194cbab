// Parses XML as a stream of elements, for GraphML and GEXF.
import { SaxesParser } from "saxes";
import { FormatError } from "../../scene/errors.js";
import { checkLimit, LIMITS } from "../../scene/limits.js";

/**
 * An XML element. Its name and its attributes' names are in lower case. The element's name has its
 * namespace prefix removed.
 */
export interface XmlElement {
  name: string;
  attributes: ReadonlyMap<string, string>;
  parent: XmlElement | undefined;
  depth: number;
  line: number;
  /** The element's own text, which is complete only once the element has ended. */
  text: string;
}

export interface XmlListener {
  start?(element: XmlElement): void;
  end?(element: XmlElement): void;
}

/**
 * The entity declarations that are honored: short ones with no markup or other entity inside. This
 * prevents a "billion laughs" expansion.
 */
const PLAIN_ENTITY = /<!ENTITY\s+([\w.-]+)\s+(["'])([^&<%"']{0,100})\2\s*>/g;

/** The name of the outermost element, if the text is XML. */
export const rootOf = (text: string): string | undefined =>
  /^\s*</.test(text)
    ? /<(?:\w+:)?([a-z][\w.-]*)[\s/>]/i
        .exec(text.slice(0, 100_000).replace(/<!--[\s\S]*?(-->|$)/g, ""))?.[1]
        ?.toLowerCase()
    : undefined;

export const hasRoot = (text: string, root: string): boolean =>
  rootOf(text) === root ||
  new RegExp(`^[ \\t]*(<\\?xml[^>]*>\\s*)?<(\\w+:)?${root}[\\s>]`, "im").test(text.slice(0, 5000));

export function readXml(text: string, listener: XmlListener, notes: string[] = []): void {
  const parser = new SaxesParser();
  // Skip any text before the XML. XML allows nothing before its declaration, but real files have
  // blank lines there.
  const start = Math.max(text.search(/<\?xml|^[ \t]*<|<(\w+:)?(graphml|gexf)/im), 0);
  const above = text.slice(0, start).split("\n");
  if (above.join("").trim() !== "") notes.push("Skipped the text before the XML.");
  const line = (): number => parser.line + above.length - 1;
  let open: XmlElement | undefined;
  const addText = (content: string): void => {
    if (open) open.text += content;
  };
  parser.on("doctype", (declarations) => {
    for (const [, name = "", , value = ""] of declarations.matchAll(PLAIN_ENTITY))
      parser.ENTITIES[name] = value;
  });
  parser.on("opentag", (tag) => {
    const attributes = new Map<string, string>();
    for (const [key, value] of Object.entries(tag.attributes))
      attributes.set(key.toLowerCase(), value);
    const name = tag.name.slice(tag.name.indexOf(":") + 1).toLowerCase();
    open = {
      name,
      attributes,
      parent: open,
      depth: (open?.depth ?? 0) + 1,
      line: line(),
      text: "",
    };
    checkLimit(open.depth, LIMITS.nesting, "levels of nesting", open.line);
    listener.start?.(open);
  });
  parser.on("closetag", () => {
    if (open) listener.end?.(open);
    open = open?.parent;
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", (error) => {
    const problem = error.message.replace(/^\d+:\d+: /, "");
    throw new FormatError(`This is not well-formed XML: ${problem}`, line());
  });
  parser.write(text.slice(start).trimStart()).close();
}
