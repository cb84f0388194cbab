// The whole page: a masthead, the stage, and at most one column.

import { useLayoutEffect, useState } from "preact/hooks";
import { showView } from "../../app/actions.js";
import { titleFor } from "../../app/gallery.js";
import type { Opening } from "../dialogs/open.js";
import { loadLessonViews } from "../lessons/doors.js";
import { CARRIED, HOME } from "../sharing/carried.js";
import { Boundary } from "../widgets/boundary.js";
import { Pending } from "../widgets/controls.js";
import { DialogHost } from "../widgets/dialog.js";
import { useApp, useLoaded, useOnChange } from "../widgets/hooks.js";
import { Icon } from "../widgets/icons.js";
import { useShell } from "../widgets/shell.js";
import { Caption } from "./caption.js";
import { Doors } from "./doors.js";
import { fullPageOf } from "./embedding.js";
import { Explore } from "./explore.js";
import { Inspector } from "./inspector.js";
import { Masthead } from "./masthead.js";
import { Stage } from "./stage.js";
import { Answer } from "./status.js";
import { Toolbar } from "./toolbar.js";
import { WayBack } from "./way-back.js";

/**
 * An embed's only header: a link to the full page. Encoding the link is slow, so it is debounced.
 */
function FullPageLink() {
  const app = useApp();
  const [link, setLink] = useState(HOME);
  const address = app.activity?.address;
  useLayoutEffect(() => {
    const timer = setTimeout(() => setLink(app.session ? HOME : fullPageOf(app)), 50);
    return () => clearTimeout(timer);
  }, [app, app.scene]);
  return (
    <header>
      <h1 class="for-screen-readers">Happy Coloring</h1>
      <a
        id="full-page"
        href={address ? HOME + address : link}
        target="_blank"
        rel="noopener"
        title="Open the full page"
      >
        <Icon name="out" />
        <span class="for-screen-readers">Open the full page</span>
      </a>
    </header>
  );
}

/** The lesson column. Its code is loaded on demand, but always before a lesson starts. */
function Lesson() {
  const { part } = useLoaded(loadLessonViews);
  return part ? <part.LessonColumn /> : null;
}

const loadPaper = () => import("../paper/article.js");

function Paper() {
  const { part, error } = useLoaded(loadPaper);
  return part ? <part.Paper /> : <Pending error={error} />;
}

function Column() {
  const app = useApp();
  const { activity, offers } = app;
  if (!offers.column) return null;
  const close = (): void => (activity ? activity.end() : showView(app, undefined));
  return (
    <Boundary
      what={activity ? "This lesson" : "This panel"}
      class="column"
      subject={`${app.documentId} ${offers.column}`}
      ways={[["Close it", close]]}
    >
      {activity ? <Lesson /> : <Explore />}
    </Boundary>
  );
}

/** `opening` is the Open dialog's state. It is undefined in an embed, which has no Open dialog. */
export function Page({ opening }: { opening: Opening | undefined }) {
  const [app, shell] = [useApp(), useShell()];
  const { column, view, masthead, firstScreen } = app.offers;
  const title = app.activity?.title ?? titleFor(app.scene);
  useOnChange(() => view?.takesStage && app.notices.dismiss("open"), [app, view]);
  useLayoutEffect(() => {
    document.title = title ? `${title} · Happy Coloring` : "Happy Coloring";
  }, [title]);
  const ownView = !app.session && view;
  useOnChange(() => {
    shell.sheetHeight = "half";
  }, [shell, column, ownView]);
  return (
    <>
      {!opening && <FullPageLink />}
      {opening && masthead && !CARRIED.isScorm && <Masthead opening={opening} />}
      <WayBack />
      {app.activity?.fillsPage ? (
        <Paper />
      ) : (
        <main
          id="regions"
          data-first={firstScreen}
          data-column={column}
          data-showing={view?.name}
          data-sheet={shell.sheetHeight}
        >
          <Boundary what="The drawing" class="of-stage" subject={app.scene}>
            <Caption />
            <Stage />
            <Inspector />
            <Toolbar />
            <Answer />
            {firstScreen && <Doors />}
          </Boundary>
          <Column />
        </main>
      )}
      {shell.printed && (
        <Boundary what="The sheet" ways={[["Close it", () => shell.uncover()]]}>
          {shell.printed}
        </Boundary>
      )}
      <DialogHost />
    </>
  );
}
