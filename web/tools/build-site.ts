// Writes the site to public: index.html, and early.js, early.css and app.js in public/built.
// early.js draws a link's graph, and holds the code that it shares with app.js. The other chunks
// ("parts") load on demand, and app.css with the first of them. built/figures.js is for other
// people's pages. With --dev, the site goes to build/dev instead, unminified and with source maps.
//
// All are classic scripts. A module would need CORS in a sandboxed frame, and could not be inlined
// in the downloadable page. esbuild splits only modules, so each of its chunks is wrapped as a
// function for web/views/page/part-loader.ts to run.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin, transformSync } from "esbuild";
import { figuresScript } from "./figures.js";
import { noticesFor } from "./notices.js";
import { MATH_STYLES, stylesOf } from "./styles.js";
import { WORKERS, workerScript } from "./workers.js";

const IS_DEV = process.argv.includes("--dev");
const SITE = IS_DEV ? "build/dev" : "public";
const FOLDER = `${SITE}/built`;
const OPTIONS = { minify: !IS_DEV, target: "es2022", logLevel: "warning" } as const;
/** early.js uses older syntax, so that an outdated browser can still run it and be told to update. */
const FOR_OLD_BROWSERS = { target: "es2020" } as const;

/**
 * Replaces the animation packages that d3-zoom imports with stubs. An esbuild alias would also take
 * d3-interpolate away from d3-scale.
 */
const withoutZoomAnimations: Plugin = {
  name: "without-zoom-animations",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^d3-(transition|interpolate)$/ }, ({ importer }) =>
      basename(resolve(importer, "../..")) === "d3-zoom"
        ? { path: resolve("web/views/stage/no-transitions.ts") }
        : undefined,
    ),
};

/**
 * Packages that are bundled a second time for one importer. esbuild puts all used code of a package
 * into one chunk, so this keeps ZIP writing and bar dragging out of the first load.
 */
const SECOND_COPIES: Record<string, [importer: string, path: string]> = {
  fflate: ["scorm.ts", "node_modules/fflate/esm/browser.js"],
  "d3-drag": ["bars.ts", "node_modules/d3-drag/dist/d3-drag.mjs"],
};
const withSecondCopies: Plugin = {
  name: "with-second-copies",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^(fflate|d3-drag)$/ }, ({ path, importer }) => {
      const [user, file = ""] = SECOND_COPIES[path] ?? [];
      return basename(importer) === user ? { path: resolve(file), suffix: "?second" } : undefined;
    }),
};

/** Rebuilds each worker's script with an inline source map, for development. */
const withMappedWorkers: Plugin = {
  name: "with-mapped-workers",
  setup: ({ onLoad }) =>
    onLoad({ filter: /generated.[\w-]+-source\.js$/ }, async ({ path }) => {
      const entry = WORKERS.get(basename(path, ".js"));
      if (!entry) return undefined;
      return {
        contents: await workerScript(entry, { minify: false, sourcemap: "inline" }),
        loader: "text",
      };
    }),
};

const { metafile, outputFiles } = await build({
  ...OPTIONS,
  entryPoints: ["web/views/page/early.ts", "web/views/page/main.tsx"],
  outdir: FOLDER,
  bundle: true,
  format: "esm",
  plugins: [withoutZoomAnimations, withSecondCopies, ...(IS_DEV ? [withMappedWorkers] : [])],
  sourcemap: IS_DEV && "inline",
  splitting: true,
  metafile: true,
  write: false,
});

/**
 * The names of a chunk and of all chunks that it imports statically, which must load before it
 * runs.
 */
function needsOf(name: string, found = new Set<string>()): Set<string> {
  found.add(name);
  for (const { path, kind } of metafile.outputs[`${FOLDER}/${name}`]?.imports ?? []) {
    if (kind === "import-statement" && !found.has(basename(path))) needsOf(basename(path), found);
  }
  return found;
}

interface Script {
  /** The script's code, which ends with a line break. */
  code: string;
  /** The script's source map as JSON, or "". */
  map: string;
}

/**
 * Wraps an ES module chunk as a function in a classic script. esbuild converts the chunk's inline
 * source map too, and shifts it by the line that the banner adds.
 */
function asPart(name: string, moduleText: string): Script {
  const { code, map } = transformSync(moduleText, {
    ...OPTIONS,
    ...(early.has(name) && FOR_OLD_BROWSERS),
    format: "cjs",
    sourcemap: IS_DEV && "external",
    banner: `(self.happyParts??={})["${name}"]=(module,require,__load,PART_FILES)=>{`,
    footer: "};",
  });
  // "__load" has the same length as "import", so the source map's columns stay right.
  return { code: code.replace(/\bimport\(("\.\/[\w-]+\.js")\)/g, "__load($1)"), map };
}

/** Concatenates scripts into one file. Their source maps become the sections of one index map. */
function writeScript(name: string, scripts: readonly Script[]): void {
  let text = "";
  const sections = [];
  for (const { code, map } of scripts) {
    const offset = { line: text.split("\n").length - 1, column: 0 };
    if (map) sections.push({ offset, map: JSON.parse(map) });
    text += code;
  }
  if (IS_DEV) {
    writeFileSync(`${FOLDER}/${name}.map`, JSON.stringify({ version: 3, sections }));
    text += `//# sourceMappingURL=${name}.map\n`;
  }
  writeFileSync(`${FOLDER}/${name}`, text);
}

const early = needsOf("early.js");
const parts = new Map(
  outputFiles.map(({ path, text }) => [basename(path), asPart(basename(path), text)]),
);
const atStart = needsOf("main.js", new Set(early));
const later = [...parts.keys()].filter((name) => !atStart.has(name));
const filesFor = Object.fromEntries(
  later.map((name) => [name, [...needsOf(name)].filter((each) => !atStart.has(each))]),
);
const loader = await build({
  ...OPTIONS,
  ...FOR_OLD_BROWSERS,
  entryPoints: ["web/views/page/part-loader.ts"],
  outdir: FOLDER,
  bundle: true,
  sourcemap: IS_DEV && "external",
  define: { FILES_FOR: JSON.stringify(filesFor) },
  write: false,
});

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const [loaderCode, loaderMap] = [".js", ".map"].map(
  (ending) => loader.outputFiles.find(({ path }) => path.endsWith(ending))?.text,
);
const scriptsOf = (names: string[]): Script[] => names.flatMap((name) => parts.get(name) ?? []);
const running = (entry: string): Script => ({ code: `happyRun("${entry}");\n`, map: "" });
writeScript("early.js", [
  ...scriptsOf([...early]),
  { code: loaderCode ?? "", map: loaderMap ?? "" },
  running("early.js"),
]);
writeScript("app.js", [
  ...scriptsOf([...atStart].filter((name) => !early.has(name))),
  running("main.js"),
]);
for (const [name, part] of parts) if (!atStart.has(name)) writeScript(name, [part]);
function writeStyles(name: string, text: string): void {
  writeFileSync(`${FOLDER}/${name}`, transformSync(text, { ...OPTIONS, loader: "css" }).code);
}
writeStyles("early.css", stylesOf(/^(widgets|page|stage)/));
writeStyles("app.css", MATH_STYLES + stylesOf(/^(?!figure)/));
const figures = await figuresScript({ ...OPTIONS, plugins: [withoutZoomAnimations] });
writeFileSync(`${FOLDER}/figures.js`, figures.code);
// Two packages are not in the metafiles: graphology-generators is the source of the gallery's
// karate club graph, and xlsx is inside a worker's script.
writeFileSync(
  `${FOLDER}/NOTICES.txt`,
  noticesFor(
    [metafile, figures.metafile],
    ["node_modules/graphology-generators", "node_modules/@e965/xlsx"],
  ),
);
// This module runs the solver, so import the copy that build-modules.ts has already compiled.
const { sampleDrawing }: typeof import("./sample-drawing.js") = await import(
  pathToFileURL("build/web/tools/sample-drawing.js").href
);
// The sample graph fades in, so that it does not flash if early.js replaces it with a link's graph.
const sample = `<g>${await sampleDrawing()}<animate attributeName="opacity" values="0;0;1" dur=".4s"/></g>`;
const template = readFileSync("web/views/page/index.html", "utf8");
writeFileSync(
  `${SITE}/index.html`,
  template.replace("<!-- sample -->", () => sample).replace(/ *<!--.*?-->\n/g, ""),
);
