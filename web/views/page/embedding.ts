// An embedded page's options, and its messages to and from the host page. See docs/embedding.md.

import { openForHost, readLink } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import type { Permission } from "../../app/offers.js";
import { readAddress } from "../../formats/address.js";
import { linkTo } from "../../formats/link.js";
import { attempt, FormatError } from "../../scene/errors.js";
import { messageOf } from "../../solver/request.js";
import { quoted } from "../../wording/phrases.js";
import { HOME } from "../sharing/carried.js";
import { tellHost } from "../sharing/host.js";
import { reportToHost } from "./reporting.js";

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

function reportFailure(app: App, error: unknown): void {
  app.notices.fail(error, "host");
  tellHost("error", { message: messageOf(error) });
}

async function openLink(app: App, link: string): Promise<void> {
  const address = readAddress(link);
  if (address?.kind === "lesson") return (await app.host.loadLessons()).openLink(app, address);
  if (address?.kind === "play") throw new Error("Play needs the full page.");
  if (address?.kind !== "scene")
    throw new Error(
      `This link is damaged: ${quoted(address?.text ?? link)} names no graph or lesson.`,
    );
  const { value: scene, note } = await readLink(app, address.fragment);
  openForHost(app, scene, note);
}

async function obey(app: App, { link, text, scene }: Record<string, unknown>): Promise<void> {
  if (typeof link === "string") return openLink(app, link);
  if (typeof text !== "string" && !scene)
    throw new Error("A load message needs a link, a text or a scene.");
  const content = typeof text === "string" ? text : JSON.stringify(scene);
  const { readText, asLessonFile, withoutFlags } = await import("../../formats/reading.js");
  const lesson = asLessonFile(content);
  if (lesson) return (await app.host.loadLessons()).openText(app, lesson);
  const failures: FormatError[] = [];
  const read = attempt(() => readText(content), failures);
  if (!read) throw new FormatError(withoutFlags(failures[0]?.message ?? ""));
  openForHost(app, read.scene);
}

/**
 * A link to the scene on the full page. It is the plain home page if the scene is too large for a
 * link: a graph too large to draw, or a photo that is not a built-in sample.
 */
export const fullPageOf = ({ listing, photo, scene }: App): string =>
  listing || typeof photo?.source === "string" ? linkTo(HOME, scene) : HOME;

export async function startEmbed(app: App): Promise<void> {
  let loads = Promise.resolve();
  // Loads run in order. Otherwise a link could overtake a text that is waiting for
  // the file readers.
  const inTurn = (load: () => Promise<void>): void => {
    loads = loads.then(load).catch((error) => reportFailure(app, error));
  };
  const openAddress = ({ hash } = location): void => {
    if (hash.length > 1) inTurn(() => openLink(app, hash));
  };
  openAddress();
  // Wait for the address to load before reporting, or the host would get the sample graph's result.
  await loads;
  addEventListener("hashchange", () => openAddress());
  addEventListener("message", ({ source, data }) => {
    if (source === parent && data?.type === "happy-coloring:load") inTurn(() => obey(app, data));
  });
  reportToHost(app);
  tellHost("ready", { version: 1 });
}
