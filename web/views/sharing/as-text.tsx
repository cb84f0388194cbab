// The "Copy as text" button, which copies the scene as the source of a <happy-coloring> figure.
import { useRef } from "preact/hooks";
import { escapeMarkup } from "../../formats/write/writer.js";
import type { Scene } from "../../scene/scene.js";
import { Muted } from "../widgets/controls.js";
import { useStateFor } from "../widgets/hooks.js";
import { useReport } from "../widgets/report.js";
import { HOME } from "./carried.js";
import { copy } from "./copy.js";

export function AsText({ scene }: { scene: Scene }) {
  const field = useRef<HTMLTextAreaElement>(null);
  const report = useReport();
  const [isShown, setShown] = useStateFor(false, [scene]);
  async function copyText(): Promise<void> {
    const { sceneText } = await import("../../formats/figure/write.js");
    if (field.current) Object.assign(field.current, { hidden: false, value: sceneText(scene) });
    setShown(true);
    report.say(await copy(field.current));
  }
  const script = `<script src="${escapeMarkup(new URL("built/figures.js", HOME).href)}"></script>`;
  return (
    <section class="stack">
      {report.button("Copy as text", copyText)}
      <textarea
        ref={field}
        class="code"
        readOnly
        rows={5}
        hidden={!isShown}
        aria-label="The figure's text"
      />
      {isShown && (
        <Muted>
          Open reads it. In your own notes, a block marked <code>happy</code> with this text becomes
          a live figure, if the page has <code translate={false}>{script}</code>
        </Muted>
      )}
      {report.line}
    </section>
  );
}
