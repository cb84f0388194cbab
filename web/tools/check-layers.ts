// Checks the code against docs/architecture.md. Fails if a folder imports from a folder that is
// listed below it in one of the tables there, or if the code breaks a rule on who owns the state.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { ownershipFaults } from "./ownership.js";

/**
 * Parses the layer tables of docs/architecture.md. For each table's folder, maps each subfolder to
 * its row number.
 */
function readLayers(manual: string): Map<string, Map<string, number>> {
  const tables = manual.matchAll(/^\| `([\w/]+\/)` \|.*\n.*\n((?:\|.*\n)+)/gm);
  const namesIn = (row: string): string[] => row.split("|")[1]?.match(/\w+/g) ?? [];
  return new Map(
    Array.from(tables, ([, folder = "", rows = ""]) => [
      folder,
      new Map(
        rows.split("\n").flatMap((row, at) => namesIn(row).map((name) => [name, at] as const)),
      ),
    ]),
  );
}

function importsOf(file: string): string[] {
  const text = readFileSync(file, "utf8");
  const paths = (pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), ([, path = ""]) => path);
  return file.startsWith("c/")
    ? paths(/#include "(.+)"/g).map((path) => `c/${path}`)
    : paths(/(?:from |import\(|import )"(\.[^"]+)"/g).map((path) =>
        posix.join(posix.dirname(file), path),
      );
}

const subfolderOf = (path: string, folder: string): string | undefined =>
  path.startsWith(folder) ? /^([^/]+)\//.exec(path.slice(folder.length))?.[1] : undefined;

const layers = readLayers(readFileSync("docs/architecture.md", "utf8"));
const faults = ["c", "web"].flatMap((top) =>
  layers.has(`${top}/`) ? [] : `No table is headed ${top}/.`,
);
for (const [folder, rows] of layers) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  for (const file of names
    .filter((name) => /\.(tsx?|[ch])$/.test(name))
    .map((name) => folder + name)) {
    const own = subfolderOf(file, folder);
    const row = rows.get(own ?? "");
    if (own && row === undefined) faults.push(`${folder}${own} is in no table.`);
    for (const target of importsOf(file))
      if ((rows.get(subfolderOf(target, folder) ?? "") ?? -1) > (row ?? Infinity))
        faults.push(`${file} imports ${target}, from a later layer.`);
  }
}
faults.push(...ownershipFaults());
for (const fault of new Set(faults)) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
