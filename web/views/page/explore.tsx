// The column outside lessons: the ways in, or one view.

import { useLayoutEffect, useRef } from "preact/hooks";
import { openExample, showView, showWays } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { isFirstSample, LESSONS } from "../../app/gallery.js";
import { type ViewName, viewNamed } from "../../app/view-catalog.js";
import { PHOTO_EXAMPLES } from "../../photo/examples.js";
import type { Scene } from "../../scene/scene.js";
import { withLessons } from "../lessons/doors.js";
import { OpenView, Ways } from "../panels/panel.js";
import { ColumnHead } from "../widgets/column.js";
import { Button, Buttons, IconButton, Muted } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

export const startCourse = (app: App): unknown =>
  withLessons(app, ({ openLink }) => openLink(app, { kind: "lesson", fragment: "course" }));

function Welcome() {
  const app = useApp();
  function result(name: ViewName, words: string) {
    const open = (): void => {
      const example = viewNamed(name)?.example ?? 1;
      openExample(app, LESSONS[example - 1] as Scene);
      showView(app, name);
    };
    return (
      <Button class="link" onClick={open}>
        {words}
      </Button>
    );
  }
  return (
    <section class="stack">
      <p class="lead">
        Color a graph so that neighbors agree, and see why no coloring does better.
      </p>
      <Buttons>
        <Button class="primary" onClick={() => startCourse(app)}>
          Take the course
        </Button>
        <Button onClick={() => openExample(app, PHOTO_EXAMPLES.fruit)}>Cut out a picture</Button>
      </Buttons>
      <Muted>
        Built on <cite>Maximizing Happiness in Graphs of Bounded Clique-Width</cite>, by Ivan
        Bliznets and Danil Sagunov. Step through its{" "}
        {result("clique-width", "clique-width algorithm")}, its{" "}
        {result("interval", "interval algorithm")} and its{" "}
        {result("reduction", "proof of hardness")}.
      </Muted>
    </section>
  );
}

export function Explore() {
  const app = useApp();
  const { column, exploring } = app.offers;
  const asked = viewNamed(app.scene.view?.name);
  const body = useRef<HTMLElement>(null);
  // The button that opened this may be gone, and the focus with it.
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
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls. */}
      <section ref={body} id="panel-body" class="column-body stack" tabIndex={0} aria-label="View">
        {column === "ways" && isFirstSample(app.scene) && <Welcome />}
        {column === "ways" ? <Ways /> : <OpenView />}
      </section>
    </section>
  );
}
