import { useMemo, useRef } from "preact/hooks";
import { readText } from "../../formats/dataset.js";
import { ownNotes } from "../../formats/options.js";
import { edgeListText } from "../../formats/write/edge-list.js";
import { EMPTY_SCENE } from "../../scene/scene.js";
import { Muted } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { SourceEditor } from "./source-editor.js";

const firstLine = (text: string): string => text.split("\n", 1)[0] ?? "";

export function EdgeList() {
  const { listing } = useApp();
  const written = useMemo(
    () => (listing ? edgeListText(listing) : "This graph is too large to show as text."),
    [listing],
  );
  /**
   * The text's first line, from the last time that it was read as an edge. That line stays an edge,
   * even if later edits make it look like an "n m" header of counts.
   */
  const firstEdge = useRef("");
  function read(text: string) {
    if (text.trim() === "") return { graph: EMPTY_SCENE.graph };
    const isEdge = [firstEdge.current, firstLine(written)].includes(firstLine(text));
    const imported = readText(text, { format: "edge-list", header: isEdge ? false : undefined });
    const notes = ownNotes(imported);
    if (notes.length === 0) firstEdge.current = firstLine(text);
    return { graph: imported.scene.graph, notes };
  }
  return (
    <>
      <Muted>
        One edge a line, with an optional weight for happy edges. A name alone is a vertex. The text
        and the drawing follow each other.
      </Muted>
      <SourceEditor label="Edge list" rows={16} text={written} read={read} disabled={!listing} />
    </>
  );
}
