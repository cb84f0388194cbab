// A walker's moves, and how likely each is. Changing views, Edit and vertices are favored, since that is
// where one part of the page leaves something behind for another.

import course from "../../../build/generated/course.js";
import { VIEWS } from "../../../build/web/app/view-catalog.js";
import { ask } from "../probe.mjs";
import { EDITS, KEEPS, OPENS, UNKNOWN } from "./ledger.mjs";

const KEYS =
  "n n n ] ] [ e e g ArrowRight ArrowDown Enter Enter 1 2 0 Delete Shift+ArrowUp F2 PageDown";
const NUMBERS = ["0", "1", "2", "3", "5", "9", "-1", "1.5", ""];
const NAMES = ["a", "B", "1", "3", "two words", "__proto__", "é😀", "<b>", "$x^2$", ""];
const GRAPHS = [
  "a b\nb c\nc a\nc d",
  "1 2 3\n2 3 1",
  "p q\nr",
  "a: [0, 3]\nb: [2, 5]",
  "a b c d",
  "hello",
  "Wer,Wen,Jahr,Wert\nann,bob,2020,3\nbob,cy,2021,4",
  "Wer,Team\n1,x\n2,\n3,y",
  "",
];
const FORMULAS = ["(a or b) and (not a or c)", "a and not a", "a or", ""];
const EXPRESSIONS = ["join(1,2, union(1(a), 2(b)))", "1(a)", "union(1(a)", ""];

const OPENERS =
  /^(New (empty )?graph|Play|Take the course|Generate the graph|Next seed|Next puzzle|Try another|Cut out a picture|Course|Teach)$/;
const KEEPERS =
  /^(Explore|Share|Open|Help|Edit|Why not more\?|Close the panel|All views|Close|Cancel)$/;
const TOOLS = /^(Select|Draw|Delete|Pan|Erase|Clear a color|Paint .*)$/;

function weighted(random, entries) {
  let left = random.next() * entries.reduce((sum, [weight]) => sum + weight, 0);
  return entries.find(([weight]) => {
    left -= weight;
    return left < 0;
  })?.[1];
}

/** Rows, vertices and colors differ only by a number or a name, and count as one control. */
export const familyOf = ({ region, name, kind }) =>
  region === "saved"
    ? `saved ${name.startsWith("Delete")}`
    : `${region} ${kind} ${name.replace(/\d+/g, "#").replace(/^(Paint|What if|[▲◆●■★]) .+/, "$1")}`;

const isTool = ({ region, name }) => region === "toolbar" && TOOLS.test(name);
const deletesWork = ({ region, opens }) => region === "saved" && !opens;

function effectOf(control) {
  const { name, region, opens, isMisfit } = control;
  if (opens || isMisfit || OPENERS.test(name) || (region === "page" && /^Back to /.test(name)))
    return OPENS;
  return region === "ways" || isTool(control) || KEEPERS.test(name) ? KEEPS : UNKNOWN;
}

function valueFor(random, { kind, name, length, min, max }) {
  if (kind === "select") return random.int(0, length - 1);
  // The top of the slider of happiness is the usual problem, which most views need.
  if (kind === "range") return String(random.pick([max, random.int(min, max)]));
  if (kind === "number") return random.pick(NUMBERS);
  if (kind !== "text" && kind !== "textarea") return undefined;
  if (/^Formula/.test(name)) return random.pick(FORMULAS);
  if (/expression/i.test(name)) return random.pick(EXPRESSIONS);
  return random.pick(/graph|list|intervals/i.test(name) ? GRAPHS : [...NAMES, ...NUMBERS]);
}

/** Of the controls that pass a test, one that has been used little so far. */
function controlMove({ random, state, page, presses }, kind, test) {
  const families = new Map();
  for (const [at, control] of state.controls.entries()) {
    if (!test(control)) continue;
    const family = familyOf(control);
    families.set(family, [...(families.get(family) ?? []), at]);
  }
  if (families.size === 0) return undefined;
  const weighed = [...families].map(([family, places]) => [
    1 / (1 + (presses.get(family) ?? 0)),
    places,
  ]);
  const at = random.pick(weighted(random, weighed));
  const control = state.controls[at];
  const value = valueFor(random, control);
  return {
    kind,
    control,
    words: `"${control.name}" in ${control.region}${value === undefined ? "" : ` = ${JSON.stringify(value)}`}`,
    effect: effectOf(control),
    deletesWork: deletesWork(control),
    run: () => ask(page, "use", at, value),
  };
}

function drawingMoves(walk) {
  const { random, state, page, isPhone } = walk;
  const isGuarded = VIEWS.some(({ name, takesStage }) => takesStage && name === state.view);
  const effect = isGuarded && !walk.hasPressedEdit ? KEEPS : EDITS;
  const spotIn = ({ x, y, width, height }) => [
    x + width * (0.05 + 0.8 * random.next()),
    y + height * (0.05 + 0.9 * random.next()),
  ];
  const spot = () => spotIn(state.surface);
  const vertex = () => (state.vertices.length > 0 ? random.pick(state.vertices) : spot());
  const told = (...places) => places.map((place) => place.map(Math.round)).join(" to ");
  const tap = (kind, place) => ({
    kind,
    words: told(place),
    effect,
    usesPointer: true,
    run: () => (isPhone ? page.touchscreen.tap(...place) : page.mouse.click(...place)),
  });
  const drag = (kind, from, to) => ({
    kind,
    words: told(from, to),
    effect,
    usesPointer: true,
    async run() {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to);
      await page.mouse.up();
    },
  });
  const key = (kind, name, itsEffect) => ({
    kind,
    words: name,
    effect: itsEffect,
    run: () => ask(page, "focusDrawing").then(() => page.keyboard.press(name)),
  });
  const { figure } = state;
  return [
    [16, () => tap("tap a vertex", vertex())],
    [4, () => tap("tap a spot", spot())],
    [3, () => drag("drag a vertex", vertex(), random.pick([vertex, spot])())],
    [0.5, () => drag("drag a spot", spot(), spot())],
    [figure ? 3 : 0, () => drag("drag in the figure", spotIn(figure), spotIn(figure))],
    [9, () => key("key", random.pick(KEYS.split(" ")), effect)],
    [3, () => key("undo or redo", random.pick(["Control+z", "Control+z", "Control+y"]), UNKNOWN)],
  ];
}

function travelMoves({ state, page, random, site, link }) {
  const move = (kind, effect, ...call) => ({
    kind,
    words: String(call[1])
      .replace(/^-?1$|.*#/, "")
      .slice(0, 30),
    effect,
    run: () => ask(page, ...call),
  });
  const back = () =>
    state.dialog
      ? { ...move("Back from a dialog", KEEPS, "travel", -1), closesDialog: true }
      : move("Back", OPENS, "travel", -1);
  const step = () => `${site.home}#course/${random.pick(course.steps).id}`;
  const isFree = !state.dialog;
  return [
    [state.canGoBack ? (state.column === "lesson" ? 6 : 4) : 0, back],
    [isFree && state.canGoForward ? 8 : 0, () => move("Forward", OPENS, "travel", 1)],
    [isFree && link ? 0.7 : 0, () => move("own link", OPENS, "follow", link)],
    [isFree ? (state.step ? 5 : 0.6) : 0, () => move("course step", OPENS, "follow", step())],
    [isFree ? 0.6 : 0, () => move("play", OPENS, "follow", `${site.home}#play`)],
  ];
}

/** The next move: what it is, what it may do to the graph, and how to run it. */
export function chooseMove(walk) {
  const { random, state, page, embed } = walk;
  const control = (kind, test) => () => controlMove(walk, kind, test);
  const named = (kind, pattern) => control(kind, ({ name }) => pattern.test(name));
  const isInside = ({ region }) => /^(view|lesson|writer|panel|dialog)$/.test(region);
  // A file's chooser is the browser's own, and deleting work ends most checks for the walk.
  const isUsual = (each) => !/^Choose a .*(file|picture)$/.test(each.name) && !deletesWork(each);
  const reload = () => ({ kind: "reload", words: "", effect: KEEPS, reloads: true });
  const closeDialog = () => ({
    kind: "key",
    words: "Escape",
    effect: KEEPS,
    run: () => page.keyboard.press("Escape"),
  });
  const entries = state.dialog
    ? [
        [30, control("press", isUsual)],
        [25, control("saved work", ({ opens }) => opens)],
        [0.5, control("delete work", deletesWork)],
        [8, named("press", /^New empty graph$/)],
        [10, named("paste", /^(Or paste a graph|Open the text)$/)],
        [
          20,
          named("preview", /^(Use this graph|Use these precolors|Cancel|What .* is|Column .*)$/),
        ],
        [15, closeDialog],
      ]
    : [
        [state.column === "ways" ? 0 : 12, named("Explore", /^Explore$/)],
        [150, control("open a view", ({ region }) => region === "ways")],
        [walk.hasPressedEdit ? 1 : 12, named("Edit", /^Edit$/)],
        [25, control("tool", ({ name, region }) => name === "Draw" && region !== "toolbar")],
        [9, control("tool", isTool)],
        [14, control("press", (each) => isUsual(each) && isInside(each))],
        [7, control("press", (each) => isUsual(each) && each.region !== "ways")],
        [1.5, named("press", /^Open$/)],
        [
          6,
          named("way out", /^(Leave the (puzzle|lesson)|Close the writer|Ask for all neighbors)$/),
        ],
        [2, named("way back", /^Back to /)],
        ...(state.surface?.height > 0 ? drawingMoves(walk) : []),
      ];
  entries.push([embed ? 0.3 : 0.9, reload]);
  if (embed) entries.push([8, () => walk.otherEmbed()]);
  else entries.push(...travelMoves(walk));
  for (;;) {
    const move = weighted(random, entries)?.();
    if (move) return move;
  }
}
