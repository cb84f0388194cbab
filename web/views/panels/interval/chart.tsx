// The bars above the graph, and the edits that they make to it.

import { useLayoutEffect, useMemo } from "preact/hooks";
import { endGesture, paintVertex, select, setIntervals } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import { colorsOnOffer, freshName } from "../../../app/edits.js";
import type { IntervalStep } from "../../../solver/trace-types.js";
import { Button, classes, Scroller } from "../../widgets/controls.js";
import { useApp, useDrawn, useLatest } from "../../widgets/hooks.js";
import { type BarHandlers, intervalBars, type Model } from "./bars.js";

export const MOST_BARS = 200;

function withNewInterval(model: Model): Model {
  const [start = 0, end = 3] = [...model.values()].at(-1) ?? [];
  return new Map(model).set(
    freshName(model.keys()),
    model.size === 0 ? [start, end] : [end, end + (end - start || 1)],
  );
}

function handlersFor(app: App, model: { readonly current: Model }): BarHandlers {
  const removeBar = (name: string): void =>
    setIntervals(app, new Map([...model.current].filter(([each]) => each !== name)));
  return {
    mayEdit: () => app.offers.tapEdits,
    onChange: (name, span) =>
      setIntervals(app, new Map(model.current).set(name, span), `interval ${name}`),
    onRelease: () => endGesture(app),
    onTap(name) {
      if (app.tool === "paint") paintVertex(app, name, app.color);
      else if (app.tool === "erase") removeBar(name);
      else select(app, [name]);
    },
    onKey(name, key) {
      if (/^\d$/.test(key)) paintVertex(app, name, colorsOnOffer(app.scene)[Number(key) - 1]);
      if (key === "Delete" || key === "Backspace") removeBar(name);
    },
  };
}

export function IntervalChart({ model, event }: { model: Model; event: IntervalStep | undefined }) {
  const app = useApp();
  const latest = useLatest(model);
  const bars = useMemo(() => intervalBars(handlersFor(app, latest)), [app]);
  const holder = useDrawn(bars.element);
  useLayoutEffect(() => {
    const box = holder.current?.parentElement as HTMLElement;
    const resizing = new ResizeObserver(() => bars.fit(box.clientWidth, box.clientHeight));
    resizing.observe(box);
    return () => resizing.disconnect();
  }, [bars]);
  const { picture, offers } = app;
  const { smiling } = app.controls.overlay;
  useLayoutEffect(() => {
    const at = model.get(event?.vertex ?? "")?.[event?.kind === "start" ? 0 : 1] ?? 0;
    const dots = new Map(picture?.dots.map((dot) => [dot.name, dot]));
    bars.draw(model, dots, event && { ...event, at, happy: smiling ?? new Set() });
  }, [bars, model, event, picture, smiling]);
  return (
    <div class={classes("interval-chart", offers.tapEdits && "editable")}>
      <Scroller label="Interval model">
        <div ref={holder} />
      </Scroller>
      {offers.tapEdits && (
        <Button onClick={() => setIntervals(app, withNewInterval(model))}>Add an interval</Button>
      )}
    </div>
  );
}
