import { useState } from "preact/hooks";
import { openExample } from "../../app/actions.js";
import { FAMILIES, generate, OF_CHOSEN_WIDTH } from "../../app/generators.js";
import { withGoal } from "../../scene/goal.js";
import { Button, Buttons, Field, Menu, Muted, Problem } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

const SETTINGS = {
  vertices: { label: "Vertices", min: 2, max: 100_000 },
  degree: { label: "Average degree", min: 1, max: 30 },
  width: { label: "Clique-width", min: 3, max: 12 },
  colors: { label: "Colors", min: 1, max: 50 },
  percent: { label: "Precolored (%)", min: 0, max: 100 },
  seed: { label: "Seed", min: 0, max: 1e9 },
} as const;
type Setting = keyof typeof SETTINGS;
type Texts = Record<Setting, string>;

const FIRST: Texts = {
  vertices: "30",
  degree: "3",
  width: "4",
  colors: "3",
  percent: "15",
  seed: "1",
};

function problemWith(name: Setting, text: string): string | undefined {
  const { label, min, max } = SETTINGS[name];
  const isValid = text !== "" && Number.isInteger(+text) && +text >= min && +text <= max;
  return isValid
    ? undefined
    : `${label} must be a whole number from ${min} to ${max.toLocaleString("en-US")}.`;
}

export function Generate() {
  const app = useApp();
  const [family, setFamily] = useState("Random");
  const [texts, setTexts] = useState(FIRST);
  const [problem, setProblem] = useState<string>();
  const hasWidth = family === OF_CHOSEN_WIDTH;
  const shown = (Object.keys(SETTINGS) as Setting[]).filter(
    (name) => name !== (hasWidth ? "degree" : "width"),
  );

  function run(given: Texts): void {
    const wrong = shown.map((name) => problemWith(name, given[name])).find(Boolean);
    setTexts(given);
    setProblem(wrong);
    if (wrong) return;
    const scene = generate(family, {
      vertices: +given.vertices,
      degree: +given.degree,
      width: +given.width,
      colors: Math.min(+given.colors, +given.vertices),
      share: +given.percent / 100,
      seed: +given.seed,
    });
    openExample(app, { ...withGoal(scene, app.scene), view: app.scene.view });
  }
  return (
    <>
      <Field label="Family">
        <Menu
          value={family}
          options={Array.from(FAMILIES.keys(), (name) => [name, name])}
          onChoose={setFamily}
        />
      </Field>
      <div class="fields">
        {shown.map((name) => (
          <Field key={name} label={SETTINGS[name].label}>
            <input
              type="number"
              min={SETTINGS[name].min}
              max={SETTINGS[name].max}
              value={texts[name]}
              onInput={(event) => setTexts({ ...texts, [name]: event.currentTarget.value })}
            />
          </Field>
        ))}
      </div>
      <Buttons>
        <Button class="primary" disabled={!app.offers.opening} onClick={() => run(texts)}>
          Generate the graph
        </Button>
        <Button
          disabled={!app.offers.opening}
          onClick={() => run({ ...texts, seed: String(+texts.seed + 1) })}
        >
          Next seed
        </Button>
      </Buttons>
      <div aria-live="polite">{problem && <Problem>{problem}</Problem>}</div>
      <Muted>
        The same settings always give the same graph.{" "}
        {hasWidth
          ? "It comes from a random expression with so many labels, which is then forgotten. A small graph may turn out to need fewer."
          : "Grids, trees, cographs and threshold graphs have their own degrees."}
      </Muted>
    </>
  );
}
