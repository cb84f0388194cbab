// What the person expects of their documents. It sees only the moves and what the page shows.

import assert from "node:assert/strict";
import { OPENING_SCENE } from "../../../build/web/app/opening-scene.js";
import { changedParts, choicesOf, contentOf, draftOf } from "./contents.mjs";
import { Ledger } from "./ledger.mjs";

const hasError = ({ notices }) => notices.some(({ error }) => error);

/**
 * A document, as one tab knows it:
 * - `accepts`: what it may hold when the person comes back. It has several only if another tab's
 *   edit may or may not have been meant for it.
 * - `choices`: what was chosen in its views, unless another tab may have chosen since.
 * - `isWork`: the person has made or edited it.
 * - `mayBeCopy`: it may have become a piece of its own, apart from an equal one.
 * - `unedited`: what its link holds, which is all that is left if the edits are out of reach.
 * - `mayBeGone`: it, or a copy of it, was deleted or out of reach.
 */
const documentOf = (scene, isWork) => ({
  accepts: new Set([contentOf(scene)]),
  choices: choicesOf(scene),
  isWork,
  mayBeGone: false,
});

export class Model {
  graphs = new Ledger("graph");
  drafts = new Ledger("draft");
  /** For each tab its `documents`, the `current` one, and the last that was seen under each id. */
  tabs = new Map();
  /** Contents that edits have led from one to another share a set. */
  families = new Map();

  constructor(computer) {
    this.computer = computer;
  }

  of(tab) {
    if (!this.tabs.has(tab)) this.tabs.set(tab, { documents: new Set(), byId: new Map() });
    return this.tabs.get(tab);
  }

  /** Pairs of a tab and a piece of work in it. */
  get works() {
    return this.computer.tabs.flatMap((tab) =>
      [...this.of(tab).documents].filter(({ isWork }) => isWork).map((each) => [tab, each]),
    );
  }

  show(tab, document, { id }) {
    const known = this.of(tab);
    known.documents.add(document);
    known.byId.set(id, document);
    known.current = document;
  }

  duplicate(original, tab) {
    const { documents, byId, current } = this.of(original);
    const copies = new Map(
      Array.from(documents, (each) => [each, { ...each, accepts: new Set(each.accepts) }]),
    );
    for (const entry of tab.entries) entry.document = copies.get(entry.document);
    this.tabs.set(tab, {
      documents: new Set(copies.values()),
      byId: new Map(Array.from(byId, ([id, each]) => [id, copies.get(each)])),
      current: copies.get(current),
    });
    // Both tabs now hold what neither could save.
    this.graphs.pieces += this.graphs.unsaved.length;
  }

  /** An example, a file, a link or a row was asked for. */
  opened(tab, { own }, { scene, isFile, isRow }) {
    const differing = changedParts(scene, own.scene).filter((part) => part !== "positions");
    assert.deepEqual(differing, [], "What opened is not what was asked for.");
    const isWork = !tab.isEmbedded && !!(isFile || isRow);
    // A row may be a document that this tab has shown before.
    const known = isRow && this.of(tab).byId.get(own.id);
    this.show(tab, Object.assign(known || {}, documentOf(own.scene, isWork)), own);
    if (isWork) this.chose(tab, own.scene);
    if (isWork && isRow) this.tookUp(tab, own.scene);
    if (!isWork || !isFile) return;
    // A file that is opened again may or may not be the same piece of work.
    const content = contentOf(own.scene);
    const holders = this.works.filter(([, { accepts }]) => accepts.has(content));
    this.of(tab).current.mayBeCopy = holders.length > 1 || this.graphs.mayList(content);
    this.broughtIn(tab, own.scene);
  }

  /** Another tab may hold a later version of a row, for which the storage has no room yet. */
  tookUp(tab, scene) {
    if (!this.graphs.unsaved.some(({ replaces }) => replaces.includes(contentOf(scene)))) return;
    this.graphs.pieces++;
    this.of(tab).current.mayBeCopy = true;
  }

  /** A new tab shows saved work or the sample. */
  resumed(tab, { own }, listed) {
    const content = contentOf(own.scene);
    const isWork = listed.includes(content) || this.graphs.count(content) > 0;
    // The sample also stands in for work that is out of reach, and may by chance equal a saved piece.
    const mayBeGone = !listed.includes(content) || content === contentOf(OPENING_SCENE);
    this.show(tab, { ...documentOf(own.scene, isWork), mayBeGone }, own);
    this.tookUp(tab, own.scene);
  }

  /** The person has come back to a document. Returns whether it was still there. */
  returned(tab, seen, document) {
    const { own } = seen;
    const content = contentOf(own.scene);
    const isOutOfReach = document.isWork && this.computer.bulkFails && hasError(seen);
    if ((document.mayBeGone || isOutOfReach) && own.id !== document.id) return false;
    const isEarlier = content === document.unedited || this.areKin(document, content);
    assert.ok(
      document.accepts.has(content) || (document.mayBeGone && isEarlier),
      `A document is not as it was left.\nShown: ${content}\nLeft:  ${[...document.accepts].at(-1)}`,
    );
    if (document.choices && document.accepts.size === 1 && !document.mayBeGone)
      assert.equal(choicesOf(own.scene), document.choices, "Work in a view is not as it was left.");
    document.accepts.add(content);
    this.show(tab, document, own);
    return true;
  }

  /** `before` and `after` may be equal, since an edit can change nothing. */
  edited(tab, before, after) {
    const { graphs } = this;
    const document = this.of(tab).current;
    document.accepts = new Set([after]);
    if (tab.isEmbedded) return;
    if (!document.isWork) document.unedited = before;
    const isListed = document.isWork && graphs.count(before) > 0;
    if (document.isWork) this.passOn(tab, document, before, after);
    if (document.mayBeGone || (before === after && !isListed)) graphs.pieces++;
    // An edit that changes nothing may make a link a piece of its own, beside an equal one.
    document.mayBeCopy ||= before === after && !document.isWork;
    if (before === after) document.mayBeGone ||= !document.isWork;
    else if (document.isWork) graphs.edit(before, after, tab);
    else graphs.add(after, tab);
    if (before !== after) document.mayBeGone = false;
    document.isWork = true;
  }

  /** A level keeps its colors for the tab, and is no work. */
  played(tab, before, after) {
    const made = changedParts(before, after).filter((part) => /graph|precoloring/.test(part));
    assert.deepEqual(made, [], "An edit of a level's graph is not saved.");
    this.of(tab).current.accepts = new Set([contentOf(after)]);
  }

  /** The same work may stand behind other entries, and in other tabs. */
  passOn(tab, document, before, after) {
    const family = new Set([...this.familyOf(before), ...this.familyOf(after)]);
    for (const content of family) this.families.set(content, family);
    const isSure = this.graphs.count(before) === 1 && !document.mayBeGone && !document.mayBeCopy;
    for (const [holder, other] of this.works) {
      if (other === document || !this.areKin(other, before)) continue;
      // What another tab shows must not change under the person, so it becomes a piece of its own.
      const isShown = holder !== tab && this.of(holder).current === other;
      if (isShown) this.graphs.pieces++;
      other.mayBeCopy ||= isShown;
      const isInSight = holder === tab || !this.computer.isTroubled;
      const follows = isSure && isInSight && !other.mayBeCopy && !other.mayBeGone;
      if (follows && other.accepts.size === 1 && other.accepts.has(before)) other.accepts.clear();
      if (other.accepts.size === 0 || !follows || other.accepts.has(before))
        other.accepts.add(after);
      other.choices = undefined;
    }
  }

  /** Each tab saves the choices that it has, so the last one wins. */
  chose(tab, scene) {
    const { current } = this.of(tab);
    current.choices = choicesOf(scene);
    for (const [holder, other] of current.isWork ? this.works : []) {
      if (other === current || !other.accepts.has(contentOf(scene))) continue;
      if (other.choices !== current.choices) other.choices = undefined;
      if (holder !== tab && !other.choices) current.choices = undefined;
    }
  }

  deleted(tab, scene) {
    const content = contentOf(scene);
    this.graphs.remove(content, tab);
    for (const [, document] of this.works)
      if (this.areKin(document, content)) document.mayBeGone = true;
    if (this.graphs.unsaved.length === 0) this.graphs.pieces--;
  }

  /** A file, or a row that is brought back. It may share the row of an equal one. */
  broughtIn(tab, scene) {
    const content = contentOf(scene);
    if (this.graphs.mayList(content)) this.graphs.pieces++;
    else this.graphs.add(content, tab);
  }

  /** A blocked storage looks as if all in it had been deleted. */
  lostSight() {
    for (const [, document] of this.works) document.mayBeGone = true;
    this.graphs.pieces += this.graphs.unsaved.length;
  }

  wrote(tab, before, after) {
    if (before.id === after.id && draftOf(before) !== draftOf(after))
      this.drafts.edit(draftOf(before), draftOf(after), tab);
  }

  familyOf(content) {
    return this.families.get(content) ?? new Set([content]);
  }

  areKin({ accepts }, content) {
    return [...accepts].some((each) => this.familyOf(content).has(each));
  }
}
