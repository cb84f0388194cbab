// The status bar: the solver's answer, and controls to change the problem or allow more time.

import { useLayoutEffect, useState } from "preact/hooks";
import { chooseAlgorithm, leavePuzzle, showView, switchProblem } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { describePixels, type Photo } from "../../photo/photo.js";
import { isPainted } from "../../photo/pixel-graph.js";
import { sizeOf } from "../../photo/samples.js";
import { atRho } from "../../scene/goal.js";
import { countsWeights } from "../../scene/scene.js";
import { scoreOf } from "../../scoring/score.js";
import { countsEdges, PROBLEMS, STRICT_PROBLEMS } from "../../solver/problems.js";
import type { Problem, Solution } from "../../solver/types.js";
import { describeCount, describeProof, describeTime, inFull } from "../../wording/summary.js";
import { showMethod } from "../dialogs/later.js";
import { ContrastControls } from "../photo/contrast.js";
import { Button, Group, IconButton } from "../widgets/controls.js";
import { useApp, useLoaded } from "../widgets/hooks.js";
import { useShell } from "../widgets/shell.js";
import { RhoSlider } from "./rho-slider.js";

const MEANING_FOR_PHOTOS =
  "Optimal means the cheapest borders for these strokes. The solver knows nothing of objects.";

function describeProofOfCut(best: Pick<Solution, "status" | "total" | "upperBound">): string {
  const least = inFull(best.total - best.upperBound);
  return best.status === "optimal" ? "proven optimal" : `not proven, at least ${least}`;
}

function wordsForPhoto(app: App, photo: Photo): [string, string] {
  const { phase, best, regions } = app.solving.outcome;
  const size = describePixels(sizeOf(photo));
  if (!isPainted(photo)) return [size, "Paint a stroke in each region, with a color for each."];
  const state = phase === "solving" ? "still searching" : phase === "stopped" && "stopped";
  const detail = (...parts: (string | false)[]): string =>
    [size, ...parts].filter(Boolean).join(" · ");
  if (!best && regions) return ["Quick answer", detail("from a smaller copy, not proven", state)];
  if (!best) return [phase === "stopped" ? "Stopped" : "Solving…", size];
  return [`Weight ${inFull(best.total - best.value)} cut`, detail(describeProofOfCut(best), state)];
}

/** The status bar's headline and its line of detail. */
function wordsFor(app: App): [string, string] {
  const { scene, played, photo, offers } = app;
  const { phase, best, error, isPassedOver } = app.solving.outcome;
  if (photo && phase !== "failed") return wordsForPhoto(app, photo);
  const isWeighted = countsWeights(scene);
  if (played) {
    const { value, total } = scoreOf(played);
    return [
      describeCount(scene.problem, value, total, isWeighted),
      `with your colors${atRho(scene)}`,
    ];
  }
  if (phase === "failed") return ["No answer.", error ?? ""];
  if (!best)
    return phase === "stopped" ? ["Stopped", "before any coloring was found"] : ["Solving…", ""];
  const proof =
    phase === "solving" ? `still searching, at most ${best.upperBound}` : describeProof(best);
  const parts = [
    proof + atRho(scene),
    phase === "stopped" && "stopped",
    scene.algorithm !== "auto" &&
      (offers.solverMenu || app.solving.isByBaseline) &&
      (isPassedOver
        ? `${scene.algorithm} does not apply, so by ${best.algorithm}`
        : `by ${best.algorithm}`),
  ];
  const count = describeCount(scene.problem, best.value, best.total, isWeighted);
  return [offers.view?.showsSteps ? `Final: ${count}` : count, parts.filter(Boolean).join(" · ")];
}

/** The status bar's `data-state`, from which the style sheet picks its color. */
function stateOf({ scene, photo, solving }: App): string {
  const { phase, best } = solving.outcome;
  if (scene.puzzle) return "puzzle";
  if (photo && !isPainted(photo)) return "unpainted";
  return phase === "finished" ? (best?.status ?? "") : phase;
}

/**
 * A button to stop the solver or give it more time. Stop appears only once a solve is
 * noticeably slow.
 */
function TimeButton() {
  const app = useApp();
  const { scene, solving, offers } = app;
  const { phase, best, isHopeless } = solving.outcome;
  const [isSlow, setSlow] = useState(false);
  const [isSolving, slowMs] = [phase === "solving", app.photo ? 2000 : 250];
  useLayoutEffect(() => {
    setSlow(false);
    const timer = isSolving ? setTimeout(() => setSlow(true), slowMs) : undefined;
    return () => clearTimeout(timer);
  }, [isSolving, slowMs]);
  if (isSolving) return isSlow && <Button onClick={() => solving.stop()}>Stop</Button>;
  if (phase === "failed" && isHopeless)
    return (
      scene.algorithm !== "auto" &&
      offers.solverMenu && (
        <Button onClick={() => chooseAlgorithm(app, "auto")}>Let the solver choose</Button>
      )
    );
  if (phase === "finished" && (best?.status === "optimal" || solving.isByBaseline)) return null;
  return (
    <Button onClick={() => solving.tryLonger()}>
      {phase === "failed"
        ? "Try again"
        : `Give it ${describeTime(solving.nextTimeLimitMs).replace(".0", "")}`}
    </Button>
  );
}

const loadPlot = () => import("./rho-plot.js");

function Plot() {
  const { part } = useLoaded(loadPlot);
  return part ? <part.RhoPlot /> : null;
}

function Question() {
  const [app, shell] = [useApp(), useShell()];
  const { scene, offers } = app;
  const isOn = (problem: Problem): boolean => countsEdges(problem) === countsEdges(scene.problem);
  return (
    <div id="question" data-problem={scene.problem}>
      {offers.rhoSlider && <RhoSlider />}
      <Group class="switch" label="Maximize">
        {STRICT_PROBLEMS.map((problem) => (
          <Button
            title={PROBLEMS[problem].fullName}
            aria-pressed={isOn(problem)}
            onClick={() => switchProblem(app, problem)}
          >
            {PROBLEMS[problem].title}
          </Button>
        ))}
      </Group>
      {/* Disabled instead of removed, so that the slider beside it does not shift. */}
      <IconButton
        icon="info"
        label="How it was solved"
        disabled={!offers.solverMenu}
        onClick={() => showMethod(shell)}
      />
    </div>
  );
}

export function Answer() {
  const app = useApp();
  const { scene, photo, offers } = app;
  const { phase, best } = app.solving.outcome;
  if (!offers.answer) return null;
  const [headline, detail] = wordsFor(app);
  const isExplaining = offers.view?.name === "why" || offers.view?.name === "what-if";
  return (
    <div id="answer">
      {offers.solverProgress && best?.status === "feasible" && (
        <div id="gap" style={{ "--found": `${(100 * best.value) / best.upperBound}%` }} />
      )}
      <p
        id="status"
        role="status"
        data-state={stateOf(app)}
        aria-busy={phase === "solving" && !scene.puzzle}
        title={photo && MEANING_FOR_PHOTOS}
      >
        <strong id="count">{headline}</strong> <span id="detail">{detail}</span>
      </p>
      <TimeButton />
      {offers.summary && (
        <Button class="door" onClick={() => showView(app, "summary")}>
          Summary
        </Button>
      )}
      {offers.why && (
        <Button
          id="why"
          class="door"
          aria-expanded={isExplaining}
          onClick={() => showView(app, isExplaining ? undefined : "why")}
        >
          Why not more?
        </Button>
      )}
      {offers.leavePuzzle && <Button onClick={() => leavePuzzle(app)}>Leave the puzzle</Button>}
      {offers.rhoPlot && <Plot />}
      {offers.problemSwitch ? <Question /> : offers.rhoSlider && <RhoSlider />}
      {photo && offers.tapEdits && <ContrastControls photo={photo} />}
    </div>
  );
}
