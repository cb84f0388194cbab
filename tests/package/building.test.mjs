// The guards of the build.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL("../..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "happy-building-"));
after(() => rmSync(folder, { recursive: true }));
const run = (command, args, env) => spawnSync(command, args, { cwd, env, encoding: "utf8" });

test("a module with an import that is not ours is refused by name", () => {
  const check = (file) => run(process.execPath, ["build/tools/check-imports.mjs", file]);
  assert.equal(check("build/solver.wasm").status, 0);
  const bytes = readFileSync(join(cwd, "build/solver.wasm"));
  bytes.write("progrezz", bytes.indexOf("progress"));
  writeFileSync(join(folder, "odd.wasm"), bytes);
  const { status, stderr } = check(join(folder, "odd.wasm"));
  assert.equal(status, 1);
  assert.match(stderr, /host.progrezz is undefined.*\n.*host.progress is not imported/);
});

test("while npm builds the package, a missing tool is installed only by root", () => {
  // The stand-ins for the system's programs only write down that they ran.
  const log = join(folder, "log");
  for (const name of ["sudo", "apt-get"])
    writeFileSync(join(folder, name), `#!/bin/sh\necho ${name} >>"${log}"\n`, { mode: 0o755 });
  writeFileSync(join(folder, "id"), '#!/bin/sh\necho "$USER_ID"\n', { mode: 0o755 });
  function install(env) {
    rmSync(log, { force: true });
    const path = { PATH: `${folder}:${process.env.PATH}`, EMCC: "no-such-emcc" };
    const { stderr } = run(".ci/install", ["emscripten"], { ...path, ...env });
    return { ran: existsSync(log) ? readFileSync(log, "utf8").split("\n")[0] : "", stderr };
  }
  const hidden = install({ USER_ID: "1000", npm_lifecycle_event: "prepare" });
  assert.equal(hidden.ran, "");
  assert.match(hidden.stderr, /sudo apt-get install emscripten/);
  assert.equal(install({ USER_ID: "0", npm_lifecycle_event: "prepare" }).ran, "apt-get");
  assert.equal(install({ USER_ID: "1000" }).ran, "sudo");
});

test("the citation has the package's version", () => {
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  assert.ok(
    read("CITATION.cff").includes(`\nversion: ${JSON.parse(read("package.json")).version}\n`),
  );
});
