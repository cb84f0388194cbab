// Where an answer of each form is given.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { App } from "../../app/app.js";
import { joins } from "../../app/edits.js";
import type { Pair } from "../../drawing/overlay.js";
import { type Answers, type Form, nameOfEdge, type Posed } from "../../lesson/questions/posed.js";
import { Check, Group, Menu } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

interface AnswerInput {
  input?: VNode;
  /** Undefined while there is none. */
  given: Answers[Form] | undefined;
  /** What to say if there is none. */
  missing?: string;
}

/** The menu follows what is selected in the drawing. */
function pickInput(app: App, form: "vertex" | "edge"): AnswerInput {
  const { vertices = [], edges = [] } = app.listing ?? {};
  const choices =
    form === "vertex"
      ? vertices.map((name) => [name] as const)
      : edges.map(([u, v]): Pair => [u, v]);
  const [u, v] = app.controls.selection ?? [];
  const chosen = choices.findIndex((choice) =>
    choice.length === 1 ? choice[0] === u && v === undefined : joins(choice, u ?? "", v ?? ""),
  );
  const options = choices.map(
    (choice, at) => [at, choice.length === 1 ? choice[0] : nameOfEdge(choice)] as const,
  );
  const [choice, thing] = [choices[chosen], form === "edge" ? "an edge" : "a vertex"];
  return {
    input: (
      <Menu
        label="Your answer"
        value={chosen}
        options={[[-1, `Tap ${thing}, or choose`], ...options]}
        onChoose={(at) => app.set({ selection: choices[at] })}
      />
    ),
    given: choice?.length === 1 ? choice[0] : choice,
    missing: `Pick ${thing} first.`,
  };
}

export function useAnswerInput(posed: Posed): AnswerInput {
  const app = useApp();
  const [typed, type] = useState("");
  const [ticked, tick] = useState<ReadonlySet<number>>(new Set());
  switch (posed.form) {
    case "vertex":
    case "edge":
      return pickInput(app, posed.form);
    case "rows": {
      const rows = Array.from({ length: posed.choices ?? 0 }, (_, row) => row);
      const flip = (row: number): void =>
        tick(new Set(rows.filter((each) => ticked.has(each) !== (each === row))));
      const boxes = rows.map((row) => (
        <Check isChecked={ticked.has(row)} onChange={() => flip(row)}>
          Row {row + 1}
        </Check>
      ));
      return {
        input: (
          <Group class="row-choices" label="Your answer">
            {boxes}
          </Group>
        ),
        given: [...ticked],
      };
    }
    case "number":
      return {
        input: (
          <input
            type="number"
            step="any"
            inputMode="decimal"
            aria-label="Your answer"
            onInput={(event) => type(event.currentTarget.value)}
          />
        ),
        given: typed === "" ? undefined : Number(typed),
        missing: "Give a number first.",
      };
    case "coloring":
      return { given: app.scene.puzzle ?? undefined };
    case "construction":
    case "play":
      return { given: app.controls.attempt?.[posed.form], missing: "Wait for the view to open." };
  }
}
