// A photo's own controls beside the answer: how much contrast matters, and starting afresh.
import type { App } from "../../app/app.js";
import type { Photo } from "../../photo/photo.js";
import { button, byId, h } from "../dom.js";

const CONTRASTS = [0, 0.1, 0.25, 0.5, 1, 2, 4, 8, 16];

const EFFECT = "Low favors short borders, and high follows even faint changes.";

export function mountContrast(app: App): void {
  const edit = (change: Partial<Photo>, gesture?: string): void => {
    if (app.photo) app.store.edit({ ...app.scene, graph: { ...app.photo, ...change } }, gesture);
  };
  const slider: HTMLInputElement = h("input", {
    type: "range",
    min: 0,
    max: CONTRASTS.length - 1,
    title: EFFECT,
    input() {
      const contrast = CONTRASTS[slider.valueAsNumber] ?? 0;
      edit({ contrast }, "contrast");
      app.set({ remark: `Contrast ${contrast}. ${EFFECT}` });
    },
    change: () => app.store.endGesture(),
  });
  const clear = button("Clear strokes", () => edit({ strokes: [] }), "quiet");
  const controls = h("div", { id: "photo-controls" }, h("label", {}, "Contrast", slider), clear);
  byId("answer").append(controls);
  app.subscribe(() => {
    const { photo } = app;
    controls.hidden = !photo || !app.mayTouch("paint");
    if (!photo) return;
    slider.value = String(CONTRASTS.findIndex((each) => each >= photo.contrast));
    slider.setAttribute("aria-valuetext", String(photo.contrast));
    clear.disabled = photo.strokes.length === 0;
  });
}
