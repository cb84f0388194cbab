// The author's lessons: those that are saved, and those that this tab has open.
import { lessonFromJson, lessonToJson } from "../formats/lesson-file.js";
import type { Lesson } from "../lesson/lesson.js";
import type { App } from "./app.js";
import { blankLesson, type Draft, Drafts, newDraft, withLastingId } from "./lesson-storage.js";
import { OpenDraft } from "./open-draft.js";
import { salvaged } from "./saving/salvaging.js";

/** How many replaced versions a draft keeps. Each is a whole lesson in localStorage. */
const MOST_REPLACED = 5;

const textOf = (lesson: Lesson): string =>
  // A round trip through the parser puts the lesson's fields in a canonical order.
  JSON.stringify(lessonToJson(lessonFromJson(lessonToJson(lesson), { mayBeEmpty: true })));

/**
 * Whether a draft still equals a lesson file. Positions that the automatic layout has added to the
 * draft are ignored.
 */
function isUnchanged(draft: Lesson, file: Lesson): boolean {
  const steps = draft.steps.map((step, at) => {
    const given = file.steps[at]?.scene.positions;
    const positions = new Map([...step.scene.positions].filter(([name]) => given?.has(name)));
    return { ...step, scene: { ...step.scene, positions } };
  });
  return textOf({ ...draft, steps }) === textOf(file);
}

export class DraftShelf {
  private readonly drafts: Drafts;
  /**
   * The drafts opened in this tab. They keep their undo history and any changes that failed to
   * save.
   */
  private opened: OpenDraft[] = [];

  constructor(private readonly app: App) {
    this.drafts = new Drafts(app.host.storages.local, (saved) => {
      const { value: lesson, note } = salvaged(app, (readScene) =>
        lessonFromJson(saved, { mayBeEmpty: true, readScene }),
      );
      return { lesson, note };
    });
  }

  get hasFailed(): boolean {
    return this.opened.some(({ hasFailed }) => hasFailed);
  }

  flush(): void {
    for (const each of this.opened) each.flush();
  }

  /** All drafts: first those that failed to save, and then the saved ones, the newest first. */
  list(): Draft[] {
    this.flush();
    const unsaved = this.opened.filter(({ hasFailed }) => hasFailed).map(({ draft }) => draft);
    const saved = this.drafts.list();
    return [...unsaved, ...saved.filter(({ key }) => !unsaved.some((draft) => draft.key === key))];
  }

  /**
   * Opens a draft, or by default a new lesson. A draft that is already open is reused, unless
   * another tab has saved it since.
   */
  open(draft = newDraft(blankLesson())): OpenDraft {
    const known = this.opened.find((each) => each.draft.key === draft.key);
    if (known && (known.hasFailed || !this.drafts.isOvertaken(draft.key))) return known;
    const fresh = new OpenDraft(this.app, this.drafts, this.drafts.claim(draft));
    this.opened = [...this.opened.filter((each) => each !== known), fresh];
    return fresh;
  }

  /**
   * Opens the newer version of this draft that another tab has saved. Undefined if there is none,
   * or if this tab has unsaved changes.
   */
  newerThan(open: OpenDraft): OpenDraft | undefined {
    const { key } = open.draft;
    const saved =
      open.isSaved &&
      this.drafts.isOvertaken(key) &&
      this.drafts.list().find((each) => each.key === key);
    return saved ? this.open(saved) : undefined;
  }

  /**
   * Opens a lesson from a file or a link as a draft. If that lesson has a draft already, it is
   * replaced rather than duplicated. Undo restores the old draft, even after a reload.
   */
  openCopy(copied: Lesson): OpenDraft {
    const lesson = withLastingId(copied);
    const own = this.list().find((draft) => withLastingId(draft.lesson).id === lesson.id);
    const open = this.open(own ?? newDraft(lesson));
    if (own && !isUnchanged(open.lesson, lesson)) {
      const replaced = [...(open.draft.replaced ?? []), open.lesson].slice(-MOST_REPLACED);
      const notice = "This version of the lesson has taken the place of your draft of it.";
      open.change(lesson, { stepId: undefined, notice });
      open.amend({ replaced });
      // Students may have the same link or file, so count this version as handed out.
      open.noteHandedOut(lesson);
    }
    if (own) open.flush();
    else open.save();
    return open;
  }

  /**
   * Finds a draft that has exactly the same steps as `lesson`, whatever the two lessons' ids, and
   * returns that draft's lesson.
   */
  withStepsOf(lesson: Lesson): Lesson | undefined {
    const stepsOf = ({ steps }: Lesson): string => textOf({ title: "", locked: false, steps });
    return this.list().find((draft) => stepsOf(draft.lesson) === stepsOf(lesson))?.lesson;
  }
}
