// The whole page: a masthead, the stage, and at most one column.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { showWays } from "../../app/actions.js";
import { showHelp, showShare } from "../dialogs/later.js";
import type { Opening } from "../dialogs/open.js";
import { activity, printed, wayBack, withLessons } from "../lessons/doors.js";
import { CARRIED, HOME } from "../sharing/offline-page.js";
import { sheetHeight } from "../widgets/column.js";
import { Button } from "../widgets/controls.js";
import { DialogHost } from "../widgets/dialog.js";
import { useApp, useOnChange } from "../widgets/hooks.js";
import { Icon } from "../widgets/icons.js";
import { dismiss } from "../widgets/notices.js";
import { Caption } from "./caption.js";
import { fullPageOf } from "./embedding.js";
import { Explore, startCourse } from "./explore.js";
import { Inspector } from "./inspector.js";
import { Stage } from "./stage.js";
import { Answer } from "./status.js";
import { Toolbar } from "./toolbar.js";

function Masthead({ opening }: { opening: Opening }) {
  const app = useApp();
  const { column, exploring } = app.offers;
  const nav = useRef<HTMLElement>(null);
  // When the column closes under the focus, it goes back to the button that opens that column.
  const closed = useRef(column);
  useOnChange(() => {
    const door =
      closed.current === "writer" ? "teach" : closed.current === "lesson" ? "course" : "explore";
    if (!column && document.activeElement === document.body)
      nav.current?.querySelector<HTMLElement>(`#${door}`)?.focus();
    closed.current = column;
  }, [column]);
  return (
    <header id="masthead">
      <h1>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <circle cx="12" cy="12" r="11" />
          <path d="M7 13.5q5 6 10 0M8.5 8v1.5M15.5 8v1.5" />
        </svg>
        <span>Happy Coloring</span>
      </h1>
      <nav ref={nav} aria-label="Main">
        <Button id="course" class="quiet" onClick={() => startCourse(app)}>
          Course
        </Button>
        {exploring && (
          <Button id="explore" class="quiet" onClick={() => showWays(app)}>
            Explore
          </Button>
        )}
        <Button class="quiet" onClick={() => opening.show()}>
          Open
        </Button>
        {exploring && (
          <Button class="quiet" onClick={showShare}>
            Share
          </Button>
        )}
        <Button
          id="teach"
          class="quiet"
          title="Write a lesson"
          onClick={() => withLessons(({ write }) => write(app))}
        >
          Teach
        </Button>
        <Button class="quiet" onClick={showHelp}>
          Help
        </Button>
      </nav>
    </header>
  );
}

/** All that an embed has of the masthead. A link is slow to write, so it waits for a pause. */
function FullPageLink() {
  const app = useApp();
  const [link, setLink] = useState(HOME);
  const address = activity.value?.address();
  useLayoutEffect(() => {
    const timer = setTimeout(() => setLink(app.lesson ? HOME : fullPageOf(app)), 50);
    return () => clearTimeout(timer);
  }, [app.scene]);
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

/** A notice goes when its subject does. */
function useTimelyNotices(): void {
  const app = useApp();
  useLayoutEffect(() => {
    let { title } = app.scene;
    return app.store.subscribe((change) => {
      const isAnotherDocument =
        change === "load" || (change === "undo" && title !== app.scene.title);
      title = app.scene.title;
      if (isAnotherDocument) for (const topic of ["restore", "host", "failure"]) dismiss(topic);
      if (change === "load" || change === "undo") dismiss("open");
      if (change !== "amend") dismiss("edit");
    });
  }, []);
  useOnChange(() => app.offers.view?.takesStage && dismiss("open"), [app.offers.view]);
}

/** `opening` is undefined in an embed, which opens nothing by itself. */
export function Page({ opening }: { opening: Opening | undefined }) {
  const app = useApp();
  const { column, view, masthead } = app.offers;
  const title = activity.value?.title ?? app.scene.title;
  useTimelyNotices();
  useLayoutEffect(() => {
    document.title = title ? `${title} · Happy Coloring` : "Happy Coloring";
  }, [title]);
  useOnChange(() => {
    sheetHeight.value = "half";
  }, [column, !app.lesson && view]);
  return (
    <>
      {!opening && <FullPageLink />}
      {opening && masthead && !CARRIED.isScorm && <Masthead opening={opening} />}
      {wayBack.value && (
        <nav id="way-back" aria-label="Lesson">
          <Button class="primary" onClick={wayBack.value}>
            Back to the lesson
          </Button>
        </nav>
      )}
      <main
        id="regions"
        data-column={column}
        data-showing={view?.name}
        data-sheet={sheetHeight.value}
      >
        <Caption />
        <Stage />
        <Inspector />
        <Toolbar />
        <Answer />
        {activity.value?.column ?? (column && <Explore />)}
      </main>
      {printed.value}
      <DialogHost />
    </>
  );
}
