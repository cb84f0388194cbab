// A SCORM 1.2 package: one sharable content object, whose start is index.html.
import { strToU8, zipSync } from "fflate";
import type { Lesson } from "../lesson/lesson.js";
import { plainTitle } from "../lesson/text/math-spans.js";
import { onOneLine } from "./write/caption.js";
import { asLines, escapeMarkup } from "./write/writer.js";

/** Titles are cut to this length, since SCORM requires course systems to keep no more. */
const LONGEST_TITLE = 200;

function manifestFor({ title, passMark }: Lesson, paths: readonly string[]): string {
  const name = escapeMarkup(
    [...onOneLine(plainTitle(title)).replace(/[\ufffe\uffff]/g, "")]
      .slice(0, LONGEST_TITLE)
      .join("") || "Happy Coloring",
  );
  const mastery = passMark ? `<adlcp:masteryscore>${passMark}</adlcp:masteryscore>` : "";
  // Keep the identifiers fixed, or a course system would lose its records when the package is
  // uploaded again.
  return asLines([
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<manifest identifier="happy-coloring-lesson" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">',
    "  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>",
    '  <organizations default="lesson">',
    '    <organization identifier="lesson">',
    `      <title>${name}</title>`,
    `      <item identifier="steps" identifierref="page" isvisible="true"><title>${name}</title>${mastery}</item>`,
    "    </organization>",
    "  </organizations>",
    "  <resources>",
    '    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">',
    ...paths.map((path) => `      <file href="${escapeMarkup(path)}"/>`),
    "    </resource>",
    "  </resources>",
    "</manifest>",
  ]);
}

/**
 * Builds a SCORM package as a ZIP. `files` has the page's files by path, with the lesson already
 * inside.
 */
export function scormPackage(
  lesson: Lesson,
  files: Readonly<Record<string, string>>,
): Uint8Array<ArrayBuffer> {
  const entries = { "imsmanifest.xml": manifestFor(lesson, Object.keys(files)), ...files };
  return zipSync(
    Object.fromEntries(Object.entries(entries).map(([path, text]) => [path, strToU8(text)])),
  ) as Uint8Array<ArrayBuffer>;
}
