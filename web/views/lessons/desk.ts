// The lesson that is being written, and what can be done to it.
import { showWays } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { noteFor } from "../../app/gallery.js";
import { type Draft, Drafts, newDraft } from "../../app/lesson-storage.js";
import { makeReactive } from "../../app/reactive.js";
import { FORGETFUL, Session } from "../../app/session.js";
import { freshStepId, type Lesson, type Step, stepOf } from "../../lesson/lesson.js";
import { downloadLessonFile } from "../sharing/lesson-downloads.js";
import { dismiss, notify } from "../widgets/notices.js";

export type Tab = "write" | "explore" | "try";

const NEW_LESSON: Lesson = { title: "", locked: false, steps: [] };
const drafts = new Drafts(() => localStorage);
const latestDraft = (): Draft => drafts.list()[0] ?? newDraft(NEW_LESSON);

export class Desk {
  draft: Draft;
  others: Draft[] = [];
  stepId: string | undefined;
  /** The lesson as a student gets it, while it is tried. */
  trial: Session | undefined;

  constructor(
    readonly app: App,
    copied: Lesson | undefined,
  ) {
    this.draft = copied ? newDraft(copied) : latestDraft();
    this.stepId = this.lesson.steps[0]?.id;
    makeReactive<Desk>(this, ["draft", "others", "stepId", "trial"]);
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

  open(): void {
    this.others = drafts.list();
    this.show("write");
  }

  show(tab: Tab): void {
    const { app } = this;
    this.trial?.end();
    app.set({ writer: tab === "explore" ? tab : "write", showsWays: false });
    if (tab === "explore" && !app.scene.view) showWays(app);
    if (tab !== "try" || this.lesson.steps.length === 0) return;
    const trial = new Session(app, this.lesson, FORGETFUL);
    trial.start(this.stepId, () => {
      this.stepId = trial.step.id;
      this.trial = undefined;
    });
    this.trial = trial;
  }

  change(change: Partial<Lesson>): void {
    this.draft = { ...this.draft, lesson: { ...this.lesson, ...change } };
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

  /** With no draft, starts a new lesson. */
  take(draft = newDraft(NEW_LESSON)): void {
    this.draft = draft;
    this.stepId = draft.lesson.steps[0]?.id;
    this.open();
  }

  discard(): void {
    const { draft } = this;
    try {
      drafts.remove(draft);
    } catch {
      // What could not be saved needs no removing.
    }
    this.take(latestDraft());
    const undo = (): void => {
      this.take(draft);
      this.change({});
    };
    notify("writer", "The lesson was deleted.", { stays: true, action: ["Undo", undo] });
  }

  /** A gallery example's note tells its optimum, which a puzzle must not. */
  stepOfScene(id: string): Step {
    const { scene } = this.app;
    return stepOf({ ...scene, note: scene.note && noteFor(scene) }, id);
  }

  add(): void {
    const step = this.stepOfScene(freshStepId(this.lesson));
    this.stepId = step.id;
    this.change({ steps: [...this.lesson.steps, step] });
    this.show("write");
  }

  edit(change: Partial<Step>): void {
    this.change({
      steps: this.lesson.steps.map((step) =>
        step.id === this.stepId ? { ...step, ...change } : step,
      ),
    });
  }

  move(at: number, to: number): void {
    const { steps } = this.lesson;
    const [step, other] = [steps[at], steps[to]];
    if (step && other) this.change({ steps: steps.with(at, other).with(to, step) });
  }

  remove(at: number): void {
    const step = this.lesson.steps[at] as Step;
    this.change({ steps: this.lesson.steps.toSpliced(at, 1) });
    const undo = (): void => {
      const isTaken = this.lesson.steps.some(({ id }) => id === step.id);
      const restored = isTaken ? { ...step, id: freshStepId(this.lesson) } : step;
      this.change({ steps: this.lesson.steps.toSpliced(at, 0, restored) });
    };
    notify("writer", `Step ${at + 1} was deleted.`, { stays: true, action: ["Undo", undo] });
  }
}
