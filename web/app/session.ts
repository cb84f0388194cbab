// Taking a lesson: the present step, its question, and the reader's progress.
import type { Lesson, Step } from "../lesson/lesson.js";
import { isColorless, pose } from "../lesson/pose.js";
import { type Mark, NO_PROGRESS, type Progress } from "../lesson/progress.js";
import type { Answers, Form, Posed, PosedAs, Veil } from "../lesson/questions/posed.js";
import { type Variant, variantOf } from "../lesson/variants.js";
import type { Scene } from "../scene/scene.js";
import { haveSameSubject } from "../scene/subject.js";
import { messageOf } from "../solver/request.js";
import type { App } from "./app.js";
import { makeReactive } from "./reactive.js";

export interface ProgressStore {
  load(): Progress | undefined;
  save(progress: Progress): void;
}

export const FORGETFUL: ProgressStore = { load: () => undefined, save() {} };

/** The reader's go at one question. */
export interface Turn {
  posed: Posed;
  /** How it was settled, if it is. */
  outcome: "right" | "shown" | undefined;
  wrongAnswers: number;
  reason: string;
  /** The solver's hint, and whether the author's is shown. */
  hint: string;
  showsOwnHint: boolean;
}

export class Session {
  at = 0;
  progress: Progress;
  /** Undefined at a step with no question, or with one that cannot be asked. */
  turn: Turn | undefined;
  /** Why the step cannot be shown as written. */
  trouble = "";
  /** Another graph in place of the step's, for practice. */
  variant: (Variant & { seed: number }) | undefined;
  /** Gives the person's own scene back. */
  end = (): void => {};
  private ownProgress: Progress | undefined;

  constructor(
    readonly app: App,
    readonly lesson: Lesson,
    private readonly store: ProgressStore,
  ) {
    this.progress = store.load() ?? NO_PROGRESS;
    makeReactive<Session>(this, ["at", "progress", "turn", "trouble", "variant"]);
  }

  get step(): Step {
    return this.lesson.steps[this.at] as Step;
  }

  get scene(): Scene {
    return this.variant?.scene ?? this.step.scene;
  }

  /** Whether the reader has changed what the step's text is about. */
  get isEdited(): boolean {
    return (
      !haveSameSubject(this.scene, this.app.scene) || this.scene.problem !== this.app.scene.problem
    );
  }

  /** Starts at a step, or else where the reader left off. */
  start(stepId: string | undefined, onEnd?: () => void): void {
    const { app } = this;
    const unsubscribe = app.store.subscribe((change) => change !== "load" && this.noteColors());
    this.end = () => {
      this.end = () => {};
      unsubscribe();
      app.lesson = undefined;
      app.set({
        veil: undefined,
        attempt: undefined,
        isUnlocked: false,
        isPresenting: false,
        tool: "draw",
      });
      app.store.giveBack();
      onEnd?.();
    };
    app.lesson = { locked: this.lesson.locked, end: this.end };
    const wanted = stepId ?? this.progress.step;
    this.go(
      Math.max(
        0,
        this.lesson.steps.findIndex(({ id }) => id === wanted),
      ),
    );
  }

  go(at: number): void {
    this.at = at;
    this.variant = undefined;
    const { id } = this.step;
    const colors = this.progress.step === id ? this.progress.colors : new Map<string, string>();
    const mark = this.progress.marks.get(id) ?? "seen";
    this.record({ step: id, marks: new Map(this.progress.marks).set(id, mark), colors });
    this.begin(mark === "seen" ? undefined : mark, colors);
  }

  /** Asks the step's question afresh. A mark that has been earned stays. */
  retry(): void {
    this.variant = undefined;
    this.begin(undefined);
  }

  another(): void {
    const { scene, question } = this.step;
    if (!question) return;
    const seed = (this.variant?.seed ?? 0) + 1;
    this.variant = { ...variantOf(this.app.happy, scene, question, seed), seed };
    this.begin(undefined);
  }

  /** Takes the reader's edits back. */
  restore(): void {
    this.begin(this.turn?.outcome);
  }

  startOver(): void {
    this.record(NO_PROGRESS);
    this.go(0);
  }

  /** A wrong answer gets its reason, and from the second on a hint too. */
  answer(given: Answers[Form]): void {
    const { turn } = this;
    if (!turn || turn.outcome) return;
    const reason = (turn.posed as PosedAs<Form>).judge(given);
    if (reason === undefined) {
      this.settle("right");
      return;
    }
    this.turn = { ...turn, reason, wrongAnswers: turn.wrongAnswers + 1 };
    if (turn.wrongAnswers > 0) this.giveHint(given);
  }

  /** The author's hint comes first, and then the solver's. */
  giveHint(given: Answers[Form]): void {
    const { turn } = this;
    if (!turn) return;
    const hasOwn = this.step.hint !== "" && !this.variant;
    const asksSolver = !this.lesson.locked && (!hasOwn || turn.showsOwnHint);
    this.turn = {
      ...turn,
      showsOwnHint: hasOwn,
      hint: asksSolver ? (turn.posed as PosedAs<Form>).hint(given) : "",
    };
  }

  reveal(): void {
    if (!this.lesson.locked) this.settle("shown");
  }

  /** Keeps a puzzle's colors, so that the reader can go on with it later. */
  private noteColors(): void {
    const { puzzle } = this.app.scene;
    if (puzzle && !this.variant && puzzle !== this.progress.colors)
      this.record({ ...this.progress, colors: puzzle });
  }

  /** An audience sees every question open, and what is revealed to it is not the presenter's progress. */
  startPresenting(): void {
    this.ownProgress = this.progress;
    this.progress = NO_PROGRESS;
    this.app.set({ isPresenting: true });
    this.go(this.at);
  }

  stopPresenting(): void {
    this.app.set({ isPresenting: false });
    this.progress = this.ownProgress ?? this.progress;
    this.ownProgress = undefined;
    if (this.app.lesson) this.go(this.at);
  }

  /** With no question open, a coloring may still be beside the point, or give a locked lesson away. */
  private get lastingVeil(): Veil | undefined {
    const hides = isColorless(this.step.question) || (this.trouble !== "" && this.lesson.locked);
    return hides ? { hides: "coloring" } : undefined;
  }

  private record(progress: Progress): void {
    this.progress = progress;
    if (!this.ownProgress) this.store.save(progress);
  }

  private mark(mark: Mark): void {
    const { id } = this.step;
    const earlier = this.progress.marks.get(id);
    // Repeating an answer that was shown earns nothing, but a variant does. Nothing loses a mark.
    const earns =
      earlier === "seen" ? mark === "right" || !this.variant : mark === "right" && !!this.variant;
    if (earns) this.record({ ...this.progress, marks: new Map(this.progress.marks).set(id, mark) });
  }

  private settle(outcome: "right" | "shown"): void {
    const { app, turn } = this;
    if (!turn) return;
    this.turn = { ...turn, outcome, reason: "", hint: "", showsOwnHint: false };
    this.mark(outcome);
    const { positions } = app.scene;
    const keepsOwnWork =
      outcome === "right" &&
      (turn.posed.form === "construction" || (turn.posed.form === "coloring" && !this.scene.view));
    if (!keepsOwnWork) app.store.amend({ ...this.scene, positions });
    app.set({ veil: this.lastingVeil, selection: undefined });
  }

  private begin(outcome: Turn["outcome"], colors: Progress["colors"] = new Map()): void {
    const question = this.variant?.question ?? this.step.question;
    this.turn = undefined;
    this.trouble = "";
    try {
      this.app.check(this.scene);
      this.app.store.borrow(this.scene);
      const posed = question && pose(this.app.happy, this.scene, question);
      this.turn = posed
        ? { posed, outcome, wrongAnswers: 0, reason: "", hint: "", showsOwnHint: false }
        : undefined;
    } catch (error) {
      this.trouble = messageOf(error);
    }
    this.show(colors);
  }

  private show(colors: Progress["colors"]): void {
    const { app, turn } = this;
    const open = turn && !turn.outcome ? turn.posed : undefined;
    if (open)
      app.store.borrow(
        open.scene.puzzle ? { ...open.scene, puzzle: this.usable(colors) } : open.scene,
      );
    app.visits++;
    app.set({
      veil: open?.veil ?? this.lastingVeil,
      attempt: undefined,
      isUnlocked: false,
      ...(!!open?.scene.puzzle && { tool: "paint" }),
    });
  }

  /** Saved colors may be from before the lesson was changed. */
  private usable(colors: Progress["colors"]): Map<string, string> {
    const { graph, precoloring } = this.scene;
    const vertices = new Set(this.app.extentOf(graph).vertices);
    const offered = new Set(precoloring.values());
    return new Map(
      [...colors].filter(
        ([vertex, color]) => vertices.has(vertex) && !precoloring.has(vertex) && offered.has(color),
      ),
    );
  }
}
