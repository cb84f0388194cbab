// The bars beside the graph, and the edits that they make to it.
import { paintVertex } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import { colorsOnOffer, freshName, withGraph } from "../../../app/edits.js";
import type { IntervalStep } from "../../../solver/trace-types.js";
import { button, h, scroller, whenChanged } from "../../dom.js";
import { intervalBars, type Model } from "./bars.js";

const MOST_BARS = 200;

function editModel(app: App, model: Model, gesture?: string): void {
  app.store.edit(
    withGraph(app.scene, { form: "intervals", intervals: model }, model.keys()),
    gesture,
  );
}

function withNewInterval(model: Model): Model {
  const [start = 0, end = 3] = [...model.values()].at(-1) ?? [];
  return new Map(model).set(
    freshName(model.keys()),
    model.size === 0 ? [start, end] : [end, end + (end - start || 1)],
  );
}

export interface Chart {
  element: HTMLElement;
  draw(model: Model | undefined, step: IntervalStep | undefined): void;
}

export function intervalChart(app: App, closed: AbortSignal): Chart {
  let model: Model | undefined;
  const removeBar = (name: string): void => {
    if (app.mayTouch("edit"))
      editModel(app, new Map([...(model ?? [])].filter(([each]) => each !== name)));
  };
  const bars = intervalBars({
    mayEdit: () => app.mayTouch("edit"),
    onChange: (name, span) => editModel(app, new Map(model).set(name, span), `interval ${name}`),
    onRelease: () => app.store.endGesture(),
    onTap(name) {
      if (app.tool === "paint") paintVertex(app, name, app.controls.color);
      else if (app.tool === "erase") removeBar(name);
      else app.set({ selection: [name] });
    },
    onKey(name, key) {
      if (/^\d$/.test(key)) paintVertex(app, name, colorsOnOffer(app.scene)[Number(key) - 1]);
      if (key === "Delete" || key === "Backspace") removeBar(name);
    },
  });
  const add = button("Add an interval", () => model && editModel(app, withNewInterval(model)));
  const box = scroller("Interval model", bars.element);
  const element = h("div", { class: "interval-chart" }, box, add);
  const resizing = new ResizeObserver(() => bars.fit(box.clientWidth, box.clientHeight));
  resizing.observe(box);
  closed.addEventListener("abort", () => resizing.disconnect());

  const drawing = whenChanged();
  return {
    element,
    draw(next, step) {
      model = next;
      element.hidden = !next || next.size > MOST_BARS;
      add.hidden = !app.mayTouch("edit");
      element.classList.toggle("editable", !add.hidden);
      const { picture } = app;
      const { smiling } = app.controls.overlay;
      drawing([next, step, picture, smiling], () => {
        if (!next || element.hidden) return;
        const at = next.get(step?.vertex ?? "")?.[step?.kind === "start" ? 0 : 1] ?? 0;
        const dots = new Map(picture?.dots.map((dot) => [dot.name, dot]));
        bars.draw(next, dots, step && { ...step, at, happy: smiling ?? new Set() });
      });
    },
  };
}
