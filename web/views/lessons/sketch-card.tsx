// The card shown while the student draws a graph of their own. Its button poses the step's question
// about that graph.

import { useState } from "preact/hooks";
import { clearDrawing } from "../../app/actions.js";
import type { Session } from "../../app/session.js";
import { markOf } from "../../lesson/progress.js";
import { messageOf } from "../../solver/request.js";
import { Button, Buttons } from "../widgets/controls.js";
import { GiveUp } from "./give-up.js";

export function SketchCard({ session }: { session: Session }) {
  const { app, progress, step } = session;
  const [objection, setObjection] = useState("");
  const subject = { reduction: "formula", interval: "set of bars" }[app.scene.view?.name ?? ""];
  const isGivenUp = ["shown", "missed"].includes(markOf(progress, step).outcome);
  function ask(): void {
    try {
      session.askOnSketch();
    } catch (error) {
      setObjection(messageOf(error));
    }
  }
  return (
    <section
      class="card question"
      role={app.host.isFigure ? "group" : undefined}
      aria-label="Question"
    >
      <p class="prompt">
        {markOf(progress, step).outcome === "right" && <span class="good">✓ </span>}
        {isGivenUp ? "You gave this one up." : `Make this ${subject ?? "graph"} your own.`}
      </p>
      <Buttons>
        <Button class="primary" onClick={ask}>
          Ask me about it
        </Button>
        {!subject && app.offers.editing && (
          <Button onClick={() => clearDrawing(app)}>Clear the drawing</Button>
        )}
        {session.counts && (session.isGraded || objection !== "") && <GiveUp session={session} />}
      </Buttons>
      <p class="problem" aria-live="polite">
        {objection}
      </p>
    </section>
  );
}
