// Taking a lesson without a page.
import { take } from "../../build/web/app/reading.js";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import { appOf } from "./apps.mjs";
import { range } from "./random.mjs";

export { FakeStorage, happy } from "./apps.mjs";

/** The questions solve for themselves, so the app's own solver never answers. */
const silentClient = () => ({ solve: () => new Promise(() => {}) });

export function sessionOf(lesson, progressStore, stepId) {
  const app = appOf({ createClient: silentClient });
  take(app, lesson, { store: progressStore, stepId, fragment: "course" });
  return app.session;
}

/** A path of so many edges between two colors. Its best coloring loses one edge. */
export function pathScene(length) {
  const vertices = range(length + 1).map((at) => `v${at}`);
  return {
    ...EMPTY_SCENE,
    problem: "mhe",
    graph: {
      form: "edges",
      vertices,
      edges: range(length).map((at) => vertices.slice(at, at + 2)),
    },
    precoloring: new Map([
      ["v0", "A"],
      [vertices.at(-1), "B"],
    ]),
    colors: ["A", "B"],
  };
}

export const pathStep = (id, length, kind = "best") => ({
  ...{ id, title: `Step ${id}`, text: "", hint: "", after: "" },
  scene: pathScene(length),
  question: kind && { kind },
});

/** For a path's step. */
export const rightAnswerTo = ({ scene, question }) =>
  question.kind === "loss" ? 1 : scene.graph.edges.length - 1;
