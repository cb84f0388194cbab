import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { announce, chooseInView, playReduction, setFormula } from "../../../app/actions.js";
import {
  coloringOfPlay,
  FIRST_FORMULA,
  type Game,
  isPlayable,
  isPlayOf,
  MOST_PLAYED_VARIABLES,
  openingPlay,
  type Play,
  playOf,
  tallyOf,
} from "../../../lesson/play.js";
import { coloringOf } from "../../../scene/request.js";
import { paragraph } from "../../../telling/prose.js";
import { decide, reduce } from "../../../telling/reduction/decision.js";
import { chosenVertex, playedBoard } from "../../../telling/reduction/playing.js";
import {
  Button,
  Check,
  Counter,
  Disclosure,
  Field,
  Muted,
  Pending,
  Scroller,
} from "../../widgets/controls.js";
import {
  reveal,
  useApp,
  useDrawn,
  useLatest,
  useOverlay,
  useSteady,
  useTaps,
  useWork,
} from "../../widgets/hooks.js";
import { Part, usePart } from "../parts.js";
import { afterTap, PlayControls, SplitButtons } from "./controls.js";
import { DecisionSummary } from "./decision.js";
import { reductionDiagram } from "./diagram.js";
import { OptionTable } from "./options.js";
import { REDUCTION_PRIMER } from "./primer.js";
import { describeCopies, describeMove, describeTruth, TermTable } from "./tally.js";

function Diagram({ game, play }: { game: Game; play: Play }) {
  const drawn = useMemo(
    () => reductionDiagram(game, new Map(Object.entries(coloringOfPlay(play)))),
    [game, play],
  );
  return (
    <Scroller label="The graph of the formula">
      <div ref={useDrawn(drawn)} translate={false} />
    </Scroller>
  );
}

function Solved({ game, onPlay }: { game: Game; onPlay?(play: Play): void }) {
  const { result, error } = useWork((turn) => decide(game, turn), [game]);
  if (!result) return <Pending error={error} />;
  return (
    <>
      <h3>What the solver finds, with all {game.reduction.variables[0]?.copies ?? 0} copies</h3>
      <DecisionSummary game={game} decision={result} />
      {onPlay && (
        <Button onClick={() => onPlay(playOf(game, coloringOf(result.solution)))}>
          Play its coloring
        </Button>
      )}
    </>
  );
}

function Playing({ game, text }: { game: Game; text: string }) {
  const app = useApp();
  const { session, viewState } = app;
  const rules = session?.veil?.rules;
  const hasControls = usePart("controls");
  const full = useMemo(() => openingPlay(game), [game]);
  const opening = useMemo(
    () => ({ ...full, copies: Math.min(rules?.copies ?? full.copies, full.copies) }),
    [full, rules?.copies],
  );
  const isAsked = !!session?.isAsking;
  const kept = isAsked ? session.attempt.play : app.scene.play;
  const play = kept && isPlayOf(game, kept) ? kept : opening;
  const vertex = chosenVertex(game, play, viewState.vertex);
  function move(next: Play, about = vertex): void {
    playReduction(app, next);
    chooseInView(app, { vertex: about });
    announce(app, describeMove(game, play, next, tallyOf(app.happy, game, next, rules, "C1")));
  }
  const cheats =
    !!rules || !!viewState.cheats || play.variables.some(({ dissenters }) => dissenters > 0);
  const tally = useMemo(
    () => tallyOf(app.happy, game, play, rules, vertex),
    [app.happy, game, play, rules, vertex],
  );
  // The drawing needs the scene only for the title in exports, so ignore other changes to it.
  const scene = useSteady(app.scene, [app.scene.title]);
  const { board, headline, reasons, overlay } = useMemo(
    () => playedBoard(scene, text, game, play, tally, hasControls ? vertex : ""),
    [game, play, tally, vertex, hasControls, text, scene],
  );
  const hasTable = usePart("table");
  useOverlay(
    useMemo(() => (hasTable ? overlay : { ...overlay, exhibit: undefined }), [overlay, hasTable]),
  );
  const startAttempt = useLatest(() => kept || playReduction(app, play));
  useLayoutEffect(() => void (isAsked && startAttempt.current()), [isAsked]);
  useTaps({
    tap(dot) {
      const tapped = board.vertexOf.get(dot);
      if (tapped !== undefined)
        move(afterTap(game, play, tapped, cheats), tapped.replace(/\.\d+$/, ".1"));
    },
  });
  const controls = useRef<HTMLDivElement>(null);

  function setCopies(wanted: number): void {
    const copies = Math.max(1, Math.min(Math.round(wanted), full.copies));
    const variables = play.variables.map(({ color }) => ({ color, dissenters: 0 }));
    move({ ...play, variables, copies }, vertex.replace(/\.\d+$/, ".1"));
  }
  function allowCheats(isAllowed: boolean): void {
    chooseInView(app, { cheats: isAllowed });
    if (!isAllowed) move(opening);
  }
  function playBest(best: Play): void {
    move(best);
    reveal(controls.current);
  }
  return (
    <>
      <Part name="controls">
        <div ref={controls}>
          <PlayControls game={game} play={play} cheats={cheats} move={move} />
        </div>
        {!rules && (
          <Check isChecked={cheats} onChange={allowCheats}>
            Let me cheat: foreign colors, and copies that disagree
          </Check>
        )}
        <div aria-live="polite">
          <p class="figure">{headline}</p>
          {paragraph("", ...reasons)}
        </div>
      </Part>
      {rules?.isAdjustable && (
        <Counter
          label="Copies"
          value={play.copies}
          least={1}
          most={full.copies}
          onChange={setCopies}
        />
      )}
      <Part name="table">
        <TermTable game={game} tally={tally} />
        {!hasControls && (
          <p class="move" aria-live="polite">
            {describeTruth(game, play)}
            {rules && !rules.isAdjustable && (
              <SplitButtons game={game} play={play} cheats move={move} />
            )}
          </p>
        )}
      </Part>
      <div>
        {!rules && (
          <Part name="story">
            <Disclosure summary="Why does each vertex take one of its own literals?">
              <div class="stack">
                <OptionTable game={game} tally={tally} vertex={vertex} />
              </div>
            </Disclosure>
            <Disclosure summary="Why so many copies?">
              <div class="stack">
                {paragraph("", ...describeCopies(game, tally))}
                <label class="move">
                  Copies of each variable
                  <input
                    type="number"
                    min={1}
                    max={opening.copies}
                    value={play.copies}
                    onInput={({ currentTarget: { value } }) =>
                      value !== "" && setCopies(Number(value))
                    }
                  />
                </label>
                {/* Repeat the headline here, since the one above may have scrolled out of view. */}
                <p aria-hidden="true">{headline}.</p>
              </div>
            </Disclosure>
          </Part>
        )}
        <Part name="background">
          <Disclosure summary="The precolored vertices, as nested sets">
            {play.copies === opening.copies ? (
              <Diagram game={game} play={play} />
            ) : (
              <Muted>It is drawn with m² copies only.</Muted>
            )}
          </Disclosure>
        </Part>
      </div>
      <Part name="rule">{app.offers.verdict && <Solved game={game} onPlay={playBest} />}</Part>
    </>
  );
}

export function Reduction() {
  const app = useApp();
  const showsControls = usePart("controls");
  const text = app.scene.formula || FIRST_FORMULA;
  const { result: game, error } = useWork((turn) => reduce(text, turn), [text]);
  return (
    <>
      <Part name="introduction">
        <div>{REDUCTION_PRIMER}</div>
      </Part>
      {(showsControls || app.veil?.isSketch) && (
        <Field label="Formula, in words or symbols">
          <textarea
            rows={2}
            class="code"
            spellcheck={false}
            autocapitalize="off"
            readOnly={!app.offers.formula}
            // An empty formula means the default one, so a cleared box is stored as a space.
            value={text === " " ? "" : text}
            onInput={(event) => setFormula(app, event.currentTarget.value || " ")}
          />
        </Field>
      )}
      <div aria-live="polite">{!game && error && <Pending error={error} />}</div>
      {!game && !error && <Pending />}
      {game && isPlayable(game) && <Playing game={game} text={text} />}
      {game && !isPlayable(game) && (
        <>
          <Muted>
            To be played, a formula needs a clause and from 1 to {MOST_PLAYED_VARIABLES} variables.
          </Muted>
          {app.offers.verdict && <Solved game={game} />}
        </>
      )}
    </>
  );
}
