// The lesson that is being written, and what can be done to it. The selected step's scene is on the
// stage in place of the person's own, and every change there goes into the step.

import { batch } from "@preact/signals";
import { lessonFromJson, lessonToJson } from "../formats/lesson-file.js";
import { moved, without } from "../lesson/chapters.js";
import { keyOf } from "../lesson/identity.js";
import type { QuestionKind } from "../lesson/kinds.js";
import {
  BLANK_CHOICE,
  type Lesson,
  MOST_STEPS,
  type Question,
  type Step,
  stepOf,
} from "../lesson/lesson.js";
import { freshId } from "../scene/ids.js";
import type { Scene } from "../scene/scene.js";
import { haveSameSubject } from "../scene/subject.js";
import type { Activity } from "./activity.js";
import type { App } from "./app.js";
import { SceneDocument } from "./document.js";
import { noteFor } from "./gallery.js";
import { blankLesson, type Draft, Drafts, newDraft, withLastingId } from "./lesson-storage.js";
import { FORGETFUL } from "./logbook.js";
import { makeReactive } from "./reactive.js";
import { salvaged } from "./saving/salvaging.js";
import { Session } from "./session.js";

export type Tab = "write" | "explore" | "try";

/** A drag changes the scene many times a second. */
const SAVE_DELAY_MS = 300;

const NEW_CHOICES: Question = { kind: "choice", prompt: "", choices: [BLANK_CHOICE, BLANK_CHOICE] };

const latestOf = (drafts: Drafts): Draft => drafts.list()[0] ?? newDraft(blankLesson());
const lasting = ({ key, lesson }: Draft): Draft => ({ key, lesson: withLastingId(lesson) });

/** A lesson that is a draft here already gets no second one. */
function draftOf(drafts: Drafts, lesson: Lesson): Draft {
  const textOf = (each: Lesson): string => JSON.stringify(lessonToJson(withLastingId(each)));
  const text = textOf(lesson);
  return drafts.list().find((draft) => textOf(draft.lesson) === text) ?? newDraft(lesson);
}

function areAlike(a: Scene, b: Scene): boolean {
  const fields = Object.keys({ ...a, ...b }) as (keyof Scene)[];
  const statesOf = ({ viewStates = new Map() }: Scene): string => JSON.stringify([...viewStates]);
  return fields.every((field) =>
    field === "viewStates" ? statesOf(a) === statesOf(b) : a[field] === b[field],
  );
}

/** Opens the writer, on a copy of a lesson or else on the latest draft. */
export function write(app: App, copied?: Lesson): void {
  batch(() => {
    app.activity?.end();
    const desk = copied || !app.desk ? new Desk(app, copied) : app.desk;
    [app.desk, app.activity] = [desk, desk];
    desk.open(!!copied);
  });
}

export class Desk implements Activity {
  readonly title = "Write a lesson";
  readonly address = undefined;
  draft!: Draft;
  /** The lesson as it was opened, and each time that Hand out showed it. Students may have any of these. */
  known: Lesson[] = [];
  others: Draft[] = [];
  /** Undefined while the stage shows the person's own scene. */
  stepId: string | undefined;
  /** The selected step's document. */
  selected: SceneDocument | undefined;
  /** The lesson as a student gets it, while it is tried. */
  session: Session | undefined;
  /** The column has the views in place of the step's fields. */
  showsViews = false;
  /** The draft's last save failed. Each flush tries again. */
  hasFailed = false;
  private readonly drafts: Drafts;
  /** The scene and undo history of each step that has been selected. */
  private readonly documents = new Map<string, SceneDocument>();
  /** Each step's own question, while the step asks another kind. */
  private readonly ownQuestions = new Map<string, Question>();
  /** The selected step's scene when it was selected, or when its fields were last changed. */
  private described: Scene | undefined;
  private deleted: { step: Step; at: number }[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly app: App,
    copied: Lesson | undefined,
  ) {
    this.drafts = new Drafts(app.host.storages.local, (saved) => {
      const { value: lesson, note } = salvaged(app, (readScene) =>
        lessonFromJson(saved, { mayBeEmpty: true, readScene }),
      );
      return { lesson, note };
    });
    makeReactive<Desk>(this, ["draft", "others", "stepId", "session", "showsViews", "selected"]);
    this.adopt(copied ? draftOf(this.drafts, copied) : latestOf(this.drafts));
  }

  get lesson(): Lesson {
    return this.draft.lesson;
  }

  get step(): Step | undefined {
    return this.lesson.steps.find(({ id }) => id === this.stepId);
  }

  get staged(): SceneDocument | undefined {
    return this.session?.staged ?? this.selected;
  }

  get tab(): Tab {
    return this.session ? "try" : this.showsViews ? "explore" : "write";
  }

  get place(): string {
    return this.session ? "trial" : "writer";
  }

  /** A graph that has just been made or opened stays on the stage, to be added. */
  open(showsStep = false): void {
    const { scene, past, openedFrom } = this.app.store.current;
    const { steps } = this.lesson;
    const isNew =
      (past.length > 0 || !!openedFrom) &&
      !steps.some((step) => haveSameSubject(step.scene, scene));
    this.others = this.drafts.list();
    this.show("write");
    this.select(isNew && !showsStep ? undefined : (this.step ?? steps[0])?.id);
  }

  /** A graph that is opened goes into the selected step, and may be meant for the next. */
  receive(scene: Scene): boolean {
    if (this.session) this.show("write");
    const { step, selected, app } = this;
    if (!step || !selected) return false;
    selected.edit(scene);
    app.framings++;
    const asNewStep = (): void => {
      const opened = { ...selected.scene, title: scene.title, note: scene.note };
      selected.edit(step.scene);
      this.described = step.scene;
      this.add(opened);
    };
    app.notices.tell("step", `Step ${this.lesson.steps.indexOf(step) + 1} now has this graph.`, {
      stays: true,
      action: ["Make it a new step instead", asNewStep],
    });
    return true;
  }

  resume(place: string): void {
    const { app } = this;
    if (!app.desk || app.activity !== app.desk) write(app);
    app.desk?.show(place === "trial" ? "try" : "write");
  }

  end(): void {
    const { app } = this;
    if (app.activity !== this) return;
    batch(() => {
      this.endTrial();
      this.flush();
      app.notices.dismiss("writer", "step");
      app.setControls({ showsWays: false });
      app.activity = undefined;
    });
  }

  flush(): void {
    if (this.timer || this.hasFailed) this.save();
  }

  select(id: string | undefined): void {
    batch(() => {
      this.app.notices.dismiss("step");
      [this.stepId, this.selected] = [id, undefined];
      this.described = this.step?.scene;
      try {
        this.selected = this.step && this.documentOf(this.step);
      } catch (error) {
        this.app.notices.fail(error, "step");
      }
    });
  }

  show(tab: Tab): void {
    batch(() => {
      this.endTrial();
      this.showsViews = tab === "explore";
      if (tab !== "try" || this.lesson.steps.length === 0) return;
      this.app.notices.dismiss("step");
      this.session = new Session(this.app, this.lesson, FORGETFUL, this.stepId);
    });
  }

  change(change: Partial<Lesson>, mayWait = false): void {
    this.draft = { ...this.draft, lesson: { ...this.lesson, ...change } };
    if (!mayWait) this.save();
    else this.timer ||= setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  /** With no draft, starts a new lesson. */
  take(draft = newDraft(blankLesson())): void {
    batch(() => {
      this.endTrial();
      this.flush();
      this.adopt(draft);
      this.open(true);
    });
  }

  /** The same steps as a lesson of its own, which shares no progress with this one. */
  fork(): void {
    const { firstQuestions: _, ...lesson } = this.lesson;
    this.take(newDraft({ ...lesson, id: freshId(12), title: `${lesson.title} (copy)`.trim() }));
    this.save();
  }

  discard(): void {
    this.flush();
    const { draft, drafts } = this;
    try {
      drafts.remove(draft);
    } catch {
      // What could not be saved needs no removing.
    }
    this.take(latestOf(drafts));
    const undo = (): void => {
      this.take(draft);
      this.save();
    };
    this.app.notices.tell("writer", "The lesson was deleted.", {
      stays: true,
      action: ["Undo", undo],
    });
  }

  /** Makes a step of what is on the stage, after the selected one. */
  add(scene = this.app.scene): void {
    const { step: last, described } = this;
    const { steps } = this.lesson;
    if (steps.length >= MOST_STEPS) return;
    // A gallery example's note tells its optimum, which a puzzle must not.
    const step = stepOf({ ...scene, note: scene.note && noteFor(scene) }, freshId(6));
    const at = last ? steps.indexOf(last) + 1 : steps.length;
    this.change({ steps: steps.toSpliced(at, 0, step) });
    this.show("write");
    this.select(step.id);
    if (last && described) this.offerEarlierScene(last, described);
  }

  /** Changes the selected step's fields. */
  edit(change: Partial<Step>): void {
    this.described = this.step?.scene;
    this.amend(this.stepId, change);
  }

  /** A look at another kind of question loses nothing that was typed or chosen. */
  ask(kind: QuestionKind | ""): void {
    const { id = "", question } = this.step ?? {};
    const { varies, own } = question ?? {};
    if (question?.choices) this.ownQuestions.set(id, question);
    if (kind === "choice") this.edit({ question: this.ownQuestions.get(id) ?? NEW_CHOICES });
    else this.edit({ question: kind ? { kind, varies, own } : null });
  }

  move(at: number, change: 1 | -1): void {
    this.change({ steps: moved(this.lesson.steps, at, change) });
  }

  remove(at: number): void {
    const { steps } = this.lesson;
    const step = steps[at] as Step;
    if (step === this.step) this.select((steps[at + 1] ?? steps[at - 1])?.id);
    this.change({ steps: without(steps, at) });
    this.deleted.push({ step, at });
    this.offerUndo();
  }

  private amend(id: string | undefined, change: Partial<Step>, mayWait = false): void {
    const steps = this.lesson.steps.map((step) => (step.id === id ? { ...step, ...change } : step));
    this.change({ steps }, mayWait);
  }

  private offerUndo(): void {
    const { step, at = 0 } = this.deleted.at(-1) ?? {};
    if (!step) return;
    const undo = (): void => {
      const others = this.lesson.steps.map(({ chapter, ...each }) =>
        chapter && chapter !== step.chapter ? { ...each, chapter } : each,
      );
      this.change({ steps: others.toSpliced(at, 0, step) });
      this.deleted.pop();
      this.offerUndo();
    };
    this.app.notices.tell("writer", `Step ${at + 1} was deleted.`, {
      stays: true,
      action: ["Undo", undo],
    });
  }

  private save(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      this.draft = this.drafts.save(this.draft);
      this.hasFailed = false;
      this.app.notices.dismiss("draft");
    } catch {
      this.hasFailed = true;
      this.app.notices.tell(
        "draft",
        "This browser cannot save the lesson, so it will be gone when you leave.",
        {
          error: true,
          action: ["Download", () => this.app.host.download(this.lesson)],
        },
      );
    }
  }

  private adopt(draft: Draft): void {
    const { notices } = this.app;
    this.documents.clear();
    this.ownQuestions.clear();
    this.deleted = [];
    this.hasFailed = false;
    notices.dismiss("writer");
    if (draft.note) notices.tell("writer", draft.note, { stays: true });
    [this.draft, this.stepId, this.selected] = [lasting(draft), undefined, undefined];
    this.known = [this.lesson];
  }

  private endTrial(): void {
    const { session } = this;
    if (!session) return;
    this.session = undefined;
    this.select(session.step.id);
  }

  /** Every change to the document goes into its step. Throws if the step's scene cannot be shown. */
  private documentOf({ id, scene }: Step): SceneDocument {
    const follow = (): void => {
      const [now, before] = [
        stepOf(document.scene, id).scene,
        this.lesson.steps.find((step) => step.id === id)?.scene,
      ];
      if (before && !areAlike(now, before)) this.amend(id, { scene: now }, true);
    };
    const document: SceneDocument =
      this.documents.get(id) ?? new SceneDocument(scene, this.app.check, follow);
    this.documents.set(id, document);
    return document;
  }

  /** What was changed between writing a step and adding the next may be meant for the next alone. */
  private offerEarlierScene(step: Step, scene: Scene): void {
    const isWritten = step.title || step.text || step.question;
    const isSame = keyOf({ ...step, scene }) === keyOf(step) && haveSameSubject(scene, step.scene);
    if (!isWritten || isSame) return;
    const number = this.lesson.steps.indexOf(step) + 1;
    this.app.notices.tell("step", `Your last changes to the scene went into step ${number} too.`, {
      stays: true,
      action: [`Undo them in step ${number}`, () => this.documentOf(step).edit(scene)],
    });
  }
}
