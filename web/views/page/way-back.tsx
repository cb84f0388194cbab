// A bar with a button back to the lesson that the user left, or to the work that was open last.
import { forgetLast, lastWork, returnToLast } from "../../app/actions.js";
import { nameOfWork } from "../../scene/names.js";
import { Button, IconButton } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { Icon } from "../widgets/icons.js";

export function WayBack() {
  const app = useApp();
  const last = lastWork(app);
  if (app.wayBack)
    return (
      <nav id="way-back" aria-label="Lesson">
        <Button class="primary" onClick={app.wayBack}>
          Back to the lesson
        </Button>
      </nav>
    );
  if (!last) return null;
  return (
    <nav id="way-back" class="to-work" aria-label="Your last work">
      <Button class="quiet" onClick={() => returnToLast(app)}>
        <Icon name="back" />
        <span>Back to {last.title || `your work (${nameOfWork(last)})`}</span>
      </Button>
      <IconButton icon="close" label="Hide the way back" onClick={() => forgetLast(app)} />
    </nav>
  );
}
