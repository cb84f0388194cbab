// The button that gives up on a question or shows its answer.
import type { Session } from "../../app/session.js";
import { Button, Buttons } from "../widgets/controls.js";
import { useShell } from "../widgets/shell.js";

/**
 * Asks for confirmation if the question counts toward a grade, since giving up cannot be undone.
 */
export function GiveUp({ session }: { session: Session }) {
  const shell = useShell();
  function confirm(): void {
    shell.closeDialog();
    session.giveUp();
  }
  const question = (
    <>
      <p>
        This question then earns nothing, and cannot be answered for credit again.
        {!session.isLocked && session.turn && " You will see its answer."}
      </p>
      <Buttons>
        <Button onClick={shell.closeDialog}>Keep trying</Button>
        <Button class="primary" onClick={confirm}>
          Yes, give up
        </Button>
      </Buttons>
    </>
  );
  const isAtStake = session.isGraded && session.counts;
  return (
    <Button
      class="quiet"
      onClick={() => (isAtStake ? shell.showDialog("Give up?", question) : session.giveUp())}
    >
      {isAtStake || session.isLocked || !session.turn ? "Give up" : "Show the answer"}
    </Button>
  );
}
