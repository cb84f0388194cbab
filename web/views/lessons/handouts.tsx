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
  /** A short URL fragment that names the lesson, to use instead of encoding the whole lesson. */
  fragment?: string;
  /** The step at which the link can be made to open. */
  stepId?: string;
  /**
   * False when a student is taking a graded lesson. No copy of the lesson is then offered, since
   * the student could test answers in it without using up tries.
   */
  isOpen: boolean;
  /** Warnings for the author about what will not work as intended. */
  flaws?: readonly string[];
  /** Extra buttons, such as "Present". Each also closes the dialog. */
  actions?: readonly Action[];
}

/**
 * Lets the user choose the whole lesson or one chapter. Returns that part, the menu
 * and any short link.
 */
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
    // A SCORM package is always graded. If the lesson itself is not, the author has not yet been
    // warned about steps that give answers away.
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
