// The chart of intervals above the graph. Dragging or tapping its bars edits the graph.

import { useLayoutEffect, useMemo } from "preact/hooks";
import { endGesture, paintVertex, select, setIntervals } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import { colorsOnOffer, freshName } from "../../../app/edits.js";
import type { IntervalStep } from "../../../solver/trace-types.js";
import type { Model, Span } from "../../../telling/interval/run.js";
import { sweepAt } from "../../../telling/interval/run.js";
import { Button, classes, Group, Scroller } from "../../widgets/controls.js";
import { useApp, useDrawn, useLatest } from "../../widgets/hooks.js";
import { type BarHandlers, intervalBars } from "./bars.js";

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

/**
 * Number fields for the selected interval's ends. If one end is set past the other, the other end
 * moves along with it.
 */
function Ends({ model, name }: { model: Model; name: string }) {
  const app = useApp();
  const [start = 0, end = 0] = model.get(name) ?? [];
  const field = (label: string, value: number, spanFor: (typed: number) => Span) => (
    <label>
      {label}
      <input
        type="number"
        step="any"
        value={value}
        onChange={({ currentTarget: { valueAsNumber: typed } }) =>
          Number.isFinite(typed) && setIntervals(app, new Map(model).set(name, spanFor(typed)))
        }
      />
    </label>
  );
  return (
    <Group class="bar-tools" label={`Interval ${name}`}>
      {field("From", start, (typed) => [typed, Math.max(typed, end)])}
      {field("To", end, (typed) => [Math.min(start, typed), typed])}
    </Group>
  );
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
    const dots = new Map(picture?.dots.map((dot) => [dot.name, dot]));
    bars.draw(model, dots, event && { ...sweepAt(model, event), happy: smiling ?? new Set() });
  }, [bars, model, event, picture, smiling]);
  return (
    <div class={classes("interval-chart", offers.tapEdits && "editable")}>
      <Scroller label="Interval model">
        <div ref={holder} translate={false} />
      </Scroller>
      {offers.tapEdits && (
        <div class="bar-tools">
          <p class="for-screen-readers">
            On a bar, Left and Right move it, and with Shift its end. A digit precolors it, Delete
            removes it, and Enter brings fields for its ends, after the last bar.
          </p>
          <Button onClick={() => setIntervals(app, withNewInterval(model))}>Add an interval</Button>
          {app.selection?.length === 1 && <Ends model={model} name={app.selection[0]} />}
        </div>
      )}
    </div>
  );
}
