// A lesson from Markdown. docs/lessons.md is the contract, and tests/fixtures/figure-v1 has a frozen sample.
import {
  type Choice,
  type Lesson,
  LONGEST_TEXT,
  MOST_STEPS,
  type Question,
  type Step,
} from "../../lesson/lesson.js";
import { FormatError } from "../../scene/errors.js";
import { digestOf } from "../../scene/ids.js";
import { checkLimit } from "../../scene/limits.js";
import { quoted } from "../../wording/phrases.js";
import { dedented, FIGURE_NAMES, headOf, isBlank } from "../figure/figure.js";
import { type ReadFigure, readFigure } from "../figure/read.js";
import { only, SETTING, type Setting, settingsIn } from "../figure/settings.js";
import { editDistance } from "../figure/spelling.js";
import { lessonFromJson, lessonToJson } from "../lesson-file.js";
import { withoutFlags } from "../options.js";
import { type Glossary, labelsUsedIn, withTerms } from "./glossary.js";
import { lessonSettingsIn, readLessonSettings } from "./lesson-settings.js";
import { type Outline, outlineOf, type Span } from "./outline.js";

/** The most characters in a lesson's Markdown. It leaves room for a few photos. */
const LONGEST_LESSON = 8_000_000;
const SECTIONS = ["Ask", "Hint", "After"] as const;
/**
 * The settings that a step may have: those of a figure, and `words`. That one holds, as JSON, any
 * texts that cannot be written as Markdown.
 */
const STEP_NAMES = [...FIGURE_NAMES, "words"];

interface Source extends Outline {
  lines: readonly string[];
  glossary: Glossary;
  /** The labels that the lesson refers to anywhere. */
  uses: ReadonlySet<string>;
}

interface Place extends Span {
  title: string;
  chapter: string;
  /** The comments that stood before the step's heading, in no step of their own. */
  comments: string;
}

const isWithin = (inner: Span, outer: Span): boolean =>
  inner.start >= outer.start && inner.start < outer.end;

/**
 * The text of a range of lines, leaving out the blocks listed in `left`. If such a block stands
 * between two blank lines, one of the blank lines is removed with it.
 */
function wordsIn(
  lines: readonly string[],
  span: Span,
  left: readonly Span[],
  longest = LONGEST_TEXT,
): string {
  const kept = lines.slice(span.start, span.end) as (string | undefined)[];
  for (const { start, end } of left.filter((each) => isWithin(each, span))) {
    const takesBlank = isBlank(lines[start - 1] ?? "") && isBlank(lines[end] ?? "x");
    kept.fill(undefined, start - span.start, end - span.start + Number(takesBlank));
  }
  const text = kept
    .filter((line) => line !== undefined)
    .join("\n")
    .replace(/^\s*\n/, "")
    .trimEnd();
  checkLimit(text.length, longest, "characters of one text", span.start + 1);
  return text;
}

/**
 * Parses the settings right under a step's heading. The first line must have a known or nearly
 * known name in lower case, so "Note: …" stays text.
 */
function headSettings({ lines, figures, headings }: Source, place: Span): Setting[] {
  const name = SETTING.exec(lines[place.start] ?? "")?.[1] ?? "";
  const isNear = (each: string): boolean => editDistance(name, each) <= each.length / 4;
  if (place.start >= place.end || !/^[a-z]/.test(name) || !STEP_NAMES.some(isNear)) return [];
  const next = [...figures, ...headings]
    .filter((each) => isWithin(each, place))
    .map(({ start }) => start);
  const own = lines.slice(place.start, Math.min(place.end, ...next));
  return settingsIn(
    own.slice(0, headOf(own).end),
    place.start + 1,
    STEP_NAMES,
    "Leave a blank line after the settings.",
  );
}

/**
 * Splits a step into its Ask, Hint and After sections. A near miss such as "### Hints" is an error,
 * since as plain text it would give the hint away.
 */
function sectionsIn({ headings }: Source, place: Span): Map<string, Span> {
  const sections = new Map<string, Span>([["", { ...place }]]);
  let last = sections.get("") as Span;
  for (const heading of headings.filter((each) => isWithin(each, place) && each.depth === 3)) {
    const name = SECTIONS.find((each) => editDistance(heading.text, each) <= 1);
    if (!name || heading.text === "Task") continue;
    if (heading.text.toLowerCase() !== name.toLowerCase())
      throw new FormatError(
        `The heading ${quoted(heading.text)} is unknown. Did you mean "${name}"?`,
        heading.start + 1,
      );
    if (sections.has(name))
      throw new FormatError(`This step has "${name}" twice.`, heading.start + 1);
    last.end = heading.start;
    last = { start: heading.end, end: place.end };
    sections.set(name, last);
  }
  return sections;
}

function choicesIn(
  { lines, choices, figures, definitions, glossary }: Source,
  ask: Span,
): Pick<Question, "prompt" | "choices"> {
  const items = choices.filter((each) => isWithin(each, ask));
  if (items.length === 0)
    throw new FormatError(
      '"Ask" needs choices, each as "- [ ] …", or "- [x] …" for the right one.',
      ask.start,
    );
  const choiceOf = ({ start, end }: Span): Choice => {
    const [, box, text = ""] = /\[(.)\](.*)/s.exec(lines[start] ?? "") ?? [];
    const reason = dedented(lines.slice(start + 1, end))
      .join("\n")
      .trim();
    return {
      text: withTerms(text.trim(), glossary),
      reason: withTerms(reason, glossary),
      right: box !== " ",
    };
  };
  const prompt = wordsIn(lines, ask, [
    ...items,
    ...figures,
    ...definitions.filter(({ start }) => start > (items[0]?.start ?? 0)),
  ]);
  return { prompt: withTerms(prompt, glossary), choices: items.map(choiceOf) };
}

function questionOf(
  { question, settings }: ReadFigure,
  asked: Partial<Question> | undefined,
): Question | null {
  const setting = only(settings, "question");
  if (question?.kind === "choice" && !asked) setting?.fail('A choice needs a section "### Ask".');
  if (question && question.kind !== "choice" && asked)
    setting?.fail('A step has one question, and this one also has a section "### Ask".');
  return asked ? { ...question, ...asked, kind: "choice" } : question;
}

/**
 * Derives a step's id, such as "happy-edges", from its title, so that adding or removing steps
 * keeps it.
 */
export const idFor = (title: string): string =>
  title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .match(/[a-z\d]+/g)
    ?.join("-")
    .slice(0, 20) ?? digestOf(title);

/**
 * The link definitions in a span that the span itself does not use, but other texts do. Those texts
 * get their copies from the glossary.
 */
function servingOthers({ lines, definitions, uses }: Source, span: Span): Span[] {
  const own = labelsUsedIn(lines.slice(span.start, span.end).join("\n"));
  return definitions.filter(
    (each) => isWithin(each, span) && uses.has(each.label) && !own.has(each.label),
  );
}

function stepAt(source: Source, place: Place, notes: string[]): [Step, id: Setting | undefined] {
  const { lines, glossary } = source;
  const outside = headSettings(source, place);
  const [block, second] = source.figures.filter((each) => isWithin(each, place));
  if (second)
    throw new FormatError(
      'A step has one figure. Start another step with "##" before this one.',
      second.start + 1,
    );
  const figure = readFigure(block?.text ?? "", { firstLine: (block?.start ?? 0) + 2, outside });
  const { scene, parts, columns, row, settings, graph } = figure;
  notes.push(
    ...[...graph.doubts, ...graph.notes].map(
      (note) => `${quoted(place.title)}: ${withoutFlags(note)}`,
    ),
  );
  const edit = only(settings, "edit");
  if (edit) notes.push(`Line ${edit.line}: In a lesson, the question decides what may be edited.`);
  const sections = sectionsIn(source, { start: place.start + outside.length, end: place.end });
  const textOf = (name: string): string => {
    const span = sections.get(name);
    if (!span) return "";
    const left = [...(block ? [block] : []), ...servingOthers(source, span)];
    return withTerms(wordsIn(lines, span, left), glossary);
  };
  const { prompt, choices, ...words } = Object(only(settings, "words")?.json());
  const ask = sections.get("Ask");
  const stray = source.choices.find(
    (each) => isWithin(each, place) && !(ask && isWithin(each, ask)),
  );
  if (stray)
    notes.push(
      `Line ${stray.start + 1}: These boxes are shown as typed, with their ticks. For a question, put "### Ask" before them.`,
    );
  const step: Step = {
    id: idFor(place.title),
    chapter: place.chapter,
    title: place.title,
    text: [place.comments, textOf("")].filter(Boolean).join("\n\n"),
    hint: textOf("Hint"),
    after: textOf("After"),
    ...words,
    scene,
    question: questionOf(figure, ask ? choicesIn(source, ask) : choices && { prompt, choices }),
    ...{ parts, columns, row },
  };
  return [step, only(settings, "id")];
}

/**
 * Finds the lines of each step. "##" starts a step, and "#" a chapter. Any text or figure before a
 * chapter's first "##" is a step too.
 */
function placesIn({ lines, headings, definitions }: Source, start: number): Place[] {
  const marks = [
    { start, end: start, depth: 0, text: "" },
    ...headings.filter(({ depth }) => depth <= 2),
  ];
  let [chapter, comments] = ["", ""];
  return marks.flatMap(({ depth, text, end: from }, at) => {
    const span = { start: from, end: marks[at + 1]?.start ?? lines.length };
    if (depth === 1) chapter = text;
    const words = depth < 2 ? wordsIn(lines, span, definitions, Infinity) : "";
    if (depth < 2 && isBlank(words.replace(/<!--.*?(-->|$)/gs, ""))) {
      comments = [comments, words].filter(Boolean).join("\n\n");
      return [];
    }
    const place = { ...span, title: text, chapter, comments };
    [chapter, comments] = ["", ""];
    return [place];
  });
}

function withDistinctIds(read: readonly [Step, Setting | undefined][]): Step[] {
  const taken = new Set<string>();
  for (const [, id] of read) {
    if (!id) continue;
    if (!/^[\w-]{1,24}$/.test(id.value))
      id.fail("An id must be 1 to 24 letters, digits or hyphens.");
    if (taken.has(id.value)) id.fail(`Two steps have the id ${quoted(id.value)}.`);
    taken.add(id.value);
  }
  return read.map(([step, given]) => {
    let id = given?.value ?? step.id;
    for (let count = 2; !given && taken.has(id); count++) id = `${step.id}-${count}`;
    taken.add(id);
    return { ...step, id };
  });
}

/**
 * Parses a lesson from Markdown. Throws a FormatError that names the line of a mistake. Guesses
 * made in reading its graphs are added to `notes`.
 */
export function lessonFromMarkdown(markdown: string, notes: string[] = []): Lesson {
  checkLimit(markdown.length, LONGEST_LESSON, "characters of a lesson");
  const all = dedented(markdown.replace(/^\ufeff/, "").split(/\r\n?|\n/));
  const { settings, lines } = lessonSettingsIn(all, notes);
  const outline = outlineOf(lines);
  checkLimit(outline.headings.filter(({ depth }) => depth === 2).length, MOST_STEPS, "steps");
  const definitions = outline.definitions.toReversed();
  const glossary = new Map(
    definitions.map(({ label, start, end }) => [label, lines.slice(start, end).join("\n").trim()]),
  );
  const source = { ...outline, lines, glossary, uses: labelsUsedIn(lines.join("\n")) };
  // If the settings give no title, a leading "#" heading is the title. That heading also starts a
  // chapter, unless there is no other "#" heading.
  const [first, ...chapters] = outline.headings.filter(({ depth }) => depth === 1);
  const isTitle = !only(settings, "title") && !!first && first === outline.headings[0];
  const places = placesIn(source, 0);
  checkLimit(places.length, MOST_STEPS, "steps");
  if (isTitle && chapters.length === 0) for (const place of places) place.chapter = "";
  const steps = withDistinctIds(places.map((place) => stepAt(source, place, notes)));
  const head = readLessonSettings(settings, isTitle ? first.text : "", steps[0]?.id ?? "");
  return lessonFromJson(lessonToJson({ ...head, steps }));
}
