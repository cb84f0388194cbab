// A step's question: its answer, and what comes of it.
import { useRef } from "preact/hooks";
import type { Session, Turn } from "../../app/session.js";
import { messageOf } from "../../solver/request.js";
import { Button, Buttons } from "../widgets/controls.js";
import { reveal, useOnChange, useStateFor } from "../widgets/hooks.js";
import { useAnswerInput } from "./answer-input.js";
import { Markdown } from "./markdown.js";

interface Props {
  session: Session;
  turn: Turn;
}

function Feedback({ session: { lesson, step }, turn }: Props) {
  const { posed, outcome, reason, hint, showsOwnHint } = turn;
  const isOwnWork =
    outcome === "right" && ["coloring", "construction", "play"].includes(posed.form);
  return (
    <>
      {reason && (
        <p>
          <strong>Not yet. </strong>
          {reason}
        </p>
      )}
      {showsOwnHint && <Markdown text={`**Hint.** ${step.hint}`} />}
      {hint && (
        <p>
          <strong>Hint. </strong>
          {hint}
        </p>
      )}
      {outcome && (
        <p>
          <strong>{outcome === "right" ? "Right. " : "The answer. "}</strong>
          {!lesson.locked && !isOwnWork && posed.solution}
        </p>
      )}
    </>
  );
}

export function QuestionCard({ session, turn }: Props) {
  const { app, lesson, step, variant } = session;
  const { posed, outcome, reason } = turn;
  const { input, given, missing } = useAnswerInput(posed);
  const [remark, setRemark] = useStateFor("", [turn]);
  const feedback = useRef<HTMLDivElement>(null);
  useOnChange(() => {
    // The control that settled the question is gone.
    if (outcome && document.activeElement === document.body)
      feedback.current?.focus({ preventScroll: true });
    reveal(feedback.current);
  }, [turn, remark]);
  const attempt = (work: () => void) => (): void => {
    try {
      work();
    } catch (error) {
      setRemark(messageOf(error));
    }
  };
  const check = attempt(() =>
    given === undefined ? setRemark(missing ?? "") : session.answer(given),
  );
  // It is no form, since a sandboxed frame may not submit one.
  const checkOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    check();
  };
  const hasTried = turn.wrongAnswers > 0 || turn.hint !== "" || turn.showsOwnHint;
  return (
    <section
      class="card question"
      aria-label="Question"
      data-outcome={outcome ?? (reason ? "wrong" : "")}
      onKeyDown={checkOnEnter}
    >
      <p class="prompt">{posed.prompt}</p>
      {!outcome && app.offers.answering && (
        <div class="buttons asking">
          {input}
          <Button class="primary" onClick={check}>
            Check
          </Button>
          {(!lesson.locked || (step.hint !== "" && !variant)) && (
            // The hints of questions with a typed or picked answer do not depend on it.
            <Button class="quiet" onClick={attempt(() => session.giveHint(given ?? 0))}>
              Hint
            </Button>
          )}
          {!lesson.locked && hasTried && (
            <Button class="quiet" onClick={() => session.reveal()}>
              Show the answer
            </Button>
          )}
        </div>
      )}
      <div ref={feedback} class="feedback" aria-live="polite" tabIndex={-1}>
        {remark ? <p>{remark}</p> : <Feedback session={session} turn={turn} />}
      </div>
      {(outcome || variant) && app.offers.answering && (
        <Buttons>
          <Button onClick={attempt(() => session.another())}>Another one like it</Button>
          <Button class="quiet" onClick={() => session.retry()}>
            {variant ? "Back to the first" : "Ask again"}
          </Button>
        </Buttons>
      )}
    </section>
  );
}
