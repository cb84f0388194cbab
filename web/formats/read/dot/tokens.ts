// The tokenizer for DOT, which splits the text as Graphviz's own scanner does.
import { FormatError, lineAt } from "../../../scene/errors.js";

const GAP = /(?:[ \t\r\n\f\v]+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|#.*)/y;
/** Matches an unquoted name. Every non-ASCII character counts as a letter. */
const NAME = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*/y;
const NUMERAL = /-?(?:\d+\.?\d*|\.\d+)/y;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

export class Tokens {
  /**
   * The current token's kind: "id", "end", a lower-case keyword, "--" for either edge operator, or
   * a punctuation mark.
   */
  kind = "";
  private text = "";
  private start = 0;
  private at = 0;

  constructor(private readonly source: string) {
    this.advance();
  }

  get line(): number {
    return lineAt(this.source, this.start);
  }

  /** Moves to the next token, and returns the text of the previous one. */
  advance(): string {
    const passed = this.text;
    this.skipGaps();
    this.start = this.at;
    [this.kind, this.text] = this.scan();
    return passed;
  }

  /**
   * Whether the current token has one of these kinds. Unlike `kind === …`, it causes no type
   * narrowing.
   */
  is(...kinds: string[]): boolean {
    return kinds.includes(this.kind);
  }

  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: string): string {
    if (this.kind !== kind) this.fail();
    return this.advance();
  }

  fail(): never {
    const found = JSON.stringify(this.source.slice(this.start, Math.min(this.at, this.start + 40)));
    const problem = this.kind === "end" ? "it ends too soon" : `${found} cannot come here`;
    throw new FormatError(`This is not valid DOT: ${problem}.`, this.line);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.source)) return undefined;
    const found = this.source.slice(this.at, pattern.lastIndex);
    this.at = pattern.lastIndex;
    return found;
  }

  private skipGaps(): void {
    while (this.match(GAP));
  }

  private scan(): [kind: string, text: string] {
    const char = this.source[this.at];
    if (char === undefined) return ["end", ""];
    if (char === '"' || char === "<") return ["id", this.joinedStrings()];
    if (this.match(/-[->]/y)) return ["--", ""];
    const word = this.match(NAME) ?? this.match(NUMERAL);
    if (word !== undefined) return [KEYWORD.test(word) ? word.toLowerCase() : "id", word];
    this.at++;
    return [char, char];
  }

  /** Reads a string, with any concatenation: "a" + "b" is one string. */
  private joinedStrings(): string {
    let text = "";
    for (;;) {
      text += this.source[this.at] === "<" ? this.markup() : this.quoted();
      const end = this.at;
      this.skipGaps();
      if (!this.match(/\+/y)) {
        this.at = end;
        return text;
      }
      this.skipGaps();
      if (!/["<]/.test(this.source[this.at] ?? "")) this.fail();
    }
  }

  /** Reads a quoted string. A doubled backslash becomes a single one, as Graphviz displays it. */
  private quoted(): string {
    const first = ++this.at;
    for (; this.source[this.at] !== '"'; this.at += this.source[this.at] === "\\" ? 2 : 1) {
      if (this.at >= this.source.length)
        throw new FormatError("This is not valid DOT: a quote is never closed.", this.line);
    }
    return this.source.slice(first, this.at++).replace(/\\(["\\])|\\\n/g, "$1");
  }

  private markup(): string {
    const first = ++this.at;
    for (let depth = 1; depth > 0; this.at++) {
      const char = this.source[this.at];
      if (char === undefined)
        throw new FormatError('This is not valid DOT: a "<" is never closed.', this.line);
      depth += Number(char === "<") - Number(char === ">");
    }
    return this.source.slice(first, this.at - 1);
  }
}
