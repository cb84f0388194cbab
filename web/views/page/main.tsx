import { render } from "preact";
import { showWays } from "../../app/actions.js";
import { App } from "../../app/app.js";
import { OPENING_SCENE } from "../../app/gallery.js";
import { History } from "../../app/history.js";
import { load } from "../../solver/load.js";
import { messageOf } from "../../solver/request.js";
import { Opening } from "../dialogs/open.js";
import { Saving } from "../dialogs/saving.js";
import { withLessons } from "../lessons/doors.js";
import { CARRIED } from "../sharing/offline-page.js";
import { createElement } from "../widgets/elements.js";
import { AppContext } from "../widgets/hooks.js";
import { readPageOptions, startEmbed } from "./embedding.js";
import { isFirstVisit } from "./explore.js";
import { Page } from "./page.js";
import { narrowPolicy } from "./policy.js";

const root = document.body.appendChild(createElement("div", { id: "page" }));

async function startFullPage(app: App): Promise<Opening> {
  const saving = new Saving(app);
  const { lesson, isScorm } = CARRIED;
  saving.start();
  app.store.forget();
  if (isFirstVisit(app) && !saving.link.peek()) showWays(app);
  if (lesson) await withLessons(({ openCarried }) => openCarried(app, lesson, isScorm));
  await new History(app, saving).start();
  return new Opening(app, saving);
}

async function start(): Promise<void> {
  narrowPolicy();
  const { theme, ...hosting } = readPageOptions();
  Object.assign(
    document.documentElement.dataset,
    theme && { theme },
    hosting.isEmbedded && { embed: hosting.permission },
  );
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  const app = new App(await load(), OPENING_SCENE, hosting, () => !reducedMotion.matches);
  const opening = hosting.isEmbedded ? undefined : await startFullPage(app);
  if (!opening) await startEmbed(app);
  render(
    <AppContext value={app}>
      <Page opening={opening} />
    </AppContext>,
    root,
  );
}

start().catch((error) =>
  render(
    <p class="notice error" role="alert">
      The solver is not running. {messageOf(error)}
    </p>,
    root,
  ),
);
