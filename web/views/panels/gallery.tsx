import { LESSONS } from "../../app/gallery.js";
import { PHOTO_EXAMPLES } from "../../photo/examples.js";
import { SAMPLE_NAMES } from "../../photo/photo.js";
import { rasterOf } from "../../photo/samples.js";
import type { Scene } from "../../scene/scene.js";
import { fill, h } from "../dom.js";
import { canvasOf } from "../photo/layers.js";
import type { OpenView } from "./view.js";

export const openGallery: OpenView = ({ app, root, closed }) => {
  const choose = (lesson: Scene): void => {
    app.load({ ...lesson, view: lesson.view ?? app.scene.view });
    // On a phone the lesson's text is above, out of sight.
    root.closest("main")?.scrollTo(0, 0);
  };
  const choices = LESSONS.map((lesson, at) =>
    h(
      "button",
      {
        type: "button",
        class: "choice",
        click: () => choose(lesson),
      },
      h("strong", {}, `${at + 1}. ${lesson.title}`),
      h("span", {}, /^.*?[.:](?= |$)/m.exec(lesson.note)?.[0].replace(/:$/, ".")),
    ),
  );
  const samples = SAMPLE_NAMES.map((name, at) => {
    const scene = PHOTO_EXAMPLES[name];
    const frame = h("span", { class: "sample-frame" });
    // A sample takes a while to draw, so the list comes first and then one at a time.
    setTimeout(() => closed.aborted || fill(frame, canvasOf(rasterOf(name))), 50 * (at + 1));
    return h(
      "button",
      { type: "button", class: "sample", click: () => choose(scene) },
      frame,
      scene.title,
    );
  });
  fill(
    root,
    h("h2", {}, "Pictures to cut out"),
    h("div", { class: "samples" }, ...samples),
    h("h2", {}, "Small graphs"),
    h(
      "p",
      { class: "muted" },
      "Each example has a few sentences and a question to try. Undo brings your own graph back.",
    ),
    h("div", { class: "choices" }, ...choices),
  );
  return () => {
    for (const [at, sample] of samples.entries())
      sample.setAttribute("aria-pressed", String(SAMPLE_NAMES[at] === app.photo?.source));
    for (const [at, choice] of choices.entries())
      choice.setAttribute("aria-pressed", String(LESSONS[at]?.title === app.scene.title));
  };
};
