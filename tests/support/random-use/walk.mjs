// Makes a list of moves on a new computer, and compares the page with the model after each.
import assert from "node:assert/strict";
import { mock } from "node:test";
import { stepOf } from "../../../build/web/lesson/lesson.js";
import { settled } from "../apps.mjs";
import { checkAnswer, checkReadsBack } from "./checks.mjs";
import { changedParts, contentOf, textOf } from "./contents.mjs";
import { MOVES } from "./moves.mjs";
import { onOffer, READERS_OWN } from "./on-offer.mjs";
import { World } from "./world.mjs";

/** The scene on the stage may change only in the parts that the move is for, if it is on offer. */
function checkEdit({ tab, model }, move, meant, before, after) {
  const known = model.of(tab);
  const changed = changedParts(before.shown.scene, after.shown.scene);
  const isStaged = before.shown.id !== before.own.id;
  if (changed.length === 0 || (isStaged && (move.isLessons || meant.arrives))) return;
  if (tab.permission === "none") {
    const forbidden = changed.filter((part) => !READERS_OWN.includes(part));
    assert.deepEqual(forbidden, [], `Under edit=none a move changed: ${forbidden}.`);
  }
  const offered = onOffer(before, tab.permission, known.hasPressedEdit);
  if (meant.undoes) {
    const isEarlier = known.earlier.has(after.shown.id + contentOf(after.shown.scene));
    assert.ok(isEarlier, "Undo or Redo led to a scene that this document never had.");
    // The writer's Undo goes through the lesson's history, whatever is on the stage.
    const mayChangeGraph = offered.undoing || (isStaged && before.draft);
    assert.ok(mayChangeGraph || !changed.includes("graph"), "Undo changed a graph out of sight.");
    return;
  }
  const allowed = Object.entries(move.edits ?? {}).flatMap(([need, parts]) =>
    offered[need] ? parts : [],
  );
  const forbidden = allowed.includes("all")
    ? []
    : changed.filter((part) => !allowed.includes(part));
  assert.deepEqual(forbidden, [], `An edit that was not on offer changed: ${forbidden}.`);
}

/** A reload, Back or Forward, or a new tab. */
function checkArrival({ tab, model, listed }, after) {
  const { document, view, state } = tab.here;
  const known = model.of(tab);
  // An address that failed names no document, so the one that was open stays.
  const wanted = state && document ? document : (known.byId.get(after.own.id) ?? known.current);
  if (wanted && model.returned(tab, after, wanted)) {
    if (document && view !== undefined && !after.isBusy)
      assert.equal(after.own.scene.view?.name ?? null, view, "The entry's view is not open.");
    return;
  }
  const other = known.byId.get(after.own.id);
  if (!other || !model.returned(tab, after, other)) model.resumed(tab, after, listed);
}

function follow(world, move, meant, before, after) {
  const { tab, model, computer } = world;
  const known = model.of(tab);
  const isSame = before?.own.id === after.own.id;
  if (before?.shown.id === after.shown.id && !meant.reloads)
    checkEdit(world, move, meant, before, after);
  const mayOpen = meant.isImposed || tab.permission !== "none";
  const hasFailed = meant.opens?.isRow && isSame && after.notices.some(({ error }) => error);
  if (meant.arrives) checkArrival(world, after);
  else if (meant.opens && mayOpen && !hasFailed) model.opened(tab, after, meant.opens);
  else if (!isSame) {
    const document = meant.returns && mayOpen && known.byId.get(after.own.id);
    assert.ok(document, "Another document opened unasked.");
    model.returned(tab, after, document);
  } else if (before.own.scene !== after.own.scene) {
    const [from, to] = [before, after].map(({ own }) => contentOf(own.scene));
    if (before.shown.id !== before.own.id)
      assert.equal(to, from, "A move in a lesson changed the person's own graph.");
    else if (after.isLevel) model.played(tab, before.own.scene, after.own.scene);
    else if (move.edits || meant.undoes) model.edited(tab, from, to);
  }
  known.current.id = after.own.id;
  if (before?.own.scene !== after.own.scene) model.chose(tab, after.own.scene);
  if (before?.draft && after.draft && !move.opensDraft && !meant.reloads)
    model.wrote(tab, before.draft, after.draft);
  if (computer.isBlocked) model.lostSight();
  const placeOf = (seen) => seen && `${seen.shown.id} ${seen.shown.scene.view?.name}`;
  if (placeOf(before) !== placeOf(after) || meant.reloads) known.hasPressedEdit = false;
  known.hasPressedEdit ||= !!move.pressesEdit;
  known.earlier ??= new Set();
  known.earlier.add(after.shown.id + contentOf(after.shown.scene));
  // The writer's Undo brings a scene back as its step holds it: with no title, note or puzzle.
  if (after.draft && after.shown.id !== after.own.id)
    known.earlier.add(after.shown.id + contentOf(stepOf(after.shown.scene, "").scene));
  if (tab.entry?.document === after.own.id) {
    tab.here.document = known.current;
    tab.here.view = after.isBusy ? undefined : (after.own.scene.view?.name ?? null);
  }
}

/** The reader's sketch, or their work on an open question, where a reload must keep it. */
function lessonWorkIn({ app, tab, computer }) {
  const { session, scene } = app;
  const isKept =
    app.activity?.address === tab.hash &&
    session?.counts &&
    !session.isPresenting &&
    computer.tabs.length === 1;
  if (!isKept || !(session.isSketching || session.turn)) return undefined;
  const { typed, moves, play } = session.attempt;
  return textOf([
    session.step.id,
    scene.graph,
    scene.precoloring,
    scene.puzzle,
    typed,
    moves,
    play,
  ]);
}

/** All that a move can have an effect on. */
function stateOf({ app, tab, computer }) {
  const { scene, session, desk, controls, store } = app;
  return [
    ...[tab, tab.page, tab.at, computer.local.used, scene, store.left, store.shown.gesture],
    ...[app.activity, session?.turn, session?.attempt, session?.staged, desk?.draft, desk?.tab],
    ...[app.solving.outcome, app.notices.shown, ...Object.values(controls)],
  ];
}

async function make(world, [kind, a, b, isHurried], reached) {
  const { computer, tab } = world;
  const move = MOVES[kind];
  if (move.when && !move.when(world)) return;
  // The dialog in which a row can be brought back closes with any other move.
  if (!["deleteRow", "bringBackRow"].includes(kind)) tab.page.deleted = undefined;
  const seen = new Map(computer.tabs.map((each) => [each, each.page.look()]));
  const [state, lessonWork] = [stateOf(world), lessonWorkIn(world)];
  world.hasHadMishap ||= computer.isTroubled || computer.lessonsFail || computer.tabs.length > 1;
  let meant = {};
  try {
    meant = (await move.run(world, a, b)) ?? {};
  } catch (error) {
    if (!move.mayRefuse || error.name !== "FormatError") throw error;
  }
  const hasEffect = meant.hasEffect || stateOf(world).some((part, at) => part !== state[at]);
  reached.count(kind, hasEffect);
  await settled();
  if (meant.arrives) await world.read();
  const after = world.tab.page.look();
  checkReadsBack(after.shown.scene);
  follow(world, move, meant, seen.get(world.tab), after);
  const isUnfit = after.notices.some(({ topic }) => topic === "work");
  if (meant.reloads && lessonWork && !world.hasHadMishap && !isUnfit)
    assert.equal(lessonWorkIn(world), lessonWork, "Work in a lesson is lost by a reload.");
  world.noteWarnings(world.tab);
  if (world.tab === tab) tab.hear();
  computer.deliver();
  checkAnswer(world.app, false);
  if (!isHurried) {
    await world.rest();
    reached.proofs += checkAnswer(world.app, true);
  }
  for (const each of computer.tabs) {
    const expected = each === world.tab ? after : seen.get(each);
    const [now, then] = [each.page.look(), expected].map(({ own }) => contentOf(own.scene));
    assert.equal(now, then, "A graph changed with no move in its tab.");
  }
}

/** Counts the moves of each kind, and those that changed something. */
export class Reached {
  kinds = new Map();
  moves = 0;
  /** The answers that said "optimal" and were compared with brute force. */
  proofs = 0;

  count(kind, hasEffect) {
    const [made, effective] = this.kinds.get(kind) ?? [0, 0];
    this.kinds.set(kind, [made + 1, effective + Number(!!hasEffect)]);
    this.moves++;
  }
}

export async function walk(moves, reached = new Reached()) {
  mock.timers.enable({ apis: ["setTimeout", "Date"], now: 1e12 });
  const world = new World();
  try {
    await world.computer.openTab();
    await settled();
    follow(world, {}, { arrives: true }, undefined, world.tab.page.look());
    for (const move of moves) await make(world, move, reached);
    await world.rest();
  } finally {
    for (const tab of world.computer.tabs) tab.unload();
    await settled();
    mock.timers.reset();
  }
}
