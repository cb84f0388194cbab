// The rules on who may change the page's state, as patterns in its code.
import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";

type Rule = readonly [pattern: RegExp, fault: string];

/**
 * Rules for views, which must not reach a document or write `Controls` except through the actions.
 */
const IN_VIEWS: readonly Rule[] = [
  [/^([^"]|"[^"]*")*\b(store|staged|setControls)\b/, "reaches past the actions to the store"],
  [/\bapp\/(store|document|actions\/\w+)\.js/, "imports what only actions may use"],
  [/\bcontrols\.\w+ =[^=]|Object\.assign\([\w.]*\bcontrols\b/, "writes Controls"],
];

/** Rules against module-level state. A name in capitals is taken to be a constant. */
const EVERYWHERE: readonly Rule[] = [
  [/^(export )?(let|var) /, "keeps state in its module"],
  [/^(export )?const \w+ = (signal|makeReactive|createRef)\(/, "keeps state in its module"],
  [/^(export )?const [a-z]\w* = (\[\];|(\/\*.*\*\/ )?new (?!Intl))/, "keeps state in its module"],
];

/**
 * Files that may keep module-level state: the loader of the page's chunks, and the workers' entry
 * points.
 */
const EXEMPT = /(part-loader|\/worker)\.ts$/;

/**
 * A file's code, normalized for the rules: without types and comments, and with strings in double
 * quotes.
 */
const codeOf = (file: string, source: string): string =>
  transformSync(source, {
    loader: file.endsWith("x") ? "tsx" : "ts",
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  }).code.replace(/^\s*(\/\/|\/?\*).*/gm, "");

export function ownershipFaultsIn(file: string, source: string): string[] {
  const rules = [...(file.startsWith("web/views/") ? IN_VIEWS : []), ...EVERYWHERE];
  const lines = EXEMPT.test(file) ? [] : codeOf(file, source).split("\n");
  return rules.flatMap(([pattern, fault]) =>
    lines.filter((line) => pattern.test(line)).map((line) => `${file} ${fault}: ${line.trim()}`),
  );
}

export const ownershipFaults = (): string[] =>
  ["web/app/", "web/views/"]
    .flatMap((top) =>
      readdirSync(top, { recursive: true, encoding: "utf8" }).map((name) => top + name),
    )
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => ownershipFaultsIn(file, readFileSync(file, "utf8")));
