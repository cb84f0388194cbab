// The front matter of a lesson's Markdown: settings that may stand between two lines of "---".
import type { Lesson } from "../../lesson/lesson.js";
import { digestOf } from "../../scene/ids.js";
import { FIGURE_VERSION, headOf, isBlank } from "../figure/figure.js";
import { asQuoted, asText, only, SETTING, type Setting, settingsIn } from "../figure/settings.js";
import { editDistance } from "../figure/spelling.js";
import { isLanguageTag } from "../lesson-file.js";

const NAMES = [
  "title",
  "id",
  "language",
  "locked",
  "tries",
  "pass-mark",
  "first-questions",
  "version",
];
/** Accepted aliases: `passMark` from the lesson's JSON, and `lang` from Pandoc. */
const OTHER_NAMES = /^(\s*)(passMark|lang)(?=\s*:)/;

type Head = Omit<Lesson, "steps">;

const isNearOurs = (name: string): boolean =>
  NAMES.some(
    (each) => editDistance(name, each) <= Math.max(each.length / 4, Number(each.length > 2)),
  );

/**
 * Parses the front matter. Also returns the lines with it blanked out, so that line numbers stay
 * the same.
 */
export function lessonSettingsIn(
  all: readonly string[],
  notes: string[],
): { settings: Setting[]; lines: string[] } {
  let { start, end } = headOf(all);
  const closing = all.findIndex((line, at) => at > start && /^(---|\.\.\.)\s*$/.test(line));
  const isFenced = /^---\s*$/.test(all[start] ?? "") && closing > 0;
  if (isFenced) end = closing + 1;
  else {
    const heading = all.findIndex((line, at) => at >= start && line.startsWith("#"));
    if (heading >= 0) end = Math.min(end, heading);
    const name = SETTING.exec(all[start] ?? "")?.[1] ?? "";
    if (!/^[a-z]/.test(name) || !(isNearOurs(name) || name === "lang")) end = start;
  }
  const inner = isFenced ? [start + 1, end - 1] : [start, end];
  const settings = all.slice(...inner).flatMap((typed, at) => {
    const line = (inner[0] ?? 0) + at + 1;
    const text = typed.replace(
      OTHER_NAMES,
      (_, space, name) => space + (name === "lang" ? "language" : "pass-mark"),
    );
    const name = /^\S/.test(text) ? SETTING.exec(text)?.[1] : undefined;
    // Skip settings that are not ours, and indented lines: Pandoc, Quarto and MkDocs use front
    // matter too.
    if (isFenced && (isBlank(text) || !name || !isNearOurs(name))) {
      if (name) notes.push(`Line ${line}: A lesson does not use or keep the setting ${name}.`);
      return [];
    }
    return settingsIn([text], line, NAMES, "Leave a blank line after the settings.");
  });
  return { settings, lines: all.map((line, at) => (at < end ? "" : line)) };
}

/**
 * Reads a lesson's own fields from its settings. A missing id is derived from the title, so that
 * saved progress survives edits to anything else.
 */
export function readLessonSettings(
  settings: readonly Setting[],
  heading: string,
  firstStep: string,
): Head {
  const [title, id, language, locked, tries, passMark, first, version] = NAMES.map((name) =>
    only(settings, name),
  );
  if (version && version.count(Number.MAX_SAFE_INTEGER) > FIGURE_VERSION)
    version.fail(
      `This lesson's Markdown is of version ${version.value}, from a later release. Open it in an up-to-date page.`,
    );
  if (id && !/^[\w-]{0,24}$/.test(id.text))
    id.fail("An id must be 1 to 24 letters, digits or hyphens.");
  if (language && !isLanguageTag(language.text))
    language.fail('The language must be a tag such as "de" or "pt-BR".');
  const name = title?.text ?? heading;
  return {
    title: name,
    id: id ? id.text || undefined : digestOf(name || firstStep),
    language: language?.text,
    locked: !!locked?.flag,
    tries: tries?.count(99),
    passMark: passMark?.count(100),
    firstQuestions: first?.json() as Head["firstQuestions"],
  };
}

/** Writes a lesson's front matter. It is valid YAML, for the other tools that read the same file. */
export function lessonSettingLines({
  title,
  id,
  language,
  locked,
  tries,
  passMark,
  firstQuestions,
}: Head): (string | false)[] {
  return [
    "---",
    `title: ${/^\p{L}[\p{L}\d ,.?!-]*$/u.test(title) ? asText(title) : asQuoted(title)}`,
    `id: ${id ?? '""'}`,
    !!language && `language: ${language}`,
    locked && "locked: yes",
    !!tries && `tries: ${tries}`,
    !!passMark && `pass-mark: ${passMark}`,
    !!firstQuestions && `first-questions: ${asQuoted(firstQuestions)}`,
    "---",
  ];
}
