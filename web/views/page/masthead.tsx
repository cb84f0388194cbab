import { useRef, useState } from "preact/hooks";
import { showWays } from "../../app/actions.js";
import { showHelp, showShare } from "../dialogs/later.js";
import type { Opening } from "../dialogs/open.js";
import { withLessons } from "../lessons/doors.js";
import { Button, classes, IconButton } from "../widgets/controls.js";
import { useApp, useListener, useOnChange } from "../widgets/hooks.js";
import { useShell } from "../widgets/shell.js";
import { startCourse } from "./explore.js";

/**
 * The page's header. On a narrow screen its last three buttons move into a menu, so the title fits.
 */
export function Masthead({ opening }: { opening: Opening }) {
  const [app, shell] = [useApp(), useShell()];
  const { column, exploring } = app.offers;
  const nav = useRef<HTMLElement>(null);
  const [isMenuOpen, setMenuOpen] = useState(false);
  // If the column had the focus when it closed, move the focus to the button that opens it.
  const closed = useRef(column);
  useOnChange(() => {
    const door =
      closed.current === "writer" ? "teach" : closed.current === "lesson" ? "course" : "explore";
    if (!column && document.activeElement === document.body)
      for (const id of ["more", door]) nav.current?.querySelector<HTMLElement>(`#${id}`)?.focus();
    closed.current = column;
  }, [column]);
  useListener(
    window,
    "click",
    ({ target }: Event) => (target as Element).closest?.("#more") || setMenuOpen(false),
  );
  useListener(
    window,
    "keydown",
    ({ key }: KeyboardEvent) => key === "Escape" && setMenuOpen(false),
  );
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
        <IconButton
          id="more"
          icon="more"
          label="More"
          aria-expanded={isMenuOpen}
          onClick={() => setMenuOpen(!isMenuOpen)}
        />
        <div class={classes("menu", isMenuOpen && "open")}>
          <Button id="course" class="quiet" onClick={() => startCourse(app)}>
            Course
          </Button>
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
        </div>
      </nav>
    </header>
  );
}
