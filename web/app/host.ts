// Everything that an app needs from its environment. The page implements it with the browser's
// APIs, and tests with a fake.
import type { Lesson } from "../lesson/lesson.js";
import type { Scene } from "../scene/scene.js";
import type { Client } from "../solver/client.js";
import type { Situation } from "./offers.js";

/**
 * Storage for texts too large for localStorage. Each call rejects if the browser has no such
 * storage.
 */
export interface BulkStorage {
  get(key: string): Promise<string | undefined>;
  set(key: string, text: string): Promise<void>;
  delete(key: string): Promise<void>;
}

/**
 * The browser's storages. In some iframes even reading `window.localStorage` throws, so `local` and
 * `session` are functions.
 */
export interface Storages {
  local(): Storage;
  session(): Storage;
  bulk: BulkStorage;
}

export interface Host extends Pick<Situation, "permission" | "isEmbedded" | "isFigure"> {
  storages: Storages;
  /** The page's URL path. It keeps apart the state of different pages that one tab has shown. */
  path: string;
  createClient(): Client;
  /** Loads the code for lessons, which is needed only when one is taken or written. */
  loadLessons(): Promise<typeof import("./lessons.js")>;
  loadPlay(): Promise<typeof import("./play.js")>;
  wantsMotion(): boolean;
  /** Sends a message to the host page that embeds this one. */
  tell(type: string, fields: object): void;
  /** Downloads a scene or lesson as a file. This is offered when the browser cannot save it. */
  download(work: Scene | Lesson): void;
}

/** The prefix of the localStorage keys that hold saved work. */
export const SLOT_PREFIX = "happy-coloring/work/";

export const keysIn = (storage: Storage, prefix: string): string[] =>
  Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? "").filter((key) =>
    key.startsWith(prefix),
  );
