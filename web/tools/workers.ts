// Builds the workers' scripts, which are embedded as text in the bundles.
import { type BuildOptions, build } from "esbuild";

/** For each worker, its module's name in build/generated and its entry point. */
export const WORKERS: ReadonlyMap<string, string> = new Map([
  ["worker-source", "web/solver/worker.ts"],
  ["layout-source", "web/app/layout/worker.ts"],
  ["full-size-source", "web/views/photo/full-size/worker.ts"],
  ["unpack-source", "web/views/dialogs/import/unpack-worker.ts"],
]);

export async function workerScript(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: "es2022",
    ...options,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}
