// The input controls for each form of answer to a lesson's question.

import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { select } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import type { Session } from "../../app/session.js";
import type { Pair } from "../../drawing/overlay.js";
import { piecesAfter } from "../../lesson/construction.js";
import type { Question } from "../../lesson/lesson.js";
import { type Answers, type Form, nameOfEdge, type Posed } from "../../lesson/questions/posed.js";
import { joins } from "../../scene/scene.js";
import { chosenPile, nameOfPile, pilesOnOffer } from "../panels/tables/marking.js";
import { Button, Group, Menu } from "../widgets/controls.js";
import { Markdown } from "./markdown.js";

interface AnswerInput {
  input?: VNode;
  /** The student's current answer, or undefined if there is none yet. */
  given: Answers[Form] | undefined;
  /** The message to show if the student presses Check without an answer. */
  missing?: string;
}

/** A menu of vertices or edges, kept in step with the selection in the drawing. */
function pickInput(app: App, form: "vertex" | "edge"): AnswerInput {
  const { vertices = [], edges = [] } = app.listing ?? {};
  const choices =
    form === "vertex"
      ? vertices.map((name) => [name] as const)
      : edges.map(([u, v]): Pair => [u, v]);
  const [u, v] = app.selection ?? [];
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
        areNames
        options={[[-1, `Tap ${thing}, or choose`], ...options]}
        onChoose={(at) => select(app, choices[at])}
      />
    ),
    given: choice?.length === 1 ? choice[0] : choice,
    missing: `Pick ${thing} first.`,
  };
}

function menuInput(session: Session, options: readonly string[]): AnswerInput {
  const [chosen] = session.attempt.picked ?? [];
  return {
    input: (
      <Menu
        label="Your answer"
        value={chosen ?? -1}
        options={[[-1, "Choose"], ...options.entries()]}
        onChoose={(at) => session.keep({ picked: at < 0 ? [] : [at] })}
      />
    ),
    given: chosen,
    missing: "Choose an answer first.",
  };
}

function Radio({ text, isChosen, choose }: { text: string; isChosen: boolean; choose(): void }) {
  const label = useRef<HTMLLabelElement>(null);
  // Browsers omit MathML from an accessible name that comes from a label, so set the name directly.
  useLayoutEffect(() => {
    const { current } = label;
    if (current?.control)
      current.control.ariaLabel = current.querySelector("math") && current.textContent;
  }, [text]);
  return (
    <label ref={label} class="check">
      <input type="radio" name="choice" checked={isChosen} onChange={choose} />
      <Markdown text={text} />
    </label>
  );
}

function choiceInput(session: Session, { choices = [] }: Partial<Question>): AnswerInput {
  const [chosen] = session.attempt.picked ?? [];
  const rows = choices.map(({ text }, at) => (
    <Radio text={text} isChosen={at === chosen} choose={() => session.keep({ picked: [at] })} />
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

function pileInput(session: Session): AnswerInput {
  const { attempt } = session;
  const buttons = pilesOnOffer(attempt).map((_, pile) => (
    <Button
      class="square"
      aria-label={`Pile ${nameOfPile(pile)}`}
      aria-pressed={pile === chosenPile(attempt)}
      onClick={() => session.keep({ pile })}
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

export function answerInput(session: Session, posed: Posed): AnswerInput {
  const { app, attempt, step } = session;
  const { typed = "", picked = [], proof = [], moves = [], play } = attempt;
  switch (posed.form) {
    case "vertex":
    case "edge":
      return pickInput(app, posed.form);
    case "choice":
      return posed.options
        ? menuInput(session, posed.options)
        : choiceInput(session, step.question ?? {});
    case "rows":
      return { given: picked };
    case "piles":
      return pileInput(session);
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
            onInput={(event) => session.keep({ typed: event.currentTarget.value })}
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
