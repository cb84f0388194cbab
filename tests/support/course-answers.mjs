// A wrong and a right way through each of the course's questions, worked out from its drawing.
// Each is a list of gestures, which `perform` makes with the pointer.
import { centerOf, placeOf } from "./browser.mjs";

const SYMBOLS = { 1: "▲", 2: "◆", 3: "♣\ufe0e" };
const ASK = "!Ask_me_about_it";

export const settledOn = (page) =>
  page.waitForFunction(() => !document.querySelector(".working, [aria-busy=true]"));

/**
 * "p" taps a vertex, "p-q" an edge, and "p>q>r" drags through vertices. "A" picks a color, "@1" a
 * label, "#3" a row, "=4" types, "~A" chooses in a menu, and "?2" picks a choice. "$C1" taps the vertex whose name ends or starts so.
 * "!Name" presses a button, with "_" for a space.
 */
export async function perform(page, gestures) {
  const tap = async (locator) => page.touchscreen.tap(...(await centerOf(locator)));
  const press = (name) => page.locator("main").getByRole("button", { name, exact: true }).tap();
  const byPrefix = {
    "@": (label) => press(SYMBOLS[label]),
    "!": (name) => press(name.replaceAll("_", " ")),
    "#": (row) => page.getByRole("button", { name: new RegExp(`^Row ${row}\\b`) }).tap(),
    "~": (label) => page.getByLabel("Your answer").selectOption({ label }),
    "=": (number) => page.getByLabel("Your answer").fill(number),
    "?": (choice) =>
      page
        .getByRole("radio")
        .nth(choice - 1)
        .tap(),
    $: (name) =>
      tap(
        page.locator(
          `#surface .vertex:is([data-name^="${name}:"], [data-name$=" ${name}"]:not([data-name^=C])) rect`,
        ),
      ),
  };
  for (const gesture of gestures.split(" ").filter(Boolean)) {
    if (gesture[0] in byPrefix) await byPrefix[gesture[0]](gesture.slice(1));
    else if (/^[A-C]$/.test(gesture)) await press(`Paint ${gesture}`);
    else await touchDrawing(page, gesture);
    // The next gesture finds its place in what this one has drawn.
    await page.evaluate(() => new Promise(requestAnimationFrame));
    if (gesture === ASK) await settledOn(page);
  }
}

async function touchDrawing(page, gesture) {
  const places = await Promise.all(gesture.split(/[->]/).map((name) => placeOf(page, name)));
  if (!gesture.includes(">")) {
    const middle = (axis) => (places[0][axis] + places.at(-1)[axis]) / 2;
    return page.touchscreen.tap(middle(0), middle(1));
  }
  await page.mouse.move(...places[0]);
  await page.mouse.down();
  for (const place of places.slice(1)) await page.mouse.move(...place, { steps: 3 });
  await page.mouse.up();
}

const NO_WAY = "!It_cannot_be_done";
const edge = (u, v, [i, j] = [1, 2]) => `@${i} ${u} @${j} ${v} ${u} ${v} ${u} ${v}`;
const attach = (vertex, label, to) => `@${label} ${vertex} ${vertex}>${to} ${vertex}>${to}`;
const square = (vertex) => `@1 ${vertex} ${vertex}>p`;
const HALVES = `${edge("a", "b")} ${edge("d", "c", [1, 3])} b c`;
const CLOSING = `b c c @2 ${attach("e", 3, "a")}`;

/** By step: the gestures up to a wrong answer, words of its reason, and the gestures on to a right one. */
export const WAYS = {
  edges: ["p-q", "p–q is happy", "r-s"],
  vertices: ["r", "neighbor s", "p"],
  "your-turn": ["q r s t u v", "more is possible", "B t u v"],
  "one-vertex": ["x", "more is possible", "B x"],
  "two-problems": ["B x", "more is possible", "A x"],
  greedy: ["=4", "No single color", "=3"],
  cut: ["q r s t u v w x y", "more is possible", "B v w x y"],
  choice: ["q", "costs at least", "r"],
  "most-neighbors": ["=3", "There are more", "=5"],
  "own-soft": [`${ASK} q r s t v`, "more is possible", "B t v"],
  "own-coloring": [`p s ${ASK} q r s t v`, "more is possible", "B t v"],
  "one-chain": ["s", "Start at a square", "p>q>s>t>u"],
  paths: ["p r u z p r", "in chain 1 already", "q t w z p>s>v>x>z"],
  trees: ["p>q>r>s>t", "still allow 9", "r>u>v"],
  doomed: ["q", "can be happy", "u"],
  chains: ["q s q", "in chain 1 already", "p r t"],
  "find-halves": ["m p q b a", "still allow 5", "c a b c"],
  twice: ["?3", "each move has a table", "?2"],
  prove: ["r", "still allow", "t p v u w q s"],
  halves: ["x p q", "still allow 2", "q r r p"],
  cases: [
    "p",
    "just one case",
    "s !Check t u w p r q v !Check t u w p q v s r !Check u w p r v t s q",
  ],
  "own-cases": [`!Delete t ${ASK} u`, "still allow 6", "p r v q"],
  "own-proof": [`${ASK} p`, "still allow", "b q a c e d a e d c"],
  build: ["a c a c", "cannot be finished", "!Start_over a b @2 c a b a c a c"],
  rename: [edge("a", "b"), "lacks 1 vertex", `b @1 ${attach("c", 2, "a")}`],
  path: [edge("a", "b"), "lacks 2", `${attach("c", 3, "b")} b @1 ${attach("d", 2, "c")}`],
  "two-pieces": [
    `${edge("a", "b")} b @1 ${edge("d", "e")} e @1`,
    "lacks 1 vertex",
    `b e ${attach("c", 2, "a")}`,
  ],
  width: ["=3", "fewer than 3", "=2"],
  "own-width": [`${ASK} =2`, "path with no shortcut", "=3"],
  "follow-plan": [HALVES, "lacks 1 vertex", CLOSING],
  "own-building": [`${ASK} ${HALVES}`, "lacks 1 vertex", CLOSING],
  claims: ["?1", "It is A already", "?2"],
  "whole-union": ["?2", "gives no row", "?3"],
  "why-counts": ["?1", "are both mixed", "?2"],
  join: ["#5", "Row 5 survives", "#5 #6"],
  "look-alikes": ["#1 #2", "differ in what", "#2 #4 !Pile_II #2 #5 !Check #4 #5"],
  "be-the-table": [
    "#5 #8 #10 !Check #1 #3 #7 #9 #2 !Pile_II #2 #4 #6 !Check #9 #6",
    "is ahead",
    "#7",
  ],
  union: ["=2", "more than 2", "=3"],
  size: ["?1", "beside each cell", "?2"],
  "edge-table": ["=5", "keeps what it came with", "=6"],
  xp: ["?2", "100 different counts", "?4"],
  "same-counts": ["#1 #2", "differ in what", "#2 #3 !Pile_II #2 #4 !Check #1 #4"],
  "own-table": [
    `${ASK} #1`,
    "Row 1 survives",
    "#1 #5 #9 !Check #1 #4 #7 !Pile_II #2 #8 !Pile_III #3 #6 !Check #7 #8 #3",
  ],
  remembering: ["?1", "There Art is A", "?2"],
  "other-color": ["?1", "There Chess is B", "?2"],
  "at-stake": ["?2", "stays happy", "?3"],
  "three-colors": ["?1", "still crosses", "?2"],
  "own-edge-table": [`${ASK} =3`, "inherits", "=4"],
  "dead-end": ["?1", "without", "?3"],
  plan: ["?1", "Only edges that leave", "?2"],
  "table-rename": ["?2", "still claims", "?3"],
  split: ["?1", "needs d: four", "?2"],
  sweep: ["=2", "inherits", "=3"],
  "sweep-loss": ["=3", "inherits", "=1"],
  count: ["?1", "It may end first", "?2"],
  "bar-ends": ["?1", "Which two started last", "?2"],
  "rows-merge": ["#1 #2", "differ in what", "#1 #5 !Pile_II #3 #4 !Check #2 #3"],
  "own-intervals": [`${ASK} ~A`, "ends last", "~B !Check ~Jazz !Check =0 !Check =3"],
  formula: ["", "C1 false", "$a"],
  "first-cheat": ["", "no cheat", "$a $b $C1 $C1"],
  disguise: ["$a $b $C1 $C1", "3 short", NO_WAY],
  rising: ["?1", "also meets squares", "?3"],
  surplus: [`$a ${NO_WAY}`, "Some cheat does work", ""],
  copies: ["?1", "clauses lose some too", "?4"],
  "how-many": ["!More_copies ".repeat(5), "With 6, a cheat", "!More_copies"],
  target: ["?3", "is the surplus", "?2"],
  reduction: ["?1", "the other way", "?2"],
  "two-labels": [
    `${edge("p", "x")} x @1 ${square("q")} ${attach("y", 2, "p")}`,
    "lacks 2",
    `y @1 ${square("r")} ${attach("z", 2, "p")}`,
  ],
  enough: ["?1", "counts pairs", "?2"],
  "own-chains": [`${ASK} q t`, "still allow 6", "r s u"],
  "own-labels": [`${ASK} ${edge("a", "b")}`, "lacks 2", `b @1 @1 d d>a ${attach("c", 2, "a")}`],
  "own-join": [`${ASK} #1`, "Row 1 survives", "#1 #2 #5 #6 #9"],
  "own-sweep": [`${ASK} #1 #2`, "differ in what", "#1 #4 !Pile_II #3 #5 !Check #2 #3"],
  "own-cheat": [ASK, "1 short", `$b ${NO_WAY}`],
  "own-copies": [ASK, "With 1, a cheat", "!More_copies"],
  "own-formula": [`${ASK} $a ${NO_WAY}`, "Some values satisfy", "$C1 $C3"],
};
