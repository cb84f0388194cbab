import { addColor, canRedo, canUndo, chooseTool, redo, undo } from "../../app/actions.js";
import type { App, Tool } from "../../app/app.js";
import { colorsOnOffer } from "../../app/edits.js";
import { paletteOf } from "../../drawing/palette.js";
import { chipOf } from "../../telling/chip.js";
import { Button, Group, IconButton } from "../widgets/controls.js";
import { isTyping, useApp, useListener } from "../widgets/hooks.js";
import { Icon } from "../widgets/icons.js";
import { isCommand, shortcutOf } from "../widgets/keys.js";
import { useShell } from "../widgets/shell.js";

const TOOLS = [
  ["move", "Select"],
  ["draw", "Draw"],
  ["erase", "Delete"],
] as const;
const MOST_SWATCHES = 200;

function undoByKey(app: App, event: KeyboardEvent): void {
  const key = shortcutOf(event);
  if (!isCommand(event) || isTyping(event.target) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) void redo(app);
  else void undo(app);
}

export function Toolbar() {
  const app = useApp();
  const { tool, photo, offers, scene, color } = app;
  useListener(useShell().root, "keydown", (event: KeyboardEvent) => undoByKey(app, event));
  if (!offers.toolbar) return null;
  const choose = (next: Tool, paint: string | undefined) => (): void =>
    chooseTool(app, next, paint);
  const offered = colorsOnOffer(scene).slice(0, MOST_SWATCHES);
  const palette = paletteOf([...new Set([...scene.colors, ...offered])]);
  const tools = photo
    ? ([["move", "Pan"]] as const)
    : TOOLS.slice(0, offers.graphTools ? undefined : 1);
  return (
    <div id="toolbar">
      <Group label="Tools">
        {tools.map(([each, label]) => (
          <Button
            class="quiet tool"
            aria-label={label}
            title={label}
            aria-pressed={each === tool}
            onClick={choose(each, color)}
          >
            <Icon name={photo ? "pan" : each} />
            <span>{label}</span>
          </Button>
        ))}
      </Group>
      <Group class="paints" label="Paint">
        <div class="swatches">
          {offered.map((name) => (
            <Button
              key={name}
              class="quiet square"
              aria-label={`Paint ${name}`}
              title={`Paint ${name}`}
              aria-pressed={tool === "paint" && color === name}
              onClick={choose("paint", name)}
            >
              {chipOf(palette.get(name)?.letter ?? "", palette.get(name)?.strong ?? "")}
            </Button>
          ))}
        </div>
        {offers.newColor && (
          <IconButton icon="plus" label="Add a color" onClick={() => addColor(app)} />
        )}
        <IconButton
          icon={photo ? "eraser" : "clear"}
          label={photo ? "Erase" : "Clear a color"}
          aria-pressed={tool === "paint" && color === undefined}
          onClick={choose("paint", undefined)}
        />
      </Group>
      <div>
        <IconButton icon="undo" label="Undo" disabled={!canUndo(app)} onClick={() => undo(app)} />
        <IconButton icon="redo" label="Redo" disabled={!canRedo(app)} onClick={() => redo(app)} />
      </div>
    </div>
  );
}
