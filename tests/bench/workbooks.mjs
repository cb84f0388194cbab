// Workbooks whose empty cells must cost nothing, each read by a new process with a small heap.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { HEAVY_WORKBOOKS, plainWorkbook } from "../support/heavy-workbooks.mjs";
import { optionalData } from "../support/shared.mjs";
import { round, target, timed } from "./measure.mjs";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const timeOf = (input) =>
  timed(
    () => execFileSync(process.execPath, ["--max-old-space-size=512", CLI, "info", "-"], { input }),
    9,
  ).ms;

export function workbooks() {
  const { folder, skip } = optionalData("tables");
  const files = skip ? [] : ["huge-hyperlink.xlsx", "far-column.xlsx", "last-row.xlsx"];
  const plain = timeOf(plainWorkbook());
  for (const [name, bytes] of [
    ...Object.entries(HEAVY_WORKBOOKS).map(([title, make]) => [title, make()]),
    ...files.map((file) => [file, readFileSync(folder + file)]),
  ]) {
    const ratio = timeOf(bytes) / plain;
    target(ratio <= 2, `${name}: ${round(ratio)} times a plain workbook's ${round(plain)} ms`);
  }
}
