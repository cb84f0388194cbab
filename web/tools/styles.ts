// Gathers the style sheets, which lie beside their components.
import { readdirSync, readFileSync } from "node:fs";

/**
 * The paths of all style sheets. The widgets' sheets come first, so that a view's sheet can
 * override them.
 */
const SHEETS = readdirSync("web/views", { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".css"))
  .sort()
  .sort((a, b) => Number(b.startsWith("widgets")) - Number(a.startsWith("widgets")));

/** Concatenates the style sheets whose paths under web/views match the pattern. */
export const stylesOf = (pattern: RegExp): string =>
  SHEETS.filter((path) => pattern.test(path))
    .map((path) => readFileSync(`web/views/${path}`, "utf8"))
    .join("");

/**
 * The styles for formulas, without Temml's font. That font would be one more file to host, and has
 * only the \mathscr letters.
 */
export const MATH_STYLES = readFileSync("node_modules/temml/dist/Temml-Local.css", "utf8").replace(
  /@font-face\s*\{[^}]*\}/,
  "",
);
