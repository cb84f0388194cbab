// Usage: make bench ARGS="[SECTION...] [--folder DIR] [--graphs DIR] [--structured DIR]
//   [--pictures DIR] [--widths DIR] [--soft DIR] [--baseline WASM] [--old-site DIR] [--sample N] [--cap SECONDS]"
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { optionalData } from "../support/shared.mjs";
import { certificates, cold, largest, regressions } from "./cold.mjs";
import { each } from "./each.mjs";
import { explain } from "./explain.mjs";
import { figures } from "./figures.mjs";
import { firstScreen } from "./first-screen.mjs";
import { deadlines, growth } from "./limits.mjs";
import { missed } from "./measure.mjs";
import { edits, page } from "./page.mjs";
import { auto, paper } from "./paper.mjs";
import { adversarial, hard, peer } from "./peer.mjs";
import { cutOuts, pictures, typedArrays } from "./pictures.mjs";
import { play } from "./play.mjs";
import { builds, labelRecovery, networks, scale } from "./scale.mjs";
import {
  softBlocks,
  softDense,
  softDrawn,
  softGenerated,
  softNetworks,
  softScale,
} from "./soft.mjs";
import { cliffs, large, spatial, spatialMhv, spatialPeers } from "./spatial.mjs";
import { largeWidths, plantedWidths, primeCounts, widths, widthsBySat } from "./widths.mjs";
import { workbooks } from "./workbooks.mjs";

const SECTIONS = {
  peer,
  hard,
  adversarial,
  scale,
  networks,
  recovery: labelRecovery,
  spatial,
  "spatial-mhv": spatialMhv,
  "spatial-peers": spatialPeers,
  large,
  regressions,
  certificates,
  cliffs,
  cold,
  largest,
  builds,
  paper,
  auto,
  widths,
  "widths-sat": widthsBySat,
  "widths-primes": primeCounts,
  "widths-planted": plantedWidths,
  "widths-large": largeWidths,
  "soft-drawn": softDrawn,
  "soft-dense": softDense,
  "soft-generated": softGenerated,
  "soft-blocks": softBlocks,
  "soft-networks": softNetworks,
  "soft-scale": softScale,
  explain,
  workbooks,
  each,
  deadlines,
  growth,
  "first-screen": firstScreen,
  edits,
  page,
  play,
  figures,
  pictures,
  "cut-outs": cutOuts,
  "typed-arrays": typedArrays,
};
const text = { type: "string" };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    folder: text,
    graphs: text,
    structured: text,
    pictures: text,
    widths: text,
    soft: text,
    baseline: text,
    "old-site": text,
    sample: text,
    cap: text,
  },
});
const ifPresent = (name) => (optionalData(name).skip ? undefined : optionalData(name).folder);
const options = {
  folder: values.folder ?? ifPresent("benchmark"),
  graphs: values.graphs ?? ifPresent("graphs"),
  structured: values.structured ?? ifPresent("structured"),
  pictures: values.pictures ?? ifPresent("pictures"),
  widths: values.widths ?? ifPresent("widths"),
  soft: values.soft ?? ifPresent("soft"),
  baseline: values.baseline && readFileSync(values.baseline),
  oldSite: values["old-site"],
  sample: Number(values.sample ?? 12),
  cap: Number(values.cap ?? 10),
};

const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown)
  throw new Error(
    `There is no section "${unknown}". The sections are ${Object.keys(SECTIONS).join(", ")}.`,
  );
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  console.log(`\n${name}`);
  await SECTIONS[name](options);
}
console.log(`\n${missed.length} targets missed.`);
