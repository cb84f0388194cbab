// The whole page: a masthead, the stage, and at most one column.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { showView, showWays } from "../../app/actions.js";
import { showHelp, showShare } from "../dialogs/later.js";
import type { Opening } from "../dialogs/open.js";
import { loadLessonViews, withLessons } from "../lessons/doors.js";
import { CARRIED, HOME } from "../sharing/offline-page.js";
import { Boundary } from "../widgets/boundary.js";
import { Button } from "../widgets/controls.js";
import { DialogHost } from "../widgets/dialog.js";
import { useApp, useLoaded, useOnChange } from "../widgets/hooks.js";
import { Icon } from "../widgets/icons.js";
import { useShell } from "../widgets/shell.js";
import { Caption } from "./caption.js";
import { fullPageOf } from "./embedding.js";
import { Explore, startCourse } from "./explore.js";
import { Inspector } from "./inspector.js";
import { Stage } from "./stage.js";
import { Answer } from "./status.js";
import { Toolbar } from "./toolbar.js";
import { WayBack } from "./way-back.js";

function Masthead({ opening }: { opening: Opening }) {
  const [app, shell] = [useApp(), useShell()];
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
        <Button class="quiet" onClick={() => opening.showAnew()}>
          Open
        </Button>
        {exploring && (
          <Button class="quiet" onClick={() => showShare(shell)}>
            Share
          </Button>
        )}
        <Button
          id="teach"
          class="quiet"
          title="Write a lesson"
          onClick={() => withLessons(app, ({ write }) => write(app))}
        >
          Teach
        </Button>
        <Button class="quiet" onClick={() => showHelp(shell)}>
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

/** Its code has loaded by the time that there is a lesson. */
function Lesson() {
  const { part } = useLoaded(loadLessonViews);
  return part ? <part.LessonColumn /> : null;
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

/** `opening` is undefined in an embed, which opens nothing by itself. */
export function Page({ opening }: { opening: Opening | undefined }) {
  const [app, shell] = [useApp(), useShell()];
  const { column, view, masthead } = app.offers;
  const title = app.activity?.title ?? app.scene.title;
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
      <main
        id="regions"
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
        </Boundary>
        <Column />
      </main>
      {shell.printed && (
        <Boundary what="The sheet" ways={[["Close it", () => shell.uncover()]]}>
          {shell.printed}
        </Boundary>
      )}
      <DialogHost />
    </>
  );
}
