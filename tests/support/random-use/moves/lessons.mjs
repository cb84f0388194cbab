// Moves in a lesson that is taken, presented or written.
import { newDraft } from "../../../../build/web/app/lesson-storage.js";
import * as lessons from "../../../../build/web/app/lessons.js";
import { lessonToJson } from "../../../../build/web/formats/lesson-file.js";
import { draftOf } from "../contents.mjs";
import { nameAt, pick, playAt, SMALL_LESSONS } from "../samples.mjs";

const isFullPage = ({ tab }) => !tab.isEmbedded;

/** Moves on a part of the app, which may set any scene on the stage but never the person's own. */
const movesOn =
  (partOf) =>
  (weight, act, more = {}) => ({
    weight,
    when: ({ app }) => !!partOf(app),
    isLessons: true,
    run: (world, a, b) => void act(partOf(world.app), a, b, world),
    ...more,
  });

const inSession = movesOn((app) => app.session);
const whileAsked = movesOn((app) => app.session?.turn && app.session);
const inReading = movesOn((app) => app.activity !== app.desk && app.session && app.activity);
const inPaper = movesOn((app) => app.activity?.fillsPage && app.activity);
const atDesk = movesOn((app) => app.activity === app.desk && app.desk);
const atStep = movesOn((app) => app.activity === app.desk && app.desk?.step && app.desk);
const anywhere = movesOn((app) => app);

function answerTo({ turn, staged, attempt }, a, b) {
  const answers = {
    coloring: new Map([...staged.scene.precoloring, ...(staged.scene.puzzle ?? [])]),
    number: a % 5,
    choice: a % 2,
    construction: [],
    play: attempt.play ?? playAt(a, b),
  };
  return answers[turn.posed.form];
}

/** A copy of a lesson takes the row of its draft. That Undo brings the draft back has a test of its own. */
function expectReplaced({ model: { drafts } }, { id }) {
  const isOfIt = ({ content }) => JSON.parse(content)[0] === id;
  for (const { content, tab } of drafts.owed.filter(isOfIt)) drafts.remove(content, tab);
}

export const LESSON_MOVES = {
  openLessonFile: anywhere(
    1,
    (app, a, _b, world) => {
      if (app.activity && app.activity === app.desk) expectReplaced(world, pick(SMALL_LESSONS, a));
      lessons.openOwn(app, JSON.stringify(lessonToJson(pick(SMALL_LESSONS, a))));
    },
    { when: isFullPage, opensDraft: true },
  ),
  presentLesson: anywhere(1, (app, a) => lessons.presentLesson(app, pick(SMALL_LESSONS, a)), {
    when: isFullPage,
  }),
  closePaper: inPaper(6, (reading) => reading.end()),
  goToStep: inSession(8, (session, a) => session.go(a % session.lesson.steps.length)),
  answer: whileAsked(6, (session, a, b) => session.answer(answerTo(session, a, b))),
  giveHint: whileAsked(1, (session, a, b) => session.giveHint(answerTo(session, a, b))),
  typeAnswer: whileAsked(2, (session, a) => session.keep({ typed: `${a}` })),
  giveUp: inSession(2, (session) => session.giveUp()),
  retry: inSession(2, (session) => session.retry()),
  another: whileAsked(1, (session) => session.another(), { mayRefuse: true }),
  askOnSketch: inSession(8, (session) => session.askOnSketch(), {
    when: ({ app }) => app.session?.isSketching,
    mayRefuse: true,
  }),
  sketchAgain: inSession(1, (session) => session.sketchAgain()),
  restoreStep: inSession(1, (session) => session.restore()),
  clearWork: inSession(1, (session) => session.clearWork()),
  startOver: inSession(1, (session) => session.startOver()),
  startPresenting: inReading(1, (reading) => reading.startPresenting()),
  stopPresenting: inReading(2, (reading) => reading.stopPresenting()),
  leaveLesson: inReading(1, (reading) => reading.leave()),
  editCopy: inReading(
    1,
    (reading, _a, _b, world) => {
      if (reading.isOpen) expectReplaced(world, reading.session.lesson);
      reading.editCopy();
    },
    { opensDraft: true },
  ),
  explore: inReading(2, undefined, {
    run({ app }) {
      const scene = { ...app.scene, title: app.session.step.title, puzzle: null };
      const { isOpen } = app.activity;
      app.activity.explore();
      return isOpen ? { opens: { scene }, isImposed: true } : undefined;
    },
  }),
  wayBack: anywhere(6, (app) => app.wayBack(), { when: ({ app }) => app.wayBack }),
};

const placeIn = ({ lesson }, die) => die % lesson.steps.length;

export const WRITER_MOVES = {
  write: anywhere(1, (app) => lessons.write(app), { when: isFullPage }),
  addStep: atDesk(6, (desk) => desk.add()),
  selectStep: atDesk(4, (desk, a) => desk.select(pick([...desk.lesson.steps, {}], a).id)),
  showTab: atDesk(4, (desk, a) => desk.show(pick(["write", "explore", "try"], a))),
  nameLesson: atDesk(1, (desk, a) => desk.change({ title: nameAt(a) })),
  nameStep: atStep(2, (desk, a) => desk.edit({ title: nameAt(a) })),
  ask: atStep(2, (desk, a) => desk.ask(pick(["optimum", "best", "choice", "build", ""], a))),
  moveStep: atStep(2, (desk, a, b) => desk.move(placeIn(desk, a), pick([1, -1], b))),
  removeStep: atStep(2, (desk, a) => desk.remove(placeIn(desk, a))),
  takeDraft: atDesk(
    2,
    (desk, a) => {
      const others = desk.others.filter(({ key }) => key !== desk.draft.key);
      desk.take(pick([undefined, newDraft(SMALL_LESSONS[0]), ...others], a));
    },
    { opensDraft: true },
  ),
  forkDraft: atDesk(1, (desk) => desk.fork(), { opensDraft: true }),
  discardDraft: atDesk(
    1,
    (desk, _a, _b, { model, tab }) => {
      model.drafts.remove(draftOf(desk.lesson), tab);
      desk.discard();
    },
    { opensDraft: true },
  ),
  undoInWriter: atDesk(2, (desk, a) => desk.travel(pick(["past", "past", "future"], a))),
  closeWriter: atDesk(1, (desk) => desk.end()),
  pressNotice: anywhere(
    4,
    ({ notices }, a) => {
      const { topic, action } = pick(
        notices.shown.filter((each) => each.action),
        a,
      );
      notices.dismiss(topic);
      action[1]();
    },
    {
      when: ({ app }) => app.notices.shown.some(({ action }) => action),
    },
  ),
};
