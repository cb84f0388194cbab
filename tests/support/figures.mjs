// Pages with live figures.
import { serveFiles } from "./hosts.mjs";

export const PATH = "precolors: a=A e=B\n\na b\nb c\nc d\nd e\nb d\n";
export const TABLES = `problem: mhe
precolors: a=A d=B
view: clique-width 3

join(1,2, union(1(a), 2(b), 2(c), 1(d)))`;

export const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
export const element = (text) => `<happy-coloring>${escaped(text)}</happy-coloring>`;

/** It records the figures' events in `heard`. */
export const pageWith = (home, markup) => `<!doctype html><html lang="en"><title>Notes</title>
<script>
  heard = [];
  for (const type of ["result", "score", "progress", "error"])
    addEventListener(type, ({ detail }) => heard.push(detail), true);
</script>
<script src="${home}built/figures.js"></script><main style="max-width: 700px"><h1>Notes</h1>${markup}</main>`;

/** On an origin of its own. */
export const notesAddress = (home, markup) => serveFiles({ "index.html": pageWith(home, markup) });

/** Runs in the page: the words of each figure. */
export const wordsOfFigures = () =>
  Array.from(
    document.querySelectorAll("happy-coloring"),
    (each) => each.shadowRoot.textContent,
  ).join("\n");
