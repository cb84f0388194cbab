// The stage, where the graph or photo is drawn, with its zoom buttons and messages.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { arrange, groupByColor, showView } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import type { Photo } from "../../photo/photo.js";
import { MOST_DRAWN } from "../../scene/extent.js";
import { describeSize } from "../../wording/summary.js";
import { showShare } from "../dialogs/later.js";
import { downloadColoring } from "../sharing/download.js";
import { Announcer, DrawingAsText } from "../stage/drawing-as-text.js";
import { GraphLayer } from "../stage/graph-layer.js";
import type { Layer, LayerProps } from "../stage/layer.js";
import { ignorePalms } from "../stage/palms.js";
import { Viewport } from "../stage/viewport.js";
import { Button, Buttons, IconButton, Problem } from "../widgets/controls.js";
import { useApp, useLatest, useLoaded, useOnChange } from "../widgets/hooks.js";
import { isCommand, shortcutOf } from "../widgets/keys.js";
import { Notices } from "../widgets/notices.js";
import { useShell } from "../widgets/shell.js";

const loadPhotoLayer = () => import("../photo/photo-layer.js");

function LoadedPhotoLayer(props: LayerProps & { photo: Photo }) {
  const shell = useShell();
  const { part, error } = useLoaded(loadPhotoLayer);
  if (part) return <part.PhotoLayer {...props} onDownload={() => showShare(shell)} />;
  return <div id="stage-message">{error && <Problem>{error}</Problem>}</div>;
}

/** The message shown instead of a graph that is empty or too large to draw. */
function Message() {
  const app = useApp();
  const { offers } = app;
  const { vertices, edgeCount } = app.extentOf(app.scene.graph);
  if (offers.view?.standsAlone || (app.listing && vertices.length > 0)) return null;
  if (app.listing)
    return (
      <div id="stage-message">
        <p>{offers.tapEdits ? "Tap anywhere to add a vertex." : "There is no graph here yet."}</p>
      </div>
    );
  return (
    <div id="stage-message">
      <p>
        This graph has {describeSize(vertices.length, edgeCount)}. Graphs are drawn up to{" "}
        {describeSize(MOST_DRAWN.vertices, MOST_DRAWN.edges)}; the result is below.
      </p>
      <Buttons>
        {offers.summary && (
          <Button class="primary" onClick={() => showView(app, "summary")}>
            Read the summary
          </Button>
        )}
        <Button disabled={!app.solving.outcome.coloring} onClick={() => downloadColoring(app)}>
          Download the coloring
        </Button>
      </Buttons>
    </div>
  );
}

function ViewButtons({ viewport, layer }: { viewport: Viewport; layer: Layer }) {
  const app = useApp();
  const { offers } = app;
  const refitting = (work: () => void) => (): void => {
    viewport.isCustom = false;
    work();
  };
  if (!offers.zooming || (!app.picture && !app.photo)) return null;
  return (
    <div id="view-buttons">
      <IconButton icon="plus" label="Zoom in" onClick={() => viewport.zoomBy(layer.zoomStep)} />
      <IconButton
        icon="minus"
        label="Zoom out"
        onClick={() => viewport.zoomBy(1 / layer.zoomStep)}
      />
      <IconButton icon="fit" label="Fit to view" onClick={() => layer.fit()} />
      {offers.graphTools && (
        <IconButton
          icon="arrange"
          label="Lay out automatically"
          onClick={refitting(() => arrange(app))}
        />
      )}
      {offers.graphTools && app.isNetwork && (
        <IconButton
          icon="groups"
          label="Group by color"
          disabled={!app.solving.outcome.coloring}
          onClick={refitting(() => groupByColor(app))}
        />
      )}
    </div>
  );
}

/** Keeps the drawing fitted to the stage until the user pans or zooms. */
function useFraming(
  app: App,
  surface: HTMLElement | null,
  viewport?: Viewport,
  layer?: Layer,
): void {
  // Fit again when a view that draws its own graph changes its number of vertices.
  const ownSize = app.offers.view?.standsAlone && app.picture?.dots.length;
  useLayoutEffect(() => {
    if (viewport) viewport.isCustom = false;
  }, [viewport, app.documentId]);
  useLayoutEffect(() => layer?.fit(), [layer, app.controls.overlay.framed]);
  useLayoutEffect(() => {
    if (!surface || !viewport || !layer) return undefined;
    let [width, height] = [-1, -1];
    const settle = (): void => {
      // Ignore size changes of up to a pixel. They come from rounding, and would make
      // the drawing jitter.
      if (Math.hypot(surface.clientWidth - width, surface.clientHeight - height) <= 1) return;
      [width, height] = [surface.clientWidth, surface.clientHeight];
      if (viewport.isCustom) layer.look(viewport.transform);
      else layer.fit();
    };
    const resizing = new ResizeObserver(settle);
    settle();
    resizing.observe(surface);
    return () => resizing.disconnect();
  }, [surface, viewport, layer, app.framings, ownSize]);
  // Undo may restore a drawing that is entirely off screen, so fit it again in that case.
  const fitIfLost = useLatest((): void => {
    if (app.picture?.dots.every(({ at }) => !viewport?.shows(at))) layer?.fit();
  });
  useOnChange(() => fitIfLost.current(), [app.undoings]);
  // Fit again if a new vertex, such as one added as text, is off screen once the
  // layout has finished.
  const known = useRef<ReadonlySet<string>>(undefined);
  const { picture } = app;
  const isArranging = !!app.arranger.run;
  useLayoutEffect(() => {
    if (isArranging || !picture) return;
    const added = picture.dots.filter(({ name }) => known.current?.has(name) === false);
    if (added.some(({ at }) => !viewport?.holds(at))) layer?.fit();
    known.current = new Set(picture.dots.map(({ name }) => name));
  }, [picture, isArranging, viewport, layer]);
}

export function Stage() {
  const app = useApp();
  const { photo, offers } = app;
  const surface = useRef<HTMLDivElement>(null);
  const [viewport, setViewport] = useState<Viewport>();
  const [layer, setLayer] = useState<Layer>();
  const attached = useRef(layer);
  const attach = (next: Layer): void => {
    attached.current = next;
    setLayer(next);
  };
  useLayoutEffect(() => {
    const own: Viewport = new Viewport(surface.current as HTMLElement, {
      yieldsScrolling: () => app.host.isEmbedded || document.body.scrollHeight > innerHeight + 1,
      // Without a "Fit to view" button a pan would be hard to undo, so a drag does not pan a fitted
      // drawing. A presenter can still pan.
      isTaken: (event) =>
        (!app.offers.zooming && !app.session?.isPresenting && !own.isCustom) ||
        !!attached.current?.takesPress(event),
      onChange: (transform) => attached.current?.look(transform),
    });
    ignorePalms(surface.current as HTMLElement);
    setViewport(own);
  }, [app]);
  useFraming(app, surface.current, viewport, layer);
  function zoomByKey(event: KeyboardEvent): void {
    if (!layer || isCommand(event)) return;
    const key = shortcutOf(event);
    if (/^[-+=]$/.test(key)) viewport?.zoomBy(key === "-" ? 1 / layer.zoomStep : layer.zoomStep);
    else if (key === "f") layer.fit();
  }
  const props = viewport && surface.current && { surface: surface.current, viewport, attach };
  const { figure } = useShell();
  return (
    <div id="board">
      {figure && <div id="figure">{figure}</div>}
      <div id="stage">
        <div
          ref={surface}
          id="surface"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the drawing takes keys.
          tabIndex={0}
          role="application"
          aria-label={layer?.description}
          aria-describedby={(app.picture ?? photo) && "drawing-keys"}
          translate={false}
          data-tool={offers.tapCycles ? undefined : app.tool}
          onKeyDown={zoomByKey}
        />
        {props &&
          (photo ? <LoadedPhotoLayer {...props} photo={photo} /> : <GraphLayer {...props} />)}
        {!photo && <Message />}
        {viewport && layer && <ViewButtons viewport={viewport} layer={layer} />}
      </div>
      <DrawingAsText />
      <Announcer />
      <Notices />
    </div>
  );
}
