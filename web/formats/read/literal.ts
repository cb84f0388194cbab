// Parses JSON, and Python literals that resemble it. Tuples and sets become arrays.
import { FormatError, lineAt } from "../../scene/errors.js";
import { checkLimit, LIMITS } from "../../scene/limits.js";
import { quoted } from "../../wording/phrases.js";

const TOKEN = /(?:\s+|#.*|\/\/.*){0,200}("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[\w.+-]+|\S|$)/y;
const CLOSER: Record<string, string> = { "[": "]", "(": ")", "{": "}" };
const WORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["none", null],
]);

export const isScalar = (value: unknown): boolean =>
  ["string", "number", "boolean"].includes(typeof value);

/**
 * Converts a value to a name. A list becomes "(0, 1)", since NetworkX names a grid's vertices by
 * tuples.
 */
export function scalarName(value: unknown, what: string): string {
  if (Array.isArray(value) && value.every(isScalar)) return `(${value.join(", ")})`;
  if (!isScalar(value)) throw new FormatError(`${what} must be a name or a number.`);
  return String(value);
}

class Parser {
  private token = "";
  private offset: number;

  constructor(
    private readonly text: string,
    start: number,
  ) {
    this.offset = start;
    this.advance();
  }

  private advance(): string {
    const passed = this.token;
    TOKEN.lastIndex = this.offset;
    this.token = TOKEN.exec(this.text)?.[1] ?? "";
    this.offset = TOKEN.lastIndex;
    return passed;
  }

  private accept(token: string): boolean {
    return this.token === token && this.advance() === token;
  }

  private fail(expected: string): never {
    const found = this.token === "" ? "the end of the text" : quoted(this.token);
    throw new FormatError(
      `Expected ${expected}, but found ${found}.`,
      lineAt(this.text, this.offset),
    );
  }

  private scalar(): unknown {
    const { token } = this;
    if (!/^([\w.+-]|["'].)/.test(token)) this.fail("a value");
    this.advance();
    // numpy 2 prints its numbers as np.int64(3).
    if (/^(np|numpy)\.\w+$/.test(token) && this.accept("(")) {
      const inner = /^(np|numpy)\./.test(this.token) ? this.fail("a number") : this.scalar();
      if (!this.accept(")")) this.fail('")"');
      return inner;
    }
    if (/^["']/.test(token)) {
      const escapes: Record<string, string> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f" };
      return token
        .slice(1, -1)
        .replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code?: string, char = "") =>
          code ? String.fromCharCode(Number.parseInt(code, 16)) : (escapes[char] ?? char),
        );
    }
    // An id with too many digits for a double stays text, or rounding could merge it with another
    // id.
    if (/^-?\d{16,}$/.test(token)) return token;
    if (!Number.isNaN(Number(token))) return Number(token);
    return WORDS.has(token.toLowerCase()) ? WORDS.get(token.toLowerCase()) : token;
  }

  value(depth: number): unknown {
    const closer = CLOSER[this.token[0] ?? ""];
    if (!closer) return this.scalar();
    if (depth > LIMITS.nesting)
      checkLimit(depth, LIMITS.nesting, "levels of nesting", lineAt(this.text, this.offset));
    this.advance();
    const items: unknown[] = [];
    const entries: [string, unknown][] = [];
    while (!this.accept(closer)) {
      const item = this.value(depth + 1);
      if (closer === "}" && items.length === 0 && this.accept(":"))
        entries.push([scalarName(item, "A key"), this.value(depth + 1)]);
      else if (entries.length > 0) this.fail('":"');
      else items.push(item);
      if (!this.accept(",") && this.token !== closer) this.fail(`"," or "${closer}"`);
    }
    return closer === "}" && items.length === 0 ? Object.fromEntries(entries) : items;
  }

  /**
   * Parses the whole text: one value, or several as in "(1, 2), (2, 3)". A call's closing ")" may
   * follow.
   */
  all(): unknown {
    const values = [this.value(1)];
    for (this.accept(","); CLOSER[this.token[0] ?? ""]; this.accept(","))
      values.push(this.value(1));
    while (this.accept(")") || this.accept(";"));
    if (this.token !== "") this.fail("the end of the text");
    return values.length > 1 ? values : values[0];
  }
}

/**
 * The offset at which a literal begins, after any comments and a prefix such as "edges =" or
 * "G.add_edges_from(". It is -1 if there is none.
 */
export function literalStart(text: string): number {
  const lead =
    /^(?:[ \t]*(?:(?:#|\/\/).*)?\n)*[ \t]*(?:(?:const |let |var )?\w+\s*=\s*|Out\[\d+\]\s*[:=]\s*)?(?:[a-z_][\w.]*\()?\s*(?=[[({])/i;
  return lead.exec(text.slice(0, 100_000))?.[0].length ?? -1;
}

export function parseLiteral(text: string): unknown {
  if (!/(?<![\d."])\d{16}/.test(text)) {
    try {
      return JSON.parse(text);
    } catch {
      // Fall back on our own parser, which accepts more than JSON and reports the line of an error.
    }
  }
  return new Parser(text, Math.max(literalStart(text), 0)).all();
}

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
