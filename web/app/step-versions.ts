// The scene and question that one student gets at a step: the author's, a variant, or their own drawing.
import type { Attempt } from "../lesson/attempt.js";
import { hasSubjectOf } from "../lesson/giveaways.js";
import { keyOf } from "../lesson/identity.js";
import type { Question, Step } from "../lesson/lesson.js";
import { fittedTo, type Variant, variantOf } from "../lesson/variants.js";
import { attempt, FormatError } from "../scene/errors.js";
import { hashOf } from "../scene/ids.js";
import type { Scene } from "../scene/scene.js";
import type { App } from "./app.js";
import { salvaged } from "./saving/salvaging.js";

export type StepVersion = Pick<Step, "scene" | "question">;

const MOST_SKIPPED_VARIANTS = 20;

export class StepVersions {
  /** Caches the variants that were generated for this student, by seed. */
  private readonly variants = new Map<number, Variant>();

  constructor(
    private readonly app: App,
    /** Gives the student's random seed, which can change when another tab's progress is merged in. */
    private readonly seedOf: () => number,
    /** The steps whose answers must not be given away now. */
    private readonly secretSteps: () => readonly Step[],
  ) {}

  /** The variant of a step that this student gets, which their seed determines. */
  varied(step: Step, question: Question): Variant {
    const seed = hashOf(`${this.seedOf()} ${keyOf(step)}`);
    const variant =
      this.variants.get(seed) ?? variantOf(this.app.happy, step.scene, question, seed);
    this.variants.set(seed, variant);
    return variant;
  }

  /**
   * The step with the reader's own drawing as its scene. Until the reader asks for the question,
   * the question is null, and the view stays closed unless it is needed for drawing.
   */
  sketched(step: Step, question: Question, { drawn, isAsked }: Attempt): StepVersion {
    const { app } = this;
    const { view } = step.scene;
    const { value, note } = drawn ? salvaged(app, (read) => read(drawn)) : { value: step.scene };
    if (note) app.notices.tell("work", note, { stays: true });
    const scene = { ...value, view };
    if (isAsked) return fittedTo(app.happy, scene, question);
    const drawsInView = view?.name === "interval" || view?.name === "reduction";
    return { scene: { ...scene, view: drawsInView ? view : null }, question: null };
  }

  /**
   * The first variant, from seed `first` on, that does not give away the answer to a protected
   * question. Throws if none is found.
   */
  forPractice(scene: Scene, question: Question, first: number): Variant & { seed: number } {
    for (let seed = first; seed < first + MOST_SKIPPED_VARIANTS; seed++) {
      const variant = variantOf(this.app.happy, scene, question, seed);
      if (!this.givesAway(variant.scene)) return { ...variant, seed };
    }
    throw new FormatError("No other example was found that is not part of a question here.");
  }

  /**
   * Whether this scene is the subject of a question whose answer is still protected. Practicing on
   * it would let the student test answers without using up tries.
   */
  givesAway(scene: Scene): boolean {
    return this.secretSteps().some((step) => {
      const { question } = step;
      if (!question || question.own) return false;
      const asked = question.varies ? attempt(() => this.varied(step, question)) : step;
      return !!asked && hasSubjectOf(scene, asked.scene, question);
    });
  }
}
