// Watching a presentation as its audience does.

/** Runs in the page. It says where the talk is, and which pieces of the step are whole on screen. */
function screenNow() {
  const page = document.querySelector("#lesson .page");
  const all = (selector) =>
    [...page.querySelectorAll(selector)].filter((each) => each.offsetHeight);
  function isWhole(element) {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const isAt = (y) => element.contains(document.elementFromPoint((left + right) / 2, y));
    return isAt(top + 3) && isAt(bottom - 3) && right <= innerWidth;
  }
  const text = (selector) => page.querySelector(selector)?.textContent ?? "";
  const pieces = all(
    "h2, :is(.words, .after) :is(p, li), tbody tr, .prompt, .own-choices label, .feedback",
  );
  const whole = (selector) => all(selector).filter(isWhole).length;
  return {
    title: text("h2"),
    address: location.hash,
    table: page.querySelector(".step")?.dataset.step,
    prompt: text("[data-outcome] .prompt"),
    answer: text(".feedback"),
    pieces: pieces.map((each) => ({
      kind: each.matches("tr")
        ? "row"
        : each.closest(".question, .after, .view-parts")
          ? ""
          : "words",
      text: each.textContent,
      isWhole: isWhole(each),
    })),
    isAnswerWhole: whole(".feedback") === 1,
    wholeRows: whole("tbody tr"),
    hidesSelectedRow: whole("tr.selected") < Math.min(1, all("tr.selected").length),
    scrolled: [page, ...all(".view-parts")].map(({ scrollTop }) => scrollTop),
    // The player and the argument say where they are.
    position: text(".player .position") + text(".obstacle[aria-pressed=true]"),
  };
}

/** The screen, once the solver has answered and nothing moves from one frame to the next. */
export async function screenOf(page) {
  for (let last; ; ) {
    await page.waitForFunction(() => {
      const at = document.querySelector(".player input")?.value;
      const isBehind = at && document.querySelector(".step")?.dataset.step !== at;
      return !isBehind && !document.querySelector(".working, [aria-busy=true]");
    });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    const screen = await page.evaluate(screenNow);
    if (JSON.stringify(screen) === last) return screen;
    last = JSON.stringify(screen);
  }
}

/** Presses a key until that changes nothing, and returns each screen on the way. */
export async function screensBy(page, key, onScreen) {
  const screens = [await screenOf(page)];
  for (;;) {
    await onScreen?.(screens.at(-1));
    await page.keyboard.press(key);
    const screen = await screenOf(page);
    if (JSON.stringify(screen) === JSON.stringify(screens.at(-1))) return screens;
    screens.push(screen);
  }
}

/** Splits a list wherever the key changes. */
export function runsOf(items, keyOf) {
  const runs = [];
  for (const [at, item] of items.entries()) {
    if (at === 0 || keyOf(item) !== keyOf(items[at - 1])) runs.push([]);
    runs.at(-1).push(item);
  }
  return runs;
}

/** A slide is what a step shows until an answer, a stage or another table comes. */
const slideOf = ({ address, table, prompt, answer }) => [address, table, prompt, answer].join();

/** What an audience missed of one slide, or saw out of order. */
function faultsOfSlide(screens, isFirst) {
  const [{ title, answer, pieces, isAnswerWhole, wholeRows, hidesSelectedRow }] = screens;
  const faults = [];
  let latest = 0;
  for (const [at, { kind, text }] of pieces.entries()) {
    // The words were read on the step's first slide.
    if (kind === "words" && !isFirst) continue;
    const seen = screens.findIndex((screen) => screen.pieces[at]?.isWhole);
    // An answer opens at the row that it is about, which may be far down its table.
    const isPassed =
      answer &&
      kind === "row" &&
      pieces.slice(at).some((each) => each.kind === "row" && each.isWhole);
    if (seen < 0 && !isPassed) faults.push(`“${text}” was never whole`);
    else if (!answer && seen < latest) faults.push(`“${text}” came too early`);
    latest = Math.max(latest, seen);
  }
  if (answer && !isAnswerWhole) faults.push("the answer did not open whole");
  if (answer && pieces.some(({ kind }) => kind === "row") && (wholeRows === 0 || hidesSelectedRow))
    faults.push("the answer opened without its rows");
  return faults.map((fault) => `${title}: ${fault}`);
}

/** What was wrong with the screens of one step, as Page Down brought them. */
export function faultsOfStep(screens) {
  const faults = runsOf(screens, slideOf).flatMap((slide, at) => faultsOfSlide(slide, at === 0));
  const asked = screens.filter(({ prompt, table }) => prompt && table);
  if (asked.some(({ table }) => table !== asked[0].table))
    faults.push(`${screens[0].title}: the question or its answer stood under another table`);
  return faults;
}
