// Reads the course from examples/course. docs/lessons.md describes its source.
import { readdirSync, readFileSync } from "node:fs";

const FOLDER = "examples/course";
const FIELDS = ["id", "scene", "formula", "problem", "view", "parts", "columns", "row", "question"];

const read = (name: string): string =>
  readFileSync(`${FOLDER}/${name}`, "utf8").replaceAll("\r", "");
const glossary = read("glossary.md").trim().split("\n");

/** The text with the meaning of each term that it links to. */
function withTerms(text = ""): string {
  const used = glossary.filter((line) => text.includes(line.slice(0, line.indexOf("]:") + 1)));
  return [text.trim(), used.join("\n")].filter(Boolean).join("\n\n");
}

function choicesIn(section: string): object {
  const [prompt, ...items] = section.split(/^- (?=\[[ x]\])/m);
  const choices = items.map((item) => {
    const [first = "", ...reason] = item.split("\n");
    const right = first.startsWith("[x]");
    return { text: withTerms(first.slice(3)), reason: withTerms(reason.join(" ")), right };
  });
  return { prompt: withTerms(prompt), choices };
}

/** Such as "build 2" or "prove, own". */
function questionIn(field: string, ask: string | undefined): object {
  const [, kind, number, own] = /^([\w-]+)(?: (\d+))?(, own)?$/.exec(field) ?? [];
  return { kind, number: number && Number(number), own: !!own, ...(ask && choicesIn(ask)) };
}

function sceneIn({ scene, formula, problem: goal, view }: Record<string, string>): object {
  const [problem, rho] = goal?.split(" ") ?? [];
  const [name, step] = view?.split(" ") ?? [];
  return {
    version: 4,
    ...(scene ? JSON.parse(read(`scenes/${scene}.json`)) : { graph: { vertices: [], edges: [] } }),
    ...{ formula, problem, rho },
    view: name && { name, step: Number(step) - 1 },
  };
}

function stepIn(source: string, chapter: string | undefined): object {
  const [body = "", ...rest] = source.split(/^### /m);
  const [head = "", ...paragraphs] = body.split("\n\n");
  const [title, ...lines] = head.split("\n");
  const fields = Object.fromEntries(lines.map((line) => line.split(/: (.*)/)));
  const sections = Object.fromEntries(rest.map((section) => section.split(/\n(.*)/s)));
  const stranger = Object.keys(fields).find((name) => !FIELDS.includes(name));
  if (stranger)
    throw new Error(`The course's step "${title}" has the unknown field "${stranger}".`);
  return {
    ...{ id: fields.id, chapter, title },
    text: withTerms(paragraphs.join("\n\n")),
    hint: withTerms(sections.Hint),
    after: withTerms(sections.After),
    scene: sceneIn(fields),
    question: fields.question && questionIn(fields.question, sections.Ask),
    parts: fields.parts === "none" ? [] : fields.parts?.split(", "),
    columns: fields.columns && Number(fields.columns),
    row: fields.row && Number(fields.row),
  };
}

/** As a lesson file. */
export function readCourse(): object {
  const chapters = readdirSync(FOLDER).filter((name) => /^\d.*\.md$/.test(name));
  const steps = chapters.sort().flatMap((name) => {
    const [heading = "", ...sources] = read(name).split(/^## /m);
    return sources.map((source, at) => stepIn(source, at ? undefined : heading.slice(2).trim()));
  });
  return {
    format: "happy-coloring-lesson",
    version: 2,
    id: "course",
    title: "Happy colorings",
    firstQuestions: JSON.parse(read("first-questions.json")),
    steps,
  };
}
