// The status bar's controls for a photo: the contrast slider and "Clear strokes".
import { clearStrokes, endGesture, remarkOnPhoto, setContrast } from "../../app/actions.js";
import type { Photo } from "../../photo/photo.js";
import { Button } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

const CONTRASTS = [0, 0.1, 0.25, 0.5, 1, 2, 4, 8, 16];
const EFFECT = "Low favors short borders, and high follows even faint changes.";

export function ContrastControls({ photo }: { photo: Photo }) {
  const app = useApp();
  const slide = (place: number): void => {
    const contrast = CONTRASTS[place] ?? 0;
    setContrast(app, contrast);
    remarkOnPhoto(app, `Contrast ${contrast}. ${EFFECT}`);
  };
  return (
    <div class="photo-controls">
      <label>
        Contrast
        <input
          type="range"
          min={0}
          max={CONTRASTS.length - 1}
          title={EFFECT}
          value={CONTRASTS.findIndex((each) => each >= photo.contrast)}
          aria-valuetext={String(photo.contrast)}
          onInput={(event) => slide(event.currentTarget.valueAsNumber)}
          onChange={() => endGesture(app)}
        />
      </label>
      <Button class="quiet" disabled={photo.strokes.length === 0} onClick={() => clearStrokes(app)}>
        Clear strokes
      </Button>
    </div>
  );
}
