// A seeded random walk over the page, which checks from the outside that no work is harmed.
import assert from "node:assert/strict";
import { LESSONS } from "../../build/web/app/gallery.js";
import { VIEWS } from "../../build/web/app/view-catalog.js";
import { fragmentOf, PHONE } from "./browser.mjs";
import { addProbe, ask, eventually, restart } from "./probe.mjs";
import { seeded } from "./random.mjs";
import { startTranslator } from "./translator.mjs";
import { drawingOf, Ledger, OPENS, sceneIn, UNKNOWN } from "./walker/ledger.mjs";
import { chooseMove, familyOf } from "./walker/moves.mjs";

const MOVES_TOLD = 30;
/** An embed's scene takes a while to read. */
const MOST_UNCHECKED = 8;
const DESK = { viewport: { width: 1100, height: 700 } };
/** A walk's seed picks one, so that the seed alone replays it. */
const SETTINGS = [
  {},
  {},
  { isPhone: true, isTranslated: true },
  { embed: "none" },
  { isTranslated: true },
  {},
  { isPhone: true },
  {},
  { embed: "colors" },
  {},
];

/** Nobody watches a walk, and a clear page is laid out and takes taps as any other does. */
const stopPainting = () =>
  addEventListener("DOMContentLoaded", () => {
    document.documentElement.style.opacity = "0";
  });

const tally = (counts, key) => key && counts.set(key, (counts.get(key) ?? 0) + 1);

/** How often walks came to each thing. */
export function newReach() {
  const things = ["views", "columns", "dialogs", "steps", "kinds", "controls"];
  const counts = Object.fromEntries(things.map((name) => [name, new Map()]));
  return { ...counts, moves: 0, edits: 0, reopened: 0 };
}

class Walk {
  /** Whether Edit has been pressed since the view last changed. */
  hasPressedEdit = false;
  told = [];
  errors = [];
  /** Only this walk's own presses steer it, so that it replays alone. */
  presses = new Map();

  constructor(site, seed, reach, setting) {
    Object.assign(this, { site, reach, random: seeded(seed) }, setting);
  }

  async run(context, moves) {
    context.on("weberror", (error) => this.errors.push(error.error().stack));
    await context.addInitScript(stopPainting);
    if (this.isTranslated) await context.addInitScript(startTranslator);
    this.page = await this.site.open(this.firstAddress(), { context });
    await this.look();
    while (this.told.length < moves) {
      const move = chooseMove(this);
      await this.before(move);
      const { view, column, dialog } = this.state;
      this.told.push(`${dialog ?? view ?? column ?? "page"}: ${move.kind} ${move.words}`.trim());
      this.reach.moves++;
      tally(this.reach.kinds, move.kind);
      if (move.control)
        for (const counts of [this.presses, this.reach.controls])
          tally(counts, familyOf(move.control));
      await this.make(move);
    }
    await this.finish();
    assert.deepEqual(this.errors, []);
  }

  async act(move) {
    await (move.reloads ? this.page.reload() : move.run());
    await this.look();
    if (move.control?.name === "Edit") this.hasPressedEdit = true;
  }

  /** Reads the page, and makes the checks that hold after every move. */
  async look() {
    let hasStrayed = false;
    await eventually(async () => {
      this.state = JSON.parse(await ask(this.page, "look"));
      hasStrayed ||= this.state.hasStrayed;
      const hasFailed = this.errors.length > 0 || this.state.fault !== undefined;
      assert.ok(hasFailed || !this.state.isBlank, "The stage is blank.");
    });
    const { state, reach } = this;
    state.hasStrayed = hasStrayed;
    assert.ok(this.errors.length === 0, `The page threw. ${this.errors[0]}`);
    assert.ok(state.fault === undefined, `A view failed. ${state.fault}`);
    if (this.isTranslated) assert.deepEqual(await this.page.evaluate("findStale()"), []);
    const damage = state.messages.find((text) => /damaged|could not be opened/i.test(text));
    assert.ok(!damage, `The page tells of damage: ${damage}`);
    // A view that is withheld, as under soft happiness, has not been left.
    const view = state.column === "view" ? (state.view ?? this.view) : state.view;
    if (view !== this.view) this.hasPressedEdit = false;
    this.view = view;
    tally(reach.views, state.view);
    tally(reach.columns, state.column);
    tally(reach.dialogs, state.dialog);
    tally(reach.steps, state.step);
  }
}

class PageWalk extends Walk {
  ledger = new Ledger();
  hasDeleted = false;

  firstAddress() {
    return "";
  }

  get canRead() {
    return this.state.hasShare && !this.state.dialog;
  }

  /** In the writer the stage may hold a step's scene, and in a lesson it always does. */
  get showsOwnWork() {
    return this.state.hasShare && this.state.column !== "writer";
  }

  effectOf({ effect }) {
    if (this.showsOwnWork) return effect;
    return this.state.column === "writer" ? UNKNOWN : OPENS;
  }

  async read() {
    this.link = await ask(this.page, "link");
    if (!this.link) this.ledger.forget();
    else if (this.ledger.read(sceneIn(this.link))) this.reach.edits++;
  }

  async before(move) {
    const isDue = move.reloads || this.ledger.isDueBefore(this.effectOf(move));
    if (this.canRead && isDue) await this.read();
  }

  async make(move) {
    const { ledger, state: before } = this;
    const mustReturn = move.reloads && this.canRead && this.showsOwnWork && this.link;
    ledger.note(move.reloads && this.hasDeleted ? OPENS : this.effectOf(move));
    await this.act(move);
    if (move.usesPointer && this.state.hasStrayed) ledger.note(UNKNOWN);
    if (move.deletesWork) {
      this.hasDeleted = true;
      ledger.forget();
    }
    if (move.closesDialog) await this.expectPlace(before, "Back did more than close the dialog.");
    if (mustReturn && !this.hasDeleted) {
      await this.expectPlace(before, "A reload shows another view.");
      await eventually(async () => {
        const now = drawingOf(sceneIn(await ask(this.page, "link")));
        assert.ok(now === ledger.shown, `A reload shows another graph.\n${ledger.shown}\n${now}`);
      });
    }
  }

  async expectPlace({ view }, failure) {
    const isThere = () => !this.state.dialog && this.state.view === view;
    await eventually(async () => {
      if (!isThere()) await this.look();
      assert.ok(isThere(), `${failure} It was ${view}, and is ${this.state.view}.`);
    });
  }

  /** After a restart, opens the saved work row by row until every drawing has been seen. */
  async finish() {
    if (this.state.dialog) await this.page.keyboard.press("Escape");
    await this.look();
    if (this.canRead) await this.read();
    else if (this.state.column === "writer") this.ledger.made.delete(this.ledger.shown);
    this.told.push("restart, and open the saved work");
    this.page = await restart(this.site, this.page);
    const { page, reach } = this;
    const missing = new Set(this.ledger.made);
    const rows = page.locator("ul.saved > li");
    await eventually(async () => {
      for (let at = 0; ; at++) {
        await page.locator("#masthead").getByRole("button", { name: "Open" }).click();
        await this.look();
        if (missing.size === 0 || at >= (await rows.count())) break;
        await rows.nth(at).getByRole("button").first().click();
        await page.locator("dialog[open]").waitFor({ state: "hidden" });
        if (missing.delete(drawingOf(sceneIn(await ask(page, "link"))))) reach.reopened++;
      }
      await page.keyboard.press("Escape");
      assert.ok(missing.size === 0, `A drawing is not in the saved list.\n${[...missing][0]}`);
    }).catch(async (error) => {
      // What the page says is the better account.
      await this.look();
      throw error;
    });
  }
}

class EmbedWalk extends Walk {
  movesUnchecked = 0;

  /** What the embed's readers may not change. */
  fixedPartOf(scene) {
    return this.embed === "none"
      ? `${drawingOf(scene)} ${scene.problem} ${scene.rho}`
      : drawingOf({ ...scene, precoloring: new Map() });
  }

  /** An embed has no list of views, so a walk changes views by the links that a host might give. */
  anyLink() {
    const { random, embed } = this;
    const views = VIEWS.filter(({ group }) => embed === "none" || group !== "graph");
    const { name, example } = random.pick(views);
    const given = random.pick([LESSONS[example - 1], random.pick(LESSONS)]);
    const problem = given.problem === "soft" ? "soft" : random.pick(["mhv", "mhv", "mhe"]);
    const puzzle = name === "puzzle" ? new Map() : null;
    const scene = { ...given, problem, puzzle, view: { name, step: 0 } };
    return { scene, address: `${this.site.home}?embed=1&edit=${embed}${fragmentOf(scene)}` };
  }

  firstAddress() {
    const { scene, address } = this.anyLink();
    this.scene = scene;
    return address;
  }

  otherEmbed() {
    const { scene, address } = this.anyLink();
    return {
      kind: "embed's link",
      words: `"${scene.title}", ${scene.problem}, ${scene.view.name}`,
      effect: OPENS,
      run: async () => {
        await ask(this.page, "follow", address);
        this.scene = scene;
        await this.finish();
      },
    };
  }

  /** A reload or another link would hide a change. */
  async before({ reloads, effect }) {
    const mayWait = reloads || effect === OPENS ? 0 : MOST_UNCHECKED;
    if (this.movesUnchecked > mayWait) await this.finish();
  }

  async make(move) {
    await this.act(move);
    this.movesUnchecked++;
  }

  async finish() {
    const given = this.fixedPartOf(this.scene);
    this.movesUnchecked = 0;
    await eventually(async () => {
      const now = this.fixedPartOf(sceneIn(await ask(this.page, "fullPageLink")));
      assert.ok(now === given, `An embed with edit=${this.embed} changed.\n${given}\n${now}`);
    });
  }
}

/** Throws, with the seed and the last moves, if a check fails. */
export async function walk(site, seed, moves, reach) {
  const setting = SETTINGS[seed % SETTINGS.length];
  const options = { reducedMotion: "reduce", acceptDownloads: false };
  const context = await site.newContext({ ...options, ...(setting.isPhone ? PHONE : DESK) });
  const one = new (setting.embed ? EmbedWalk : PageWalk)(site, seed, reach, setting);
  try {
    await one.run(await addProbe(context), moves);
  } catch (error) {
    const last = one.told.map((words, at) => `${at + 1}. ${words}`).slice(-MOVES_TOLD);
    const replay = `Replay it with WALK_SEED=${seed} WALK_WALKS=1 WALK_MOVES=${moves}.`;
    const thrown = one.errors.filter((stack) => !error.message.includes(stack));
    throw new Error([error.message, ...thrown, replay, ...last].join("\n"));
  } finally {
    await context.close();
  }
}
