// Writes two folders. build/generated has the modules that the bundles embed. build/web has every
// source file except the views, compiled to JavaScript but not bundled, for the tests.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { lessonToJson } from "../formats/lesson-file.js";
import { lessonFromMarkdown } from "../formats/markdown/read.js";
import { paperSections } from "./paper.js";
import { WORKERS, workerScript } from "./workers.js";

function generate(name: string, value: unknown): void {
  mkdirSync("build/generated", { recursive: true });
  writeFileSync(`build/generated/${name}.js`, `export default ${JSON.stringify(value)};\n`);
}

const lessons = readdirSync("examples/gallery").sort();
generate(
  "examples",
  // An example's `claims` are only for the tests, so they are left out of the bundle.
  lessons.map((file) => ({
    ...JSON.parse(readFileSync(`examples/gallery/${file}`, "utf8")),
    claims: undefined,
  })),
);
const chapters = readdirSync("examples/course").sort();
const markdown = chapters.map((file) => readFileSync(`examples/course/${file}`, "utf8")).join("\n");
const notes: string[] = [];
generate("course", lessonToJson(lessonFromMarkdown(markdown, notes)));
if (notes.length > 0) throw new Error(`The course is not read plainly. ${notes.join(" ")}`);
generate("paper", paperSections());
generate("release", readFileSync("build/release", "utf8").trim());
generate("wasm", readFileSync("build/solver.wasm.deflate", "base64"));
for (const [name, entry] of WORKERS) generate(name, await workerScript(entry));

rmSync("build/web", { recursive: true, force: true });
await build({
  entryPoints: readdirSync("web", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts") && !path.startsWith("views"))
    .map((path) => `web/${path}`),
  outbase: "web",
  outdir: "build/web",
  format: "esm",
  target: "es2022",
  logLevel: "warning",
});
