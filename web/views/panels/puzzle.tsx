import { leavePuzzle } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { paint } from "../../app/edits.js";
import { solveRequest } from "../../scene/request.js";
import { scoreOf } from "../../scoring/score.js";
import { unwrap } from "../../solver/request.js";
import type { Solution } from "../../solver/types.js";
import { counted } from "../../wording/phrases.js";
import { button, fill, h, setText, whenChanged } from "../dom.js";
import type { OpenView, ViewContext } from "./view.js";

function judge(app: App): string {
  const { picture } = app;
  const { best, phase } = app.solving.outcome;
  if (!picture) return "This graph is too large to color by hand.";
  if (app.scene.precoloring.size === 0)
    return "Nothing is precolored, so one color makes everything happy. Leave the puzzle and precolor a few vertices first.";
  const left = picture.dots.filter((dot) => dot.color === undefined).length;
  const { value } = scoreOf(picture);
  if (left > 0) return `${counted(left, "vertex", "vertices")} left to color.`;
  if (!best || phase === "solving") return "The solver is still working on the optimum.";
  if (value === best.upperBound) return "That is optimal. No coloring does better.";
  return value >= best.value
    ? "That is as good as the solver's best, which is not proven optimal."
    : "A better coloring exists. Keep going, or take a hint.";
}

/**
 * Several colorings may be optimal, so the solver first tries to keep all the student's colors.
 * Only if that falls short does the hint change one.
 */
function giveHint(
  { app, channel }: ViewContext,
  best: Solution,
  say: (text: string) => void,
): void {
  const { scene } = app;
  const guesses = scene.puzzle ?? new Map<string, string>();
  const request = {
    ...solveRequest({ ...scene, precoloring: new Map([...guesses, ...scene.precoloring]) }),
    algorithm: "auto",
  } as const;
  void channel.run(
    async ({ client, signal }) => unwrap(await client.solve(request, { signal })),
    (kept) => {
      if (app.scene.puzzle !== scene.puzzle) return;
      const onTrack = kept.value >= best.value;
      const isWorthChanging = ([vertex, color]: [string, unknown]): boolean =>
        !scene.precoloring.has(vertex) &&
        guesses.has(vertex) !== onTrack &&
        guesses.get(vertex) !== String(color);
      const [vertex, color] =
        Object.entries((onTrack ? kept : best).coloring).find(isWorthChanging) ?? [];
      if (vertex === undefined) return say("There is nothing left to improve.");
      app.store.edit(paint(app.scene, vertex, String(color)));
      app.set({ selection: [vertex] });
      say(
        onTrack
          ? `Your colors so far can still reach the best. Vertex ${vertex} can be ${color}.`
          : `Your colors could not reach the best, so vertex ${vertex} is now ${color}.`,
      );
    },
    say,
  );
}

export const openPuzzle: OpenView = (context) => {
  const { app, root } = context;
  const [score, verdict, said] = [
    h("p", { class: "figure" }),
    h("p", { class: "sentence", "aria-live": "polite" }),
    h("p", { "aria-live": "polite" }),
  ];
  let saidOf = app.scene.puzzle;
  const say = (text: string): void => {
    saidOf = app.scene.puzzle;
    setText(said, text);
  };
  const withBest = (act: (best: Solution) => void) => (): void => {
    const { best } = app.solving.outcome;
    if (best && "coloring" in best) act(best);
  };
  const hint = button(
    "Hint",
    withBest((best) => giveHint(context, best, say)),
  );
  const reveal = button(
    "Reveal the optimum",
    withBest((best) => {
      const yours = app.picture ? scoreOf(app.picture).value : 0;
      leavePuzzle(app);
      say(
        `The ${best.status === "optimal" ? "optimum" : "solver's best"} is ${best.value}, and you had ${yours}. Undo brings your colors back.`,
      );
    }),
  );
  const restart = button("Start over", () => app.store.edit({ ...app.scene, puzzle: new Map() }));
  fill(
    root,
    h("h2", {}, "Your turn"),
    h(
      "p",
      { class: "muted" },
      "The square vertices are fixed. Pick a color and tap the round ones to make as many happy as you can. The optimum stays hidden.",
    ),
    score,
    verdict,
    h("div", { class: "buttons" }, hint, reveal, restart),
    said,
  );
  const entering = whenChanged();
  return () => {
    const { puzzle, precoloring } = app.scene;
    entering([!puzzle], () => puzzle && app.set({ tool: "paint", selection: undefined }));
    setText(
      score,
      puzzle && app.picture ? `Your score: ${scoreOf(app.picture).value}` : "The solver's coloring",
    );
    setText(verdict, puzzle ? judge(app) : "");
    if (saidOf !== puzzle) setText(said, "");
    hint.disabled = reveal.disabled =
      !puzzle || !app.solving.outcome.best || precoloring.size === 0;
  };
};
