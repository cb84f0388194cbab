// Where this copy of the page comes from, and what it has inside.
import { INLINED_LESSON, INLINED_SCENE } from "../../formats/inlined.js";

/** The markup before anything is mounted in it. */
export const pristine = document.documentElement.cloneNode(true) as HTMLElement;

/** Where links should lead. A downloaded page remembers the one that it came from. */
export const HOME = document.documentElement.dataset.home ?? location.href.replace(/[?#].*/s, "");

export const INLINED_LICENSES = "licenses";
const inlined = (id: string): HTMLElement | null => pristine.querySelector(`script#${id}`);

/** What the page itself carries, if it is a downloaded one or a SCORM package. */
export const CARRIED = {
  scene: inlined(INLINED_SCENE)?.textContent,
  lesson: inlined(INLINED_LESSON)?.textContent,
  isScorm: inlined(INLINED_LESSON)?.dataset.scorm !== undefined,
  licenses: inlined(INLINED_LICENSES)?.textContent,
};
export const LICENSES_ADDRESS = "built/NOTICES.txt";
