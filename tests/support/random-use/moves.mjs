// The table of moves. To add one, put it in a group under moves/. A move has:
// - `weight`: how often it is drawn;
// - `when(world)`: whether it can be made at all. Moves that are merely not on offer are made too;
// - `run(world, a, b)`: makes it, with two random numbers. It returns what the person means by it:
//   `opens` a scene, `returns` to a document, `undoes`, or `arrives` at an entry of the history;
// - `edits`: the parts of the scene that it may change, under each name of on-offer.mjs;
// - `mayRefuse`: it is documented to throw a FormatError.
import fc from "fast-check";
import * as browsing from "./moves/browsing.mjs";
import * as editing from "./moves/editing.mjs";
import { LESSON_MOVES, WRITER_MOVES } from "./moves/lessons.mjs";
import { OPENING_MOVES, OPENING_PHOTOS } from "./moves/opening.mjs";

const GROUPS = {
  drawing: { ...editing.DRAWING_MOVES, ...editing.SOLVER_MOVES },
  views: editing.VIEW_MOVES,
  opening: OPENING_MOVES,
  history: browsing.HISTORY_MOVES,
  photos: { ...editing.PHOTO_MOVES, ...OPENING_PHOTOS },
  tabs: browsing.TAB_MOVES,
  embeds: browsing.EMBED_MOVES,
  mishaps: browsing.MISHAPS,
  lessons: { ...LESSON_MOVES, ...browsing.LESSON_LINKS },
  writer: WRITER_MOVES,
};

export const MOVES = Object.assign({}, ...Object.values(GROUPS));

/** What web/app/actions.ts exports beside actions. */
export const QUERIES = ["canRedo", "canRunExpression", "canUndo", "lastWork", "readLink"];

/** Even weights reach little, so each walk has a habit: a first move, and factors for groups or kinds. */
const USUAL = { drawing: 2, views: 2, opening: 2, history: 2 };
const IN_VIEWS = { showView: 4, toggleEditing: 6, tapAt: 3, connect: 3, leavePuzzle: 4 };
const HABITS = [
  ["createVertex", { views: 3 }],
  ["showView", { drawing: 1, views: 1, opening: 0, history: 0, ...IN_VIEWS }],
  ["createVertex", { opening: 5, history: 5, tabs: 8 }],
  ["createVertex", { opening: 5, history: 5, tabs: 6, mishaps: 6 }],
  ["openPhoto", { drawing: 0, views: 1, photos: 6, tabs: 3, mishaps: 3 }],
  ["followLessonLink", { opening: 1, lessons: 6, tabs: 1, mishaps: 1 }],
  ["followLessonLink", { opening: 0, history: 1, lessons: 4, followLessonLink: 20, reload: 10 }],
  ["write", { opening: 1, history: 1, writer: 10, write: 30, reload: 6, restart: 6 }],
  ["write", { writer: 8, lessons: 1, tabs: 1, mishaps: 1 }],
  ["openEmbed", { history: 0, embeds: 4, photos: 1, lessons: 1, setGoal: 8 }],
  ["showView", { photos: 2, tabs: 2, embeds: 1, mishaps: 2, lessons: 1, writer: 1 }],
];

const die = fc.noBias(fc.nat(999));
/** A hurried move is followed by the next before any timer has fired. */
const isHurried = fc.noBias(fc.nat(3)).map((roll) => roll === 3);

function walksWith([first, factors], kinds, length) {
  const all = { ...USUAL, ...factors };
  const drawn = Object.entries(GROUPS).flatMap(([group, moves]) =>
    Object.entries(moves)
      .filter(([kind]) => kinds.includes(kind))
      .flatMap(([kind, { weight }]) => Array(weight * (all[kind] ?? all[group] ?? 0)).fill(kind)),
  );
  const kind = fc.noShrink(fc.noBias(fc.constantFrom(...drawn)));
  const moves = fc.array(fc.tuple(kind, die, die, isHurried), { maxLength: length, size: "max" });
  return fc
    .tuple(fc.tuple(fc.constant(first), die, die, fc.constant(false)), fc.noBias(moves))
    .map(([start, rest]) => [start, ...rest]);
}

/** Lists of [kind, a, b, isHurried]. */
export const walks = (kinds = Object.keys(MOVES), length = 200) =>
  fc.noBias(
    fc.oneof(
      ...HABITS.filter(([first]) => kinds.includes(first)).map((habit) =>
        fc.noBias(walksWith(habit, kinds, length)),
      ),
    ),
  );
