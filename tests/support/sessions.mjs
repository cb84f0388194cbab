// Taking a lesson without a page.
import { load } from "happy-coloring";
import { makeReactive } from "../../build/web/app/reactive.js";
import { Session } from "../../build/web/app/session.js";
import { Store } from "../../build/web/app/store.js";
import { extentOf } from "../../build/web/scene/extent.js";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import { range } from "./random.mjs";

export const happy = await load();

export class FakeStorage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
}

/** What a session needs of the app, with no worker. */
export function sessionOf(lesson, progressStore, stepId) {
  const store = new Store(EMPTY_SCENE);
  const controls = makeReactive({ attempt: undefined });
  const app = {
    ...{ happy, store, controls, visits: 0 },
    get scene() {
      return store.scene;
    },
    set: (change) => Object.assign(controls, change),
    check() {},
    extentOf: (graph) => extentOf(happy, graph, 1000),
  };
  const session = new Session(app, lesson, progressStore);
  session.start(stepId);
  return session;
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
