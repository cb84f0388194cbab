import { useRef } from "preact/hooks";
import { endGesture, typeGraph } from "../../app/actions.js";
import type { SceneGraph } from "../../scene/scene.js";
import { messageOf } from "../../solver/request.js";
import { Muted, Problem } from "../widgets/controls.js";
import { useApp, useStateFor } from "../widgets/hooks.js";

interface Props {
  label: string;
  rows: number;
  /**
   * The scene's graph as text. If the user typed that graph here, their own text is shown instead.
   */
  text: string;
  read(text: string): { graph: SceneGraph; notes?: string[] };
  placeholder?: string;
  disabled?: boolean;
}

interface Typed {
  /** The scene's graph just after this text was typed, to detect changes made elsewhere. */
  graph: SceneGraph;
  text: string;
  notes?: string;
  error?: string;
}

/** A text area that replaces the scene's graph whenever its text is valid. */
export function SourceEditor({ label, text, read, ...attributes }: Props) {
  const app = useApp();
  const [last, setTyped] = useStateFor<Typed | undefined>(undefined, [app.documentId]);
  const typed = last?.graph === app.scene.graph ? last : undefined;
  const before = useRef(app.scene);
  if (!typed) before.current = app.scene;

  function take(value: string): void {
    try {
      const { graph, notes = [] } = read(value);
      typeGraph(app, graph, before.current, label);
      setTyped({ graph: app.scene.graph, text: value, notes: notes.join(" ") });
    } catch (error) {
      const message = messageOf(error).replace("graph.expression, line", "Line");
      setTyped({ graph: app.scene.graph, text: value, error: message });
    }
  }
  return (
    <div>
      <textarea
        {...attributes}
        class="code"
        spellcheck={false}
        autocapitalize="off"
        aria-label={label}
        readOnly={!app.offers.editing}
        value={typed?.text ?? text}
        onFocus={() => {
          before.current = app.scene;
        }}
        onBlur={() => endGesture(app)}
        onInput={(event) => take(event.currentTarget.value)}
      />
      <div aria-live="polite">
        {typed?.notes && <Muted>{typed.notes}</Muted>}
        {typed?.error && <Problem>{typed.error} The drawing shows the last valid text.</Problem>}
      </div>
    </div>
  );
}
