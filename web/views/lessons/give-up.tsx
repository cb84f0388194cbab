// The way past a question that the reader cannot do.
import type { Session } from "../../app/session.js";
import { Button, Buttons } from "../widgets/controls.js";
import { useShell } from "../widgets/shell.js";

/** It asks first where a grade is at stake, since it cannot be taken back. */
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
