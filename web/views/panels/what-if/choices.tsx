// Lists the best total for each color that the selected vertex could take, and what that costs.

import type { Choice } from "../../../solver/explain-types.js";
import { named, paragraph, say } from "../../../telling/prose.js";
import type { Question } from "../../../telling/what-if/choices.js";
import { titleOf, verdictOf } from "../../../telling/what-if/choices.js";
import { inFull } from "../../../wording/summary.js";
import { Button } from "../../widgets/controls.js";

interface Props {
  question: Question;
  previewed: Choice | undefined;
  preview(choice: Choice | undefined): void;
}

export function ChoiceList({ question, previewed, preview }: Props) {
  const { vertex, reply, isPrecolored } = question;
  return (
    <>
      {paragraph(
        "muted",
        isPrecolored && say`${named(vertex)} is precolored, so it has one color.`,
        "Each total is the best that the other vertices can then do. Tap one to see its coloring.",
      )}
      <div class="choices">
        {[...reply.choices, ...(reply.happy ? [reply.happy] : [])].map((choice) => (
          <Button
            class="supposition"
            aria-pressed={choice === previewed}
            onClick={() => preview(choice === previewed ? undefined : choice)}
          >
            {say`If ${titleOf(question, choice)}`}
            <strong>{`${inFull(choice.value)} of ${inFull(reply.total)}`}</strong>
            <span class={choice.price === 0 ? "cost good" : "cost"}>
              {verdictOf(question, choice)}
            </span>
          </Button>
        ))}
      </div>
      {reply.happy === null &&
        paragraph(
          "",
          say`${named(vertex)} cannot be happy at any price: among it and its neighbors are two different precolors.`,
        )}
      {reply.warnings.map((warning) => paragraph("muted", warning))}
    </>
  );
}
