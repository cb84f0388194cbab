// Unpacks a file into its files or sheets. The libraries for this are large, so the page runs it in
// a worker.
import { FormatError } from "../../scene/errors.js";
import { checkLimit, LIMITS } from "../../scene/limits.js";
import type { Entry } from "../entries.js";
import { gunzip, unzip } from "./archives.js";
import { isGzip, isZip } from "./signatures.js";
import { isWorkbook, sheetsOf } from "./workbook.js";

const SYSTEM_FILE = /(^|\/)(\.|__MACOSX\/)|(^|\/)$/;
const NO_DATA =
  /(^|\/)(readme[^/]*|(licen[cs]e|copying)(\.txt)?|meta\.[^/]*)$|\.(html?|md|pdf|png|jpe?g|svg|bib)$/i;
/**
 * File names that suggest data about vertices. These files are tried after those that may hold the
 * edges.
 */
const ABOUT_VERTICES =
  /node|vert|label|feat|attr|colou?r|class|communit|(^|\/)ent\.|\.(clu|content|vec)$/i;

function filesIn(archive: Uint8Array): Entry[] {
  const files = unzip(archive);
  if (isWorkbook(files)) return sheetsOf(files);
  if (files.has("mimetype") || files.has("[Content_Types].xml"))
    throw new FormatError(
      "This is an office document, but no .xlsx workbook. Save the sheet as .xlsx or CSV.",
    );
  const isLate = (name: string): number => Number(ABOUT_VERTICES.test(name.replace(/.*\//, "")));
  return [...files]
    .filter(([name]) => !SYSTEM_FILE.test(name))
    .sort(([a, first], [b, second]) => isLate(a) - isLate(b) || second.length - first.length)
    .map(([name, content]) => ({ name, content, isInner: true, isAside: NO_DATA.test(name) }));
}

/** Unpacks a file into its entries, in the order in which they should be tried as the graph. */
export function unpack(input: string | Uint8Array, name = ""): Entry[] {
  checkLimit(input.length, LIMITS.fileBytes, "bytes");
  const content = typeof input !== "string" && isGzip(input) ? gunzip(input) : input;
  if (typeof content === "string" || !isZip(content)) return [{ name, content }];
  const entries = filesIn(content);
  if (entries.length === 0) throw new FormatError("The archive or workbook holds nothing to read.");
  return entries;
}
