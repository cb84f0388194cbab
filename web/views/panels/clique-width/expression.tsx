// The expression above the clique-width tables, with the present step marked, and its editor.

import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { expressionAround } from "../../../telling/clique-width/expression.js";
import type { CliqueWidthRun } from "../../../telling/clique-width/run.js";
import type { Vocabulary } from "../../../telling/clique-width/step-words.js";
import { paragraph, say, type Words } from "../../../telling/prose.js";
import { Button, Scroller } from "../../widgets/controls.js";
import { useApp } from "../../widgets/hooks.js";
import { NotationSwitch } from "../notation/switch.js";
import { SourceEditor } from "../source-editor.js";
import { useStep } from "../tables/stepper.js";
import { labelKey } from "./primer.js";

const MOST_STEPS = 150;
const LONGEST_TEXT = 200_000;
const IN_LATEX = String.raw`\eta_{1,2}(1(a) \oplus 2(b))`;

const breakable = (items: readonly Words[]) => items.map((item) => [say`${item}`, <wbr />]);

/** Scrolls the box around a mark, and nothing else, until the mark's start or end is in sight. */
function scrollToMark(mark: HTMLElement | null, toEnd: boolean): void {
  const box = mark?.closest(".expression-text");
  const line = [...(mark?.getClientRects() ?? [])].at(toEnd ? -1 : 0);
  if (!box || !line) return;
  const { left, top, width, height } = box.getBoundingClientRect();
  const shown = Math.min(line.width, 0.8 * width);
  const middle = toEnd ? line.right - shown / 2 : line.left + shown / 2;
  box.scrollBy(middle - left - width / 2, line.top + line.height / 2 - top - height / 2);
}

function MarkedText({ vocabulary }: { vocabulary: Vocabulary }) {
  const { step } = useStep(vocabulary.steps.length);
  const { before, marked, after } = useMemo(
    () => expressionAround(vocabulary, step, MOST_STEPS),
    [vocabulary, step],
  );
  const mark = useRef<HTMLElement>(null);
  // What a union adds is at its end, while a join or a rename has its operator at the start.
  useLayoutEffect(
    () => scrollToMark(mark.current, vocabulary.steps[step]?.kind === "union"),
    [vocabulary, step],
  );
  return (
    <Scroller label="The expression" class="expression-text">
      <span translate={false}>{breakable(before)}</span>
      <span class="for-screen-readers"> This step starts: </span>
      <mark ref={mark} translate={false}>
        {breakable(marked)}
      </mark>
      <span class="for-screen-readers"> This step ends. </span>
      <span translate={false}>{breakable(after)}</span>
    </Scroller>
  );
}

function Editor({ found }: { found: CliqueWidthRun | undefined }) {
  const { graph, notation } = useApp().scene;
  const text = graph.form === "expression" ? graph.expression : (found?.text ?? "");
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current?.querySelector("textarea")?.focus(), []);
  return (
    <div ref={box}>
      <SourceEditor
        label="Expression"
        rows={3}
        placeholder="join(1,2, union(1(a), 2(b)))"
        text={text.length > LONGEST_TEXT ? "" : text}
        read={(expression) => ({ graph: { form: "expression", expression } })}
      />
      {paragraph(
        "muted",
        !notation && labelKey(found?.labels ?? []),
        "Write join, rename and union, or η, ρ and ⊕, or LaTeX:",
        <code translate={false}>{IN_LATEX}</code>,
      )}
    </div>
  );
}

/** `found` is missing if the algorithm cannot run, and the expression can then still be edited. */
export function Expression({ found }: { found: CliqueWidthRun | undefined }) {
  const { scene, offers } = useApp();
  const { notation } = scene;
  const [isEditing, setEditing] = useState(false);
  const vocabulary = useMemo(() => found?.vocabularyIn(notation), [found, notation]);
  return (
    <div class="expression">
      <div class="expression-head">
        {notation ? "The expression Ψ, with Φ marked" : "The expression"}
        {offers.editing && (
          <Button
            class="link"
            aria-label={isEditing ? "Done with the expression" : "Change the expression"}
            onClick={() => setEditing(!isEditing)}
          >
            {isEditing ? "Done" : "Change"}
          </Button>
        )}
        <NotationSwitch />
      </div>
      {isEditing && offers.editing && <Editor found={found} />}
      {vocabulary && vocabulary.steps.length > 0 && <MarkedText vocabulary={vocabulary} />}
    </div>
  );
}
