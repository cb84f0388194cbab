// What an author can do in the writer. Each of these changes the lesson, or nothing.
import * as actions from "../../../build/web/app/actions.js";
import { openOwn } from "../../../build/web/app/lessons.js";
import { lessonToJson } from "../../../build/web/formats/lesson-file.js";
import { QUESTION_KINDS } from "../../../build/web/lesson/kinds.js";
import { AWKWARD_NAMES } from "../scenes.mjs";
import { pick } from "./student.mjs";

const stepAt = ({ lesson }, die) => die % Math.max(1, lesson.steps.length);
const word = (die) => pick(AWKWARD_NAMES, die);
const vertexAt = (app, die) => pick(app.listing?.vertices ?? [], die) ?? "";

export const AUTHOR_MOVES = {
  add: [3, (desk) => desk.add()],
  select: [4, (desk, die) => desk.select(desk.lesson.steps[stepAt(desk, die)]?.id)],
  remove: [1, (desk, die) => desk.remove(stepAt(desk, die))],
  moveUp: [2, (desk, die) => desk.move(stepAt(desk, die), -1)],
  moveDown: [2, (desk, die) => desk.move(stepAt(desk, die), 1)],
  title: [1, (desk, die) => desk.change({ title: word(die) })],
  lock: [1, (desk, die) => desk.change({ locked: die % 2 === 0 })],
  tries: [1, (desk, die) => desk.change({ tries: die % 4 || undefined })],
  passMark: [1, (desk, die) => desk.change({ passMark: die % 100 || undefined })],
  text: [2, (desk, die) => desk.edit({ text: word(die) }, "text")],
  chapter: [2, (desk, die) => desk.edit({ chapter: `Chapter ${die}` }, "chapter")],
  ask: [3, (desk, die) => desk.ask(pick(["", ...QUESTION_KINDS], die))],
  draw: [3, ({ app }, die) => actions.createVertex(app, [die, -die])],
  paint: [2, ({ app }, die) => actions.paintVertex(app, vertexAt(app, die), app.color)],
  erase: [1, ({ app }, die) => actions.remove(app, [vertexAt(app, die)])],
  view: [
    2,
    ({ app }, die) =>
      actions.showView(app, pick(["why", "build", "clique-width", "gallery", undefined], die)),
  ],
  step: [1, ({ app }, die) => actions.showStep(app, die % 5)],
  choose: [1, ({ app }, die) => actions.chooseInView(app, { row: die % 3 })],
  tryIt: [1, (desk) => [desk.show("try"), desk.show("write")]],
  editFile: [
    1,
    ({ app, lesson }, die) =>
      lesson.steps.length > 0 &&
      openOwn(
        app,
        JSON.stringify(
          lessonToJson({ ...lesson, tries: 1 + (die % 9), steps: lesson.steps.slice(0, 2) }),
        ),
      ),
  ],
};
