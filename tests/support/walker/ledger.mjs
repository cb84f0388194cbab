// What a walker knows of its own work. It cannot see which document is open, so it knows a drawing by
// its graph and precolors, and forgets one whenever a move may rightly have changed it.

import assert from "node:assert/strict";
import { readAddress } from "../../../build/web/formats/address.js";
import { decodeLesson } from "../../../build/web/formats/lesson-file.js";
import { decodeScene } from "../../../build/web/formats/link.js";
import { sceneToJson } from "../../../build/web/formats/scene-file.js";

/** What a move may do: nothing to the graph, edit it, show another one, or any of these. */
export const [KEEPS, EDITS, OPENS, UNKNOWN] = ["keeps", "edits", "opens", "unknown"];

/** A locked puzzle's link is a lesson of one step. */
export function sceneIn(link) {
  try {
    return readAddress(link)?.kind === "lesson"
      ? decodeLesson(link).steps[0].scene
      : decodeScene(link);
  } catch (error) {
    assert.fail(`The page's own link does not decode. ${error.message} ${link}`);
  }
}

export function drawingOf(scene) {
  const { graph, precoloring } = sceneToJson(scene);
  return JSON.stringify({ graph, precoloring: precoloring.toSorted() });
}

export class Ledger {
  /** The drawings that must be in the saved list. */
  made = new Set();
  /** The drawing that was last read. */
  shown;
  /** What the moves since then may have done. */
  #effects = new Set();
  /** The drawings that came without an edit. One that is edited back into these is no work. */
  #given = new Set();

  note(effect) {
    this.#effects.add(effect);
  }

  /** Moves of one known effect are judged together, which saves most readings. */
  isDueBefore(effect) {
    if (this.shown === undefined) return true;
    return [...this.#effects].some((each) => each !== effect || each === UNKNOWN);
  }

  /** Judges the moves since the last reading, and returns whether they were an edit. */
  read(scene) {
    const [before, now] = [this.shown, drawingOf(scene)];
    const effects = [...this.#effects].filter((each) => each !== KEEPS);
    this.shown = now;
    this.#effects.clear();
    if (before !== undefined && effects.length === 0)
      assert.ok(now === before, `A move that is no edit changed the graph.\n${before}\n${now}`);
    if (now === before) return false;
    const effect = effects.length === 1 ? effects[0] : UNKNOWN;
    if (effect !== OPENS) this.made.delete(before);
    if (effect !== EDITS) this.#given.add(now);
    else if (!this.#given.has(now) && scene.graph.vertices?.length !== 0) this.made.add(now);
    return effect === EDITS;
  }

  /** After work was deleted, or a scene had no link, any drawing may rightly be gone. */
  forget() {
    this.made.clear();
    this.note(UNKNOWN);
  }
}
