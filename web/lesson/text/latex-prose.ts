// Converts LaTeX prose to Markdown. By this point macros are expanded, and formulas and literals
// (such as code) are replaced by placeholders. Anything not understood stays as typed, and
// review.ts reports it.
import { afterSpaces, argumentAt, argumentsAt, bodyAt, matchAt } from "./arguments.js";
import { asBlock, asList, asTable, onOneLine } from "./latex-blocks.js";
import {
  ACCENTS,
  DECLARATIONS,
  LIGATURES,
  SETTINGS,
  STATEMENTS,
  STYLES,
  SYMBOLS,
  WRAPPERS,
} from "./latex-words.js";
import { lineEnd, lineStart, marksOf } from "./stretches.js";
import { styled } from "./styles.js";

/** Access to the placeholders that stand for literals and formulas in the text. */
export interface Marked {
  /** The Markdown of the literal with this number. */
  literal(number: number): string;
  /** Registers an inline formula, and returns its placeholder. */
  formula(tex: string): string;
}

interface Place {
  /** How many groups and environments are open, and how many of those are enumerates. */
  depth: number;
  enumerates: number;
  isTypewriter: boolean;
}

type Read = { markdown: string; end: number } | undefined;

/** Groups nested deeper than this stay as typed, so that no text can overflow the stack. */
const DEEPEST = 30;
/**
 * The tokens to convert. The first alternative matches a Markdown rule or table border, so that its
 * hyphens are not turned into dashes.
 */
const TOKEN =
  /^[ \t]*[|:-][ \t|:-]{2,}$|\\([a-zA-Z]+|[\s\S])|\ufdd0l\d+\ufdd1|\n[ \t]*(?:[-+>] |\d+[.)] )?|---?|``?|''?|~+|\{/gm;

const ACCENTED = /\{\\?([a-zA-Z]?)\}|\\([ij])\b ?|([a-zA-Z])/y;

const escaped = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

class Converter {
  readonly footnotes: string[] = [];
  private readonly titlePage = new Map<string, string>();
  private readonly marked: Marked;

  constructor(marked: Marked) {
    this.marked = marked;
  }

  private restored(latex: string): string {
    return latex.replace(marksOf("literal"), (_, number) => this.marked.literal(Number(number)));
  }

  private asTyped(latex: string): string {
    return escaped(this.restored(latex)).replace(/\n[ \t]+/g, "\n");
  }

  private inner(latex: string | undefined, place: Place, change: Partial<Place> = {}): string {
    if (place.depth >= DEEPEST) return this.asTyped(latex ?? "");
    return this.convert(latex ?? "", { ...place, depth: place.depth + 1, ...change });
  }

  convert(text: string, place: Place): string {
    const tokens = new RegExp(TOKEN);
    let [markdown, from] = ["", 0];
    for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
      const { 0: token, 1: name, index } = match;
      const end = tokens.lastIndex;
      const read = name
        ? (this.command(name, text, end, place) ?? this.unknown(name, text, index))
        : this.sign(token, text, index, place);
      markdown += text.slice(from, index) + (read?.markdown ?? token);
      from = tokens.lastIndex = read?.end ?? end;
    }
    return markdown + text.slice(from);
  }

  private sign(token: string, text: string, at: number, place: Place): Read {
    const end = at + token.length;
    if (token === "{") {
      const group = argumentAt(text, at);
      // Braces around a comma-separated list, as in "{1, 2}", are a set and not a TeX group, so
      // keep them.
      if (!group || (/^[^\\]+,[^\\]+$/.test(group.inside) && text[at - 1] === " "))
        return undefined;
      return { markdown: this.inner(group.inside, place), end: group.end };
    }
    if (token.startsWith("\n")) {
      // A sentence that happens to wrap just before "1." or "-" must not start a Markdown list.
      const line = text.slice(lineStart(text, at), at);
      const isWrapped = at > 0 && /\p{Ll}$/u.test(line) && !/^\s*([-+*>#]|\d+[.)])/.test(line);
      if (isWrapped) return { markdown: `\n${token.trimStart().replace(/[-+>.)]/, "\\$&")}`, end };
      return place.depth === 0 ? undefined : { markdown: `\n${token.trimStart()}`, end };
    }
    if (at === lineStart(text, at) && end === lineEnd(text, at) && token === "---")
      return undefined;
    if (token === "~") return { markdown: "\u00a0", end };
    if (place.isTypewriter && !token.startsWith("\ufdd0")) return { markdown: escaped(token), end };
    return { markdown: LIGATURES.get(token) ?? this.restored(token), end };
  }

  /** Leaves an unknown command as it was typed, with the arguments that directly follow it. */
  private unknown(name: string, text: string, start: number): Read {
    if (!/[a-zA-Z]/.test(name)) return undefined;
    let end = start + 1 + name.length;
    while (text[end] === "{" || text[end] === "[") {
      const next = argumentsAt(text, end, text[end] === "{" ? "m" : "o")?.end ?? end;
      if (next === end) break;
      end = next;
    }
    return { markdown: this.asTyped(text.slice(start, end)), end };
  }

  private command(name: string, text: string, from: number, place: Place): Read {
    const taking = (
      signature: string,
      make: (...values: (string | undefined)[]) => string,
    ): Read => {
      const found = argumentsAt(text, from, signature);
      return found && { markdown: make(...found.values), end: found.end };
    };
    const line = (latex?: string): string => onOneLine(this.inner(latex, place));
    const next = /[a-zA-Z]/.test(name) ? afterSpaces(text, from) : from;
    const [symbol, accent] = [SYMBOLS.get(name), ACCENTS.get(name)];
    const [style, declared, setting] = [
      STYLES.get(name),
      DECLARATIONS.get(name),
      SETTINGS.get(name),
    ];
    const isTypewriter = place.isTypewriter || (style ?? declared) === "code";
    if (symbol !== undefined) return { markdown: symbol, end: next };
    if (style)
      return taking("m", (words) => styled(style, this.inner(words, place, { isTypewriter })));
    if (declared) {
      const markdown = styled(declared, this.inner(text.slice(next), place, { isTypewriter }));
      return { markdown, end: text.length };
    }
    if (setting) {
      // If the command starts its line, drop the line break too, or a blank line would end the
      // paragraph.
      const read = taking(setting, () => "");
      const isFirst = /(^|\n)[ \t]*\\[a-z]+$/.test(text.slice(Math.max(0, from - 60), from));
      return read && isFirst ? { ...read, end: afterSpaces(text, read.end) } : read;
    }
    if (accent) {
      const [all, ...letters] = matchAt(ACCENTED, text, next) ?? [];
      const letter = letters.join("");
      if (!all) return undefined;
      return {
        markdown: letter ? (letter + accent).normalize() : escaped(name),
        end: next + all.length,
      };
    }
    switch (name) {
      case "begin":
        return this.environment(text, from, place);
      case " ":
      case "\n":
        return { markdown: " ", end: from };
      case "\\":
      case "newline":
      case "linebreak": {
        const [gap = ""] = matchAt(/\*?(\[[\d. -]+[a-z]{2}\])?/y, text, from) ?? [];
        const end = afterSpaces(text, from + gap.length);
        const isLast = matchAt(/\s*$|\n|\\(begin|par)\b/y, text, end);
        return { markdown: isLast ? "" : "\\\n", end };
      }
      case "xspace":
        return { markdown: matchAt(/[\p{L}\d(`\\\ufdd0]/uy, text, next) ? " " : "", end: next };
      case "textbackslash":
        return { markdown: styled("plain", "\\\\"), end: next };
      case "hspace":
        return taking("sm", () => " ");
      case "chapter":
      case "section":
      case "subsection":
      case "subsubsection":
        return taking("som", (_star, _short, title) => asBlock(`# ${line(title)}`));
      case "paragraph":
      case "subparagraph":
        return taking("som", (_star, _short, title) => `\n\n${styled("strong", line(title))} `);
      case "caption":
        return taking("om", (_short, words) => asBlock(line(words)));
      case "title":
      case "author":
      case "date":
        return taking("om", (_short, words) => {
          this.titlePage.set(name, line(words?.replace(/\s*\\and\b/g, ",")));
          return "";
        });
      case "maketitle": {
        const [title, ...rest] = ["title", "author", "date"].map((part) =>
          this.titlePage.get(part),
        );
        this.titlePage.clear();
        const blocks = [title && `# ${title}`, ...rest].map((block) => asBlock(block ?? ""));
        return { markdown: blocks.join(""), end: next };
      }
      case "enquote":
        return taking("m", (words) => `“${this.inner(words, place)}”`);
      case "ensuremath":
        return taking("m", (tex) => this.marked.formula(tex ?? ""));
      case "footnote":
        return taking("m", (words) => {
          const number = styled("sup", String(this.footnotes.length + 1));
          this.footnotes.push(`${number} ${line(words)}`);
          return number;
        });
      case "url":
      case "href":
        return taking(name === "url" ? "m" : "mm", (typed = "", words) => {
          const address = escaped(this.restored(typed).replace(/\\(?=[%#&_~])/g, ""));
          return `[${words === undefined ? address : line(words)}](<${address}>)`;
        });
      default:
        return undefined;
    }
  }

  private environment(text: string, from: number, place: Place): Read {
    const name = argumentAt(text, from);
    if (!name) return undefined;
    const body = bodyAt(text, name.end, name.inside);
    // \end{document} was removed with the comments, so the document environment has no end to find.
    if (!body) return name.inside === "document" ? { markdown: "", end: name.end } : undefined;
    const markdown =
      this.block(name.inside, body.inside, place) ??
      asBlock(this.asTyped(`\\begin${text.slice(from, body.end)}`));
    return { markdown, end: body.end };
  }

  private block(name: string, body: string, place: Place): string | undefined {
    const convert = (latex?: string): string => this.inner(latex, place);
    const wrapper = WRAPPERS.get(name);
    if (wrapper !== undefined)
      return asBlock(convert(body.slice(argumentsAt(body, 0, wrapper)?.end)));
    if (name === "math") return this.marked.formula(body);
    if (/^(quote|quotation)$/.test(name)) return asBlock(convert(body).trim().replace(/^/gm, "> "));
    if (/^(itemize|enumerate|description)$/.test(name)) {
      const enumerates = place.enumerates + (name === "enumerate" ? 1 : 0);
      return asList(name, body, place.enumerates, (item) =>
        this.inner(item, place, { enumerates }),
      );
    }
    if (name === "tabular") {
      const found = argumentsAt(body, 0, "om");
      return found && asTable(found.values[1] ?? "", body.slice(found.end), convert);
    }
    const isDeclared = name === "statement";
    if (!isDeclared && name !== "proof" && !STATEMENTS.test(name)) return undefined;
    const { values = [], end = 0 } = argumentsAt(body, 0, isDeclared ? "mo" : "o") ?? {};
    const [kind, note] = isDeclared ? values : [capitalized(name.replace("*", "")), ...values];
    const title = name === "proof" ? (note ?? kind) : `${kind}${note ? ` (${note})` : ""}`;
    const heading = styled("strong", `${onOneLine(convert(title)).replace(/\.$/, "")}.`);
    const words = convert(body.slice(end));
    const gap = /^\s*\\begin/.test(body.slice(end).replace(/\\label\{[^{}]*\}/, "")) ? "\n\n" : " ";
    const square = name !== "proof" ? "" : /\n\n\s*$/.test(words) ? "\n\n□" : "\u00a0□";
    return asBlock(heading + gap + words.trim() + square);
  }
}

export function fromLatexProse(text: string, marked: Marked): string {
  const converter = new Converter(marked);
  const markdown = converter.convert(text, { depth: 0, enumerates: 0, isTypewriter: false });
  return markdown + converter.footnotes.map(asBlock).join("");
}
