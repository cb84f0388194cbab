// Turns a scene's open view into figures to export: one for the current step, or one for each step.

import type { Frame } from "../drawing/exhibit.js";
import type { Overlay } from "../drawing/overlay.js";
import { pictureUnder } from "../drawing/picture.js";
import { markUnreached } from "../scoring/evidence.js";
import { STRICT_PROBLEMS } from "../solver/problems.js";
import { counted } from "../wording/phrases.js";
import { showBuild } from "./build/steps.js";
import { showCliqueWidth } from "./clique-width/run.js";
import { showIntervals } from "./interval/run.js";
import { showReduction } from "./reduction/steps.js";
import type { Showing, Stage } from "./showing.js";
import { showStructure } from "./structure/findings.js";
import { showSummary } from "./summary.js";
import { showTreewidth } from "./treewidth/run.js";
import { showWhatIf } from "./what-if/asking.js";
import { showWhy } from "./why/steps.js";

export const MOST_FRAMES = 200;

type Show = (stage: Stage) => Showing | Promise<Showing>;

/** The views that draw an overlay, by name. `isStrict` views do not support soft happiness. */
const SHOWS = new Map<string | undefined, { show: Show; hasSteps?: true; isStrict?: true }>([
  ["why", { show: showWhy, hasSteps: true, isStrict: true }],
  ["what-if", { show: showWhatIf, isStrict: true }],
  ["summary", { show: showSummary }],
  ["clique-width", { show: showCliqueWidth, hasSteps: true, isStrict: true }],
  ["interval", { show: showIntervals, hasSteps: true, isStrict: true }],
  ["treewidth", { show: showTreewidth, hasSteps: true, isStrict: true }],
  ["reduction", { show: showReduction, hasSteps: true }],
  ["build", { show: showBuild, hasSteps: true }],
  ["structure", { show: showStructure }],
]);

export const hasSteps = (view: string | undefined): boolean => !!SHOWS.get(view)?.hasSteps;

export interface Figures {
  frames: Frame[];
  /** Tells the user why a view or some of its steps were left out. */
  note?: string;
}

async function showingOf(stage: Stage): Promise<Showing> {
  const { view, problem, puzzle } = stage.scene;
  const entry = SHOWS.get(view?.name);
  if (!entry) return { overlay: {} };
  if (puzzle && view?.name !== "structure")
    return { overlay: {}, note: "The view is left out, since it could give the puzzle away." };
  if (entry.isStrict && !STRICT_PROBLEMS.includes(problem))
    return { overlay: {}, note: "The view is left out, since it does not take soft happiness." };
  return entry.show(stage);
}

function frameOf({ scene, listing, answer }: Stage, overlay: Overlay): Frame {
  if (overlay.picture) return { picture: overlay.picture, overlay };
  const coloring = overlay.coloring ?? scene.puzzle ?? answer();
  return { picture: markUnreached(pictureUnder(overlay, scene, listing, coloring)), overlay };
}

export async function figureAtStep(stage: Stage): Promise<Figures> {
  const { overlay, note } = await showingOf(stage);
  return { frames: [frameOf(stage, overlay)], note };
}

export async function figuresOfSteps(stage: Stage): Promise<Figures> {
  const { overlay, steps, note } = await showingOf(stage);
  if (!steps) return { frames: [frameOf(stage, overlay)], note };
  const frames: Frame[] = [];
  for (let step = 0; step < Math.min(steps.count, MOST_FRAMES); step++)
    frames.push(frameOf(stage, await steps.at(step)));
  const cut = `Only the first ${MOST_FRAMES} of ${counted(steps.count, "step")} have frames.`;
  return { frames, note: steps.count > MOST_FRAMES ? cut : note };
}
