// The state of taking a lesson: the current step, its scene, and the reader's attempt at its
// question.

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
import { placeOfStep } from "./course.js";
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
  /** The state of the current question. Undefined if the step has none, or if it cannot be asked. */
  turn: Turn | undefined;
  /** The error message if the step cannot be shown as written, or else "". */
  trouble = "";
  /** A generated variant that replaces the step's scene and question, for practice. */
  variant: (Variant & { seed: number }) | undefined;
  /**
   * The document on screen. Each visit to a step, and each new attempt at its question, gets a new
   * one.
   */
  staged!: SceneDocument;
  /** The reader's work on the question, as the views show it. */
  attempt: Attempt = NO_WORK;
  isPresenting = false;
  /** The step's scene and question as this student gets them. */
  private own: StepVersion;
  private readonly ownLogbook: Logbook;
  /** The steps whose question is already finished, but is being asked again for practice. */
  private readonly reopened = new Set<Step>();
  /** The scenes that the reader has edited, by step. They are not saved, and end with the session. */
  private readonly edited = new Map<Step, Scene>();
  private readonly versions: StepVersions;
  private readonly presentVeil = computed(() => this.deriveVeil());

  constructor(
    readonly app: App,
    readonly lesson: Lesson,
    store: ProgressStore,
    /** The step to start at. By default it is where the reader left off. */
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
    this.go(Math.max(0, placeOfStep(lesson, stepId ?? this.progress.step)));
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

  /** What the page must hide from the reader at this step. */
  get veil(): Veil | undefined {
    return this.presentVeil.value;
  }

  /** The reader is drawing the scene that a question will be about. */
  get isSketching(): boolean {
    return !!this.step.question?.own && !this.turn && !this.trouble;
  }

  /**
   * Whether a question is being asked, so that what the reader does in a view is stored as their
   * answer and not in the scene.
   */
  get isAsking(): boolean {
    return !!this.veil && !this.isSketching;
  }

  /** The passing score. A lower score is reported only once the lesson is complete. */
  get mastery(): number | undefined {
    return this.logbook.store.mastery;
  }

  private get work(): Attempt {
    return (!this.variant && this.progress.work.get(keyOf(this.step))) || NO_WORK;
  }

  /**
   * Whether marks make a grade. If so, a finished question's mark is final: neither starting over
   * nor solving a variant changes it.
   */
  get isGraded(): boolean {
    return !this.isPresenting && (hasGrading(this.lesson) || !!this.logbook.store.isGraded);
  }

  /**
   * Whether the lesson never reveals answers. Presenting lifts the lock, since only the author can
   * present a locked lesson.
   */
  get isLocked(): boolean {
    return this.lesson.locked && !this.isPresenting;
  }

  /**
   * Whether answers must be protected, so that the reader can learn one only by using up a try or
   * by giving up.
   */
  get keepsAnswers(): boolean {
    const isOpen = (step: Step): boolean => !!step.question && !isDone(this.progress, step);
    return this.isLocked || (this.isGraded && this.lesson.steps.some(isOpen));
  }

  /**
   * Whether the solver's hints are available. They are not in a locked lesson or for a question
   * that counts toward a grade, since repeated hints would give the whole answer.
   */
  get offersHints(): boolean {
    return !this.isLocked && !(this.isGraded && this.counts && !!this.step.question);
  }

  /** Whether an answer given now counts toward the step's mark. */
  get counts(): boolean {
    return !this.variant && markOf(this.progress, this.step).outcome === "open";
  }

  get triesLeft(): number | undefined {
    const { tries } = this.lesson;
    return tries && this.counts && this.isGraded
      ? Math.max(1, tries - (this.turn?.wrongTries ?? 0))
      : undefined;
  }

  /**
   * Whether the reader has changed the graph, precolors, formula or problem that the step's text is
   * about. Changing ρ does not count.
   */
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

  /**
   * Asks the step's original question again, leaving any variant. A mark that has been earned
   * stays.
   */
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

  /**
   * Asks the step's question about the scene that the reader has drawn. Throws, saying why, if it
   * cannot be asked about that scene.
   */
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

  /** Discards the reader's edits to the step's scene. */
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

  /**
   * Judges an answer, and updates the mark. A wrong answer gets an explanation, and from the second
   * wrong try on also a hint.
   */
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

  /** Shows a hint: the author's first, if there is one, and the solver's on the next request. */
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
   * Ends the question with no credit, and shows its answer unless the lesson is locked. This also
   * works for a question that could not be asked, so that every lesson can be finished.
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

  /**
   * Starts presenting, with blank progress that is never saved. So every question is unanswered,
   * and revealing answers does not affect the presenter's own marks.
   */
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

  /** Reloads the progress, since another tab may have answered the question that is open here. */
  catchUp(): void {
    const [before, { turn, counts }] = [this.progress.seed, this];
    this.logbook.refresh();
    const { wrongTries } = markOf(this.progress, this.step);
    if (!turn || !counts) return;
    if (!this.counts || (this.step.question?.varies && this.progress.seed !== before)) this.begin();
    else if (wrongTries !== turn.wrongTries) this.turn = { ...turn, wrongTries };
  }

  /**
   * Updates the reader's work on the question. It is saved only while the question is unanswered,
   * and never for a practice variant.
   */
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

  /**
   * Discards the reader's saved work, to recover when it makes the step fail. Their own drawing and
   * their mark are kept.
   */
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

  /**
   * When presenting a question with several stages: reveals this stage's answer, or moves on to the
   * next stage if it is revealed already.
   */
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

  /**
   * What stays hidden when no question is open. The solver's coloring is hidden if it is irrelevant
   * to the step, or if it could give away a question that could not be asked.
   */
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
    // Repeating an answer that was revealed earns nothing. In an ungraded lesson, the reader can
    // still earn the mark by solving a variant.
    const earns = this.counts || (!!variant && outcome === "right" && !this.isGraded);
    this.turn = { ...turn, ...NO_WORDS, posed, outcome, reason };
    if (earns) this.logbook.mark(step, { outcome, wrongTries: variant ? 0 : wrongTries, credit });
    if (!variant) {
      this.reopened.delete(step);
      this.logbook.keepWork(step, lastingPartOf(this.work));
    }
    if (outcome === "missed") return;
    if (posed.settled) {
      // Replace the reader's attempt with the solution, unless they were right. If the right answer
      // is "It cannot be done", always replace it, to show the try that comes closest.
      if (outcome !== "right" || posed.isImpossible)
        this.attempt = posed.settled.attempt?.() ?? NO_WORK;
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

  /**
   * Shows the step with the reader's saved work. If that fails, it retries with less and less of
   * it.
   */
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
    // A question that was missed in a locked lesson cannot be reopened for practice, or the student
    // could find its answer and pass it on.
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

  /**
   * Shows the scene of a step whose question cannot be asked, or an empty scene if that fails too.
   */
  private stageTroubled(): void {
    try {
      this.stage(this.scene);
    } catch {
      this.stage(EMPTY_SCENE);
    }
  }
}
