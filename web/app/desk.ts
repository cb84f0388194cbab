// The lesson that is being written, and what can be done to it. The selected step's scene is on the
// stage in place of the person's own, and every change there goes into the step.

import { lessonToJson } from "../formats/lesson-file.js";
import { moved, without } from "../lesson/chapters.js";
import { keyOf } from "../lesson/identity.js";
import {
  type Lesson,
  MOST_STEPS,
  type Question,
  type QuestionKind,
  type Step,
  stepOf,
} from "../lesson/lesson.js";
import { freshId } from "../scene/ids.js";
import type { Scene } from "../scene/scene.js";
import { haveSameSubject } from "../scene/subject.js";
import { NEW_CHOICES } from "../views/lessons/choice-editor.js";
import { downloadLessonFile } from "../views/sharing/lesson-downloads.js";
import { dismiss, notify, notifyFailure } from "../views/widgets/notices.js";
import { showWays } from "./actions.js";
import type { App } from "./app.js";
import { noteFor } from "./gallery.js";
import { blankLesson, type Draft, Drafts, newDraft, withLastingId } from "./lesson-storage.js";
import { FORGETFUL } from "./logbook.js";
import { makeReactive } from "./reactive.js";
import { Session } from "./session.js";
import type { Change, Store } from "./store.js";

export type Tab = "write" | "explore" | "try";

/** A drag changes the scene many times a second. */
const SAVE_DELAY_MS = 300;

const drafts = new Drafts(() => localStorage);
const latestDraft = (): Draft => drafts.list()[0] ?? newDraft(blankLesson());
const lasting = (draft: Draft): Draft => ({ ...draft, lesson: withLastingId(draft.lesson) });

/** A lesson that is a draft here already gets no second one. */
function draftOf(lesson: Lesson): Draft {
  const textOf = (each: Lesson): string => JSON.stringify(lessonToJson(withLastingId(each)));
  const text = textOf(lesson);
  return drafts.list().find((draft) => textOf(draft.lesson) === text) ?? newDraft(lesson);
}

export class Desk {
  draft: Draft;
  /** The lesson as it was opened, and each time that Hand out showed it. Students may have any of these. */
  known: Lesson[];
  others: Draft[] = [];
  /** Undefined while the stage shows the person's own scene. */
  stepId: string | undefined;
  /** The lesson as a student gets it, while it is tried. */
  trial: Session | undefined;
  /** Each step's undo history, while another is on the stage. */
  private readonly histories = new Map<string, Pick<Store, "past" | "future">>();
  /** Each step's own question, while the step asks another kind. */
  private readonly ownQuestions = new Map<string, Question>();
  /** The selected step's scene when it was selected, or when its fields were last changed. */
  private described: Scene | undefined;
  private deleted: { step: Step; at: number }[] = [];
  private stopFollowing: (() => void) | undefined;
  private timer = 0;

  constructor(
    readonly app: App,
    copied: Lesson | undefined,
  ) {
    this.draft = lasting(copied ? draftOf(copied) : latestDraft());
    this.known = [this.lesson];
    makeReactive<Desk>(this, ["draft", "others", "stepId", "trial"]);
    addEventListener("pagehide", () => this.timer && this.save());
  }

  get lesson(): Lesson {
    return this.draft.lesson;
  }

  get step(): Step | undefined {
    return this.lesson.steps.find(({ id }) => id === this.stepId);
  }

  get tab(): Tab {
    return this.trial ? "try" : (this.app.controls.writer ?? "write");
  }

  /** A graph that has just been made stays on the stage, to be added. */
  open(showsStep = false): void {
    const { store, scene } = this.app;
    const { steps } = this.lesson;
    const isNew = store.canUndo && !steps.some((step) => haveSameSubject(step.scene, scene));
    this.others = drafts.list();
    this.show("write");
    this.select(isNew && !showsStep ? undefined : (this.step ?? steps[0])?.id);
  }

  close(): void {
    this.trial?.end();
    this.clearStage();
    if (this.timer) this.save();
  }

  select(id: string | undefined): void {
    const { app } = this;
    this.clearStage();
    this.stepId = id;
    this.described = this.step?.scene;
    if (!this.step) return;
    try {
      app.check(this.step.scene);
    } catch (error) {
      notifyFailure(error);
      return;
    }
    app.store.borrow(this.step.scene);
    Object.assign(app.store, this.histories.get(this.step.id));
    this.stopFollowing = app.store.subscribe((change) => this.follow(change));
  }

  show(tab: Tab): void {
    const { app } = this;
    this.trial?.end();
    app.set({ writer: tab === "explore" ? tab : "write", showsWays: false });
    if (tab === "explore" && !app.scene.view) showWays(app);
    if (tab !== "try" || this.lesson.steps.length === 0) return;
    this.clearStage();
    const trial = new Session(app, this.lesson, FORGETFUL);
    trial.start(this.stepId, () => {
      this.trial = undefined;
      this.select(trial.step.id);
    });
    this.trial = trial;
  }

  change(change: Partial<Lesson>, mayWait = false): void {
    this.draft = { ...this.draft, lesson: { ...this.lesson, ...change } };
    if (!mayWait) this.save();
    else this.timer ||= window.setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  /** With no draft, starts a new lesson. */
  take(draft = newDraft(blankLesson())): void {
    this.close();
    this.histories.clear();
    this.ownQuestions.clear();
    this.deleted = [];
    dismiss("writer");
    [this.draft, this.stepId] = [lasting(draft), undefined];
    this.known = [this.lesson];
    this.open(true);
  }

  /** The same steps as a lesson of its own, which shares no progress with this one. */
  fork(): void {
    const { firstQuestions: _, ...lesson } = this.lesson;
    this.take(newDraft({ ...lesson, id: freshId(12), title: `${lesson.title} (copy)`.trim() }));
    this.save();
  }

  discard(): void {
    this.close();
    const { draft } = this;
    try {
      drafts.remove(draft);
    } catch {
      // What could not be saved needs no removing.
    }
    this.take(latestDraft());
    const undo = (): void => {
      this.take(draft);
      this.save();
    };
    notify("writer", "The lesson was deleted.", { stays: true, action: ["Undo", undo] });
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
    notify("writer", `Step ${at + 1} was deleted.`, { stays: true, action: ["Undo", undo] });
  }

  private save(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    try {
      this.draft = drafts.save(this.draft);
      dismiss("draft");
    } catch {
      notify("draft", "This browser cannot save the lesson, so it will be gone when you leave.", {
        error: true,
        action: ["Download", () => downloadLessonFile(this.lesson)],
      });
    }
  }

  private clearStage(): void {
    const { store } = this.app;
    if (!this.stopFollowing) return;
    this.stopFollowing();
    this.stopFollowing = undefined;
    this.histories.set(this.stepId ?? "", { past: store.past, future: store.future });
    dismiss("step");
    store.giveBack();
  }

  private follow(change: Change): void {
    const { app, step } = this;
    if (!step) return;
    const { scene } = stepOf(app.scene, step.id);
    if (change === "undo") dismiss("step");
    if (change === "load") this.offerNewStep(step, app.scene);
    const fields = Object.keys(scene) as (keyof Scene)[];
    if (fields.some((field) => scene[field] !== step.scene[field]))
      this.amend(step.id, { scene }, true);
  }

  /** What was changed between writing a step and adding the next may be meant for the next alone. */
  private offerEarlierScene(step: Step, scene: Scene): void {
    const isWritten = step.title || step.text || step.question;
    const isSame = keyOf({ ...step, scene }) === keyOf(step) && haveSameSubject(scene, step.scene);
    if (!isWritten || isSame) return;
    const number = this.lesson.steps.indexOf(step) + 1;
    notify("step", `Your last changes to the scene went into step ${number} too.`, {
      stays: true,
      action: [`Undo them in step ${number}`, () => this.amend(step.id, { scene })],
    });
  }

  /** A graph that is opened may be meant for the next step. */
  private offerNewStep(step: Step, { title, note }: Scene): void {
    const asNewStep = (): void => {
      const opened = { ...this.app.scene, title, note };
      this.app.store.edit(step.scene);
      this.described = step.scene;
      this.add(opened);
    };
    notify("step", `Step ${this.lesson.steps.indexOf(step) + 1} now has this graph.`, {
      stays: true,
      action: ["Make it a new step instead", asNewStep],
    });
  }
}
