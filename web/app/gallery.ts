import examples from "#examples";
import { sceneFromJson } from "../formats/scene-file.js";
import { PHOTO_NOTE } from "../photo/photo.js";
import type { Scene } from "../scene/scene.js";
import { haveSameSubject } from "../scene/subject.js";

interface SavedLesson {
  question: string;
  /** The notes that this example had in earlier releases, which old links still contain. */
  formerNotes?: string[];
}

const QUESTION_MARKER = "\nTry it: ";

/** The gallery's examples. Each one's note ends with a question for the reader to try. */
export const LESSONS: readonly Scene[] = examples.map((saved) => {
  const scene = sceneFromJson(saved);
  return { ...scene, note: scene.note + QUESTION_MARKER + (saved as SavedLesson).question };
});

/** What "happy" means, for scenes with no note of their own. */
const DEFINITIONS = sceneFromJson(examples[0]).note;
const SOFT_DEFINITIONS =
  "Here a vertex is happy when it matches a share ρ of its neighbors, or more. The squares are precolored; the solver colors the rest to make as many happy as possible.";

function lessonWithNote(note: string): Scene | undefined {
  return LESSONS.find(
    (lesson, at) =>
      lesson.note === note || (examples[at] as SavedLesson).formerNotes?.includes(note),
  );
}

/**
 * The note to show for a scene. A gallery example's note states the optimum, so a puzzle gets the
 * general definitions instead. Once an example has been edited, only its closing question is kept.
 */
export function noteFor(scene: Scene): string {
  if (scene.graph.form === "picture") return scene.note || PHOTO_NOTE;
  const lesson = lessonWithNote(scene.note);
  const isSoft = scene.rho !== undefined;
  const isBesideThePoint = lesson && (scene.puzzle || (isSoft && lesson.rho === undefined));
  if (scene.note === "" || isBesideThePoint) return isSoft ? SOFT_DEFINITIONS : DEFINITIONS;
  if (!lesson || haveSameSubject(lesson, scene)) return scene.note;
  return scene.note.slice(scene.note.indexOf(QUESTION_MARKER) + 1);
}

/**
 * The title to show. A gallery example's title describes its graph, so editing the graph hides it.
 */
export function titleFor(scene: Scene): string {
  const lesson = lessonWithNote(scene.note);
  const isStale =
    lesson?.title === scene.title &&
    !haveSameSubject(lesson, { ...scene, precoloring: lesson.precoloring });
  return isStale ? "" : scene.title;
}
