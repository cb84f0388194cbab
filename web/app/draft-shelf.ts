// The author's lessons: those that are saved, and those that this tab has open.
import { lessonFromJson, lessonToJson } from "../formats/lesson-file.js";
import type { Lesson } from "../lesson/lesson.js";
import type { App } from "./app.js";
import { blankLesson, type Draft, Drafts, newDraft, withLastingId } from "./lesson-storage.js";
import { OpenDraft } from "./open-draft.js";
import { salvaged } from "./saving/salvaging.js";

/** Each is a whole lesson in the draft's slot. */
const MOST_REPLACED = 5;

const textOf = (lesson: Lesson): string =>
  // Reading it back puts its fields in one order.
  JSON.stringify(lessonToJson(lessonFromJson(lessonToJson(lesson), { mayBeEmpty: true })));

/** The places that the layout has given to the vertices of a file are no change. */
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
  /** They keep their undo history, and what the browser could not save. */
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

  /** The latest first. */
  list(): Draft[] {
    this.flush();
    const unsaved = this.opened.filter(({ hasFailed }) => hasFailed).map(({ draft }) => draft);
    const saved = this.drafts.list();
    return [...unsaved, ...saved.filter(({ key }) => !unsaved.some((draft) => draft.key === key))];
  }

  /** With no draft, starts a new lesson. One that another tab has saved since is read anew. */
  open(draft = newDraft(blankLesson())): OpenDraft {
    const known = this.opened.find((each) => each.draft.key === draft.key);
    if (known && (known.hasFailed || !this.drafts.isOvertaken(draft.key))) return known;
    const fresh = new OpenDraft(this.app, this.drafts, this.drafts.claim(draft));
    this.opened = [...this.opened.filter((each) => each !== known), fresh];
    return fresh;
  }

  /** The draft as another tab has saved it since, unless this one has changed it too. */
  newerThan(open: OpenDraft): OpenDraft | undefined {
    const { key } = open.draft;
    const saved =
      open.isSaved &&
      this.drafts.isOvertaken(key) &&
      this.drafts.list().find((each) => each.key === key);
    return saved ? this.open(saved) : undefined;
  }

  /**
   * A lesson from a file or a link. It has one row however often it is opened, so it takes the place of
   * its draft. Undo brings that back, also after a reload.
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
      // Whoever has that link or file was asked its questions.
      open.noteHandedOut(lesson);
    }
    if (own) open.flush();
    else open.save();
    return open;
  }

  /** The draft that has just these steps, whatever its id. */
  withStepsOf(lesson: Lesson): Lesson | undefined {
    const stepsOf = ({ steps }: Lesson): string => textOf({ title: "", locked: false, steps });
    return this.list().find((draft) => stepsOf(draft.lesson) === stepsOf(lesson))?.lesson;
  }
}
