import { FAMILIES, generate, OF_CHOSEN_WIDTH } from "../../app/generators.js";
import { button, field, fill, h, menu } from "../dom.js";
import { type OpenView, problemText } from "./view.js";

export const openGenerate: OpenView = ({ app, root }) => {
  const family = menu(
    [...FAMILIES.keys()].map((name) => [name, name]),
    () => showFields(),
  );
  const number = (value: number, min: number, max: number): HTMLInputElement =>
    h("input", { type: "number", required: true, value, min, max });
  const inputs = {
    Vertices: number(30, 2, 100_000),
    "Average degree": number(3, 1, 30),
    "Clique-width": number(4, 3, 12),
    Colors: number(3, 1, 50),
    "Precolored (%)": number(15, 0, 100),
    Seed: number(1, 0, 1e9),
  };
  const message = h("div", { "aria-live": "polite" });
  const run = (): void => {
    const [label, wrong] = Object.entries(inputs).find(([, input]) => !input.validity.valid) ?? [];
    fill(
      message,
      wrong &&
        problemText(
          `${label} must be a whole number from ${wrong.min} to ${Number(wrong.max).toLocaleString("en-US")}.`,
        ),
    );
    if (wrong) return;
    const [vertices = 0, degree = 0, width = 0, colors = 0, percent = 0, seed = 0] = Object.values(
      inputs,
    ).map((input) => input.valueAsNumber);
    const scene = generate(family.value, {
      vertices,
      degree,
      width,
      colors: Math.min(colors, vertices),
      share: percent / 100,
      seed,
    });
    app.load({ ...scene, problem: app.scene.problem, view: app.scene.view });
  };
  const next = (): void => {
    inputs.Seed.stepUp();
    run();
  };
  const fields = new Map(
    Object.entries(inputs).map(([label, input]) => [input, field(label, input)]),
  );
  const note = h("p", { class: "muted" });
  function showFields(): void {
    const hasWidth = family.value === OF_CHOSEN_WIDTH;
    const unused = hasWidth ? inputs["Average degree"] : inputs["Clique-width"];
    for (const [input, each] of fields) each.hidden = input.disabled = input === unused;
    note.textContent = hasWidth
      ? "The graph comes from a random expression with so many labels, which is then forgotten. A small one may turn out to need fewer."
      : "Grids, trees, cographs and threshold graphs have their own degrees.";
  }
  showFields();
  fill(
    root,
    h("h2", {}, "Generate a graph"),
    h("p", { class: "muted" }, "The same settings always give the same graph."),
    h("div", { class: "fields" }, field("Family", family), ...fields.values()),
    note,
    h(
      "div",
      { class: "buttons" },
      button("Generate the graph", run, "primary"),
      button("Next seed", next),
    ),
    message,
  );
  return () => {};
};
