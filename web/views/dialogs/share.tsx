import { useMemo, useState } from "preact/hooks";
import { lockPuzzle, showView } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import type { Channel } from "../../app/channel.js";
import { noteFor } from "../../app/gallery.js";
import { WRITERS } from "../../formats/export.js";
import { INLINED_SCENE } from "../../formats/inlined.js";
import { encodeLesson } from "../../formats/lesson-file.js";
import { encodeScene } from "../../formats/link.js";
import { sceneToJson } from "../../formats/scene-file.js";
import { BEAMER } from "../../formats/write/beamer.js";
import { proofFile } from "../../formats/write/proof.js";
import { savedScene } from "../../formats/write/saved-scene.js";
import { type Lesson, lessonOf } from "../../lesson/lesson.js";
import { puzzleOf } from "../../lesson/packaging.js";
import { fullListing } from "../../scene/extent.js";
import { requestGraph, solveRequest } from "../../scene/request.js";
import type { Scene } from "../../scene/scene.js";
import { stateOfView, withOpenViewOnly } from "../../scene/view-state.js";
import { unwrap } from "../../solver/request.js";
import { verifyCertificate } from "../../solver/verify-certificate.js";
import { PhotoDownloads } from "../photo/downloads.js";
import { AsText } from "../sharing/as-text.js";
import { download, downloadAs } from "../sharing/download.js";
import { downloadFrames } from "../sharing/download-frames.js";
import { downloadPng } from "../sharing/download-png.js";
import { EmbedSection } from "../sharing/embed-section.js";
import { Fold } from "../sharing/fold.js";
import { downloadLessonPage, downloadScorm, SCORM_NOTE } from "../sharing/lesson-downloads.js";
import { LinkSection, linkOf } from "../sharing/link-section.js";
import { offlinePage } from "../sharing/offline-page.js";
import { CaptionFields } from "../widgets/caption-fields.js";
import { Buttons, Check } from "../widgets/controls.js";
import { useApp, useChannel } from "../widgets/hooks.js";
import { useReport } from "../widgets/report.js";
import { useShell } from "../widgets/shell.js";

function downloadProof(app: App, channel: Channel, say: (message: string) => void): void {
  const { scene } = app;
  const listing = fullListing(app.happy, scene.graph);
  const graph = requestGraph(listing ? { form: "edges", ...listing } : scene.graph);
  const request = {
    ...solveRequest(scene),
    graph,
    algorithm: "auto",
    certificate: true,
    timeLimitMs: app.solving.outcome.timeLimitMs,
  } as const;
  say("Writing the proof…");
  void channel.run(
    async ({ client, signal }) => unwrap(await client.solve(request, { signal })),
    (reply) => {
      app.solving.consider(scene, reply);
      const verdict = verifyCertificate(request, reply);
      if (!verdict.valid) return say(reply.warnings.at(-1) ?? verdict.reason);
      download(
        scene.title,
        ".proof.json",
        new Blob([JSON.stringify(proofFile(request, reply))], { type: "application/json" }),
      );
      const shown = verdict.optimal
        ? `${verdict.value} is optimal`
        : `the optimum is from ${verdict.value} to ${verdict.upperBound}`;
      say(`The proof shows that ${shown}. Check it with: happy-coloring verify FILE`);
    },
    say,
  );
}

/**
 * Makes a puzzle lesson from a scene, without a gallery example's note, which gives
 * the optimum away.
 */
const asLesson = ({ happy }: App, scene: Scene, isLocked: boolean): Lesson =>
  puzzleOf(happy, { ...scene, note: noteFor({ ...scene, puzzle: new Map() }) }, isLocked);

/**
 * Prepares a puzzle for sharing. Clears the user's colors, and also the state of the other views,
 * since that could reveal the answer.
 */
const unsolved = (scene: Scene): Scene =>
  scene.puzzle ? withOpenViewOnly({ ...scene, puzzle: new Map() }) : scene;

export function Share() {
  const [app, { closeDialog }] = [useApp(), useShell()];
  const { scene, photo } = app;
  const channel = useChannel();
  const report = useReport();
  const { button, say } = report;
  const isLocked = !!scene.puzzle && !!stateOfView(scene, "puzzle").locked;
  const [includesColors, includeColors] = useState(false);
  const shared = useMemo(() => (includesColors ? scene : unsolved(scene)), [scene, includesColors]);
  const puzzle = (): Lesson => asLesson(app, scene, isLocked);
  const link = useMemo(
    () =>
      linkOf(() => (isLocked ? encodeLesson(asLesson(app, shared, true)) : encodeScene(shared))),
    [app, shared, isLocked],
  );

  async function downloadPage(): Promise<void> {
    if (isLocked) return downloadLessonPage(puzzle());
    const page = await offlinePage({ id: INLINED_SCENE, json: sceneToJson(shared) });
    download(scene.title, ".html", new Blob([page], { type: "text/html" }));
  }
  async function downloadPackage(): Promise<void> {
    await downloadScorm(puzzle());
    say(SCORM_NOTE);
  }
  async function present(): Promise<void> {
    const { presentLesson } = await app.host.loadLessons();
    closeDialog();
    presentLesson(app, lessonOf({ ...scene, note: scene.note && noteFor(scene) }));
  }
  const cutOuts = photo && <PhotoDownloads photo={photo} report={report} />;
  return (
    <>
      {/* An uploaded photo has no link, so its downloads come first. */}
      {!link.link && cutOuts}
      <LinkSection
        {...link}
        title={scene.title}
        downloadInstead={() =>
          isLocked ? downloadLessonPage(puzzle()) : downloadAs(app, savedScene)
        }
      />
      {link.link && cutOuts}
      {!isLocked && link.link && <AsText scene={shared} />}
      <div>
        <Fold heading="Title and note" hint="Your words above the drawing">
          <CaptionFields />
        </Fold>
        <Fold
          heading="In class"
          hint={photo ? "Present it" : "Set it as a puzzle, or present it"}
          startsOpen={!!scene.puzzle}
        >
          {scene.puzzle && (
            <Check isChecked={isLocked} onChange={(isOn) => lockPuzzle(app, isOn)}>
              Lock the puzzle, so that the page does not give the optimum away
            </Check>
          )}
          {!isLocked && !!scene.puzzle?.size && (
            <Check isChecked={includesColors} onChange={includeColors}>
              Include my colors
            </Check>
          )}
          <Buttons>
            {!scene.puzzle && !photo && button("Make it a puzzle", () => showView(app, "puzzle"))}
            {button("Present", present)}
          </Buttons>
        </Fold>
        <EmbedSection link={link.link} title={scene.title} report={report} />
        <Fold
          heading="Download"
          hint={
            photo
              ? "Offline page, scene or proof"
              : "Offline page, figures, slides, data, proof or SCORM"
          }
        >
          <Buttons>
            {button("Page for offline use", downloadPage)}
            {!photo && button("PNG", () => downloadPng(app))}
            {(photo ? [savedScene] : WRITERS).map((writer) =>
              button(writer.label, () => downloadAs(app, writer)),
            )}
            {!photo && button(BEAMER.label, () => downloadFrames(app, channel, say))}
            {button("Proof", () => downloadProof(app, channel, say))}
            {!photo && button("Puzzle as SCORM", downloadPackage)}
          </Buttons>
        </Fold>
      </div>
      {report.line}
    </>
  );
}
