// Writes public/built: app.css, app.js, and the parts that it loads when they are asked for.
//
// All are classic scripts. A module would need CORS in a sandboxed frame, and could not be put into
// the page that is downloaded. esbuild splits only modules, so each of its chunks is wrapped as a
// function for web/views/page/part-loader.ts to run.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { build, type Plugin, transformSync } from "esbuild";
import { noticesFor } from "./notices.js";

const FOLDER = "public/built";
const ENTRY = "main.js";
const OPTIONS = { minify: true, target: "es2022", logLevel: "warning" } as const;

/** Gives d3-zoom stand-ins for its animations. An alias would take d3-interpolate from d3-scale too. */
const withoutZoomAnimations: Plugin = {
  name: "without-zoom-animations",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^d3-(transition|interpolate)$/ }, ({ importer }) =>
      basename(resolve(importer, "../..")) === "d3-zoom"
        ? { path: resolve("web/views/stage/no-transitions.ts") }
        : undefined,
    ),
};

const { metafile, outputFiles } = await build({
  ...OPTIONS,
  entryPoints: ["web/views/page/main.tsx"],
  outdir: FOLDER,
  bundle: true,
  format: "esm",
  plugins: [withoutZoomAnimations],
  splitting: true,
  metafile: true,
  write: false,
});

/** The chunk, and every chunk that must be there before it runs. */
function needsOf(name: string, found = new Set<string>()): Set<string> {
  found.add(name);
  for (const { path, kind } of metafile.outputs[`${FOLDER}/${name}`]?.imports ?? []) {
    if (kind === "import-statement" && !found.has(basename(path))) needsOf(basename(path), found);
  }
  return found;
}

function asPart(name: string, moduleText: string): string {
  const { code } = transformSync(moduleText, { ...OPTIONS, format: "cjs" });
  const body = code.replace(/\bimport\(("\.\/[\w-]+\.js")\)/g, "loadPart($1)");
  return `(self.happyParts??={})["${name}"]=(module,require,loadPart,PART_FILES)=>{${body}};\n`;
}

const parts = new Map(
  outputFiles.map(({ path, text }) => [basename(path), asPart(basename(path), text)]),
);
const atStart = needsOf(ENTRY);
const later = [...parts.keys()].filter((name) => !atStart.has(name));
const filesFor = Object.fromEntries(
  later.map((name) => [name, [...needsOf(name)].filter((each) => !atStart.has(each))]),
);
const loader = await build({
  ...OPTIONS,
  entryPoints: ["web/views/page/part-loader.ts"],
  bundle: true,
  define: { ENTRY: JSON.stringify(ENTRY), FILES_FOR: JSON.stringify(filesFor) },
  write: false,
});

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const app = [...[...atStart].map((name) => parts.get(name)), loader.outputFiles[0]?.text];
writeFileSync(`${FOLDER}/app.js`, app.join(""));
for (const name of later) writeFileSync(`${FOLDER}/${name}`, parts.get(name) ?? "");
// Styles live beside their components. The widgets' come first, so that a view can adjust them.
const sheets = readdirSync("web/views", { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".css"))
  .sort()
  .sort((a, b) => Number(b.startsWith("widgets")) - Number(a.startsWith("widgets")));
// Temml's font would be one more file to host, and holds only the letters of \mathscr.
const mathStyles = readFileSync("node_modules/temml/dist/Temml-Local.css", "utf8").replace(
  /@font-face\s*\{[^}]*\}/,
  "",
);
const styles =
  mathStyles + sheets.map((path) => readFileSync(`web/views/${path}`, "utf8")).join("");
writeFileSync(`${FOLDER}/app.css`, transformSync(styles, { ...OPTIONS, loader: "css" }).code);
// The gallery's karate club comes from that package.
writeFileSync(
  `${FOLDER}/NOTICES.txt`,
  noticesFor([metafile], ["node_modules/graphology-generators"]),
);
