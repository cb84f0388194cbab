import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Metafile } from "esbuild";

/**
 * A package's license notice. If the package ships no license text, it must be in
 * web/tools/licenses, or the build fails.
 */
function packageNotice(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[sc]e/i.test(each));
  const text = readFileSync(file ? `${folder}/${file}` : `web/tools/licenses/${name}.txt`, "utf8");
  return `${name} ${version}\n\n${text.trim()}`;
}

/**
 * Emscripten's license notice. Debian keeps it with the package's documents, and emsdk beside emcc.
 */
function toolchainNotice(): string {
  const places = [
    "/usr/share/doc/emscripten/copyright",
    `${process.env.EMSDK}/upstream/emscripten/LICENSE`,
  ];
  const file = places.find(existsSync);
  const text = file
    ? readFileSync(file, "utf8")
    : "MIT License: https://github.com/emscripten-core/emscripten/blob/main/LICENSE";
  return `Emscripten's runtime, with the musl C library\n\n${text.trim()}`;
}

/** The license of each third-party work that went into a bundle. */
export function noticesFor(metafiles: readonly Metafile[], more: readonly string[] = []): string {
  const inputs = metafiles
    .flatMap((metafile) => Object.values(metafile.outputs))
    .flatMap((output) => Object.keys(output.inputs));
  const folders = new Set([
    ...inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
    ...more,
  ]);
  const sections = [
    `Happy Coloring\n\n${readFileSync("LICENSE", "utf8").trim()}`,
    "Happy Coloring includes these works, each under its own license.",
    `cJSON\n\n${readFileSync("build/cjson/LICENSE", "utf8").trim()}`,
    ...[...folders].sort().map(packageNotice),
    toolchainNotice(),
  ];
  return `${sections.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
