// Gathers the style sheets, which lie beside their components.
import { readdirSync, readFileSync } from "node:fs";

/** The widgets' come first, so that a view can adjust them. */
const SHEETS = readdirSync("web/views", { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".css"))
  .sort()
  .sort((a, b) => Number(b.startsWith("widgets")) - Number(a.startsWith("widgets")));

/** The text of those whose paths under web/views match. */
export const stylesOf = (pattern: RegExp): string =>
  SHEETS.filter((path) => pattern.test(path))
    .map((path) => readFileSync(`web/views/${path}`, "utf8"))
    .join("");

/** Temml's font would be one more file to host, and holds only the letters of \mathscr. */
export const MATH_STYLES = readFileSync("node_modules/temml/dist/Temml-Local.css", "utf8").replace(
  /@font-face\s*\{[^}]*\}/,
  "",
);
