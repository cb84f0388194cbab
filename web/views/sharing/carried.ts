// This page's home address, and the scene or lesson that is inlined in it if it was downloaded.
import { INLINED_LESSON, INLINED_SCENE } from "../../formats/inlined.js";

/** A copy of the document from before the app rendered, used as the template for offline pages. */
export const pristine = document.documentElement.cloneNode(true) as HTMLElement;

/**
 * The base address for shared links. A downloaded page keeps the address it was downloaded from.
 */
export const HOME = document.documentElement.dataset.home ?? location.href.replace(/[?#].*/s, "");

export const INLINED_LICENSES = "licenses";
const inlined = (id: string): HTMLElement | null => pristine.querySelector(`script#${id}`);

/** The data inlined in this page, if it is an offline page or a SCORM package. */
export const CARRIED = {
  scene: inlined(INLINED_SCENE)?.textContent,
  lesson: inlined(INLINED_LESSON)?.textContent,
  isScorm: inlined(INLINED_LESSON)?.dataset.scorm !== undefined,
  licenses: inlined(INLINED_LICENSES)?.textContent,
};
export const LICENSES_ADDRESS = "built/NOTICES.txt";
