// Taking a lesson: the present step, and the reader's go at its question.

import { batch, effect, untracked } from "@preact/signals";
import { sceneFromJson, sceneToJson } from "../formats/scene-file.js";
import { type Attempt, lastingPartOf } from "../lesson/attempt.js";
import { keyOf } from "../lesson/identity.js";
import type { Lesson, Question, Step } from "../lesson/lesson.js";
import { isColorless, pose } from "../lesson/pose.js";
import {
  creditAfter,
  markOf,
  type Outcome,
  type Progress,
  startedOver,
} from "../lesson/progress.js";
import { gadgetsOf } from "../lesson/questions/cheats.js";
import { hasNothingToColor } from "../lesson/questions/choice.js";
import {
  type Answers,
  type Form,
  type Posed,
  type PosedAs,
  stagesOf,
  type Veil,
} from "../lesson/questions/posed.js";
import { asResponse, isGuessable } from "../lesson/questions/responses.js";
import { fittedTo, type Variant, variantOf } from "../lesson/variants.js";
import { hashOf } from "../scene/ids.js";
import type { Scene } from "../scene/scene.js";
import { haveSameSubject } from "../scene/subject.js";
import { messageOf } from "../solver/request.js";
import type { App } from "./app.js";
import { colorsOnOffer } from "./edits.js";
import { FORGETFUL, Logbook, type ProgressStore } from "./logbook.js";
import { makeReactive } from "./reactive.js";

/** The reader's go at one question. */
export interface Turn {
  /** Its present stage, and how many came before. */
  posed: Posed;
  stage: number;
  outcome: Outcome;
  wrongTries: number;
  reason: string;
  /** The solver's hint, and whether the author's is shown. */
  hint: string;
  showsOwnHint: boolean;
}

const NO_WORK: Attempt = {};
const NO_WORDS = { reason: "", hint: "", showsOwnHint: false };

export class Session {
  at = 0;
  logbook: Logbook;
  /** Undefined at a step with no question, or with one that cannot be asked. */
  turn: Turn | undefined;
  /** Why the step cannot be shown as written. */
  trouble = "";
  /** Another graph in place of the step's, for practice. */
  variant: (Variant & { seed: number }) | undefined;
  /** Gives the person's own scene back. */
  end = (): void => {};
  /** The step's scene and question as this student gets them. */
  private own: Pick<Step, "scene" | "question">;
  private readonly ownLogbook: Logbook;
  /** The steps that are asked again for practice, though they are settled. */
  private readonly reopened = new Set<Step>();
  /** What the reader has drawn or painted at each step. It lasts for the visit. */
  private readonly edited = new Map<Step, Scene>();

  constructor(
    readonly app: App,
    readonly lesson: Lesson,
    store: ProgressStore,
  ) {
    this.ownLogbook = new Logbook(store);
    this.logbook = this.ownLogbook;
    this.own = this.step;
    makeReactive<Session>(this, ["at", "logbook", "turn", "trouble", "variant"]);
  }

  get step(): Step {
    return this.lesson.steps[this.at] as Step;
  }

  get scene(): Scene {
    return (this.variant ?? this.own).scene;
  }

  get progress(): Progress {
    return this.logbook.progress;
  }

  get isSketching(): boolean {
    return !!this.app.controls.veil?.isSketch;
  }

  private get work(): Attempt {
    return (!this.variant && this.progress.work.get(keyOf(this.step))) || NO_WORK;
  }

  /** Then a first go is the one that counts: neither starting over nor a variant changes a mark. */
  get isGraded(): boolean {
    return !!(this.lesson.locked || this.lesson.tries || this.logbook.store.isGraded);
  }

  /** Whether an answer now goes into the step's mark. */
  get counts(): boolean {
    return !this.variant && markOf(this.progress, this.step).outcome === "open";
  }

  get triesLeft(): number | undefined {
    const { tries } = this.lesson;
    return tries && this.counts ? Math.max(1, tries - (this.turn?.wrongTries ?? 0)) : undefined;
  }

  /** Whether the reader has changed what the step's text is about. Moving the slider does not count. */
  get isEdited(): boolean {
    if (this.isSketching) return false;
    return (
      !haveSameSubject(this.scene, this.app.scene) || this.scene.problem !== this.app.scene.problem
    );
  }

  /** Starts at a step, or else where the reader left off. */
  start(stepId: string | undefined, onEnd?: () => void): void {
    const { app } = this;
    app.lesson = { locked: this.lesson.locked, end: () => this.end() };
    const wanted = stepId ?? this.progress.step;
    const place = this.lesson.steps.findIndex(({ id }) => id === wanted);
    this.go(Math.max(0, place));
    const stops = [
      app.store.subscribe((change) => change !== "load" && this.noteScene()),
      effect(() => {
        const { attempt } = app.controls;
        untracked(() => attempt && this.keepWork(attempt));
      }),
      this.logbook.store.watch?.(() => this.catchUp()),
    ];
    this.end = () => {
      this.end = () => {};
      for (const stop of stops) stop?.();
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
  }

  go(at: number): void {
    this.at = at;
    this.variant = undefined;
    this.logbook.visit(this.step);
    this.begin();
  }

  /** Asks the step's own question again. A mark that has been earned stays. */
  retry(): void {
    if (!this.variant) {
      this.reopened.add(this.step);
      this.logbook.keepWork(this.step, undefined);
    }
    this.variant = undefined;
    this.begin();
  }

  another(): void {
    const { scene, question } = this.step;
    if (!question) return;
    const seed = (this.variant?.seed ?? 0) + 1;
    this.variant = { ...variantOf(this.app.happy, scene, question, seed), seed };
    this.begin();
  }

  /** Puts the question on what the reader has drawn. Throws, saying why, if it does not fit there. */
  askOnSketch(): void {
    const { app, step } = this;
    const drawn = { ...app.scene, view: step.scene.view };
    const { scene, question } = fittedTo(app.happy, drawn, step.question as Question);
    pose(app.happy, scene, question);
    this.logbook.keepWork(step, { drawn: sceneToJson(drawn), isAsked: true });
    this.begin();
  }

  sketchAgain(): void {
    this.logbook.keepWork(this.step, { drawn: this.work.drawn });
    this.begin();
  }

  /** Takes the reader's edits back. */
  restore(): void {
    this.edited.delete(this.step);
    this.begin();
  }

  startOver(): void {
    this.logbook.update((progress) => startedOver(progress, this.lesson, this.isGraded));
    this.edited.clear();
    for (const step of this.lesson.steps)
      if (markOf(this.progress, step).outcome !== "open") this.reopened.add(step);
    this.go(0);
  }

  /** A wrong answer gets its reason, and from the second on a hint too. */
  answer(given: Answers[Form]): void {
    this.catchUp();
    const { turn, step, counts, triesLeft } = this;
    if (turn?.outcome !== "open") return;
    const posed = turn.posed as PosedAs<Form>;
    const reason = posed.judge(given);
    if (reason !== undefined && posed.isUnfinished?.(given)) {
      this.turn = { ...turn, reason };
      return;
    }
    const isRight = reason === undefined;
    if (isRight && posed.next) {
      const split = posed.nextFor && (given as string);
      this.advance(stagesOf(turn.posed, split)[1] as Posed, split);
      return;
    }
    if (counts) this.logbook.store.report?.({ step, ...asResponse(posed.form, given), isRight });
    const wrongTries = turn.wrongTries + 1;
    if (isRight) {
      this.settle("right");
    } else if (triesLeft === 1) {
      this.turn = { ...turn, wrongTries };
      this.settle(this.lesson.locked ? "missed" : "shown", reason);
    } else {
      this.turn = { ...turn, reason, wrongTries };
      if (counts) this.logbook.mark(step, { outcome: "open", wrongTries, credit: 0 });
      if (wrongTries > 1) this.giveHint(given);
    }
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
    const { step, turn } = this;
    if (this.lesson.locked || !turn) return;
    // An audience sees each stage.
    if (turn.posed.next && this.app.controls.isPresenting) {
      this.advance(turn.posed.next);
      return;
    }
    if (this.counts)
      this.logbook.store.report?.({ step, ...asResponse(turn.posed.form), isRight: false });
    this.settle("shown");
  }

  /** An audience sees every question open, and what is revealed to it is not the presenter's progress. */
  startPresenting(): void {
    this.logbook = new Logbook(FORGETFUL);
    this.app.set({ isPresenting: true });
    this.go(this.at);
  }

  stopPresenting(): void {
    this.app.set({ isPresenting: false });
    this.logbook = this.ownLogbook;
    if (this.app.lesson) this.go(this.at);
  }

  /** Another tab may have answered the question that is open here. */
  private catchUp(): void {
    const [before, { turn, counts }] = [this.progress.seed, this];
    this.logbook.refresh();
    const { wrongTries } = markOf(this.progress, this.step);
    if (!turn || !counts) return;
    if (!this.counts || (this.step.question?.varies && this.progress.seed !== before)) this.begin();
    else if (wrongTries !== turn.wrongTries) this.turn = { ...turn, wrongTries };
  }

  private noteScene(): void {
    const { scene, controls } = this.app;
    if (this.isSketching) this.logbook.keepWork(this.step, { drawn: sceneToJson(scene) });
    else if (scene.puzzle && this.turn?.outcome === "open")
      this.app.set({ attempt: { ...controls.attempt, colors: [...scene.puzzle] } });
    else if (this.turn || this.variant) return;
    else if (scene.graph !== this.scene.graph || this.isEdited) this.edited.set(this.step, scene);
    else this.edited.delete(this.step);
  }

  private keepWork(attempt: Attempt): void {
    const { work, turn } = this;
    if (attempt === work || this.variant || turn?.outcome !== "open") return;
    const { drawn, isAsked, split } = work;
    this.logbook.keepWork(this.step, {
      ...(split !== undefined && { split }),
      ...attempt,
      drawn,
      isAsked,
      stage: turn.stage || undefined,
    });
  }

  private advance(posed: Posed, split?: string): void {
    const turn = this.turn as Turn;
    this.turn = { ...turn, ...NO_WORDS, posed, stage: turn.stage + 1 };
    this.app.set({ veil: posed.veil, attempt: split === undefined ? {} : { split } });
  }

  /** With no question open, a coloring may still be beside the point, or give a locked lesson away. */
  private get lastingVeil(): Veil | undefined {
    const { question, scene } = this.step;
    const hides =
      isColorless(question) ||
      (!!question?.choices && hasNothingToColor(scene)) ||
      (this.trouble !== "" && this.lesson.locked);
    return hides ? { hides: "coloring" } : undefined;
  }

  private settle(outcome: Outcome, reason = ""): void {
    const { app, turn, step, variant } = this;
    if (!turn) return;
    const { wrongTries } = turn;
    const posed = outcome === "missed" ? turn.posed : (stagesOf(turn.posed).at(-1) as Posed);
    const earned = isGuessable(posed.form) ? creditAfter(wrongTries) : 100;
    const credit = outcome === "right" ? earned : 0;
    // Repeating an answer that was shown earns nothing. In practice, solving a variant does.
    const earns = this.counts || (!!variant && outcome === "right" && !this.isGraded);
    this.turn = { ...turn, ...NO_WORDS, posed, outcome, reason };
    if (earns) this.logbook.mark(step, { outcome, wrongTries: variant ? 0 : wrongTries, credit });
    if (!variant) {
      this.reopened.delete(step);
      this.logbook.keepWork(step, lastingPartOf(this.work));
    }
    if (outcome === "missed") return;
    if (posed.settled) {
      const attempt = outcome === "right" ? app.controls.attempt : posed.settled.attempt?.();
      app.set({ veil: posed.settled.veil, attempt });
      return;
    }
    const keepsOwnWork = outcome === "right" && posed.form === "coloring" && !this.scene.view;
    if (!keepsOwnWork) app.store.amend({ ...this.scene, positions: app.scene.positions });
    app.set({ veil: this.lastingVeil, selection: undefined });
  }

  private ownVersion(): Session["own"] {
    const { app, step } = this;
    if (step.question?.own) return this.sketchedVersion(step.question);
    if (!step.question?.varies || app.controls.isPresenting) return step;
    const seed = hashOf(`${this.progress.seed} ${keyOf(step)}`);
    return variantOf(app.happy, step.scene, step.question, seed);
  }

  /** Until the question is put, there is none, and a view of tables stays shut. */
  private sketchedVersion(question: Question): Session["own"] {
    const { drawn, isAsked } = this.work;
    const { view } = this.step.scene;
    const scene = { ...(drawn ? sceneFromJson(drawn) : this.step.scene), view };
    if (isAsked) return fittedTo(this.app.happy, scene, question);
    const drawsInView = view?.name === "interval" || view?.name === "reduction";
    return { scene: { ...scene, view: drawsInView ? view : null }, question: null };
  }

  private begin(): void {
    const { app, step } = this;
    const mark = markOf(this.progress, step);
    // A missed question stays closed, or its answer could be found and passed on.
    const isPractice =
      this.variant ||
      ((this.reopened.has(step) || this.work.isAsked) &&
        !["open", "missed"].includes(mark.outcome));
    const { outcome, wrongTries } = isPractice ? { outcome: "open" as const, wrongTries: 0 } : mark;
    batch(() => {
      [this.turn, this.trouble, this.own] = [undefined, "", step];
      app.set({ veil: undefined });
      try {
        this.own = this.ownVersion();
        app.check(this.scene);
        app.store.borrow((!this.variant && this.edited.get(step)) || this.scene);
        const { question } = this.variant ?? this.own;
        if (question) {
          const stages = stagesOf(pose(app.happy, this.scene, question), this.work.split);
          const reached = ["open", "missed"].includes(outcome)
            ? (this.work.stage ?? 0)
            : stages.length;
          const stage = Math.max(0, Math.min(reached, stages.length - 1));
          this.turn = { posed: stages[stage] as Posed, stage, outcome, wrongTries, ...NO_WORDS };
        }
      } catch (error) {
        this.trouble = messageOf(error);
      }
      this.show();
    });
  }

  private show(): void {
    const { app, turn } = this;
    const isOpen = turn && ["open", "missed"].includes(turn.outcome);
    const shown = isOpen || turn?.posed.settled ? turn?.posed : undefined;
    const attempt = isOpen ? this.work : shown?.settled?.attempt?.(this.work);
    const { question } = this.step;
    const isSketch = !!question?.own && !turn && !this.trouble;
    const veil = isOpen ? shown?.veil : shown?.settled?.veil;
    if (shown)
      app.store.borrow(
        shown.scene.puzzle ? { ...shown.scene, puzzle: this.usable(attempt) } : shown.scene,
      );
    app.visits++;
    app.set({
      veil: isSketch
        ? { hides: "coloring", isSketch, rules: gadgetsOf(question) }
        : (veil ?? this.lastingVeil),
      attempt,
      ...(isSketch && { tool: "draw" }),
      isUnlocked: false,
      // A brush that was left from the last step could be the answer to this one.
      ...(!!shown?.scene.puzzle && { tool: "paint", color: colorsOnOffer(app.scene)[0] }),
    });
  }

  /** Colors that version 1 saved may be from before the lesson was changed. */
  private usable({ colors = [] }: Attempt = {}): Map<string, string> {
    const { graph, precoloring } = this.scene;
    const vertices = new Set(this.app.extentOf(graph).vertices);
    const offered = new Set(precoloring.values());
    return new Map(
      colors.filter(
        ([vertex, color]) => vertices.has(vertex) && !precoloring.has(vertex) && offered.has(color),
      ),
    );
  }
}
