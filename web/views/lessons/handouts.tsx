// The dialog that hands a lesson out: by link, embed, file, package or on paper.

import { useMemo, useState } from "preact/hooks";
import { COURSE } from "../../app/course.js";
import { forStudents } from "../../formats/for-students.js";
import { encodeLesson, idOf } from "../../formats/lesson-file.js";
import { chapterAlone, chaptersOf } from "../../lesson/chapters.js";
import { giveawaysIn, hasGrading } from "../../lesson/giveaways.js";
import type { Lesson } from "../../lesson/lesson.js";
import { checkQuestions } from "../../lesson/packaging.js";
import { plainTitle } from "../../lesson/text/math-spans.js";
import { EmbedSection } from "../sharing/embed-section.js";
import {
  downloadLessonFile,
  downloadLessonPage,
  downloadMarkdown,
  downloadScorm,
  SCORM_NOTE,
} from "../sharing/lesson-downloads.js";
import { LinkSection, linkOf } from "../sharing/link-section.js";
import { Buttons, Check, Field, Menu, Muted } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { useReport } from "../widgets/report.js";
import { type Shell, useShell } from "../widgets/shell.js";
import { showSheet } from "./sheets.js";

export type Action = readonly [label: string, act: () => void];

interface Props {
  lesson: Lesson;
  /** The lesson's link, if it has a shorter one than its content. */
  fragment?: string;
  /** The step that a link may lead to. */
  stepId?: string;
  /** Without this it is a graded lesson in a student's hands, where any copy would give free tries. */
  isOpen: boolean;
  /** What will not show as the author means it. */
  flaws?: readonly string[];
  /** What else can be done with the lesson. Each closes the dialog. */
  actions?: readonly Action[];
}

/** The lesson, or one of its chapters, with the link to it. */
function useExtent({ lesson: whole, fragment }: Props) {
  const chapters = useMemo(() => chaptersOf(whole), [whole]);
  const [place, choose] = useState(-1);
  const chapter = chapters[place];
  const lesson = useMemo(
    () => (chapter ? chapterAlone({ ...whole, id: idOf(whole) }, chapter) : whole),
    [whole, chapter],
  );
  const short = !chapter ? fragment : fragment === COURSE && `${COURSE}:${chapter.steps[0]?.id}`;
  const options = chapters.map(
    ({ title }, at) => [at, `Only: ${plainTitle(title) || "the opening steps"}`] as const,
  );
  const menu = chapters.length > 1 && (
    <Field label="What to hand out">
      <Menu value={place} options={[[-1, "The whole lesson"], ...options]} onChoose={choose} />
    </Field>
  );
  return { lesson, menu, short };
}

function Handouts(props: Props) {
  const { isOpen, actions, flaws = [] } = props;
  const [{ happy }, shell] = [useApp(), useShell()];
  const report = useReport();
  const { lesson: authors, menu, short } = useExtent(props);
  const lesson = useMemo(() => forStudents(authors), [authors]);
  const stepId = lesson.steps.find(({ id }) => id === props.stepId)?.id;
  const [isAtStep, setAtStep] = useState(true);
  const link = useMemo(
    () => linkOf(() => (short || encodeLesson(lesson)) + (isAtStep && stepId ? `/${stepId}` : "")),
    [short, lesson, isAtStep, stepId],
  );
  const closing = ([label, act]: Action) =>
    report.button(label, () => {
      shell.closeDialog();
      act();
    });
  const exercises = closing(["Exercise sheet", () => showSheet(shell, happy, lesson, false)]);
  if (!isOpen)
    return (
      <Buttons>
        {actions?.map(closing)}
        {exercises}
      </Buttons>
    );
  async function downloadPackage(): Promise<void> {
    await downloadScorm(checkQuestions(happy, lesson));
    // A package is graded whatever its settings, so these have not been told yet.
    const [giveaway] = hasGrading(lesson) ? [] : giveawaysIn(lesson, true);
    report.say(`${SCORM_NOTE} ${giveaway ?? ""}`.trim());
  }
  return (
    <>
      {flaws.length > 0 && (
        <div class="card warning flaws">
          <h3>Before you hand it out</h3>
          <ul>
            {flaws.map((flaw) => (
              <li>{flaw}</li>
            ))}
          </ul>
        </div>
      )}
      {menu}
      <LinkSection
        {...link}
        title={plainTitle(lesson.title)}
        downloadInstead={() =>
          (hasGrading(lesson) ? downloadLessonPage : downloadLessonFile)(lesson)
        }
      />
      {stepId && (
        <Check isChecked={isAtStep} onChange={setAtStep}>
          Open at this step
        </Check>
      )}
      {actions && <Buttons>{actions.map(closing)}</Buttons>}
      <h3>Print</h3>
      <Buttons>
        {exercises}
        {closing(["Solution sheet", () => showSheet(shell, happy, lesson, true)])}
      </Buttons>
      <h3>Download</h3>
      <Buttons>
        {report.button("Lesson file", () => downloadLessonFile(authors))}
        {report.button("Markdown", () => downloadMarkdown(authors))}
        {report.button("Page for offline use", () => downloadLessonPage(lesson))}
        {report.button("SCORM package", downloadPackage)}
      </Buttons>
      {hasGrading(lesson) && (
        <Muted>Keep the lesson file to yourself: it opens in the writer, with the answers.</Muted>
      )}
      <EmbedSection link={link.link} title={plainTitle(lesson.title)} report={report} />
      {report.line}
    </>
  );
}

export const showHandouts = (shell: Shell, props: Props): void =>
  shell.showDialog("This lesson", <Handouts {...props} />);
