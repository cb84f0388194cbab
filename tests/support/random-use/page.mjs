// The real App and History in a stand-in tab, tied as web/views/page does it, and what a person sees.
import { openForHost, readLink } from "../../../build/web/app/actions.js";
import { History } from "../../../build/web/app/history.js";
import { Drafts } from "../../../build/web/app/lesson-storage.js";
import * as lessons from "../../../build/web/app/lessons.js";
import { listSaved } from "../../../build/web/app/saving/saved-list.js";
import { readAddress } from "../../../build/web/formats/address.js";
import { sceneFromJson } from "../../../build/web/formats/scene-file.js";
import { appOf, FakeStorage, happy } from "../apps.mjs";

/** Its answers come late, so that some are overtaken. */
function clientOf(computer, isLive) {
  const call = (name) => async (request) => {
    await new Promise((resolve) => setTimeout(() => isLive() && resolve(), 20));
    const reply = happy[name](request);
    const isCutShort = computer.isHasty && reply.ok && reply.value < reply.total;
    return isCutShort ? { ...reply, status: "feasible", upperBound: reply.total } : reply;
  };
  return { solve: call("solve"), solveCompact: call("solveCompact") };
}

export class Page {
  isLive = true;

  constructor(tab) {
    const { computer, permission, isEmbedded } = tab;
    const isLive = () => this.isLive;
    this.tab = tab;
    this.app = appOf({
      permission,
      isEmbedded,
      storages: computer.storagesFor(tab, isLive),
      createClient: () => clientOf(computer, isLive),
      async loadLessons() {
        if (computer.lessonsFail) throw new Error("A part of the page did not load.");
        return lessons;
      },
    });
    this.history = isEmbedded ? undefined : new History(this.app, tab);
  }

  async start() {
    const { app, tab, history } = this;
    if (history) return history.start();
    const address = readAddress(tab.hash);
    if (address.kind === "lesson") lessons.openLink(app, address);
    else openForHost(app, (await readLink(app, address.fragment)).value);
  }

  arrive() {
    return this.history.arrive();
  }

  hide() {
    this.app.flush();
  }

  catchUp() {
    this.app.catchUp();
  }

  /** Returns whether it asked the person to stay. */
  close() {
    const asks = this.app.flush();
    this.history?.stop();
    this.app.close();
    this.isLive = false;
    return asks;
  }

  rows() {
    return listSaved(this.app);
  }

  look() {
    const { app } = this;
    const { session, desk, activity, store } = app;
    return {
      own: { id: store.current.id, scene: store.current.scene },
      shown: { id: app.documentId, scene: app.scene },
      isLevel: store.current.isLevel,
      isBusy: !!activity,
      draft: desk?.lesson,
      lesson: session && {
        isLocked: session.lesson.locked && !session.isPresenting,
        isAsking: ["open", "missed"].includes(session.turn?.outcome),
        isSketching: session.isSketching,
      },
      notices: app.notices.shown,
    };
  }
}

/** Reads the storages as a new tab would, and changes nothing. */
export function readerOf({ local, bulk }) {
  const app = appOf({
    local,
    session: new FakeStorage(),
    bulk: { get: async (key) => bulk.get(key) },
    isEmbedded: true,
    createClient: () => ({ solve: () => new Promise(() => {}) }),
  });
  // What has just been saved must need no salvage.
  app.store.salvaging = async (read) => ({ value: read(sceneFromJson) });
  return {
    scenes: async () => (await listSaved(app)).map(({ content }) => content),
    drafts: () => new Drafts(() => local).list().map(({ lesson }) => lesson),
  };
}
