// Serves the page with source maps, and builds it again when a source changes. Usage: dev PORT
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { serveFolder } from "../cli/server.js";

const WATCHED = ["web", "examples", "c"];
/** Matches editors' hidden files and backups, which do not trigger a build. */
const IGNORED = /\/[.#]|~$/;
const POLL_MS = 300;

/**
 * Lists each file with its modification time. Polling this also catches an editor that saves by
 * renaming, which fs.watch may miss.
 */
function stateOf(path: string): string {
  if (IGNORED.test(path)) return "";
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${path} ${stats.mtimeMs}\n`;
    return readdirSync(path)
      .map((name) => stateOf(`${path}/${name}`))
      .join("");
  } catch {
    // The file was deleted after its folder was listed.
    return "";
  }
}

async function rebuild(): Promise<void> {
  const start = performance.now();
  const make = spawn("make", ["--silent", "--no-print-directory", "dev-site"], {
    stdio: "inherit",
  });
  const [status] = await once(make, "close");
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    status === 0
      ? `Built in ${seconds} s. Reload the page.`
      : "The build failed. Save a file to try again.",
  );
}

const [port = "8000"] = process.argv.slice(2);
console.log(await serveFolder("build/dev", Number(port)));
// File times are read before each build, so a save during a build triggers another.
for (let built = ""; ; await sleep(POLL_MS)) {
  const state = WATCHED.map(stateOf).join("");
  if (state !== built) await rebuild();
  built = state;
}
