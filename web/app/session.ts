// Taking a lesson: the present step, its scene, and the reader's go at its question.

import { batch, computed } from "@preact/signals";
import { sceneToJson } from "../formats/scene-file.js";
import { type Attempt, lastingPartOf } from "../lesson/attempt.js";
import { hasGrading } from "../lesson/giveaways.js";
import { keyOf } from "../lesson/identity.js";
import { isAbout, KINDS } from "../lesson/kinds.js";
import type { Lesson, Question, Step } from "../lesson/lesson.js";
import { pose } from "../lesson/pose.js";
import {
  creditAfter,
  isDone,
  markOf,
  type Outcome,
  type Progress,
  startedOver,
} from "../lesson/progress.js";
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
import { fitsQuestion, usableColors } from "../lesson/saved-attempt.js";
import { isUnsolved, NO_WORDS, type Turn } from "../lesson/turn.js";
import { demandEffort, fittedTo, type Variant } from "../lesson/variants.js";
import { FormatError } from "../scene/errors.js";
import { EMPTY_SCENE, type Scene } from "../scene/scene.js";
import { haveSameSubject } from "../scene/subject.js";
import { messageOf } from "../solver/request.js";
import type { App } from "./app.js";
import { SceneDocument } from "./document.js";
import { FORGETFUL, Logbook, type ProgressStore } from "./logbook.js";
import { makeReactive } from "./reactive.js";
import { type StepVersion, StepVersions } from "./step-versions.js";

const NO_WORK: Attempt = {};
const UNFIT_WORK =
  "Some of your saved work on this step did not fit its question, and was left out.";
const MADE_FIELDS = ["graph", "moves", "play"] as const;

export class Session {
  at = 0;
  logbook: Logbook;
  /** Undefined at a step with no question, or with one that cannot be asked. */
  turn: Turn | undefined;
  /** Why the step cannot be shown as written. */
  trouble = "";
  /** Another graph in place of the step's, for practice. */
  variant: (Variant & { seed: number }) | undefined;
  /** What is on the stage. Each visit to a step, and each go at its question, has a new one. */
  staged!: SceneDocument;
  /** The reader's work on the question, as the views show it. */
  attempt: Attempt = NO_WORK;
  isPresenting = false;
  /** The step's scene and question as this student gets them. */
  private own: StepVersion;
  private readonly ownLogbook: Logbook;
  /** The steps that are asked again for practice, though they are settled. */
  private readonly reopened = new Set<Step>();
  /** What the reader has drawn or painted at each step. It lasts for the visit. */
  private readonly edited = new Map<Step, Scene>();
  private readonly versions: StepVersions;
  private readonly presentVeil = computed(() => this.deriveVeil());

  constructor(
    readonly app: App,
    readonly lesson: Lesson,
    store: ProgressStore,
    /** By default it starts where the reader left off. */
    stepId?: string,
  ) {
    this.ownLogbook = new Logbook(store);
    this.logbook = this.ownLogbook;
    this.own = this.step;
    const isSecret = (step: Step): boolean => isUnsolved(markOf(this.progress, step));
    this.versions = new StepVersions(
      app,
      () => this.progress.seed,
      () => (this.keepsAnswers ? lesson.steps.filter(isSecret) : []),
    );
    makeReactive<Session>(this, [
      "at",
      "logbook",
      "turn",
      "trouble",
      "variant",
      "staged",
      "attempt",
      "isPresenting",
    ]);
    const wanted = stepId ?? this.progress.step;
    const place = lesson.steps.findIndex(({ id }) => id === wanted);
    this.go(Math.max(0, place));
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

  /** What the page holds back. */
  get veil(): Veil | undefined {
    return this.presentVeil.value;
  }

  /** The reader is drawing the scene that a question will be about. */
  get isSketching(): boolean {
    return !!this.step.question?.own && !this.turn && !this.trouble;
  }

  /** What is done in a view belongs to the question, and not to the scene. */
  get isAsking(): boolean {
    return !!this.veil && !this.isSketching;
  }

  /** A lower score is handed in only when the lesson is complete. */
  get mastery(): number | undefined {
    return this.logbook.store.mastery;
  }

  private get work(): Attempt {
    return (!this.variant && this.progress.work.get(keyOf(this.step))) || NO_WORK;
  }

  /** Then a first go is the one that counts: neither starting over nor a variant changes a mark. */
  get isGraded(): boolean {
    return !this.isPresenting && (hasGrading(this.lesson) || !!this.logbook.store.isGraded);
  }

  /** Only an author can present a locked lesson, and may then show its answers. */
  get isLocked(): boolean {
    return this.lesson.locked && !this.isPresenting;
  }

  /** Whether an answer may be told only in return for a try, or for giving up. */
  get keepsAnswers(): boolean {
    const isOpen = (step: Step): boolean => !!step.question && !isDone(this.progress, step);
    return this.isLocked || (this.isGraded && this.lesson.steps.some(isOpen));
  }

  /** The solver's hints, taken one after another, would give the whole answer. */
  get offersHints(): boolean {
    return !this.isLocked && !(this.isGraded && this.counts && !!this.step.question);
  }

  /** Whether an answer now goes into the step's mark. */
  get counts(): boolean {
    return !this.variant && markOf(this.progress, this.step).outcome === "open";
  }

  get triesLeft(): number | undefined {
    const { tries } = this.lesson;
    return tries && this.counts && this.isGraded
      ? Math.max(1, tries - (this.turn?.wrongTries ?? 0))
      : undefined;
  }

  /** Whether the reader has changed what the step's text is about. Moving the slider does not count. */
  get isEdited(): boolean {
    if (this.isSketching) return false;
    const { scene } = this.staged;
    return (
      !this.trouble && (!haveSameSubject(this.scene, scene) || this.scene.problem !== scene.problem)
    );
  }

  go(at: number): void {
    batch(() => {
      this.at = at;
      this.variant = undefined;
      this.logbook.visit(this.step);
      this.begin();
    });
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
    if (this.isGraded && this.counts) return;
    this.variant = this.versions.forPractice(scene, question, (this.variant?.seed ?? 0) + 1);
    this.begin();
  }

  /** Puts the question on what the reader has drawn. Throws, saying why, if it does not fit there. */
  askOnSketch(): void {
    const { app, step } = this;
    if (!this.isSketching) return;
    const drawn = { ...this.staged.scene, view: step.scene.view };
    const { scene, question } = fittedTo(app.happy, drawn, step.question as Question);
    pose(app.happy, scene, question);
    if (this.isGraded && this.counts) demandEffort(app.happy, step.scene, scene, question);
    if (this.versions.givesAway(scene))
      throw new FormatError(
        "Another question of this lesson is about just that. Change it a little, and ask again.",
      );
    this.logbook.keepWork(step, { drawn: sceneToJson(drawn), isAsked: true });
    this.begin();
  }

  sketchAgain(): void {
    if (!this.step.question?.own) return;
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

  /** The one way from an answer to a verdict. A wrong one gets its reason, and from the second on a hint too. */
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
      batch(() => this.settle("right"));
    } else if (triesLeft === 1) {
      this.turn = { ...turn, wrongTries };
      batch(() => this.settle(this.isLocked ? "missed" : "shown", reason));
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
    const asksSolver = this.offersHints && (!hasOwn || turn.showsOwnHint);
    this.turn = {
      ...turn,
      showsOwnHint: hasOwn,
      hint: asksSolver ? (turn.posed as PosedAs<Form>).hint(given) : "",
    };
  }

  /**
   * Settles the question with no credit, and shows its answer unless the lesson is locked. It also ends one
   * that could not be put, so that every lesson can be finished.
   */
  giveUp(): void {
    this.catchUp();
    const { step, turn, counts } = this;
    if (!step.question || (turn ? turn.outcome !== "open" : !counts)) return;
    if (turn?.posed.next && this.isPresenting) {
      this.revealStage(turn, turn.posed.next);
      return;
    }
    const outcome = this.isLocked ? "missed" : "shown";
    const response = asResponse(turn?.posed.form ?? "coloring");
    if (counts) this.logbook.store.report?.({ step, ...response, isRight: false });
    if (turn) batch(() => this.settle(outcome));
    else this.logbook.mark(step, { outcome, wrongTries: 0, credit: 0 });
  }

  /** An audience sees every question open, and what is revealed to it is not the presenter's progress. */
  startPresenting(): void {
    this.logbook = new Logbook(FORGETFUL);
    this.isPresenting = true;
    this.go(this.at);
  }

  stopPresenting(): void {
    this.isPresenting = false;
    this.logbook = this.ownLogbook;
    this.go(this.at);
  }

  /** Another tab may have answered the question that is open here. */
  catchUp(): void {
    const [before, { turn, counts }] = [this.progress.seed, this];
    this.logbook.refresh();
    const { wrongTries } = markOf(this.progress, this.step);
    if (!turn || !counts) return;
    if (!this.counts || (this.step.question?.varies && this.progress.seed !== before)) this.begin();
    else if (wrongTries !== turn.wrongTries) this.turn = { ...turn, wrongTries };
  }

  /** Adds to the reader's work. It is saved while the step's own question is open. */
  keep(change: Attempt): void {
    const { work, turn } = this;
    this.attempt = { ...this.attempt, ...change };
    if (this.variant || turn?.outcome !== "open") return;
    const { drawn, isAsked } = work;
    this.logbook.keepWork(this.step, {
      ...this.attempt,
      drawn,
      isAsked,
      stage: turn.stage || undefined,
    });
  }

  /** The way out of a step that fails on the reader's work. Their own drawing and their mark stay. */
  clearWork(): void {
    const { drawn } = this.work;
    if (!this.variant) this.logbook.keepWork(this.step, drawn && { drawn });
    this.restore();
  }

  private noteScene(): void {
    const { scene } = this.staged;
    if (this.isSketching) this.logbook.keepWork(this.step, { drawn: sceneToJson(scene) });
    else if (scene.puzzle && this.turn?.outcome === "open")
      this.keep({ colors: [...scene.puzzle] });
    else if (this.turn || this.variant || this.trouble) return;
    else if (this.isEdited || MADE_FIELDS.some((field) => scene[field] !== this.scene[field]))
      this.edited.set(this.step, scene);
    else this.edited.delete(this.step);
  }

  /** An audience sees the answer to each stage, and then the next stage. */
  private revealStage(turn: Turn, next: Posed): void {
    if (turn.showsStage) this.advance(next);
    else
      batch(() => {
        this.turn = { ...turn, ...NO_WORDS, showsStage: true };
        this.attempt = turn.posed.settled?.attempt?.() ?? this.attempt;
      });
  }

  private advance(posed: Posed, picked?: string): void {
    const turn = this.turn as Turn;
    const split = picked ?? this.attempt.split;
    batch(() => {
      this.turn = { ...turn, ...NO_WORDS, posed, stage: turn.stage + 1 };
      this.attempt = NO_WORK;
      this.keep(split === undefined ? {} : { split });
    });
  }

  private deriveVeil(): Veil | undefined {
    const { turn, step } = this;
    if (step.question && this.isSketching)
      return {
        hides: "coloring",
        isSketch: true,
        rules: KINDS[step.question.kind].rules?.(step.question.number),
      };
    if (turn?.showsStage && turn.posed.settled) return turn.posed.settled.veil;
    const own = turn && (isUnsolved(turn) ? turn.posed.veil : turn.posed.settled?.veil);
    return own ?? this.lastingVeil;
  }

  /** With no question open, a coloring may still be beside the point, or give a locked lesson away. */
  private get lastingVeil(): Veil | undefined {
    const { question, scene } = this.step;
    const hides =
      isAbout(question, "graph") ||
      (!!question?.choices && hasNothingToColor(scene)) ||
      (this.trouble !== "" && this.keepsAnswers);
    return hides ? { hides: "coloring" } : undefined;
  }

  private settle(outcome: Outcome, reason = ""): void {
    const { turn, step, variant, staged } = this;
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
      if (outcome !== "right") this.attempt = posed.settled.attempt?.() ?? NO_WORK;
      return;
    }
    const keepsOwnWork = outcome === "right" && posed.form === "coloring" && !this.scene.view;
    if (!keepsOwnWork) staged.restart({ ...this.scene, positions: staged.scene.positions });
    this.app.setControls({ selection: undefined });
  }

  private ownVersion(work: Attempt): StepVersion {
    const { step, versions } = this;
    if (step.question?.own) return versions.sketched(step, step.question, work);
    return step.question?.varies && !this.isPresenting
      ? versions.varied(step, step.question)
      : step;
  }

  /** Shows the step with the saved work, or with as much of that as fits. */
  private begin(): void {
    const { app, step, work } = this;
    const { drawn, isAsked, stage, split } = work;
    const lesser = [{ drawn, isAsked, stage, split }, { drawn }, NO_WORK];
    const failures: unknown[] = [];
    batch(() => {
      app.notices.dismiss("work");
      for (const each of work === NO_WORK ? [work] : [work, ...lesser]) {
        try {
          this.beginWith(each);
        } catch (error) {
          failures.push(error);
          continue;
        }
        if (each === work) return;
        this.logbook.keepWork(step, each);
        app.notices.tell("work", UNFIT_WORK, { stays: true });
        return;
      }
      [this.turn, this.attempt, this.trouble] = [undefined, NO_WORK, messageOf(failures[0])];
      this.stageTroubled();
    });
  }

  private beginWith(work: Attempt): void {
    const { app, step } = this;
    [this.turn, this.trouble, this.own] = [undefined, "", step];
    this.own = this.ownVersion(work);
    const { scene, question } = this.variant ?? this.own;
    this.attempt = NO_WORK;
    if (!question) {
      this.stage(this.edited.get(step) ?? scene);
      return;
    }
    app.check(scene);
    const turn = this.turnAt(stagesOf(pose(app.happy, scene, question), work.split), work);
    const { posed } = turn;
    if (!fitsQuestion(app.happy, posed, question, work)) throw new FormatError(UNFIT_WORK);
    this.turn = turn;
    this.attempt = isUnsolved(turn) ? work : (posed.settled?.attempt?.(work) ?? NO_WORK);
    const shown = isUnsolved(turn) || posed.settled ? posed.scene : scene;
    this.stage(
      shown.puzzle ? { ...shown, puzzle: usableColors(app.happy, scene, this.attempt) } : shown,
    );
  }

  private turnAt(stages: readonly Posed[], work: Attempt): Turn {
    const mark = markOf(this.progress, this.step);
    // A missed question stays closed, or its answer could be found and passed on.
    const isPractice =
      this.variant || ((this.reopened.has(this.step) || work.isAsked) && !isUnsolved(mark));
    const { outcome, wrongTries } = isPractice ? { outcome: "open" as const, wrongTries: 0 } : mark;
    const reached = isUnsolved({ outcome }) ? (work.stage ?? 0) : stages.length;
    const stage = Math.max(0, Math.min(reached, stages.length - 1));
    return { posed: stages[stage] as Posed, stage, outcome, wrongTries, ...NO_WORDS };
  }

  private stage(scene: Scene): void {
    this.staged = new SceneDocument(scene, this.app.check, () => this.noteScene());
  }

  /** A question that cannot be asked may still have a scene that can be shown. */
  private stageTroubled(): void {
    try {
      this.stage(this.scene);
    } catch {
      this.stage(EMPTY_SCENE);
    }
  }
}
