// The stage's layer for a graph: SVG while it is small, and else a canvas.
import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { App } from "../../app/app.js";
import { addEdge, moveVertex } from "../../app/edits.js";
import { annotationsFor } from "../../drawing/annotations.js";
import { marksFor } from "../../drawing/marks.js";
import { isDense, type Picture, pictureOf, pictureUnder } from "../../drawing/picture.js";
import { useApp } from "../widgets/hooks.js";
import { listenToKeys } from "./keyboard.js";
import { type LayerProps, useLayer } from "./layer.js";
import { canDrag, type Drag, listenToPointer, vertexAt } from "./pointer.js";
import { Renaming } from "./renaming.js";
import { type Drawing, type Subject, svgDrawing } from "./svg-drawing.js";

/**
 * After an edit, wait this long for the solver before drawing, so that the graph
 * does not flash gray.
 */
const ANSWER_WAIT_MS = 100;

function previewOf(app: App, { name, to, onto }: Drag): Picture | undefined {
  const { scene, listing } = app;
  if (!listing) return undefined;
  if (onto === undefined)
    return pictureUnder(
      app.controls.overlay,
      moveVertex(scene, name, to),
      listing,
      app.solving.outcome.coloring,
    );
  const { graph } = addEdge(scene, listing, name, onto);
  return pictureOf(scene, graph.form === "edges" ? graph : listing, undefined);
}

/** A canvas `Drawing` whose code is loaded only when the first large graph is drawn. */
function lateCanvas(app: App, surface: HTMLElement): Drawing {
  let canvas: Drawing | undefined;
  let [subject, transform]: [Subject | undefined, ZoomTransform] = [undefined, zoomIdentity];
  function start({ canvasDrawing }: typeof import("./canvas-drawing.js")): void {
    if (canvas || !subject) return;
    canvas = canvasDrawing(surface);
    canvas.look(transform);
    canvas.draw(subject);
  }
  return {
    draw(next) {
      subject = next;
      if (canvas) canvas.draw(next);
      else if (next) import("./canvas-drawing.js").then(start, (error) => app.notices.fail(error));
    },
    look(next) {
      transform = next;
      canvas?.look(next);
    },
  };
}

export function GraphLayer(props: LayerProps) {
  const { surface, viewport } = props;
  const app = useApp();
  const draw = useRef<(picture: Picture | undefined) => void>(() => {});
  useLayer(props, (listen) => {
    const [svg, canvas] = [svgDrawing(surface, app.host.wantsMotion), lateCanvas(app, surface)];
    draw.current = (picture) => {
      const { overlay } = app.controls;
      const subject = picture && {
        picture,
        marks: marksFor(picture, overlay, app),
        annotations: annotationsFor(picture, overlay),
      };
      const isSmall = picture && !isDense(picture);
      svg.draw(isSmall ? subject : undefined);
      canvas.draw(isSmall ? undefined : subject);
    };
    listenToPointer(listen, app, viewport, (drag) =>
      draw.current(drag ? previewOf(app, drag) : app.picture),
    );
    listenToKeys(listen, app, viewport);
    return {
      description: "Drawing",
      zoomStep: 1.4,
      takesPress: (event) =>
        canDrag(app, viewport) &&
        vertexAt(app.picture, viewport.toWorld(event), viewport.transform.k) !== undefined,
      look(transform) {
        svg.look(transform);
        canvas.look(transform);
      },
      fit() {
        const { framed } = app.controls.overlay;
        const dots = app.picture?.dots.filter(({ name }) => framed?.has(name) ?? true) ?? [];
        viewport.fit(
          dots.map(({ at }) => at),
          !app.offers.zooming && !app.session?.isPresenting,
        );
      },
    };
  });

  const { picture, controls, selection, cursor, edgeTo } = app;
  const held = useRef<number | undefined>(undefined);
  useLayoutEffect(
    () => () => {
      clearTimeout(held.current);
      draw.current(undefined);
    },
    [],
  );
  useLayoutEffect(() => {
    const drawNow = (): void => {
      clearTimeout(held.current);
      held.current = undefined;
      draw.current(app.picture);
    };
    const { phase, coloring } = app.solving.outcome;
    if (phase !== "solving" || coloring || !app.offers.verdict) drawNow();
    else held.current ??= window.setTimeout(drawNow, ANSWER_WAIT_MS);
  }, [app, picture, selection, cursor, edgeTo, controls.overlay]);
  return <Renaming {...props} />;
}
