import { showView } from "../../app/actions.js";
import { type App, MOST_DRAWN } from "../../app/app.js";
import { addEdge, moveVertex } from "../../app/edits.js";
import { annotationsFor } from "../../drawing/annotations.js";
import { marksFor } from "../../drawing/marks.js";
import { isDense, type Picture, pictureOf, pictureUnder } from "../../drawing/picture.js";
import { photoOf } from "../../scene/scene.js";
import { describeSize } from "../../wording/summary.js";
import { button, byId, fill, h, whenChanged } from "../dom.js";
import { downloadColoring } from "../download.js";
import { iconButton } from "../icons.js";
import { notifyFailure } from "../notices.js";
import type { PhotoStage } from "../photo/stage.js";
import { canvasDrawing } from "./canvas-drawing.js";
import { listenToKeys } from "./keyboard.js";
import { canDrag, type Drag, listenToPointer, vertexAt } from "./pointer.js";
import { listenToRenaming } from "./renaming.js";
import { svgDrawing } from "./svg-drawing.js";
import { Viewport } from "./viewport.js";

/** An edit and a quick answer are drawn together, so that the uncolored graph does not flash. */
const ANSWER_WAIT_MS = 30;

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

function showMessage(app: App): void {
  const message = byId("stage-message");
  if (app.view?.standsAlone || app.photo) {
    fill(message);
    return;
  }
  const { vertices, edgeCount } = app.extentOf(app.scene.graph);
  const size = describeSize(vertices.length, edgeCount);
  const limit = describeSize(MOST_DRAWN.vertices, MOST_DRAWN.edges);
  if (!app.listing) {
    const save = button("Download the coloring", () => downloadColoring(app));
    const isSummaryOffered = !app.scene.view && !app.lesson;
    const summary =
      isSummaryOffered && button("Read the summary", () => showView(app, "summary"), "primary");
    save.disabled = !app.solving.outcome.coloring;
    fill(
      message,
      h("p", {}, `This graph has ${size}. Graphs are drawn up to ${limit}; the result is below.`),
      h("div", { class: "buttons" }, summary, save),
    );
  } else {
    fill(
      message,
      vertices.length === 0 &&
        h(
          "p",
          {},
          app.mayTouch("edit") ? "Tap anywhere to add a vertex." : "There is no graph here yet.",
        ),
    );
  }
}

export function mountStage(app: App, isEmbedded: boolean): void {
  const surface = byId("surface");
  const [svg, canvas] = [svgDrawing(surface), canvasDrawing(surface)];
  let photoStage: PhotoStage | undefined;
  const viewport: Viewport = new Viewport(surface, {
    yieldsScrolling: isEmbedded,
    isTaken: (event) =>
      !!photoStage?.takesPress() ||
      (canDrag(app, viewport) &&
        vertexAt(app.picture, viewport.toWorld(event), viewport.transform.k) !== undefined),
    onChange(transform) {
      svg.look(transform);
      canvas.look(transform);
      photoStage?.redraw();
    },
  });
  const draw = (picture: Picture | undefined): void => {
    const { overlay } = app.controls;
    const subject = picture && {
      picture,
      marks: marksFor(picture, overlay, app.controls),
      annotations: annotationsFor(picture, overlay),
    };
    const small = picture && !isDense(picture);
    svg.draw(small ? subject : undefined);
    canvas.draw(small ? undefined : subject);
  };
  let held: number | undefined;
  const drawNow = (): void => {
    clearTimeout(held);
    held = undefined;
    draw(app.picture);
  };
  const redraw = (): void => {
    const { phase, coloring } = app.solving.outcome;
    if (phase !== "solving" || coloring || app.controls.veil || app.scene.puzzle) drawNow();
    else held ??= window.setTimeout(drawNow, ANSWER_WAIT_MS);
  };
  function fit(): void {
    const { framed } = app.controls.overlay;
    const dots = app.picture?.dots.filter(({ name }) => framed?.has(name) ?? true) ?? [];
    if (app.photo) photoStage?.fit();
    else viewport.fit(dots.map(({ at }) => at));
  }
  let isPhotoStageAskedFor = false;
  async function loadPhotoStage(): Promise<void> {
    isPhotoStageAskedFor = true;
    try {
      photoStage = (await import("../photo/stage.js")).mountPhotoStage(app, viewport, isEmbedded);
      fit();
    } catch (error) {
      isPhotoStageAskedFor = false;
      notifyFailure(error);
    }
  }

  listenToPointer(surface, app, viewport, (drag) =>
    draw(drag ? previewOf(app, drag) : app.picture),
  );
  listenToRenaming(surface, app, viewport);
  listenToKeys(surface, app, viewport, fit);
  const resizing = new ResizeObserver(() => {
    if (viewport.isCustom) canvas.look(viewport.transform);
    else fit();
    photoStage?.redraw();
  });
  // A view that is opening may change the surface's size before the next frame, and then change it
  // back. Observing afresh reports the final size even so.
  function refit(): void {
    if (!viewport.isCustom) fit();
    resizing.unobserve(surface);
    resizing.observe(surface);
  }
  const arrange = iconButton("arrange", "Lay out automatically", () => {
    viewport.isCustom = false;
    app.arrange();
  });
  const group = iconButton("groups", "Group by color", () => {
    viewport.isCustom = false;
    app.groupByColor();
  });
  const zoomStep = (): number => (app.photo ? 2 : 1.4);
  const zoomButtons = [
    iconButton("plus", "Zoom in", () => viewport.zoomBy(zoomStep())),
    iconButton("minus", "Zoom out", () => viewport.zoomBy(1 / zoomStep())),
  ];
  fill(byId("view-buttons"), ...zoomButtons, iconButton("fit", "Fit to view", fit), arrange, group);

  let before = app.scene;
  app.store.subscribe((change) => {
    if (change === "load") viewport.isCustom = false;
    // Undoing a load brings back a graph that may lie elsewhere.
    const isLost = (): boolean =>
      app.photo
        ? app.photo.source !== photoOf(before)?.source
        : !app.picture?.dots.some(({ at }) => viewport.shows(at));
    if (change === "undo" && (isLost() || before.title !== app.scene.title)) fit();
    before = app.scene;
  });
  const focusing = whenChanged();
  const [framing, drawing, messaging] = [whenChanged(), whenChanged(), whenChanged()];
  app.subscribe(() => {
    const { picture, photo, controls } = app;
    surface.classList.toggle("of-photo", !!photo);
    if (photo && !isPhotoStageAskedFor) void loadPhotoStage();
    // A view with a picture of its own may change what there is to fit.
    const ownSize = app.view?.standsAlone && picture?.dots.length;
    focusing([controls.overlay.framed], fit);
    framing([app.framings, ownSize], refit);
    drawing([picture, controls.selection, controls.cursor, controls.overlay], redraw);
    messaging([app.scene.graph, app.view, controls.isUnlocked, !app.solving.outcome.coloring], () =>
      showMessage(app),
    );
    surface.dataset.tool = app.tool;
    arrange.hidden = !app.mayTouch("edit") || !!photo;
    group.hidden = arrange.hidden || !app.isNetwork;
    group.disabled = !app.solving.outcome.coloring;
    byId("view-buttons").hidden = !picture && !photo;
  });
}
