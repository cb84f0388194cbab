// A script for the page that reads and works it from the outside, in one round trip.
import { setTimeout as pause } from "node:timers/promises";

/** How long a check waits for its condition. Lower it to see failures sooner. */
export const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 30_000);

/** Runs a check until it passes, or throws its last failure. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (let wait = 5; ; wait = Math.min(2 * wait, 200)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await pause(wait);
  }
}

/** Gives each page of the context a `probe`. */
export async function addProbe(context) {
  context.setDefaultTimeout(PATIENCE_MS);
  await context.addInitScript(probeScript, PATIENCE_MS);
  return context;
}

const sessions = new WeakMap();

/** Calls one of the probe's functions. The browser's own protocol costs less than `evaluate`. */
export async function ask(page, name, ...values) {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
  const { result, exceptionDetails } = await sessions.get(page).send("Runtime.evaluate", {
    expression: `probe.${name}(...${JSON.stringify(values)})`,
    awaitPromise: true,
    userGesture: true,
  });
  if (exceptionDetails) throw new Error(result.description);
  return result.value;
}

/** Leaves the page, closes its tab and opens another, as after a restart of the browser. */
export async function restart(site, page) {
  const context = page.context();
  await ask(page, "settle");
  await page.goto("about:blank");
  await page.close();
  const next = await site.open("", { context });
  await ask(next, "settle");
  return next;
}

function probeScript(patience) {
  if (top !== self) return;
  /** The solver's answers are waited for so that a seed replays, but no check depends on them. */
  const ANSWER_WAIT_MS = 600;
  const CONTROLS = "button, summary, select, textarea, input:not([type=file])";
  const REGIONS = ".saved, .ways, .view, dialog, .column, #toolbar, #answer, #masthead, #board";
  const one = (selector) => document.querySelector(selector);
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const timer = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  /** Without the marks of translator.mjs. */
  const plain = (text) => text.replace(/[«»]/g, "");
  const masthead = (name) =>
    all("#masthead button").find((each) => plain(each.textContent) === name);
  const nextTask = () => scheduler.postTask(() => {});

  // Storage and the history answer late, so what has been asked of them is counted.
  let unanswered = 0;
  function count(owner, method, answerTo) {
    const original = owner[method];
    owner[method] = function (...values) {
      const result = original.apply(this, values);
      unanswered++;
      answerTo(result, ...values).then(() => nextTask().then(() => unanswered--));
      return result;
    };
  }
  const firstOf = (target, ...types) =>
    new Promise((resolve) => {
      for (const type of types) target.addEventListener(type, resolve, { once: true });
    });
  const arrival = (steps) =>
    navigation.entries()[navigation.currentEntry.index + steps]
      ? Promise.race([
          firstOf(window, "popstate"),
          firstOf(navigation, "navigateerror"),
          timer(5000),
        ])
      : Promise.resolve();
  count(IDBFactory.prototype, "open", (request) => firstOf(request, "success", "error"));
  count(IDBDatabase.prototype, "transaction", (each) => firstOf(each, "complete", "abort"));
  count(History.prototype, "back", () => arrival(-1));
  count(History.prototype, "forward", () => arrival(1));
  count(History.prototype, "go", (_, steps) => arrival(steps));
  window.print = () => {};

  // The page may shift under a tap that was meant for the drawing.
  let hasStrayed = false;
  const noteStray = ({ isTrusted, target }) => {
    hasStrayed ||= isTrusted && !target.closest?.("#surface");
  };
  for (const type of ["pointerdown", "click"]) addEventListener(type, noteStray, true);

  async function until(condition, limit, failure) {
    const deadline = performance.now() + limit;
    while (!condition()) {
      if (performance.now() > deadline) {
        if (failure) throw new Error(failure);
        return;
      }
      await timer(4);
    }
  }

  const isAtRest = () =>
    unanswered === 0 && one("#page > *") && !one("head > script[src], #saved-work[aria-busy=true]");

  async function settle() {
    do {
      await until(isAtRest, patience, "The page does not come to rest.");
      await nextTask();
    } while (!isAtRest());
  }

  /** The link under Share, which is empty if the scene has none. */
  async function link() {
    await settle();
    // A lesson, which has no Share, may have arrived since the caller looked.
    if (!masthead("Share")) return "";
    // Laying the dialog out would take a third of a walk's time, and would move the focus.
    const dialog = one("dialog");
    dialog.style.display = "none";
    dialog.showModal = () => dialog.setAttribute("open", "");
    const field = () => dialog.querySelector("input[aria-label=Link]");
    masthead("Share").click();
    await Promise.resolve();
    await until(field, patience, "Share shows no link.");
    const { value } = field();
    dialog.querySelector("[aria-label=Close]").click();
    delete dialog.showModal;
    dialog.style.display = "";
    await settle();
    return value;
  }

  /** An embed's link to the full page follows its scene after a pause. */
  async function fullPageLink() {
    await timer(60);
    await settle();
    return one("#full-page").href;
  }

  function describe(element) {
    const { localName, type, min, max, length } = element;
    const words = element.ariaLabel ?? (element.labels?.[0] ?? element).textContent;
    const region = element.closest(REGIONS);
    return {
      name: plain(
        element.matches(".choice") ? element.querySelector("strong").textContent : words,
      ).slice(0, 60),
      kind: localName === "input" ? type : localName,
      region: region ? region.id || region.classList[0] || region.localName : "page",
      opens: element.matches(".saved li > :first-child, .sample, [data-view=gallery] .choice"),
      isMisfit: element.matches(".ways .choice:has(em)"),
      ...(localName === "select" && { length }),
      ...(type === "range" && { min: Number(min), max: Number(max) }),
    };
  }

  function isStageBlank() {
    const isDrawn = one("#surface .vertex, #stage-message > *");
    const isPainted = all("#stage canvas").some((canvas) => canvas.checkVisibility());
    // A formula that cannot be played has no drawing, and its view says why.
    const reduction = one("[data-view=reduction]");
    const isExplained = reduction?.querySelector(".problem:not(:empty)");
    return !(
      isDrawn ||
      isPainted ||
      isExplained ||
      reduction?.textContent.includes("To be played")
    );
  }

  /** The places of some of the vertices that nothing covers. */
  function vertexPlaces() {
    return all("#surface .vertex rect")
      .slice(0, 16)
      .map((each) => each.getBoundingClientRect())
      .map(({ x, y, width, height }) => [x + width / 2, y + height / 2])
      .filter((place) => document.elementFromPoint(...place)?.closest("#surface"));
  }

  let controls = [];

  /** All that the walker knows of the page. It is text, since that travels fastest. */
  async function look() {
    await settle();
    await until(() => !one(".working, #status[aria-busy=true]"), ANSWER_WAIT_MS);
    const dialog = one("dialog[open]");
    controls = all(CONTROLS, dialog ?? document).filter(
      (each) =>
        !each.disabled &&
        !each.readOnly &&
        each.checkVisibility() &&
        !each.closest(".for-screen-readers"),
    );
    const { column, showing } = one("#regions")?.dataset ?? {};
    const state = {
      column,
      view: showing,
      dialog: dialog?.ariaLabel,
      step: column === "lesson" ? /^#course.*\/(.+)/.exec(location.hash)?.[1] : undefined,
      hasShare: !!masthead("Share"),
      canGoBack: navigation.canGoBack,
      canGoForward: navigation.canGoForward,
      hasStrayed,
      fault: one(".fault")?.textContent,
      isBlank: isStageBlank(),
      messages: all("[role=alert], .notice, ul.saved > li").map((each) => each.textContent),
      controls: controls.map(describe),
      vertices: dialog ? [] : vertexPlaces(),
      surface: one("#surface")?.getBoundingClientRect(),
      figure: one("#figure")?.getBoundingClientRect(),
    };
    hasStrayed = false;
    return JSON.stringify(state);
  }

  /** Presses one of the controls that were last seen, or gives it a value. */
  function use(at, value) {
    const element = controls[at];
    if (!element.isConnected || element.disabled) return;
    element.focus({ preventScroll: true });
    if (value === null) return element.click();
    if (element.localName !== "select") element.value = value;
    else if (element.options[value]?.disabled === false) element.selectedIndex = value;
    for (const type of ["input", "change"])
      element.dispatchEvent(new Event(type, { bubbles: true }));
    element.blur();
  }

  async function travel(steps) {
    await settle();
    history.go(steps);
    await settle();
  }

  async function follow(address) {
    const isNew = address !== location.href;
    location.href = address;
    if (isNew) await Promise.race([firstOf(window, "hashchange"), timer(5000)]);
    // The full page gives the new entry a state once it shows what the address names.
    if (!location.search.includes("embed=1")) await until(() => history.state, 5000);
    await settle();
  }

  const focusDrawing = () => one("#surface").focus({ preventScroll: true });

  window.probe = { settle, link, fullPageLink, look, use, travel, follow, focusDrawing };
}
