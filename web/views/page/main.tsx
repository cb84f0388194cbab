import { App } from "../app/app.js";
import { OPENING_SCENE } from "../app/gallery.js";
import { load } from "../solver/load.js";
import { messageOf } from "../solver/request.js";
import { mountCaption } from "./caption.js";
import { mountOpen } from "./dialogs/open.js";
import { byId, setText } from "./dom.js";
import { mountEmbed, readPageOptions } from "./embedding.js";
import { icon } from "./icons.js";
import { mountInspector } from "./inspector.js";
import { mountLessonDoors } from "./lessons/doors.js";
import { mountNotices, notify, notifyFailure } from "./notices.js";
import { mountPanel } from "./panels/panel.js";
import { narrowPolicy } from "./policy.js";
import { Saving } from "./saving.js";
import { mountStage } from "./stage/stage.js";
import { mountStatus } from "./status.js";
import { mountToolbar } from "./toolbar.js";

function mountShareButton(app: App): void {
  const dialog = byId<HTMLDialogElement>("share-dialog");
  let refresh: (() => void) | undefined;
  byId("share").addEventListener("click", async () => {
    dialog.showModal();
    try {
      const { mountShare } = await import("./dialogs/share.js");
      refresh ??= mountShare(app);
      refresh();
    } catch (error) {
      dialog.close();
      notifyFailure(error);
    }
  });
}

function mountDialogs(): void {
  byId("help").addEventListener("click", () => byId<HTMLDialogElement>("help-dialog").showModal());
  for (const dialog of document.querySelectorAll("dialog")) {
    const close = dialog.querySelector("header button");
    close?.append(icon("close"));
    close?.addEventListener("click", () => dialog.close());
    dialog.addEventListener("pointerdown", (event) => event.target === dialog && dialog.close());
  }
}

async function start(): Promise<void> {
  narrowPolicy();
  const { isEmbedded, permission, theme } = readPageOptions();
  Object.assign(
    document.documentElement.dataset,
    theme && { theme },
    isEmbedded && { embed: permission },
  );
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  const app = new App(await load(), OPENING_SCENE, permission, () => !reducedMotion.matches);
  mountNotices(app);
  if (isEmbedded) {
    mountEmbed(app);
  } else {
    new Saving(app).start();
    app.store.forget();
    mountOpen(app);
    mountShareButton(app);
  }
  await mountLessonDoors(app);
  mountCaption(app);
  mountPanel(app);
  mountToolbar(app);
  mountInspector(app);
  mountStatus(app);
  mountStage(app, isEmbedded);
  mountDialogs();
}

start().catch((error) => {
  setText(byId("count"), "The solver is not running.");
  notify("start", messageOf(error), { error: true });
});
