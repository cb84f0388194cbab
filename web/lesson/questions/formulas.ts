// Questions on the SAT reduction: reach the target of k happy edges, or say by how much the best
// coloring misses it.
import { parseFormula } from "../../scene/formula.js";
import { coloringOf } from "../../scene/request.js";
import { unwrap } from "../../solver/request.js";
import { inWords } from "../../wording/phrases.js";
import {
  FIRST_FORMULA,
  falseClauses,
  type Game,
  gameOf,
  isPlayable,
  NO_GADGETS,
  openingPlay,
  type Play,
  playOf,
  type Rules,
  tallyOf,
} from "../play.js";
import { numberQuestion } from "./numbers.js";
import { demand, type Posed, type Poser, QUICK, type Setting } from "./posed.js";

export const IMPOSSIBLE = "impossible";

export function gameIn({ happy, scene }: Pick<Setting, "happy" | "scene">): Game {
  demand(scene.view?.name === "reduction", "This question needs the Reduction view on screen.");
  const formula = parseFormula(scene.formula || FIRST_FORMULA);
  const game = gameOf(formula, unwrap(happy.reduceSat({ cnf: formula.cnf })));
  demand(isPlayable(game), "This formula cannot be played.");
  return game;
}

function solved(setting: Setting): { game: Game; best: Play; shortfall: number } {
  const game = gameIn(setting);
  const solution = unwrap(
    setting.happy.solve({ ...game.reduction.request, ...QUICK, k: undefined }),
  );
  demand(
    solution.status === "optimal",
    "The solver could not decide this formula quickly enough for a question.",
  );
  return {
    game,
    best: playOf(game, coloringOf(solution)),
    shortfall: game.reduction.k - solution.value,
  };
}

export const describePlay = ({ literal }: Game, { clauses, variables }: Play): string =>
  `make ${inWords(
    variables.map(({ color }) => literal(color)),
    30,
  )} true, and give ${inWords(
    clauses.map((color, at) => `C${at + 1} the color ${literal(color)}`),
    60,
  )}`;

/**
 * Returns a message that asks for a move, if the reader has not changed the starting coloring. The
 * number of copies is ignored, since the question sets it.
 */
export const untouchedIn = (game: Game, play: Play): string | undefined =>
  JSON.stringify(play) === JSON.stringify({ ...openingPlay(game), copies: play.copies })
    ? "First change a value or a color, and see how near to k you come."
    : undefined;

function reaching(setting: Setting, rules?: Rules): Posed {
  const { game, best, shortfall } = solved(setting);
  const copies = rules?.copies ?? best.copies;
  const mayBeImpossible = setting.question.own;
  demand(
    shortfall <= 0 || mayBeImpossible,
    "This formula is unsatisfiable, so k cannot be reached.",
  );
  return {
    form: "play",
    prompt: "Color the round vertices so that the happy edges reach k.",
    scene: setting.scene,
    veil: { rules },
    isImpossible: mayBeImpossible && shortfall > 0,
    isUnfinished: (play) => play !== IMPOSSIBLE,
    untriedIn: (play) => untouchedIn(game, play),
    judge(play) {
      if (play === IMPOSSIBLE)
        return shortfall > 0 ? undefined : "Some values satisfy this formula.";
      if (play.copies !== copies) return `Each variable must have all its ${copies} copies.`;
      const { value, k } = tallyOf(setting.happy, game, play, rules);
      const isFalse = falseClauses(game, play);
      if (value >= k)
        return isFalse.length > 0
          ? `That reaches k, but with ${inWords(isFalse)} false. Save that trick for later.`
          : undefined;
      return `You are ${k - value} short. ${isFalse.length > 0 ? `Your values make ${inWords(isFalse)} false.` : "Your values satisfy the formula, but some color does not follow them."}`;
    },
    hint(play) {
      if (shortfall > 0 || play === IMPOSSIBLE) return "Can any values make all the clauses true?";
      const astray = best.variables.find(({ color }, at) => color !== play.variables[at]?.color);
      return astray && falseClauses(game, play).length > 0
        ? `It can be done with ${game.literal(astray.color)} true.`
        : "Give every clause one of its literals that is true.";
    },
    solution:
      shortfall > 0
        ? "No values satisfy the formula, so k is out of reach."
        : `For example, ${describePlay(game, best)}.`,
    settled: { veil: { rules }, attempt: () => ({ play: { ...best, copies } }) },
  };
}

/**
 * Asks the reader to reach k. With their own formula, they may also color a variable's copies
 * differently, and give a clause a color that is not one of its literals.
 */
export const poseReachK: Poser = (setting) =>
  reaching(
    setting,
    setting.question.own ? { copies: openingPlay(gameIn(setting)).copies } : undefined,
  );
export const poseFreePlay: Poser = (setting) => reaching(setting, NO_GADGETS);

export const poseShortfall: Poser = (setting) => {
  const { game, best, shortfall } = solved(setting);
  demand(shortfall > 0, "This formula is satisfiable, so nothing falls short.");
  return numberQuestion({
    prompt: "Play as well as you can. By how many happy edges does the best coloring miss k?",
    scene: setting.scene,
    veil: {},
    right: shortfall,
    tooLow: (answer) =>
      `No coloring comes within ${answer} of k: some clause is false whatever you do.`,
    tooHigh: (answer) => `Some coloring misses by less than ${answer}.`,
    hint: `A false clause costs ${best.copies}. Each pair of clauses of one color gives 1 back.`,
    solution: `${shortfall}: ${describePlay(game, best)}.`,
  });
};
