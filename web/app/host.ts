// All that an app takes from the world around it. The page gives it the browser, and tests a stand-in.
import type { Lesson } from "../lesson/lesson.js";
import type { Scene } from "../scene/scene.js";
import type { Client } from "../solver/client.js";
import type { Situation } from "./offers.js";

/** Storage for texts that are too large for localStorage. Each call rejects where there is none. */
export interface BulkStorage {
  get(key: string): Promise<string | undefined>;
  set(key: string, text: string): Promise<void>;
  delete(key: string): Promise<void>;
}

/** Merely naming a storage throws in some frames, so each is behind a function. */
export interface Storages {
  local(): Storage;
  session(): Storage;
  bulk: BulkStorage;
}

export interface Host extends Pick<Situation, "permission" | "isEmbedded" | "isFigure"> {
  storages: Storages;
  /** Tells this page from others that a tab has shown. */
  path: string;
  createClient(): Client;
  /** Lessons' code loads only when one is taken or written. */
  loadLessons(): Promise<typeof import("./lessons.js")>;
  loadPlay(): Promise<typeof import("./play.js")>;
  wantsMotion(): boolean;
  /** Sends a message to the page around an embed. */
  tell(type: string, fields: object): void;
  /** The way out for work that the browser cannot save. */
  download(work: Scene | Lesson): void;
}

/** The keys of saved work begin so. */
export const SLOT_PREFIX = "happy-coloring/work/";

export const keysIn = (storage: Storage, prefix: string): string[] =>
  Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? "").filter((key) =>
    key.startsWith(prefix),
  );
