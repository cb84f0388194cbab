// The commands that write out, serve or package the web page. The npm package includes the built
// page, so they need no compiler.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { INLINED_LESSON, inlinedJson } from "../formats/inlined.js";
import { lessonToJson } from "../formats/lesson-file.js";
import { scormPackage } from "../formats/scorm.js";
import { escapeMarkup } from "../formats/write/writer.js";
import type { Lesson } from "../lesson/lesson.js";
import { counted } from "../wording/phrases.js";
import { numberOption, type Options, UsageError } from "./options.js";
import { serveFolder } from "./server.js";
import { print } from "./terminal.js";

const SITE = fileURLToPath(new URL("site", import.meta.url));
/**
 * The image that chat apps show as a link's preview. It is the site's only binary file, and the
 * page never loads it.
 */
const PREVIEW = "built/preview.png";

/**
 * The contents of the site's text files, keyed by their relative paths with "/" as the separator.
 */
function siteFiles(): Record<string, string> {
  const paths = readdirSync(SITE, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(SITE, path)).isFile(),
  );
  return Object.fromEntries(
    paths
      .sort()
      .map((path) => path.replaceAll("\\", "/"))
      .filter((path) => path !== PREVIEW)
      .map((path) => [path, readFileSync(join(SITE, path), "utf8")]),
  );
}

/** Turns --base into the URL of the site's folder, which ends in a slash. */
function homeAt(base: string): URL {
  const url = /^https?:\/\//i.test(base) && URL.canParse(base) ? new URL(base) : undefined;
  if (!url)
    throw new UsageError(
      `--base must be the site's address, such as https://example.org/happy/, not "${base}".`,
    );
  return new URL(url.origin + url.pathname.replace(/\/(index\.html)?$|$/, "/"));
}

/**
 * Makes the Open Graph addresses absolute, since most chat apps fetch a preview image only from an
 * absolute URL.
 */
function withAbsoluteCard(html: string, home: URL): string {
  const meta = (name: string, address: string): string =>
    `<meta property="og:${name}" content="${escapeMarkup(address)}">`;
  const absolute = meta("url", home.href) + meta("image", home.href + PREVIEW);
  return html.replace(meta("image", PREVIEW), () => absolute);
}

/**
 * Writes the site to a folder. It replaces an earlier copy of the site, but refuses to overwrite
 * any other index.html.
 */
export function writeSite(folder: string, { base }: Options): void {
  const home = base === undefined ? undefined : homeAt(base);
  const start = join(folder, "index.html");
  if (existsSync(start) && !readFileSync(start, "utf8").includes('<script src="built/app.js">'))
    throw new Error(`${start} is another page, and was left as it is. Choose a new folder.`);
  const texts = siteFiles();
  if (home) texts["index.html"] = withAbsoluteCard(texts["index.html"] ?? "", home);
  const files = Object.entries({ ...texts, [PREVIEW]: readFileSync(join(SITE, PREVIEW)) });
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  print(
    `Wrote ${counted(files.length, "file")} to ${folder}. Copy that folder to any static host.`,
  );
}

export async function serveSite(options: Options): Promise<void> {
  const port = numberOption(options, "port", 65_535) ?? 8000;
  if (!Number.isInteger(port)) throw new UsageError("--port must be a whole number.");
  print(await serveFolder(SITE, port));
}

export function packageLesson(lesson: Lesson): Uint8Array {
  const { "built/figures.js": _, ...files } = siteFiles();
  const element = `<script id="${INLINED_LESSON}" type="application/json" data-scorm>${inlinedJson(lessonToJson(lesson))}</script>`;
  return scormPackage(lesson, {
    ...files,
    "index.html": (files["index.html"] ?? "").replace("</head>", () => `${element}</head>`),
  });
}
