import { useMemo, useState } from "preact/hooks";
import { showView } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import type { Channel } from "../../app/channel.js";
import { noteFor } from "../../app/gallery.js";
import { WRITERS } from "../../formats/export.js";
import { INLINED_SCENE } from "../../formats/inlined.js";
import { encodeLesson } from "../../formats/lesson-file.js";
import { encodeScene } from "../../formats/link.js";
import { sceneToJson } from "../../formats/scene-file.js";
import { savedScene } from "../../formats/write/saved-scene.js";
import { type Lesson, lessonOf } from "../../lesson/lesson.js";
import { puzzleOf } from "../../lesson/packaging.js";
import { fullListing } from "../../scene/extent.js";
import { requestGraph, solveRequest } from "../../scene/request.js";
import { unwrap } from "../../solver/request.js";
import { verifyCertificate } from "../../solver/verify-certificate.js";
import { loadLessons } from "../lessons/doors.js";
import { PhotoDownloads } from "../photo/downloads.js";
import { download, downloadAs } from "../sharing/download.js";
import { downloadPng } from "../sharing/download-png.js";
import { downloadLessonPage, downloadScorm, SCORM_NOTE } from "../sharing/lesson-downloads.js";
import { LinkSection, linkOf } from "../sharing/link-section.js";
import { offlinePage } from "../sharing/offline-page.js";
import { CaptionFields } from "../widgets/caption-fields.js";
import { Buttons, Check } from "../widgets/controls.js";
import { closeDialog } from "../widgets/dialog.js";
import { useApp, useChannel } from "../widgets/hooks.js";
import { useReport } from "../widgets/report.js";

function downloadProof(app: App, channel: Channel, say: (message: string) => void): void {
  const listing = fullListing(app.happy, app.scene.graph);
  const graph = requestGraph(listing ? { form: "edges", ...listing } : app.scene.graph);
  const request = {
    ...solveRequest(app.scene),
    graph,
    algorithm: "auto",
    certificate: true,
    timeLimitMs: app.solving.outcome.timeLimitMs,
  } as const;
  say("Writing the proof…");
  void channel.run(
    async ({ client, signal }) => unwrap(await client.solve(request, { signal })),
    (reply) => {
      const verdict = verifyCertificate(request, reply);
      if (!verdict.valid) return say(reply.warnings.at(-1) ?? verdict.reason);
      download(
        app.scene.title,
        ".proof.json",
        new Blob([JSON.stringify({ request, reply })], { type: "application/json" }),
      );
      const shown = verdict.optimal
        ? `${verdict.value} is optimal`
        : `the optimum is from ${verdict.value} to ${verdict.upperBound}`;
      say(`The proof shows that ${shown}. Check it with: happy-coloring verify FILE`);
    },
    say,
  );
}

export function Share() {
  const app = useApp();
  const { scene, photo } = app;
  const channel = useChannel();
  const report = useReport();
  const { button, say } = report;
  const [isLocked, lock] = useState(false);
  // A gallery example's note would tell the optimum.
  const puzzle = (): Lesson =>
    puzzleOf(app.happy, { ...scene, note: noteFor({ ...scene, puzzle: new Map() }) }, isLocked);
  const link = useMemo(
    () => linkOf(() => (isLocked ? encodeLesson(puzzle()) : encodeScene(scene))),
    [scene, isLocked],
  );

  async function downloadPage(): Promise<void> {
    if (isLocked) return downloadLessonPage(puzzle());
    const page = await offlinePage({ id: INLINED_SCENE, json: sceneToJson(scene) });
    download(scene.title, ".html", new Blob([page], { type: "text/html" }));
  }
  async function downloadPackage(): Promise<void> {
    await downloadScorm(puzzle());
    say(SCORM_NOTE);
  }
  async function present(): Promise<void> {
    const { presentLesson } = await loadLessons();
    closeDialog();
    presentLesson(app, lessonOf({ ...scene, note: scene.note && noteFor(scene) }));
  }
  return (
    <>
      {photo && <PhotoDownloads photo={photo} report={report} />}
      <CaptionFields />
      {!scene.puzzle && !photo && button("Make it a puzzle", () => showView(app, "puzzle"))}
      {scene.puzzle && (
        <Check isChecked={isLocked} onChange={lock}>
          Lock the puzzle, so that the page does not give the optimum away
        </Check>
      )}
      <LinkSection
        {...link}
        title={scene.title}
        report={report}
        downloadInstead={() =>
          isLocked ? downloadLessonPage(puzzle()) : downloadAs(app, savedScene)
        }
      />
      <h3>Download</h3>
      <Buttons>
        {button("Page for offline use", downloadPage)}
        {!photo && button("PNG", () => downloadPng(app))}
        {(photo ? [savedScene] : WRITERS).map((writer) =>
          button(writer.label, () => downloadAs(app, writer)),
        )}
        {button("Proof", () => downloadProof(app, channel, say))}
        {!photo && button("Puzzle as SCORM", downloadPackage)}
      </Buttons>
      <h3>In class</h3>
      <Buttons>{button("Present", present)}</Buttons>
      {report.line}
    </>
  );
}
