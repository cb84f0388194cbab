// The state and actions of the lesson writer. The selected step's scene is shown in place of the
// user's own document, and every change to it is stored in the step.

import { batch } from "@preact/signals";
import { moved, without } from "../lesson/chapters.js";
import { rewrittenSince } from "../lesson/editions.js";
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
import { type Change, SceneDocument } from "./document.js";
import { DraftShelf } from "./draft-shelf.js";
import { noteFor } from "./gallery.js";
import { type Draft, newDraft } from "./lesson-storage.js";
import { FORGETFUL } from "./logbook.js";
import type { Changing, OpenDraft } from "./open-draft.js";
import { makeReactive } from "./reactive.js";
import { Session } from "./session.js";

export type Tab = "write" | "explore" | "try";

const NEW_CHOICES: Question = { kind: "choice", prompt: "", choices: [BLANK_CHOICE, BLANK_CHOICE] };

function areAlike(a: Scene, b: Scene): boolean {
  const fields = Object.keys({ ...a, ...b }) as (keyof Scene)[];
  const statesOf = ({ viewStates = new Map() }: Scene): string => JSON.stringify([...viewStates]);
  return fields.every((field) =>
    field === "viewStates" ? statesOf(a) === statesOf(b) : a[field] === b[field],
  );
}

/** Returns the app's `Desk`, the state of the lesson writer, and creates it on first use. */
export function deskOf(app: App): Desk {
  app.desk ??= new Desk(app);
  return app.desk;
}

/** Opens the lesson writer on a copy of `copied`, or else on its most recent draft. */
export function write(app: App, copied?: Lesson): void {
  batch(() => {
    app.activity?.end();
    const desk = deskOf(app);
    app.activity = desk;
    if (copied) desk.takeCopy(copied);
    else desk.open();
    desk.catchUp();
  });
}

export class Desk implements Activity {
  readonly title = "Write a lesson";
  readonly address = undefined;
  readonly shelf: DraftShelf;
  present: OpenDraft;
  others: Draft[] = [];
  /** The id of the selected step. Undefined while the user's own document is shown instead. */
  stepId: string | undefined;
  /** The selected step's document. */
  selected: SceneDocument | undefined;
  /** The session in which the author tries the lesson as a student, while the Try tab is open. */
  session: Session | undefined;
  /** Whether the side column shows the views instead of the step's form fields. */
  showsViews = false;
  /**
   * A document for each step that has been selected, by step id. Undo uses the history of the whole
   * lesson, not that of these documents.
   */
  private readonly documents = new Map<string, SceneDocument>();
  /**
   * Each step's multiple-choice question, remembered while the author tries another kind of
   * question.
   */
  private readonly ownQuestions = new Map<string, Question>();
  /** The step that was selected before the author opened another graph. */
  private lastStepId: string | undefined;
  /** The selected step's scene when it was selected, or when its fields were last changed. */
  private described: Scene | undefined;

  constructor(readonly app: App) {
    this.shelf = new DraftShelf(app);
    this.present = this.shelf.open(this.shelf.list()[0]);
    makeReactive<Desk>(this, ["present", "others", "stepId", "session", "showsViews", "selected"]);
  }

  get draft(): Draft {
    return this.present.draft;
  }

  get lesson(): Lesson {
    return this.present.lesson;
  }

  get hasFailed(): boolean {
    return this.shelf.hasFailed;
  }

  /**
   * The multiple-choice steps that were reworded so much since the lesson was handed out that they
   * look like new questions, although students would keep their marks for them.
   */
  get rewritten(): Step[] {
    return rewrittenSince(this.draft.handedOut ?? [], this.lesson);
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

  /**
   * Shows the draft and selects a step. Unless `showsStep` is set, a graph that the user has just
   * drawn or opened stays on screen instead, so that it can be added as a step.
   */
  open(showsStep = false): void {
    const { scene, past, openedFrom } = this.app.store.current;
    const { steps } = this.lesson;
    const isNew =
      (past.length > 0 || !!openedFrom) &&
      !steps.some((step) => haveSameSubject(step.scene, scene));
    const { note } = this.draft;
    if (note) this.app.notices.tell("damage", note, { stays: true });
    this.present.draft = { ...this.draft, note: undefined };
    this.others = this.shelf.list();
    this.show("write");
    this.select(isNew && !showsStep ? undefined : (this.step ?? steps[0])?.id);
  }

  /**
   * Deselects the step, unchanged, so that a newly opened graph can be shown. A notice offers to
   * put the new graph into that step.
   */
  makeWayFor(scene: Scene): void {
    if (this.session) this.show("write");
    const { step, app } = this;
    const id = step?.id ?? this.lastStepId;
    const at = this.lesson.steps.findIndex((each) => each.id === id);
    this.select(undefined);
    this.lastStepId = id;
    if (at < 0) return;
    const replace = (): void => {
      const opened = app.scene.graph === scene.graph ? app.scene : scene;
      this.select(id);
      this.selected?.edit(opened);
    };
    app.notices.tell(
      "step",
      `This graph is not in the lesson yet. Add it, and it follows step ${at + 1}.`,
      {
        stays: true,
        action: [`Put it in step ${at + 1} instead`, replace],
      },
    );
  }

  /**
   * Switches to the version of the draft that another tab has saved, unless this tab has unsaved
   * changes.
   */
  catchUp(): void {
    const { present, shelf, stepId, showsViews } = this;
    const newer = this.app.activity === this && !this.session && shelf.newerThan(present);
    if (!newer) return;
    batch(() => {
      this.adopt(newer);
      this.showsViews = showsViews;
      this.select(this.lesson.steps.find(({ id }) => id === stepId)?.id);
    });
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
      app.notices.dismiss("writer", "step", "last change");
      app.setControls({ showsWays: false });
      app.activity = undefined;
    });
  }

  flush(): void {
    this.shelf.flush();
  }

  select(id: string | undefined): void {
    batch(() => {
      this.app.notices.dismiss("step");
      this.selected?.endGesture();
      [this.stepId, this.selected, this.lastStepId] = [id, undefined, undefined];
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

  /** Changes fields of the lesson. Consecutive typing in one field undoes as a single change. */
  change(change: Partial<Lesson>, changing: Partial<Changing> = {}): void {
    const isTyped = ["title", "language", "tries", "passMark"].some((field) => field in change);
    const gesture = isTyped ? Object.keys(change).join() : undefined;
    this.present.change(
      { ...this.lesson, ...change },
      { stepId: this.stepId, gesture, ...changing },
    );
    this.offerUndo();
  }

  /** Undoes or redoes the last change to the lesson, whichever step or field it was made in. */
  travel(from: "past" | "future"): void {
    if (this.session) return;
    const before = this.lesson.steps;
    batch(() => {
      const revision = this.present.travel(from);
      if (!revision) return;
      const { steps } = this.lesson;
      for (const [id, document] of this.documents) {
        const step = steps.find((each) => each.id === id);
        if (!step) this.documents.delete(id);
        else if (!areAlike(stepOf(document.scene, id).scene, step.scene))
          document.restart(step.scene);
      }
      this.app.undoings++;
      const returned = steps.find(({ id }) => !before.some((step) => step.id === id));
      const wanted = [returned?.id, revision.stepId, this.stepId, this.stepId && steps[0]?.id];
      this.select(wanted.find((id) => steps.some((step) => step.id === id)));
      this.offerUndo();
    });
  }

  /** Switches the writer to a draft. With no draft, starts a new lesson. */
  take(draft?: Draft): void {
    this.adopt(
      this.shelf.open(draft && (this.shelf.list().find(({ key }) => key === draft.key) ?? draft)),
    );
  }

  takeCopy(lesson: Lesson): void {
    this.adopt(this.shelf.openCopy(lesson));
    this.offerUndo();
  }

  /**
   * Copies the lesson under a new id, so that the copy shares no student progress with the
   * original.
   */
  fork(): void {
    const { firstQuestions: _, ...lesson } = this.lesson;
    const title = `${lesson.title} (copy)`.trim();
    this.take({ ...newDraft({ ...lesson, id: freshId(12), title }), handedOut: [] });
    this.present.save();
  }

  discard(): void {
    const { present, shelf } = this;
    present.remove();
    this.take(shelf.list()[0]);
    const undo = (): void => {
      present.save();
      this.adopt(present);
    };
    this.app.notices.tell("writer", "The lesson was deleted.", {
      stays: true,
      action: ["Undo", undo],
    });
  }

  /** Declares these multiple-choice questions new, so students who answered them are asked again. */
  renew(steps: readonly Step[]): void {
    const renewed = ({ question, ...step }: Step): Step => ({
      ...step,
      question: question && { ...question, number: (question.number ?? 0) + 1 },
    });
    if (steps.length > 0)
      this.change({
        steps: this.lesson.steps.map((step) =>
          steps.some(({ id }) => id === step.id) ? renewed(step) : step,
        ),
      });
  }

  /** Inserts a new step after the selected one. By default its scene is the one on screen. */
  add(scene = this.app.scene): void {
    const { step: last, described } = this;
    const { steps } = this.lesson;
    if (steps.length >= MOST_STEPS) return;
    // Use `noteFor`, since a gallery example's note states the optimum, which would spoil a puzzle.
    const step = stepOf({ ...scene, note: scene.note && noteFor(scene) }, freshId(6));
    const at =
      steps.findIndex(({ id }) => id === (last?.id ?? this.lastStepId)) + 1 || steps.length;
    this.change({ steps: steps.toSpliced(at, 0, step) });
    this.show("write");
    this.select(step.id);
    if (last && described) this.offerEarlierScene(last, described);
  }

  /** Changes the selected step's fields. `typedIn` names the field that the change was typed in. */
  edit(change: Partial<Step>, typedIn?: string): void {
    const { stepId } = this;
    this.described = this.step?.scene;
    if (this.step)
      this.change(
        { steps: this.stepsWith(stepId, change) },
        { gesture: typedIn && `${stepId} ${typedIn}` },
      );
  }

  /**
   * Sets the kind of the selected step's question, or removes it for "". Typed choices are
   * remembered, so trying another kind loses nothing.
   */
  ask(kind: QuestionKind | ""): void {
    const { id = "", question } = this.step ?? {};
    const { varies, own } = question ?? {};
    if (question?.choices) this.ownQuestions.set(id, question);
    if (kind === "choice") this.edit({ question: this.ownQuestions.get(id) ?? NEW_CHOICES });
    else this.edit({ question: kind ? { kind, varies, own } : null });
  }

  move(at: number, change: 1 | -1): void {
    const steps = moved(this.lesson.steps, at, change);
    if (steps !== this.lesson.steps) this.change({ steps });
  }

  remove(at: number): void {
    const { steps } = this.lesson;
    const step = steps[at];
    if (!step) return;
    if (step === this.step) this.select((steps[at + 1] ?? steps[at - 1])?.id);
    this.change(
      { steps: without(this.lesson.steps, at) },
      { notice: `Step ${at + 1} was deleted.` },
    );
  }

  private stepsWith(id: string | undefined, change: Partial<Step>): Step[] {
    return this.lesson.steps.map((step) => (step.id === id ? { ...step, ...change } : step));
  }

  /**
   * If the last change has a notice, as a deletion does, shows that notice with an Undo button.
   * Otherwise dismisses the previous one.
   */
  private offerUndo(): void {
    const { notice } = this.present.past.at(-1) ?? {};
    const { notices } = this.app;
    if (notice)
      notices.tell("last change", notice, {
        stays: true,
        action: ["Undo", () => this.travel("past")],
      });
    else notices.dismiss("last change");
  }

  private adopt(present: OpenDraft): void {
    batch(() => {
      this.endTrial();
      this.documents.clear();
      this.ownQuestions.clear();
      this.app.notices.dismiss("writer", "last change");
      [this.present, this.stepId, this.selected] = [present, undefined, undefined];
      this.open(true);
    });
  }

  private endTrial(): void {
    const { session } = this;
    if (!session) return;
    this.session = undefined;
    this.select(session.step.id);
  }

  /**
   * The document for editing a step's scene. Each change to it is copied into the lesson. Throws if
   * the scene cannot be shown.
   */
  private documentOf({ id, scene }: Step): SceneDocument {
    const follow = (change: Change): void => {
      const before = this.lesson.steps.find((step) => step.id === id)?.scene;
      const now = stepOf(document.scene, id).scene;
      if (!before || areAlike(now, before)) return;
      const steps = this.stepsWith(id, { scene: now });
      // Positions from the automatic layout add no undo step. For an edit, `document.past` serves
      // as the gesture's id, since each new gesture replaces that array.
      const isLayout = change === "amend" && now.positions !== before.positions;
      if (isLayout) this.present.amend({ lesson: { ...this.lesson, steps } });
      else
        this.change(
          { steps },
          { stepId: id, gesture: change === "edit" ? document.past : `${id} view` },
        );
    };
    const document: SceneDocument =
      this.documents.get(id) ?? new SceneDocument(scene, this.app.check, follow);
    this.documents.set(id, document);
    return document;
  }

  /**
   * Offers to restore a step's earlier scene. An author who edits the scene and then adds a step
   * may have meant those edits for the new step only.
   */
  private offerEarlierScene(step: Step, scene: Scene): void {
    const isWritten = step.title || step.text || step.question;
    const isSame = keyOf({ ...step, scene }) === keyOf(step) && haveSameSubject(scene, step.scene);
    if (!isWritten || isSame) return;
    const number = this.lesson.steps.findIndex(({ id }) => id === step.id) + 1;
    this.app.notices.tell("step", `Your last changes to the scene went into step ${number} too.`, {
      stays: true,
      action: [`Undo them in step ${number}`, () => this.documentOf(step).edit(scene)],
    });
  }
}
