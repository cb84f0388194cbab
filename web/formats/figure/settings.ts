// Lines of "name: value", as figures and lessons have them. Every mistake is reported with its line.
import { attempt, FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import { editDistance, suggestion } from "./spelling.js";

export const SETTING = /^\s*([A-Za-z][\w-]*)\s*:(.*)$/s;

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const WORD = new RegExp(`${QUOTED}|[^\\s",=]+|=|"`, "g");

/** Formats a name for a list in a setting, with quotes if it needs them. */
export const asWord = (name: string): string =>
  /^[^\s",=\p{C}]+$/u.test(name) ? name : asQuoted(name);

/**
 * Formats a value as JSON on one line. JSON.stringify leaves U+2028 and U+2029 unescaped, so this
 * escapes them.
 */
export const asQuoted = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );

/** Formats free text as a setting's value, with quotes if it needs them. */
export const asText = (text: string): string =>
  text === text.trim() && !/^"|[\p{C}\u2028\u2029]/u.test(text) ? text : asQuoted(text);

export class Setting {
  constructor(
    readonly name: string,
    readonly value: string,
    readonly line: number,
  ) {}

  fail(problem: string): never {
    throw new FormatError(problem, this.line);
  }

  /** Runs `work`, and rethrows any FormatError with this setting's line number. */
  blaming<Result>(work: () => Result): Result {
    const failures: FormatError[] = [];
    const result = attempt(work, failures);
    return failures[0] ? this.fail(failures[0].message) : (result as Result);
  }

  json(source = this.value): unknown {
    try {
      return JSON.parse(source);
    } catch {
      return this.fail(
        `In ${this.name}, a quote or a bracket is not closed, or an escape is wrong.`,
      );
    }
  }

  /** The value as text. If the whole value is in quotes, it is parsed as a JSON string. */
  get text(): string {
    const { value } = this;
    const isQuoted =
      value.length > 1 &&
      value.startsWith('"') &&
      !/"/.test(value.slice(1, -1).replace(/\\./g, ""));
    return isQuoted && value.endsWith('"') ? (this.json() as string) : value;
  }

  private get tokens(): string[] {
    return this.value.match(WORD) ?? [];
  }

  private unquoted(token: string): string {
    if (token === "=")
      this.fail(`In ${this.name}, a "=" is out of place. Put a name that holds one in quotes.`);
    return token.startsWith('"') ? (this.json(token) as string) : token;
  }

  /** The value's words, separated by spaces or commas. A word that contains either must be quoted. */
  get words(): string[] {
    return this.tokens.map((token) => this.unquoted(token));
  }

  /** Parses the value as entries such as `a=A`, or with a `width` of 2, `a=10,20`. */
  entries(example: string, width = 1): [name: string, ...values: string[]][] {
    const { tokens } = this;
    const entries: [string, ...string[]][] = [];
    for (let at = 0; at < tokens.length; at += width + 2) {
      const [name = "", sign, ...values] = tokens.slice(at, at + width + 2);
      if (sign !== "=" || values.length < width || tokens[at + width + 2] === "=")
        this.fail(`Write ${this.name} as ${example}. The mistake is at ${quoted(name)}.`);
      entries.push([this.unquoted(name), ...values.map((value) => this.unquoted(value))]);
    }
    return entries;
  }

  /**
   * Returns `typed` if it is a valid word, and otherwise throws. `what` starts the message, as in
   * "The view".
   */
  oneOf<Word extends string>(valid: readonly Word[], what: string, typed = this.value): Word {
    const word = valid.find((each) => each.toLowerCase() === typed.toLowerCase());
    return word ?? this.fail(`${what} ${quoted(typed)} is unknown.${suggestion(typed, valid)}`);
  }

  count(most: number, typed = this.value, what = this.name): number {
    if (/^\d{1,16}$/.test(typed) && Number(typed) >= 1 && Number(typed) <= most)
      return Number(typed);
    const end = most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : "";
    return this.fail(`${what} must be a whole number from 1${end}, and not ${quoted(typed)}.`);
  }

  get flag(): boolean {
    return /^(yes|true)$/.test(this.oneOf(["yes", "no", "true", "false"], "The value"));
  }

  /** Throws if words are left over. */
  end(rest: readonly string[]): void {
    if (rest.length > 0) this.fail(`In ${this.name}, ${quoted(rest.join(" "))} is too much.`);
  }
}

/** Parses lines as settings. `advice` is added to the error for a line that is not one. */
export function settingsIn(
  lines: readonly string[],
  firstLine: number,
  names: readonly string[],
  advice: string,
): Setting[] {
  return lines.map((text, at) => {
    const [, name, value = ""] = SETTING.exec(text) ?? [];
    if (name === undefined)
      throw new FormatError(`${quoted(text.trim())} is no setting. ${advice}`, firstLine + at);
    const setting = new Setting(name, value.trim(), firstLine + at);
    // After real settings, a line such as "a: [0, 3]" is more likely the start of the graph.
    if (at > 0 && !names.some((each) => editDistance(name, each) <= each.length / 3))
      setting.fail(`${quoted(name)} is no setting. ${advice}${suggestion(name, names)}`);
    if (!names.includes(name))
      setting.fail(`The setting ${quoted(name)} is unknown.${suggestion(name, names)}`);
    return setting;
  });
}

/** The setting of this name, which may be given only once. */
export function only(settings: readonly Setting[], name: string): Setting | undefined {
  const [first, second] = settings.filter((each) => each.name === name);
  second?.fail(`${name} is set twice, here and in line ${first?.line}.`);
  return first;
}

/** Writes a list as several short lines of the same setting, which keeps a file's diffs small. */
export function listLines(name: string, words: Iterable<string>): string[] {
  const WIDTH = 100;
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(`${name}: ${word}`);
  }
  return lines;
}
