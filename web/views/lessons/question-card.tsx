// The card that shows a step's question, takes the answer and gives feedback.

import { useRef } from "preact/hooks";
import type { Session } from "../../app/session.js";
import { hasChanged } from "../../lesson/progress.js";
import { isAuthorsChoice } from "../../lesson/questions/posed.js";
import { isGuessable } from "../../lesson/questions/responses.js";
import type { Turn } from "../../lesson/turn.js";
import { messageOf } from "../../solver/request.js";
import { counted } from "../../wording/phrases.js";
import { Button, Buttons, Muted } from "../widgets/controls.js";
import { reveal, useOnChange, useStateFor } from "../widgets/hooks.js";
import { Sentence } from "../widgets/sentence.js";
import { answerInput } from "./answer-input.js";
import { describeScore } from "./contents.js";
import { GiveUp } from "./give-up.js";
import { Markdown } from "./markdown.js";
import { ProofBench } from "./proof-bench.js";

interface Props {
  session: Session;
  turn: Turn;
}

function verdictOf({ session: { lesson }, turn: { outcome, wrongTries } }: Props): string {
  if (outcome !== "missed") return outcome === "right" ? "Right." : "The answer.";
  return wrongTries >= (lesson.tries ?? Infinity) ? "No try is left." : "You gave this one up.";
}

/**
 * A line of feedback. The author's text (`isOwn`) is Markdown. Generated text is plain, since it
 * contains vertex names.
 */
function Said({ lead, words, isOwn }: { lead: string; words: string; isOwn: boolean }) {
  if (isOwn) return <Markdown text={`**${lead}** ${words}`} />;
  return (
    <p>
      <strong>{lead} </strong>
      <Sentence text={words} />
    </p>
  );
}

function solutionOf({ session: { isLocked, step }, turn: { posed, outcome } }: Props): string {
  if (outcome === "missed") return "";
  if (posed.isImpossible) return posed.solution;
  if (isAuthorsChoice(posed)) {
    const right = step.question?.choices?.find((choice) => choice.right)?.text;
    return `${right}\n\n${posed.solution}`;
  }
  if (isLocked || (outcome === "right" && (posed.settled || !isGuessable(posed.form)))) return "";
  return posed.form === "construction" ? "Its moves are listed above." : posed.solution;
}

function Feedback({ session, turn }: Props) {
  const { posed, outcome, reason, hint, showsOwnHint } = turn;
  const isOwn = isAuthorsChoice(posed);
  return (
    <>
      {reason && (
        <Said lead={outcome === "open" ? "Not yet." : "No."} words={reason} isOwn={isOwn} />
      )}
      {showsOwnHint && <Said lead="Hint." words={session.step.hint} isOwn />}
      {hint && <Said lead="Hint." words={hint} isOwn={false} />}
      {turn.showsStage && <Said lead="The answer." words={posed.solution} isOwn={false} />}
      {outcome !== "open" && (
        <Said
          lead={verdictOf({ session, turn })}
          words={solutionOf({ session, turn })}
          isOwn={isOwn}
        />
      )}
    </>
  );
}

/** Tells the student how many tries are left, and what a wrong answer costs. */
function describeStakes({ session, turn }: Props): string {
  if (!session.isGraded) return "";
  if (!session.counts) return "This is practice: your mark stays as it is.";
  const { triesLeft } = session;
  const tries = triesLeft ? `${counted(triesLeft, "try", "tries")} left.` : "";
  const halves = isGuessable(turn.posed.form) && triesLeft !== 1;
  return `${tries} ${halves ? "Each wrong answer halves the credit." : ""}`.trim();
}

export function QuestionCard({ session, turn }: Props) {
  const { app, lesson, step, variant } = session;
  const { posed, outcome, reason } = turn;
  const { input, given, missing } = answerInput(session, posed);
  const isOpen = outcome === "open";
  const isChoice = isAuthorsChoice(posed);
  const [remark, setRemark] = useStateFor("", [turn]);
  const feedback = useRef<HTMLDivElement>(null);
  useOnChange(() => {
    // If the focused control was removed, focus the question's next input, or else the feedback.
    const next =
      isOpen && feedback.current?.parentElement?.querySelector<HTMLElement>(".asking > *");
    if (document.activeElement === document.body && (!isOpen || turn.stage > 0))
      (next || feedback.current)?.focus({ preventScroll: true });
    reveal(feedback.current);
  }, [isOpen, turn, remark]);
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
  // Enter is handled here instead of by a <form>, since a sandboxed iframe may not submit forms.
  const checkOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    check();
  };
  const sayImpossible = attempt(() => {
    const play = session.attempt.play;
    const untried = play ? posed.untriedIn?.(play) : missing;
    if (untried) setRemark(untried);
    else session.answer("impossible");
  });
  const hasTried = turn.wrongTries > 0 || reason !== "" || turn.hint !== "" || turn.showsOwnHint;
  return (
    <section
      class="card question"
      // In a figure, avoid the landmark role: a page of figures would have many named "Question".
      role={app.host.isFigure ? "group" : undefined}
      aria-label="Question"
      data-outcome={isOpen && reason ? "wrong" : outcome}
      onKeyDown={checkOnEnter}
    >
      {isOpen && !variant && hasChanged(session.progress, step) && (
        <Muted>The author has changed this question since you did it, so it is open again.</Muted>
      )}
      <div id="prompt" class="prompt" aria-live="polite" aria-atomic="true">
        {turn.stage > 0 && isOpen && !reason && !session.isPresenting && (
          <span class="good">Good. </span>
        )}
        {isChoice ? <Markdown text={posed.prompt} /> : <Sentence text={posed.prompt} />}
      </div>
      {posed.form === "proof" && <ProofBench key={turn.stage} posed={posed} />}
      {isChoice && isOpen && input}
      {isOpen && app.offers.answering && (
        <div class="buttons asking">
          {!isChoice && input}
          <Button class="primary" onClick={check}>
            Check
          </Button>
          {posed.isImpossible !== undefined && (
            <Button onClick={sayImpossible}>It cannot be done</Button>
          )}
          {((session.offersHints && !isChoice) || (step.hint !== "" && !variant)) && (
            // With no answer yet, pass 0 as a dummy. Where the answer can be missing, the hint does
            // not depend on it.
            <Button class="quiet" onClick={attempt(() => session.giveHint(given ?? 0))}>
              Hint
            </Button>
          )}
          {(session.isGraded ? session.counts || !session.isLocked : hasTried) && (
            <GiveUp session={session} />
          )}
        </div>
      )}
      {isOpen && app.offers.answering && <Muted>{describeStakes({ session, turn })}</Muted>}
      <div ref={feedback} class="feedback" aria-live="polite" tabIndex={-1}>
        {remark ? <p>{remark}</p> : <Feedback session={session} turn={turn} />}
        {!isOpen && lesson.steps.length === 1 && app.offers.answering && (
          <Muted>{describeScore(session)}</Muted>
        )}
      </div>
      {step.question?.own && outcome !== "missed" && (
        <Button class="link" onClick={() => session.sketchAgain()}>
          Change it
        </Button>
      )}
      {(!isOpen || variant) && !step.question?.own && app.offers.answering && (
        <Buttons>
          {!isChoice && (
            <Button onClick={attempt(() => session.another())}>Another one like it</Button>
          )}
          {outcome !== "missed" && (
            <Button class="quiet" onClick={() => session.retry()}>
              {variant ? "Back to the first" : "Ask again"}
            </Button>
          )}
        </Buttons>
      )}
    </section>
  );
}
