// Builds figures.js: one classic script with all that a figure needs, so that it loads from anywhere.
import { relative } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin, transformSync } from "esbuild";
import { MATH_STYLES, stylesOf } from "./styles.js";

/** Modules that only the full page uses, each with the stub that replaces it in figures.js. */
const LEFT_OUT = new Map([
  ["web/views/dialogs/share.tsx", ""],
  ["web/views/dialogs/help.tsx", ""],
  ["web/views/dialogs/method.tsx", ""],
  ["web/views/lessons/lessons.tsx", ""],
  ["web/views/sharing/carried.ts", 'export const HOME = "", CARRIED = {};'],
]);

const withoutFullPage: Plugin = {
  name: "without-full-page",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.tsx?$/ }, ({ path }) => {
      const contents = LEFT_OUT.get(relative(".", path).replaceAll("\\", "/"));
      return contents === undefined ? undefined : { contents };
    }),
};

/**
 * The page's styles, adapted to a figure's shadow root. A shadow root has no :root or body, and a
 * `rem` inside it would follow the host page's font size.
 */
function figureStyles(): string {
  const shared = stylesOf(
    /^(widgets|stage|panels|photo|page.(page|rho)|lessons.(lessons|markdown))/,
  );
  const text = (MATH_STYLES + shared + stylesOf(/^figure/))
    .replace(/\/\*.*?\*\//gs, "")
    .replace(/max\((\d+px), \d+rem\)(?=[^;{}]*\{)/g, "$1")
    .replace(/:root|^body\b/gm, ".root")
    .replace(/(-?[\d.]+)rem\b/g, "calc($1 * var(--rem))");
  return transformSync(text, { loader: "css", minify: true }).code;
}

/**
 * Escapes all non-ASCII characters, since a host page may declare no encoding. esbuild does not
 * escape those in regular expressions.
 */
const inAscii = (code: string): string =>
  code.replace(
    /[\x80-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export async function figuresScript(
  options: BuildOptions,
): Promise<{ code: string; metafile: Metafile }> {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: ["web/views/figure/main.ts"],
    bundle: true,
    format: "iife",
    plugins: [...(options.plugins ?? []), withoutFullPage],
    define: { FIGURE_STYLES: JSON.stringify(figureStyles()) },
    // Run only once and only in a browser: a page may include the script twice, and a site
    // generator may execute it.
    banner: {
      js: 'if(typeof customElements!=="undefined"&&!customElements.get("happy-coloring")){',
    },
    footer: { js: "}" },
    metafile: true,
    write: false,
  });
  return { code: inAscii(outputFiles[0]?.text ?? ""), metafile };
}
