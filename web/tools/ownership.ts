// The rules on who may change the page's state, as patterns in its code.
import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";

type Rule = readonly [pattern: RegExp, fault: string];

/** Every way to a document or to `Controls` goes through one of these names. */
const IN_VIEWS: readonly Rule[] = [
  [/^([^"]|"[^"]*")*\b(store|staged|setControls)\b/, "reaches past the actions to the store"],
  [/\bapp\/(store|document|actions\/\w+)\.js/, "imports what only actions may use"],
  [/\bcontrols\.\w+ =[^=]|Object\.assign\([\w.]*\bcontrols\b/, "writes Controls"],
];

/** A name in capitals is a constant. */
const EVERYWHERE: readonly Rule[] = [
  [/^(export )?(let|var) /, "keeps state in its module"],
  [/^(export )?const \w+ = (signal|makeReactive|createRef)\(/, "keeps state in its module"],
  [/^(export )?const [a-z]\w* = (\[\];|(\/\*.*\*\/ )?new (?!Intl))/, "keeps state in its module"],
];

/** These are no part of an app: the loader of the page's parts, and a worker's entry. */
const EXEMPT = /(part-loader|\/worker)\.ts$/;

/** The code without its types and comments, and with its text in double quotes. */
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
