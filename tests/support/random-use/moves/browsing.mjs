// Moves in the browser around the page, and mishaps.
import assert from "node:assert/strict";
import { BROKEN_LINKS, DAMAGED, GRAPHS, lessonLink, linkTo, PHOTOS, pick } from "../samples.mjs";

const MOST_TABS = 3;
const HEARING = ["at once", "late", "never"];

const isFullPage = ({ tab }) => !tab.isEmbedded;
const hasRoom = ({ computer }) => computer.tabs.length < MOST_TABS;

const going = (weight, change) => ({
  weight,
  when: ({ tab }) => !!tab.entries[tab.at + change],
  async run({ tab }) {
    await tab.go(change);
    return { arrives: true };
  },
});

const following = (weight, linkOf) => ({
  weight,
  when: isFullPage,
  async run({ tab, app }, a, b) {
    const { hash, scene } = linkOf(app, a, b);
    await tab.follow(hash);
    if (scene) return { opens: { scene }, isImposed: true };
    if (!app.session || BROKEN_LINKS.includes(hash)) {
      assert.ok(
        app.notices.shown.some(({ error }) => error),
        "A link failed in silence.",
      );
      assert.equal(tab.hash, hash, "A link that failed has lost its address.");
    }
  },
});

async function openTab(world, settings, scene) {
  await world.leaveTab();
  await world.computer.openTab(settings);
  return scene ? { opens: { scene }, isImposed: true } : { arrives: true };
}

export const HISTORY_MOVES = {
  back: going(7, -1),
  forward: going(6, 1),
  farBack: going(1, -3),
  backFromDialog: {
    weight: 1,
    when: ({ tab }) => tab.at > 0,
    async run({ tab }) {
      const { at } = tab;
      tab.hasDialog = true;
      await tab.go(-1);
      assert.deepEqual([tab.at, tab.hasDialog], [at, false], "Back did more than close a dialog.");
      return { hasEffect: true };
    },
  },
  reload: {
    weight: 5,
    when: isFullPage,
    async run(world) {
      await world.reload();
      return { arrives: true, reloads: true };
    },
  },
  restart: {
    weight: 2,
    async run(world) {
      await world.closeTab();
      await world.computer.openTab();
      return { arrives: true };
    },
  },
  followOwnLink: following(1, ({ scene }) => ({ hash: linkTo(scene), scene })),
  followLink: following(1, (_, a) => ({ hash: linkTo(pick(GRAPHS, a)), scene: pick(GRAPHS, a) })),
  followDamagedLink: following(1, (_, a) =>
    pick([DAMAGED, ...BROKEN_LINKS.map((hash) => ({ hash }))], a),
  ),
  wait: { weight: 1, run: (world) => world.rest().then(() => ({ hasEffect: true })) },
};

export const LESSON_LINKS = {
  followLessonLink: following(1, (_, a, b) => ({ hash: lessonLink(a, b) })),
  followPaperLink: {
    weight: 1,
    when: isFullPage,
    async run({ tab, app, computer }, a) {
      const hash = pick(["#paper", "#paper/theorem-3"], a);
      await tab.follow(hash);
      if (!computer.lessonsFail) assert.equal(app.activity.address, hash);
    },
  },
};

export const TAB_MOVES = {
  newTab: {
    weight: 1,
    when: hasRoom,
    run: (world, a) => openTab(world, { hears: pick(HEARING, a) }),
  },
  linkInNewTab: {
    weight: 1,
    when: hasRoom,
    run: (world) => openTab(world, { hash: linkTo(world.app.scene) }, world.app.scene),
  },
  duplicateTab: {
    weight: 1,
    when: (world) => hasRoom(world) && isFullPage(world),
    async run(world, a) {
      const { tab, computer, model } = world;
      await world.leaveTab();
      await computer.openTab({ ...tab.copy, hears: pick(HEARING, a) });
      model.duplicate(tab, computer.front);
      return { arrives: true };
    },
  },
  switchTab: {
    weight: 6,
    when: ({ computer }) => computer.tabs.length > 1,
    async run(world, a, b) {
      const { tab, computer } = world;
      await world.leaveTab();
      tab.hears = pick(HEARING, b);
      world.enterTab(
        pick(
          computer.tabs.filter((each) => each !== tab),
          a,
        ),
      );
    },
  },
  closeTab: {
    weight: 1,
    when: ({ computer }) => computer.tabs.length > 1,
    async run(world, a) {
      await world.closeTab();
      world.enterTab(pick(world.computer.tabs, a));
    },
  },
};

export const EMBED_MOVES = {
  openEmbed: {
    weight: 1,
    when: hasRoom,
    run(world, a, b) {
      const embed = { isEmbedded: true, permission: pick(["none", "colors"], a) };
      if (b % 4 === 3) return openTab(world, { ...embed, hash: lessonLink(b >> 2, a >> 1) });
      const scene = pick([...GRAPHS, ...PHOTOS], b >> 2);
      return openTab(world, { ...embed, hash: linkTo(scene) }, scene);
    },
  },
};

const mishap = (act) => ({
  weight: 1,
  async run(world, a) {
    // What was done before the mishap has been saved by then.
    await world.rest();
    act(world.computer, a, world.model);
    return { hasEffect: true };
  },
});

export const MISHAPS = {
  fillStorage: mishap(({ local }, a) => {
    local.room = local.used + pick([0, 40, 700], a);
  }),
  blockStorage: mishap((computer) => {
    computer.isBlocked = true;
  }),
  failBulkStorage: mishap((computer) => {
    computer.bulkFails = true;
  }),
  failLessons: mishap((computer) => {
    computer.lessonsFail = true;
  }),
  hurrySolver: mishap((computer) => {
    computer.isHasty = true;
  }),
  mendAll: {
    ...mishap((computer) => {
      computer.local.room = Infinity;
      Object.assign(computer, {
        isBlocked: false,
        bulkFails: false,
        lessonsFail: false,
        isHasty: false,
      });
    }),
    weight: 4,
  },
};
