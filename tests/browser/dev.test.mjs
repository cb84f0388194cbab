// `make dev`, in a copy of the checkout whose sources the test may change.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { SourceMap } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { expectStatus, explore, launchForTests, ROOT } from "../support/browser.mjs";

const site = await launchForTests();
const copy = mkdtempSync(join(tmpdir(), "happy-dev-"));
const kept = readdirSync(ROOT).filter(
  (name) => ![".git", "node_modules", "build", "dist"].includes(name),
);
const built = ["cjson", "simd", "solver.wasm", "solver.wasm.deflate"].map(
  (name) => `build/${name}`,
);
// tar keeps the files' times, so the solver is not compiled again.
execFileSync("sh", ["-c", 'tar -c --format=posix "$@" | tar -x -C "$0"', copy, ...kept, ...built], {
  cwd: ROOT,
});
symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));

const options = { cwd: copy, env: { ...process.env, MAKEFLAGS: "" } };
const dev = spawn("make", ["dev", "PORT=0"], { ...options, detached: true });
after(() => {
  process.kill(-dev.pid);
  rmSync(copy, { recursive: true });
});
let output = "";
for (const stream of [dev.stdout, dev.stderr])
  stream.on("data", (text) => {
    output += text;
  });

/** Resolves to all that was printed until the next build's end. */
async function nextBuild() {
  while (!/Built in|build failed/.test(output)) await once(dev.stdout, "data");
  const printed = output;
  output = "";
  return printed;
}

const home = /http:\S+/.exec(await nextBuild())[0];

/** Adds a last line as many editors save: to another file, which is then renamed. Returns its number. */
function saveWithLine(file, line) {
  const text = readFileSync(join(copy, file), "utf8") + line;
  writeFileSync(join(copy, "saving"), `${text}\n`);
  renameSync(join(copy, "saving"), join(copy, file));
  return text.split("\n").length;
}

test("a save is built, and a stack maps to its line and column, in app.js and in a part", async () => {
  for (const [file, script] of [
    ["web/views/page/part-loader.ts", /early\.js$/],
    ["web/views/page/main.tsx", /app\.js$/],
    ["web/views/panels/reduction/decision.tsx", /-\w+\.js$/],
  ]) {
    const probe = `Object.assign(self, { stack: new Error("probe").stack, file: "${file}" });`;
    const line = saveWithLine(file, probe);
    assert.match(await nextBuild(), /Built in/);
    const page = await site.open(home);
    await expectStatus(page, "8 of 11 vertices happy");
    if (file.includes("panels")) await explore(page, "Reduction");
    await page.waitForFunction((name) => self.file === name, file);
    const [, address, row, column] = /(http:.*):(\d+):(\d+)/.exec(
      await page.evaluate("self.stack"),
    );
    assert.match(address, script);
    const [, mapName] = /\n\/\/# sourceMappingURL=(.*)\n$/.exec(
      await (await fetch(address)).text(),
    );
    const map = new SourceMap(await (await fetch(new URL(mapName, address))).json());
    const { originalSource, originalLine, originalColumn } = map.findEntry(row - 1, column - 1);
    assert.deepEqual(
      [originalSource.replaceAll("../", ""), originalLine + 1, originalColumn],
      [file, line, probe.indexOf("new")],
    );
  }
});

test("a build error is printed, the last page stays up, and the next save mends it", async () => {
  const file = join(copy, "web/views/page/main.tsx");
  const sound = readFileSync(file);
  appendFileSync(file, "const = ;\n");
  assert.match(await nextBuild(), /main\.tsx:\d+:6.*The build failed/s);
  assert.equal((await fetch(`${home}built/app.js`)).status, 200);
  writeFileSync(file, sound);
  assert.match(await nextBuild(), /Built in/);
});

test("a normal build beside it has no maps", () => {
  execFileSync("make", ["site"], options);
  for (const name of readdirSync(join(copy, "public/built"))) {
    assert.doesNotMatch(name, /\.map$/);
    assert.ok(!readFileSync(join(copy, "public/built", name), "utf8").includes("sourceMappingURL"));
  }
});
