// Serves the page with source maps, and builds it again when a source changes. Usage: dev PORT
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { serveFolder } from "../cli/server.js";

const WATCHED = ["web", "examples", "c"];
/** Editors' hidden files and backups. */
const IGNORED = /\/[.#]|~$/;
const POLL_MS = 300;

/** Each file with its time. Polling also sees an editor that saves by renaming, as fs.watch may not. */
function stateOf(path: string): string {
  if (IGNORED.test(path)) return "";
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${path} ${stats.mtimeMs}\n`;
    return readdirSync(path)
      .map((name) => stateOf(`${path}/${name}`))
      .join("");
  } catch {
    // It was deleted after its folder was listed.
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
// The state is read before each build, so a save during one leads to another.
for (let built = ""; ; await sleep(POLL_MS)) {
  const state = WATCHED.map(stateOf).join("");
  if (state !== built) await rebuild();
  built = state;
}
