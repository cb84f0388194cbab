// An embed's options, and its messages with the host page. docs/embedding.md is the contract.

import { computed, effect, untracked } from "@preact/signals";
import type { App } from "../../app/app.js";
import type { Permission } from "../../app/offers.js";
import { decodeScene, isLessonFragment, linkTo } from "../../formats/link.js";
import { goalOf } from "../../scene/goal.js";
import type { Scene } from "../../scene/scene.js";
import { scoreOf } from "../../scoring/score.js";
import { messageOf } from "../../solver/request.js";
import { loadLessons, withLessons } from "../lessons/doors.js";
import { tellHost } from "../sharing/host.js";
import { HOME } from "../sharing/offline-page.js";
import { dismiss, notify } from "../widgets/notices.js";

export interface PageOptions {
  isEmbedded: boolean;
  permission: Permission;
  theme: string | undefined;
}

export function readPageOptions(): PageOptions {
  const query = new URLSearchParams(location.search);
  const isEmbedded = query.has("embed") && query.get("embed") !== "0";
  const permission = (["none", "colors", "all"] as const).find(
    (each) => each === query.get("edit"),
  );
  const theme = ["light", "dark"].find((each) => each === query.get("theme"));
  return { isEmbedded, permission: isEmbedded ? (permission ?? "colors") : "all", theme };
}

function reportFailure(error: unknown): void {
  notify("host", messageOf(error), { error: true });
  tellHost("error", { message: messageOf(error) });
}

function open(app: App, read: () => Scene): void {
  try {
    app.load(read());
    app.store.forget();
    dismiss("host");
  } catch (error) {
    reportFailure(error);
  }
}

async function obey(app: App, { link, text, scene }: Record<string, unknown>): Promise<void> {
  if (typeof link === "string") {
    const isLesson = isLessonFragment(link.slice(link.lastIndexOf("#") + 1));
    return isLesson
      ? (await loadLessons()).openLink(app, link)
      : open(app, () => decodeScene(link));
  }
  if (typeof text !== "string" && !scene)
    throw new Error("A load message needs a link, a text or a scene.");
  const content = typeof text === "string" ? text : JSON.stringify(scene);
  const { importGraph, isLessonText, lessonFromText } = await import("../../formats/reading.js");
  if (isLessonText(content)) (await loadLessons()).take(app, lessonFromText(content));
  else open(app, () => importGraph(content).scene);
}

function report(app: App): void {
  const { scene, picture } = app;
  // A lesson reports its progress instead, which gives no answer away.
  if (app.lesson) return;
  const { phase, best, error } = app.solving.outcome;
  if (phase === "failed") tellHost("error", { message: error });
  if (phase === "solving" || !best) return;
  const { status, value, upperBound, total, algorithm } = best;
  if (!scene.puzzle || !picture) {
    tellHost("result", {
      ...goalOf(scene),
      status,
      value,
      upperBound,
      total,
      ...("colors" in best ? { colors: best.colors } : { coloring: best.coloring }),
      algorithm,
    });
    return;
  }
  const score = scoreOf(picture).value;
  const complete = picture.dots.every((dot) => dot.color !== undefined);
  tellHost("score", {
    ...goalOf(scene),
    score,
    total,
    optimum: status === "optimal" ? value : null,
    complete,
    solved: complete && score === upperBound,
  });
}

/** A graph that is not drawn, or a picture of the host's own, is too large for a link. */
export const fullPageOf = ({ listing, photo, scene }: App): string =>
  listing || typeof photo?.source === "string" ? linkTo(HOME, scene) : HOME;

export async function startEmbed(app: App): Promise<void> {
  const openLink = async ({ hash } = location): Promise<void> => {
    if (isLessonFragment(hash)) await withLessons((lessons) => lessons.openLink(app, hash));
    else if (hash.length > 1) open(app, () => decodeScene(hash));
  };
  let loads = openLink();
  const opened = loads;
  addEventListener("hashchange", () => openLink());
  // A text must wait for the readers, and a link sent after it must not overtake it.
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || data?.type !== "happy-coloring:load") return;
    loads = loads.then(() => obey(app, data)).catch(reportFailure);
  });
  const puzzle = computed(() => app.scene.puzzle);
  effect(() => {
    void [app.solving.outcome, puzzle.value];
    untracked(() => report(app));
  });
  tellHost("ready", { version: 1 });
  await opened;
}
