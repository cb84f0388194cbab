// The message shown instead of a view that is unavailable for a photo, soft happiness or a puzzle.
import { leavePuzzle, setGoal, showView } from "../../app/actions.js";
import { Button, Buttons } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

export function Withheld() {
  const app = useApp();
  if (app.offers.obstacle === "photo")
    return (
      <>
        <p>This view is for graphs, and a picture is open.</p>
        {app.offers.detours && (
          <Button onClick={() => showView(app, "gallery")}>Choose a graph from the gallery</Button>
        )}
      </>
    );
  if (app.offers.obstacle === "problem")
    return (
      <>
        <p>
          This view does not take soft happiness. Its reasoning needs a happy vertex to match all
          its neighbors.
        </p>
        {app.offers.problemSwitch && (
          <Button onClick={() => setGoal(app, { problem: "mhv" })}>Ask for all neighbors</Button>
        )}
      </>
    );
  return (
    <>
      <p>A puzzle is in progress, and this view could give its answer away.</p>
      <Buttons>
        <Button class="primary" onClick={() => showView(app, "puzzle")}>
          Back to the puzzle
        </Button>
        <Button onClick={() => leavePuzzle(app)}>Leave the puzzle</Button>
      </Buttons>
    </>
  );
}
