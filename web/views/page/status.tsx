// The answer, and the controls that change the question or give it more time.

import { leavePuzzle, showView } from "../app/actions.js";
import type { App } from "../app/app.js";
import { describePixels, type Photo } from "../photo/photo.js";
import { isPainted } from "../photo/pixel-graph.js";
import { sizeOf } from "../photo/samples.js";
import { hasWeights } from "../scene/scene.js";
import { scoreOf } from "../scoring/score.js";
import { describeCount, describeProof, describeTime, inFull } from "../wording/summary.js";
import { mountAlgorithmMenu } from "./dialogs/algorithm-menu.js";
import { button, byId, setText } from "./dom.js";

const MEANING_FOR_PHOTOS =
  "Optimal means the cheapest borders for these strokes. The solver knows nothing of objects.";

function wordsForPhoto(app: App, photo: Photo): [string, string] {
  const { phase, best, regions } = app.solving.outcome;
  const size = describePixels(sizeOf(photo));
  if (!isPainted(photo)) return [size, "Paint a stroke in each region, with a color for each."];
  const state = phase === "solving" ? "still searching" : phase === "stopped" && "stopped";
  const detail = (...parts: (string | false)[]): string =>
    [size, ...parts].filter(Boolean).join(" · ");
  if (!best && regions) return ["Quick answer", detail("from a smaller copy, not proven", state)];
  if (!best) return [phase === "stopped" ? "Stopped" : "Solving…", size];
  return [
    describeCount("mhe", best.value, best.total, true),
    detail(
      `weight ${inFull(best.total - best.value)} cut`,
      describeProof(best),
      state || (!app.lesson && describeTime(best.stats.timeMs)),
    ),
  ];
}

/** The headline and the rest. */
function wordsFor(app: App): [string, string] {
  const { scene, picture, photo } = app;
  const { phase, best, error } = app.solving.outcome;
  if (photo && phase !== "failed") return wordsForPhoto(app, photo);
  const isWeighted = scene.problem === "mhe" && hasWeights(scene.graph);
  if (scene.puzzle && picture) {
    const { value, total } = scoreOf(picture);
    return [describeCount(scene.problem, value, total, isWeighted), "with your colors"];
  }
  if (app.controls.veil) return ["The answer is hidden", "while the question is open"];
  if (phase === "failed") return ["No answer.", error ?? ""];
  if (!best)
    return phase === "stopped" ? ["Stopped", "before any coloring was found"] : ["Solving…", ""];
  const proof =
    phase === "solving" ? `still searching, at most ${best.upperBound}` : describeProof(best);
  // Beside one algorithm's steps, the name of another would mislead.
  const credit = app.isGuarded ? [] : [best.algorithm, describeTime(best.stats.timeMs)];
  const parts = [
    proof,
    phase === "stopped" && "stopped",
    app.view?.showsSteps && "final answer",
    ...credit,
  ];
  return [
    describeCount(scene.problem, best.value, best.total, isWeighted),
    parts.filter(Boolean).join(" · "),
  ];
}

/** What the style sheet colors the status by. */
function stateOf({ scene, photo, solving }: App): string {
  const { phase, best } = solving.outcome;
  if (scene.puzzle) return "puzzle";
  if (photo && !isPainted(photo)) return "unpainted";
  return phase === "finished" ? (best?.status ?? "") : phase;
}

/** The ways on from the answer: into its explanation, and out of a puzzle whose panel is closed. */
function mountDoors(app: App): void {
  const [why, leave] = [byId("why"), byId("leave-puzzle")];
  const isExplaining = (): boolean => app.view?.name === "why" || app.view?.name === "what-if";
  why.addEventListener("click", () => showView(app, isExplaining() ? undefined : "why"));
  const summary = byId("summary");
  summary.addEventListener("click", () => showView(app, "summary"));
  leave.addEventListener("click", () => leavePuzzle(app));
  app.subscribe(() => {
    const { scene, view } = app;
    why.hidden = !!app.photo || !!app.lesson || !!scene.puzzle || !!view?.showsSteps;
    why.setAttribute("aria-expanded", String(isExplaining()));
    // With a view open there is no room for both, and the panel has a tab for it.
    summary.hidden = why.hidden || !(app.isNetwork || scene.labels) || !!view;
    leave.hidden = !!app.lesson || !scene.puzzle || (!!scene.view && !view);
  });
}

export function mountStatus(app: App): void {
  const problems = (["mhv", "mhe"] as const).map((problem) => {
    const element = byId(problem);
    element.addEventListener(
      "click",
      () => problem === app.scene.problem || app.store.edit({ ...app.scene, problem }),
    );
    return element;
  });
  const [stop, longer] = [
    button("Stop", () => app.solving.stop()),
    button("", () => app.solving.tryLonger()),
  ];
  byId("time-buttons").append(stop, longer);
  stop.hidden = true;
  mountAlgorithmMenu(app);
  mountDoors(app);

  let slowTimer = 0;
  app.subscribe(() => {
    const { scene } = app;
    const { phase, best } = app.solving.outcome;
    const [headline, detail] = wordsFor(app);
    setText(byId("count"), headline);
    setText(byId("detail"), detail);
    byId("status").dataset.state = stateOf(app);
    byId("status").classList.toggle("of-photo", !!app.photo);
    byId("status").setAttribute("aria-busy", String(phase === "solving" && !scene.puzzle));
    const background = app.photo ? MEANING_FOR_PHOTOS : app.lesson ? "" : (best?.reason ?? "");
    byId("status").title = phase === "failed" ? detail : background;
    for (const element of problems)
      element.setAttribute("aria-pressed", String(element.id === scene.problem));
    setText(byId("algorithm"), `Algorithm: ${scene.algorithm}`);
    byId("algorithm").hidden = !!scene.puzzle || app.isGuarded;
    byId("question").hidden = !!app.photo || (!!app.lesson && !app.controls.isUnlocked);
    byId("answer").classList.toggle("veiled", !!app.controls.veil && !scene.puzzle);

    // Stop appears only once a solve is slow enough to notice.
    if (phase === "solving")
      slowTimer ||= window.setTimeout(() => stop.removeAttribute("hidden"), app.photo ? 2000 : 250);
    else {
      clearTimeout(slowTimer);
      slowTimer = 0;
      stop.hidden = true;
    }
    const isBaseline = scene.algorithm === "greedy" || scene.algorithm === "growth";
    longer.hidden =
      phase === "solving" || (phase === "finished" && (best?.status === "optimal" || isBaseline));
    setText(
      longer,
      phase === "failed"
        ? "Try again"
        : `Give it ${describeTime(app.solving.nextTimeLimitMs).replace(".0", "")}`,
    );
    const gap = byId("gap");
    gap.hidden = !!app.lesson || !best || best.status === "optimal" || !!scene.puzzle;
    gap.style.setProperty("--found", `${best ? (100 * best.value) / best.upperBound : 0}%`);
  });
}
