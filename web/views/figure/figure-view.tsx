// Renders a <happy-coloring> figure: the drawing, and below it the view or question that
// its text asks for.
import { useMemo } from "preact/hooks";
import { boundsOf } from "../../drawing/bounds.js";
import type { Figure } from "../../formats/figure/figure.js";
import { STEP_PARTS } from "../../lesson/parts.js";
import { QuestionCard } from "../lessons/question-card.js";
import { SketchCard } from "../lessons/sketch-card.js";
import { isViewLast } from "../lessons/step-page.js";
import { Inspector } from "../page/inspector.js";
import { Stage } from "../page/stage.js";
import { Answer } from "../page/status.js";
import { Toolbar } from "../page/toolbar.js";
import { OpenView } from "../panels/panel.js";
import { ShownParts } from "../panels/parts.js";
import { Boundary } from "../widgets/boundary.js";
import { classes, Muted, Problem } from "../widgets/controls.js";
import { useApp, useSteady } from "../widgets/hooks.js";

/** The space to leave around the vertices for their names. */
const MARGIN = 42;

/**
 * CSS variables with the drawing's size, from which the style sheet sizes the stage. They do not
 * change when the graph is edited.
 */
function useShape(): Record<string, number> {
  const { picture, photo, documentId, arranger, offers } = useApp();
  const ownSize = offers.view?.standsAlone && picture?.dots.length;
  const shown = useSteady(picture, [documentId, !picture, !arranger.run, ownSize]);
  return useMemo(() => {
    const { width, height } =
      shown?.dots.length && !photo
        ? boundsOf(
            shown.dots.map(({ at }) => at),
            MARGIN,
          )
        : { width: 450, height: 300 };
    return { "--width": width, "--height": height, "--bars": shown?.dots.length ?? 0 };
  }, [shown, photo]);
}

export function FigureView({ figure, remarks }: { figure: Figure; remarks: readonly string[] }) {
  const app = useApp();
  const { session, offers, selection, cursor } = app;
  const { parts = STEP_PARTS, columns, row, scene } = figure;
  const firstRow = row ? { step: scene.view?.step ?? 0, row: row - 1 } : undefined;
  const view = (
    <ShownParts value={{ parts: session?.isSketching ? [] : parts, columns, row: firstRow }}>
      <OpenView />
    </ShownParts>
  );
  const viewIsLast = !!session && isViewLast(session);
  const isInHand = offers.toolbar || !!selection || cursor !== undefined || !!app.taps;
  return (
    <figure
      class={classes(isInHand && "in-hand", offers.tapEdits && "editable")}
      style={useShape()}
    >
      {scene.title + scene.note !== "" && (
        <figcaption>
          {scene.title && <strong>{scene.title}</strong>} {scene.note}
        </figcaption>
      )}
      <Boundary what="This figure">
        <Stage />
        <Inspector />
        <Toolbar />
        <Answer />
        <div class="below stack">
          {!viewIsLast && view}
          {session?.turn && !session.isEdited && (
            <QuestionCard key={app.documentId} session={session} turn={session.turn} />
          )}
          {session?.isSketching && <SketchCard session={session} />}
          {session?.trouble && <Problem>{session.trouble}</Problem>}
          {viewIsLast && view}
          {remarks.length > 0 && <Muted>{remarks.join(" ")}</Muted>}
        </div>
      </Boundary>
    </figure>
  );
}
