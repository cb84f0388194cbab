// Where an answer of each form is given.
import type { VNode } from "preact";
import type { App } from "../../app/app.js";
import { joins } from "../../app/edits.js";
import type { Pair } from "../../drawing/overlay.js";
import { piecesAfter } from "../../lesson/construction.js";
import type { Question } from "../../lesson/lesson.js";
import { type Answers, type Form, nameOfEdge, type Posed } from "../../lesson/questions/posed.js";
import { chosenPile, nameOfPile, pilesOnOffer } from "../panels/tables/marking.js";
import { Button, Group, Menu } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { Markdown } from "./markdown.js";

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

function menuInput(app: App, options: readonly string[]): AnswerInput {
  const [chosen] = app.controls.attempt?.picked ?? [];
  return {
    input: (
      <Menu
        label="Your answer"
        value={chosen ?? -1}
        options={[[-1, "Choose"], ...options.entries()]}
        onChoose={(at) => app.set({ attempt: { picked: at < 0 ? [] : [at] } })}
      />
    ),
    given: chosen,
    missing: "Choose an answer first.",
  };
}

function choiceInput(app: App, { choices = [] }: Partial<Question>): AnswerInput {
  const [chosen] = app.controls.attempt?.picked ?? [];
  const rows = choices.map(({ text }, at) => (
    <label class="check">
      <input
        type="radio"
        name="choice"
        checked={at === chosen}
        onChange={() => app.set({ attempt: { picked: [at] } })}
      />
      <Markdown text={text} />
    </label>
  ));
  return {
    input: (
      <div role="radiogroup" aria-label="Your answer" class="own-choices">
        {rows}
      </div>
    ),
    given: chosen,
    missing: "Pick a choice first.",
  };
}

function pileInput(app: App): AnswerInput {
  const attempt = app.controls.attempt ?? {};
  const buttons = pilesOnOffer(attempt).map((_, pile) => (
    <Button
      class="square"
      aria-label={`Pile ${nameOfPile(pile)}`}
      aria-pressed={pile === chosenPile(attempt)}
      onClick={() => app.set({ attempt: { ...attempt, pile } })}
    >
      {nameOfPile(pile)}
    </Button>
  ));
  return {
    input: (
      <Group class="move" label="Piles">
        {buttons}
      </Group>
    ),
    given: attempt.piles ?? [],
  };
}

export function useAnswerInput(posed: Posed, question: Question | null): AnswerInput {
  const app = useApp();
  const { attempt } = app.controls;
  const { typed = "", picked = [], proof = [], moves = [], play } = attempt ?? {};
  switch (posed.form) {
    case "vertex":
    case "edge":
      return pickInput(app, posed.form);
    case "choice":
      return posed.options ? menuInput(app, posed.options) : choiceInput(app, question ?? {});
    case "rows":
      return { given: picked };
    case "piles":
      return pileInput(app);
    case "proof":
      return { given: proof };
    case "number":
      return {
        input: (
          <input
            key={posed.prompt}
            type="number"
            step="any"
            inputMode="decimal"
            aria-label="Your answer"
            defaultValue={typed}
            onInput={(event) =>
              app.set({ attempt: { ...attempt, typed: event.currentTarget.value } })
            }
          />
        ),
        given: typed === "" ? undefined : Number(typed),
        missing: "Give a number first.",
      };
    case "coloring":
      return { given: app.scene.puzzle ?? undefined };
    case "construction":
      return { given: piecesAfter(moves) };
    case "play":
      return { given: play, missing: "Wait for the view to open." };
  }
}
