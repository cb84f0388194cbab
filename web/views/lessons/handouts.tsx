// The dialog that hands a lesson out: by link, embed, file, package or on paper.
import { useMemo, useState } from "preact/hooks";
import { encodeLesson } from "../../formats/lesson-file.js";
import type { Lesson } from "../../lesson/lesson.js";
import { checkQuestions } from "../../lesson/packaging.js";
import {
  downloadLessonFile,
  downloadLessonPage,
  downloadScorm,
  SCORM_NOTE,
} from "../sharing/lesson-downloads.js";
import { LinkSection, linkOf } from "../sharing/link-section.js";
import { Buttons, Check } from "../widgets/controls.js";
import { closeDialog, showDialog } from "../widgets/dialog.js";
import { useApp } from "../widgets/hooks.js";
import { useReport } from "../widgets/report.js";
import { showSheet } from "./sheets.js";

export type Action = readonly [label: string, act: () => void];

interface Props {
  lesson: Lesson;
  /** The lesson's link, if it has a shorter one than its content. */
  fragment?: string;
  /** The step that a link may lead to. */
  stepId?: string;
  showsSolutions: boolean;
  /** What else can be done with the lesson. Each closes the dialog. */
  actions?: readonly Action[];
}

function Handouts({ lesson, fragment, stepId, showsSolutions, actions }: Props) {
  const { happy } = useApp();
  const report = useReport();
  const [isAtStep, setAtStep] = useState(!!stepId);
  const link = useMemo(
    () => linkOf(() => (fragment ?? encodeLesson(lesson)) + (isAtStep ? `/${stepId}` : "")),
    [isAtStep],
  );
  const closing = ([label, act]: Action) =>
    report.button(label, () => {
      closeDialog();
      act();
    });
  async function downloadPackage(): Promise<void> {
    await downloadScorm(checkQuestions(happy, lesson));
    report.say(SCORM_NOTE);
  }
  return (
    <>
      {actions && <Buttons>{actions.map(closing)}</Buttons>}
      <LinkSection
        {...link}
        title={lesson.title}
        report={report}
        downloadInstead={() => downloadLessonFile(lesson)}
      />
      {stepId && (
        <Check isChecked={isAtStep} onChange={setAtStep}>
          Open at this step
        </Check>
      )}
      <h3>Print</h3>
      <Buttons>
        {closing(["Exercise sheet", () => showSheet(happy, lesson, false)])}
        {showsSolutions && closing(["Solution sheet", () => showSheet(happy, lesson, true)])}
      </Buttons>
      <h3>Download</h3>
      <Buttons>
        {report.button("Lesson file", () => downloadLessonFile(lesson))}
        {report.button("Page for offline use", () => downloadLessonPage(lesson))}
        {report.button("SCORM package", downloadPackage)}
      </Buttons>
      {report.line}
    </>
  );
}

export const showHandouts = (props: Props): void =>
  showDialog("This lesson", <Handouts {...props} />);
