// Reports results and puzzle scores from an embed or a figure to its host page.
import { computed, effect, untracked } from "@preact/signals";
import type { App } from "../../app/app.js";
import { goalOf } from "../../scene/goal.js";
import { scoreOf } from "../../scoring/score.js";

function report(app: App): void {
  const { scene, played } = app;
  // A lesson reports only its progress, since the solver's result would give answers away.
  if (app.session) return;
  const { phase, best, error } = app.solving.outcome;
  if (phase === "failed") app.host.tell("error", { message: error });
  if (phase === "solving" || !best) return;
  const { status, value, upperBound, total, algorithm } = best;
  if (!played) {
    app.host.tell("result", {
      ...goalOf(scene),
      status,
      value,
      upperBound,
      total,
      ...("colors" in best ? { colors: best.colors } : { coloring: best.coloring }),
      algorithm,
    });
    return;
  }
  const score = scoreOf(played).value;
  const complete = played.dots.every((dot) => dot.color !== undefined);
  app.host.tell("score", {
    ...goalOf(scene),
    score,
    total,
    optimum: status === "optimal" ? value : null,
    complete,
    solved: complete && score === upperBound,
  });
}

/** Reports each solver result and each puzzle move. Returns a function that stops the reporting. */
export function reportToHost(app: App): () => void {
  const puzzle = computed(() => app.scene.puzzle);
  return effect(() => {
    void [app.solving.outcome, puzzle.value];
    untracked(() => report(app));
  });
}
