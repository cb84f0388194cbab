import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import {
  announce,
  build,
  canRunExpression,
  chooseInView,
  openExample,
  runExpression,
  showView,
} from "../../../app/actions.js";
import { type Pieces, possibleMoves, progressOf } from "../../../lesson/construction.js";
import { Lookout, type Outlook } from "../../../lesson/outlook.js";
import { MOST_TARGET_VERTICES } from "../../../scene/limits.js";
import { requestGraph } from "../../../scene/request.js";
import type { Listing, Notation, SceneGraph } from "../../../scene/scene.js";
import { withViewWork } from "../../../scene/view-state.js";
import { unwrap } from "../../../solver/request.js";
import type { BuildMove, FoundExpression } from "../../../solver/structure-types.js";
import {
  constructionOverlay,
  describeHeld,
  describeLoss,
  describeNewMoves,
  describeProgress,
  hintFor,
  shortMove,
} from "../../../telling/build/feedback.js";
import { historyOf, labelsUsedIn, NO_PIECES } from "../../../telling/build/history.js";
import { nthLabel, paragraph, say, term } from "../../../telling/prose.js";
import { Button, Buttons, Counter, Pending, Problem, Scroller } from "../../widgets/controls.js";
import { useApp, useOverlay, useStateFor, useWork } from "../../widgets/hooks.js";
import { NotationSwitch } from "../notation/switch.js";
import { explainers, Part } from "../parts.js";
import { BuildControls } from "./controls.js";
import { TARGETS } from "./targets.js";

/** The user may allow this many more labels than the width that the solver found. */
const SPARE_LABELS = 3;
/**
 * The time limit for finding the target's width, and for each check that the build can be finished.
 */
const SEARCH_MS = 2000;

type Moves = readonly BuildMove[];

const NO_MOVES: Moves = [];

const rulesIn = (notation: Notation) =>
  explainers([
    "The rules",
    paragraph(
      "",
      say`${term("Vertex")} makes a new piece: one vertex with a label, such as ${nthLabel(0, notation)}. ${term("Union")} makes two pieces one, and adds no edge.`,
      say`Within a piece, ${term("Join")} adds all edges between two labels, and ${term("Rename")} turns one label into another.`,
    ),
    paragraph(
      "",
      "Vertices of a piece that share a label can never be told apart again. So let two of them share a label only when they need the same further neighbors; that frees a label to use again. Two pieces may use the same label, and after their union it is one.",
      say`The fewest labels that can build a graph is its ${term("clique-width")}.`,
    ),
  ]);

function useMoves({ vertices }: Listing): Moves {
  const { session, scene } = useApp();
  // A lesson's question keeps its own list of moves, so that the scene's moves cannot answer it.
  const moves = (session?.isAsking ? session.attempt.moves : scene.moves) ?? NO_MOVES;
  return useMemo(() => possibleMoves(moves, vertices), [moves, vertices]);
}

/**
 * Whether the construction can still be finished with this many labels. Undefined
 * during the search.
 */
function useOutlook(graph: SceneGraph, labels: number, history: Pieces[]): Outlook | undefined {
  const { happy } = useApp();
  const lookout = useMemo(() => new Lookout(happy), [happy, graph, labels]);
  const { result, error } = useWork(
    ({ client, signal }) =>
      lookout.outlook(history, async (state) => {
        const pieces = state.map(({ expression }) => expression);
        const request = { graph: requestGraph(graph), labels, pieces, timeLimitMs: SEARCH_MS };
        return unwrap(await client.complete(request, { signal }));
      }),
    [lookout, graph, labels, history],
  );
  return error ? { kind: "unknown" } : result;
}

function MoveList({ moves, setMoves }: { moves: Moves; setMoves(next: Moves): void }) {
  const { notation } = useApp().scene;
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(
    () => list.current?.parentElement?.scrollTo(list.current.scrollWidth, 0),
    [moves],
  );
  return (
    <div class="made-moves">
      <Scroller label="Your moves">
        <ol ref={list} class="move-list">
          {moves.map((move) => (
            <li>{shortMove(move, notation)}</li>
          ))}
        </ol>
      </Scroller>
      <Button disabled={moves.length === 0} onClick={() => setMoves(moves.slice(0, -1))}>
        Take back
      </Button>
      <Button disabled={moves.length === 0} onClick={() => setMoves([])}>
        Start over
      </Button>
    </div>
  );
}

function Workbench({ target, found }: { target: Listing; found: FoundExpression }) {
  const app = useApp();
  const { scene, offers } = app;
  const moves = useMoves(target);
  function setMoves(next: Moves): void {
    build(app, next);
    announce(app, describeNewMoves(moves, next, scene.notation));
  }
  const history = useMemo(() => historyOf(moves), [moves]);
  const pieces = history.at(-1) ?? NO_PIECES;
  const used = labelsUsedIn(history);
  const needed = Math.max(0, ...used) + 1;
  const chosen = Math.min(app.viewState.labels ?? found.width, found.width + SPARE_LABELS);
  const setBudget = (labels: number): void => chooseInView(app, { labels });
  // Remember the question's limit on labels, so that it still applies after the
  // question is answered.
  const [asked] = useState(app.veil?.budget);
  const budget = asked ?? Math.max(chosen, needed);
  const progress = useMemo(
    () => progressOf(app.happy, target, pieces),
    [app.happy, target, pieces],
  );
  const outlook = useOutlook(scene.graph, budget, history);
  const [wantsHint, setWantsHint] = useStateFor(false, [history, budget]);
  const [held, hold] = useStateFor<string | undefined>(undefined, [moves]);
  useOverlay(
    useMemo(
      () => constructionOverlay(scene, target, pieces, progress, held),
      [scene, target, pieces, progress, held],
    ),
  );

  const { deadEnd, isDone } = progress;
  // Report the search's "cannot be finished" only if the last move has no more
  // specific explanation.
  const loss =
    offers.hints &&
    outlook?.kind === "lost" &&
    !(deadEnd && outlook.since === history.length) &&
    outlook;
  return (
    <>
      <Part name="introduction">
        <p class="move">
          <Counter
            label="Labels"
            value={budget}
            least={needed}
            most={found.width + SPARE_LABELS}
            onChange={setBudget}
          />
          {`${found.width} can do it${found.minimal ? ", and no fewer" : ""}.`}
        </p>
      </Part>
      <BuildControls
        pieces={pieces}
        vertices={target.vertices}
        held={held}
        hold={hold}
        budget={budget}
        act={(move) => setMoves([...moves, move])}
      />
      <p class={held ? undefined : deadEnd || loss ? "problem" : isDone ? "good" : undefined}>
        <span aria-live="polite" aria-busy={!outlook && offers.hints}>
          {held !== undefined && describeHeld(pieces, held, scene.notation)}
          {held === undefined &&
            wantsHint &&
            (outlook ? hintFor(pieces, outlook, scene.notation) : "Looking…")}
          {held === undefined &&
            !wantsHint &&
            (loss
              ? describeLoss(loss.since, history.length, budget, progress)
              : describeProgress(pieces, progress, used.size))}
        </span>{" "}
        {!isDone && offers.hints && !wantsHint && held === undefined && (
          <Part name="move">
            <Button class="link" onClick={() => setWantsHint(true)}>
              Suggest a move
            </Button>
          </Part>
        )}
      </p>
      {moves.length > 0 && <MoveList moves={moves} setMoves={setMoves} />}
      <Buttons>
        {isDone && canRunExpression(app) && (
          <Button class="primary" onClick={() => runExpression(app, pieces[0]?.expression ?? "")}>
            Run the algorithm on your steps
          </Button>
        )}
        {offers.detours && (
          <Button onClick={() => showView(app, "clique-width")}>Watch a solution</Button>
        )}
      </Buttons>
    </>
  );
}

export function Build() {
  const app = useApp();
  const { scene, listing, offers } = app;
  const count = listing?.vertices.length ?? 0;
  const target = count > 0 && count <= MOST_TARGET_VERTICES ? listing : undefined;
  // A lesson sets the number of labels itself, so the search for the least number is skipped there.
  const search = offers.detours;
  const { result, error } = useWork<FoundExpression>(
    async ({ client, signal }) =>
      unwrap(
        await client.analyze(
          { graph: requestGraph(scene.graph), search, timeLimitMs: SEARCH_MS },
          { signal },
        ),
      ).expression,
    [scene.graph, search],
    !!target,
  );
  return (
    <>
      {!target && (
        <Problem>
          A target has from 1 to {MOST_TARGET_VERTICES} vertices. Draw one with Edit, or choose one
          below.
        </Problem>
      )}
      {target &&
        (result ? <Workbench target={target} found={result} /> : <Pending error={error} />)}
      <Part name="background">
        <NotationSwitch />
        {rulesIn(scene.notation)}
        {offers.editing && (
          <>
            <h3>Other targets</h3>
            <Buttons>
              {TARGETS.map((each) => (
                <Button
                  onClick={() => openExample(app, withViewWork(each, { notation: scene.notation }))}
                >
                  {each.title}
                </Button>
              ))}
            </Buttons>
          </>
        )}
      </Part>
    </>
  );
}
