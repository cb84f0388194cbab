// Questions on the reduction: reach k, or say how far the best coloring stays below it.
import { parseFormula } from "../../scene/formula.js";
import { coloringOf } from "../../scene/request.js";
import { unwrap } from "../../solver/request.js";
import { inWords } from "../../wording/phrases.js";
import {
  coloringOfPlay,
  FIRST_FORMULA,
  falseClauses,
  type Game,
  gameOf,
  isPlayable,
  type Play,
  playOf,
} from "../play.js";
import { numberQuestion } from "./numbers.js";
import { demand, type Poser, QUICK, type Setting } from "./posed.js";

function solved({ happy, scene }: Setting): { game: Game; best: Play; shortfall: number } {
  demand(scene.view?.name === "reduction", "This question needs the Reduction view on screen.");
  const formula = parseFormula(scene.formula || FIRST_FORMULA);
  const game = gameOf(formula, unwrap(happy.reduceSat({ cnf: formula.cnf })));
  demand(isPlayable(game), "This formula cannot be played.");
  const solution = unwrap(happy.solve({ ...game.reduction.request, ...QUICK, k: undefined }));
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

const describePlay = ({ literal }: Game, { clauses, variables }: Play): string =>
  `make ${inWords(
    variables.map(({ color }) => literal(color)),
    30,
  )} true, and give ${inWords(
    clauses.map((color, at) => `C${at + 1} the color ${literal(color)}`),
    60,
  )}`;

export const poseReachK: Poser = (setting) => {
  const { game, best, shortfall } = solved(setting);
  demand(shortfall <= 0, "This formula is unsatisfiable, so k cannot be reached.");
  return {
    form: "play",
    prompt: "Set the variables and the clauses' colors so that the happy edges reach k.",
    scene: setting.scene,
    veil: {},
    judge(play) {
      if (play.copies !== best.copies)
        return `Each variable must have all its ${best.copies} copies.`;
      const { value, k } = unwrap(
        setting.happy.tallyReduction({ cnf: game.formula.cnf, coloring: coloringOfPlay(play) }),
      );
      if (value >= k) return undefined;
      const isFalse = falseClauses(game, play);
      return `You are ${k - value} short. ${isFalse.length > 0 ? `Your values make ${inWords(isFalse)} false.` : "Your values satisfy the formula, but some color does not follow them."}`;
    },
    hint(play) {
      const astray = best.variables.find(({ color }, at) => color !== play.variables[at]?.color);
      return astray && falseClauses(game, play).length > 0
        ? `It can be done with ${game.literal(astray.color)} true.`
        : "Give every clause one of its literals that is true.";
    },
    solution: `For example, ${describePlay(game, best)}.`,
  };
};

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
