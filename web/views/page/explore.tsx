// The side column outside lessons, which shows either the list of views or the open view.

import { useLayoutEffect, useRef } from "preact/hooks";
import { showView, showWays } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { viewNamed } from "../../app/view-catalog.js";
import { withLessons } from "../lessons/doors.js";
import { OpenView, Ways } from "../panels/panel.js";
import { ColumnHead } from "../widgets/column.js";
import { IconButton } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

export const startCourse = (app: App): unknown =>
  withLessons(app, ({ openLink }) => openLink(app, { kind: "lesson", fragment: "course" }));

export function Explore() {
  const app = useApp();
  const { column, exploring } = app.offers;
  const asked = viewNamed(app.scene.view?.name);
  const body = useRef<HTMLElement>(null);
  // When the view changes, the button that was focused may be removed. Focus the
  // panel in that case.
  const isFirst = useRef(true);
  useLayoutEffect(() => {
    body.current?.scrollTo(0, 0);
    if (!isFirst.current && document.activeElement === document.body)
      body.current?.focus({ preventScroll: true });
    isFirst.current = false;
  }, [asked]);
  return (
    <section id="panel" class="column" aria-label="Explore">
      {exploring && (
        <ColumnHead close={["Close the panel", () => showView(app, undefined)]}>
          {asked && <IconButton icon="back" label="All views" onClick={() => showWays(app)} />}
          <h2>{asked?.label ?? "Explore"}</h2>
        </ColumnHead>
      )}
      <section
        ref={body}
        id="panel-body"
        class="column-body stack"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls.
        tabIndex={0}
        aria-label={`${asked?.label ?? "Every"} view`}
      >
        {column === "ways" ? <Ways /> : <OpenView />}
      </section>
    </section>
  );
}
