// Questions that show why the reduction needs its gadgets. With one missing or too small, the
// reader tries to cheat: to reach k happy edges while a clause is false.
import type { Solver } from "../../solver/load.js";
import { counted, inWords } from "../../wording/phrases.js";
import {
  colorOfLiteral,
  falseClauses,
  type Game,
  NO_GADGETS,
  openingPlay,
  type Play,
  type Rules,
  tallyOf,
} from "../play.js";
import { describePlay, gameIn, IMPOSSIBLE, untouchedIn } from "./formulas.js";
import { demand, type PosedAs, type Poser, type Setting } from "./posed.js";

interface Try {
  play: Play;
  /** By how many happy edges the coloring falls short of the target k. */
  short: number;
}

/**
 * The most colorings to try in the search for a cheat. Each takes a solver call on the main thread.
 */
const MOST_PLAYS = 5000;

const product = <Item>(lists: readonly (readonly Item[])[]): Item[][] =>
  lists.reduce<Item[][]>(
    (all, list) => all.flatMap((start) => list.map((each) => [...start, each])),
    [[]],
  );

/**
 * Finds the coloring that comes nearest to k among those that leave a clause false, if there are
 * any. Only a few colorings need trying, for two reasons. For a variable, it is best if either none
 * of its copies or all but one take the opposite color. And if the precolored neighbors are
 * present, a clause never gains from a color that is not one of its literals.
 */
function bestTryIn(happy: Solver, game: Game, rules: Rules): Try | undefined {
  const { clauses, variables } = game.reduction;
  const { copies, isBare } = rules;
  const settings = variables.map(({ trueColor, falseColor }) =>
    [...new Set([0, copies - 1])].flatMap((dissenters) =>
      [trueColor, falseColor].map((color) => ({ color, dissenters })),
    ),
  );
  const colors = clauses.map(({ literals }) =>
    isBare ? game.colors : literals.map(colorOfLiteral),
  );
  const count = [...settings, ...colors].reduce((all, { length }) => all * length, 1);
  demand(count <= MOST_PLAYS, "This formula is too large to cheat on. Try three short clauses.");
  const plays = product(settings).flatMap((values) =>
    product(colors).map((each) => ({ clauses: each, variables: values, copies })),
  );
  let best: Try | undefined;
  for (const play of plays.filter((each) => falseClauses(game, each).length > 0)) {
    const { value, k } = tallyOf(happy, game, play, rules);
    if (value >= k) return { play, short: 0 };
    if (!best || k - value < best.short) best = { play, short: k - value };
  }
  return best;
}

const cheatOf = (best: Try | undefined): Play | undefined =>
  best?.short === 0 ? best.play : undefined;

function describeCheat(game: Game, play: Play): string {
  const split = play.variables.find(({ dissenters }) => dissenters > 0);
  const splitting = split ? `, with only one copy left in ${game.literal(split.color)}` : "";
  return `${describePlay(game, play)}${splitting}`;
}

function cheating(setting: Setting, game: Game, rules: Rules): PosedAs<"play"> {
  const { happy, scene } = setting;
  const best = bestTryIn(happy, game, rules);
  const cheat = cheatOf(best);
  const veil = { rules };
  return {
    form: "play",
    prompt: "Try to cheat: reach k while a clause is false.",
    scene,
    veil,
    isImpossible: !cheat,
    untriedIn(play) {
      if (!best) return undefined;
      return falseClauses(game, play).length === 0
        ? "First make a clause false, and see how near to k you come."
        : untouchedIn(game, play);
    },
    judge(play) {
      if (play === IMPOSSIBLE) return cheat && "Some cheat does work here.";
      const isFalse = falseClauses(game, play);
      const { value, k } = tallyOf(happy, game, { ...play, copies: rules.copies }, rules);
      if (isFalse.length === 0) return "Your values make every clause true, so that is no cheat.";
      return value >= k
        ? undefined
        : `${inWords(isFalse)} false is a start, but you are ${k - value} short.`;
    },
    isUnfinished: (play) => play !== IMPOSSIBLE,
    hint() {
      if (!cheat) return "Compare what each trick gains with what it loses.";
      return rules.isBare
        ? "Nothing keeps a clause from taking a color that is not one of its literals."
        : "Two clauses of one color make a happy edge that k does not count on.";
    },
    solution: cheat
      ? `For example, ${describeCheat(game, cheat)}.`
      : best
        ? `The best try is ${best.short} short.`
        : "No values make a clause false.",
    settled: {
      veil,
      attempt: () => ({ play: best?.play ?? { ...openingPlay(game), copies: rules.copies } }),
    },
  };
}

export const poseFreeCheat: Poser = (setting) => cheating(setting, gameIn(setting), NO_GADGETS);

export const poseCheat: Poser = (setting) => {
  const game = gameIn(setting);
  const most = openingPlay(game).copies;
  const copies = setting.question.number ?? most;
  demand(copies <= most, `This formula has at most ${counted(most, "copy", "copies")}.`);
  return cheating(setting, game, { copies });
};

export const poseCopies: Poser = (setting) => {
  const { happy, scene } = setting;
  const game = gameIn(setting);
  const cheatWith = (copies: number): Play | undefined =>
    cheatOf(bestTryIn(happy, game, { copies }));
  let enough = 1;
  while (enough < openingPlay(game).copies && cheatWith(enough)) enough++;
  demand(enough > 1, "One copy stops every cheat on this formula, so there is nothing to ask.");
  const veil = { rules: { copies: 1, isAdjustable: true } };
  return {
    form: "play",
    prompt: "Set the fewest copies with which no cheat works.",
    scene,
    veil,
    judge(play) {
      const copies = play === IMPOSSIBLE ? 1 : play.copies;
      if (copies >= enough) return copies > enough ? "That is safe, but fewer will do." : undefined;
      return `With ${copies}, a cheat can still reach k, with ${inWords(falseClauses(game, cheatWith(copies) as Play))} false.`;
    },
    hint: () => "A false clause must lose more than the largest surplus gives back.",
    solution: `${counted(enough, "copy", "copies")}.`,
    settled: { veil, attempt: () => ({ play: { ...openingPlay(game), copies: enough } }) },
  };
};
