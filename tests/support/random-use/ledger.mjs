// What must be in a list of saved things. It knows them by content alone, so where two are equal
// it takes the reading that asks less.
import assert from "node:assert/strict";

export class Ledger {
  /** Each has its `content`. Until that is seen saved it has its `tab`, and the earlier contents that it `replaces`. */
  owed = [];
  /** How many rows the list may have. */
  pieces = 0;

  constructor(noun) {
    this.noun = noun;
  }

  get unsaved() {
    return this.owed.filter(({ tab }) => tab);
  }

  count(content) {
    return this.owed.filter((each) => each.content === content).length;
  }

  /** Whether a row has this content, or still has it for want of room for a later one. */
  mayList(content) {
    return this.count(content) > 0 || this.unsaved.some((each) => each.replaces.includes(content));
  }

  add(content, tab, replaces = []) {
    this.owed.push({ content, tab, replaces });
    this.pieces++;
  }

  /** Returns the debt that has ended, if there was one. */
  remove(content, tab) {
    const equal = this.owed.filter((each) => each.content === content);
    const debt = equal.find((each) => each.tab === tab) ?? equal[0];
    this.owed = this.owed.filter((each) => each !== debt);
    for (const each of this.owed) if (each.replaces?.includes(content)) each.replaces = [];
    return debt;
  }

  edit(before, after, tab) {
    const debt = this.remove(before, tab);
    if (debt) this.pieces--;
    const earlier = debt?.tab ? debt.replaces : [];
    const wasSaved = debt && (!debt.tab || earlier.length > 0);
    this.add(after, tab, wasSaved ? [...earlier, before] : []);
  }

  /** The person was warned and left. */
  forgive(tab) {
    this.owed = this.owed.filter((each) => each.tab !== tab);
  }

  /** Returns the debts that the list does not have. Each of them is a tab's. */
  compare(listed) {
    const left = [...listed];
    const isListed = ({ content }) =>
      left.includes(content) && !!left.splice(left.indexOf(content), 1);
    const saved = this.owed.filter(({ tab }) => !tab);
    for (const debt of saved) assert.ok(isListed(debt), `A ${this.noun} is lost: ${debt.content}`);
    const unmatched = this.unsaved.filter((debt) => !isListed(debt));
    // A row that seems to be one debt may be an equal one, or the earlier version of another.
    const unsure = unmatched.flatMap(({ content, replaces }) => [content, ...replaces]);
    for (const debt of this.unsaved) if (!unsure.includes(debt.content)) debt.tab = undefined;
    const missing = unmatched.filter(({ content }) => !listed.includes(content));
    for (const { replaces } of missing) {
      const isKept = replaces.length === 0 || replaces.some((each) => listed.includes(each));
      assert.ok(isKept, `A ${this.noun} is lost, with its earlier versions: ${replaces[0]}`);
    }
    return missing;
  }

  /** With nothing under way, all that is listed must stay, and nothing may be added unasked. */
  close(listed) {
    this.owed = listed.map((content) => ({ content }));
    this.pieces = listed.length;
  }
}
