// Usage: check-imports FILE. Fails unless a WebAssembly module imports exactly what
// web/solver/module.ts supplies. Emscripten 3.1.6 refuses our own imports unless it is told to let
// all undefined symbols through. Without this check, a misspelled function name would therefore go
// unnoticed until the module is loaded.
import { readFileSync } from "node:fs";

const OURS = [
  "env.emscripten_notify_memory_growth",
  "host.integers",
  "host.now",
  "host.progress",
  "host.reply",
];

const file = process.argv[2] ?? "";
const found = WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(file))).map(
  ({ module, name }) => `${module}.${name}`,
);
const faults = [
  ...found.filter((name) => !OURS.includes(name)).map((name) => `${name} is undefined.`),
  ...OURS.filter((name) => !found.includes(name)).map((name) => `${name} is not imported.`),
];
for (const fault of faults) console.error(`${file}: ${fault}`);
process.exitCode = faults.length > 0 ? 1 : 0;
