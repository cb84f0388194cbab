import { render } from "preact";
import { App } from "../../app/app.js";
import { History } from "../../app/history.js";
import type { Carried } from "../../app/saving/resuming.js";
import { load } from "../../solver/load.js";
import { messageOf } from "../../solver/request.js";
import { Opening } from "../dialogs/open.js";
import { loadLessonViews } from "../lessons/doors.js";
import { CARRIED } from "../sharing/carried.js";
import { createElement } from "../widgets/elements.js";
import { AppContext } from "../widgets/hooks.js";
import { leaveKeysToInputMethods } from "../widgets/keys.js";
import { Shell, ShellContext } from "../widgets/shell.js";
import { browserOf, hostOf, listenToBrowser } from "./browser.js";
import { readPageOptions, startEmbed } from "./embedding.js";
import { Page } from "./page.js";
import { narrowPolicy } from "./policy.js";
import { joinAdjacentTexts, watchTranslator } from "./translation.js";

const root = document.body.appendChild(createElement("div", { id: "page" }));

async function carriedBy(app: App): Promise<Carried> {
  const { scene, lesson, isScorm } = CARRIED;
  if (!lesson) return { scene };
  const { lessons, connectToCourse } = await loadLessonViews();
  return {
    openLesson: () =>
      lessons.openCarried(app, lesson, isScorm ? (each) => connectToCourse(app, each) : undefined),
  };
}

async function start(): Promise<void> {
  narrowPolicy();
  joinAdjacentTexts();
  watchTranslator(root);
  leaveKeysToInputMethods(window);
  const { theme, ...hosting } = readPageOptions();
  Object.assign(
    document.documentElement.dataset,
    theme && { theme },
    hosting.isEmbedded && { embed: hosting.permission },
  );
  const shell = new Shell(document);
  const app = new App(await load(), hostOf(shell, hosting));
  const visits = hosting.isEmbedded ? undefined : new History(app, browserOf(shell));
  listenToBrowser(app, visits);
  await (visits ? visits.start(await carriedBy(app)) : startEmbed(app));
  document.getElementById("first-paint")?.remove();
  render(
    <AppContext value={app}>
      <ShellContext value={shell}>
        <Page opening={visits && new Opening(app, shell)} />
      </ShellContext>
    </AppContext>,
    root,
  );
}

start().catch((error) => {
  document.getElementById("first-paint")?.remove();
  render(
    <p class="notice error" role="alert">
      The solver is not running. {messageOf(error)}
    </p>,
    root,
  );
});
