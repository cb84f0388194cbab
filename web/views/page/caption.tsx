// The scene's title and note above the drawing, and editing them there.
import { useRef } from "preact/hooks";
import { noteFor, titleFor } from "../../app/gallery.js";
import { CaptionFields } from "../widgets/caption-fields.js";
import { Button, IconButton } from "../widgets/controls.js";
import { useApp, useOnChange, useStateFor } from "../widgets/hooks.js";

const Introduction = () => (
  <section id="caption" aria-label="About this graph">
    <h2 id="title">Keep the neighbors happy</h2>
    <p id="note">
      A face smiles when it matches all its neighbors. You color the squares, and the solver colors
      the rest for the most smiles.
    </p>
    <p id="instruction">Tap any face to choose its color.</p>
  </section>
);

export function Caption() {
  const app = useApp();
  const { scene, offers } = app;
  const { view } = offers;
  const [isEditing, setEditing] = useStateFor(false, [app.documentId, app.undoings]);
  const caption = useRef<HTMLElement>(null);
  const wantsFocus = useRef(false);
  const edit = (is: boolean) => (): void => {
    wantsFocus.current = true;
    setEditing(is);
  };
  useOnChange(() => {
    if (wantsFocus.current) caption.current?.querySelector<HTMLElement>("input, button")?.focus();
    wantsFocus.current = false;
  }, [isEditing]);
  if (offers.firstScreen === "sample") return <Introduction />;
  const title = titleFor(scene);
  // Hide the caption if the view draws a graph of its own, since the caption is about the scene's
  // graph. An example that is only a formula has no graph, and keeps its caption.
  const isOfOtherGraph = view?.standsAlone && app.extentOf(scene.graph).vertices.length > 0;
  const needsRoom = view?.takesStage || app.isNetwork;
  if (!offers.caption || isOfOtherGraph || (view?.takesStage && scene.title + scene.note === ""))
    return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long note scrolls.
    <section ref={caption} id="caption" tabIndex={0} aria-label="About this graph">
      {isEditing ? (
        // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the fields inside.
        <div class="row caption-editor" onKeyDown={({ key }) => key === "Escape" && edit(false)()}>
          <CaptionFields />
          <Button onClick={edit(false)}>Done</Button>
        </div>
      ) : (
        <>
          {offers.tapEdits && (
            <IconButton icon="pencil" label="Edit the caption" onClick={edit(true)} />
          )}
          {title && <h2 id="title">{title}</h2>}
          <p id="note">{needsRoom && scene.note === "" ? "" : noteFor(scene)}</p>
        </>
      )}
    </section>
  );
}
