// The parts shared by the dynamic programming views: the player, the table and its selected line.

import type { VNode } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { chooseInView, showStep } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import type { Turn } from "../../../app/channel.js";
import { unwrap } from "../../../solver/request.js";
import type { RowPlace, Table } from "../../../solver/table-types.js";
import { colorChips, paragraph, say, type Words } from "../../../telling/prose.js";
import { describeCounts } from "../../../telling/tables/line-words.js";
import { isUnion, linesFor, MOST_LINES, overlayOf, placeOf } from "../../../telling/tables/step.js";
import type { Run, Telling } from "../../../telling/tables/telling.js";
import {
  Button,
  Check,
  Disclosure,
  Muted,
  type Parent,
  Pending,
  Scroller,
} from "../../widgets/controls.js";
import {
  reveal,
  useApp,
  useInstance,
  useLatest,
  useOverlay,
  useStateFor,
  useSteady,
  useWork,
  type Work,
} from "../../widgets/hooks.js";
import { Part, ShownParts, usePart } from "../parts.js";
import { describeAsked, LineDetail, TraceBack } from "./line-detail.js";
import { LineTable } from "./line-table.js";
import { useMarking } from "./marking.js";
import { Player } from "./player.js";
import { MOST_TREE_STEPS, StepTree } from "./step-tree.js";
import { UnionParts } from "./union-parts.js";
import { veiled } from "./veiled.js";

/** A run of the dynamic program on the scene's graph, or a message to show if it cannot run. */
export type Prepared<State> = { run: Run<State> } | { instead: VNode };

/**
 * Runs `prepare` on a worker, and again only when the graph, the precolors or the problem change.
 */
export function usePrepared<Result>(
  prepare: (app: App, turn: Turn) => Promise<Result>,
): Work<Result> {
  const app = useApp();
  const instance = useInstance();
  const isEmpty = app.extentOf(instance.graph).vertices.length === 0;
  return useWork((turn) => prepare(app, turn), [app, prepare, instance], !isEmpty);
}

/**
 * The current step and the number of steps. While a question is open, the steps after the one that
 * it asks about cannot be reached.
 */
export function useStep(stepCount = 1): { step: number; count: number } {
  const { scene, veil } = useApp();
  const asked = veil?.table;
  const count = asked ? asked.step + 1 : stepCount;
  return { step: Math.min(scene.view?.step ?? 0, count - 1), count };
}

/** Keeps only the first `columns` of the interval table's three state columns. */
function narrowed<State>(telling: Telling<State>, columns = 3): Telling<State> {
  const first = (all: Words[]): Words[] => all.slice(0, Math.max(0, all.length - 3 + columns));
  return {
    ...telling,
    headings: first(telling.headings),
    cells: (line) => first(telling.cells(line)),
  };
}

function Tables<State>({ run, step }: { run: Run<State>; step: number }) {
  const app = useApp();
  const chosen = app.viewState;
  const [maxLines, setMaxLines] = useState(linesFor(chosen));
  const [removed, setRemoved] = useState(true);
  const asked = app.veil?.table;
  /** The row that a question asked about, which stays selected after the question is answered. */
  const wanted = useRef<Pick<RowPlace, "step" | "row"> | undefined>(undefined);
  if (asked?.row !== undefined && asked.step === step) wanted.current = { step, row: asked.row };
  const inLesson = useContext(ShownParts);
  const first = [wanted.current, inLesson?.row].find((place) => place?.step === step)?.row;
  // Tapping a row does not fetch the table again, since that row is already loaded.
  const row = useSteady(chosen.row ?? first, [run, step, first, maxLines, removed]);
  // Keep showing the previous table until the next one arrives, so that stepping does not flicker.
  const { latest, error } = useWork(
    async ({ client, signal }) => {
      const reply = await client.table(
        { ...run.request, step, row, maxLines, removed },
        { signal },
      );
      return { run, row, whole: unwrap(reply) as Table<State> };
    },
    [run, step, row, maxLines, removed],
  );
  const shown = useMemo(() => {
    if (latest?.run !== run) return undefined;
    const { whole } = latest;
    const isVeiled = asked?.step === whole.step;
    const told = isVeiled
      ? veiled(whole, run.tell(whole), asked, isUnion(run.request, whole))
      : { table: whole, telling: run.tell(whole) };
    const at = placeOf(told.table, { row: isVeiled ? (asked.row ?? 0) : latest.row });
    return { ...told, whole, isVeiled, at: at ?? placeOf(told.table, {}) ?? 0 };
  }, [latest, run, asked]);
  const [tapped, tap] = useStateFor<number | undefined>(undefined, [shown]);
  // An open question may renumber the rows, so a selection made then is not saved in the scene.
  const isKept = !!shown && !shown.isVeiled && shown.table.step === step;
  const hasChoice = isKept && (chosen.row ?? chosen.line) !== undefined;
  const selected = (hasChoice ? placeOf(shown.table, chosen) : tapped) ?? shown?.at ?? 0;
  function select(at: number): void {
    const line = shown?.table.lines[at];
    tap(at);
    if (!isKept || !line) return;
    chooseInView(
      app,
      line.fate === "kept" ? { row: line.row, line: undefined } : { row: undefined, line: at },
    );
  }
  const [hasTable, hasRule] = [usePart("table"), usePart("rule")];
  const line = shown?.table.lines[selected];
  useOverlay(
    useMemo(
      () =>
        shown &&
        line &&
        overlayOf(run, shown.table, shown.telling, line, {
          hasTable,
          hasRule,
          isVeiled: shown.isVeiled,
          showsRemoved: removed,
        }),
      [run, shown, line, hasTable, hasRule, removed],
    ),
  );

  const marking = useMarking(shown?.whole.lines ?? [], shown?.isVeiled ? asked?.move : undefined);
  const tellsStory = usePart("story");

  // In a lesson, do not scroll to the first table shown, which would push the step's
  // text out of view.
  const hasShown = useRef(false);
  const box = useRef<HTMLDivElement>(null);
  const isInLesson = !!inLesson;
  const isPresenting = !!app.session?.isPresenting;
  const hadFocus = useLatest(!!box.current?.matches(":focus-within"));
  useLayoutEffect(() => {
    const element = box.current?.querySelector(".selected");
    if (!element) return;
    box.current?.closest(".scrolling")?.scrollTo(0, 0);
    // When presenting, scroll to the top of the step instead of to the selected row.
    if (hasShown.current || !isInLesson)
      reveal(isPresenting ? element.closest(".stepper") : element);
    if (hadFocus.current) element.querySelector("button")?.focus({ preventScroll: true });
    hasShown.current = true;
  }, [shown?.table.step, isInLesson, isPresenting]);

  if (error || !shown) return <Pending error={error} />;
  const { table, telling, isVeiled } = shown;
  const { counts, lines } = table;
  const goTo = (place: RowPlace): void => showStep(app, place.step, place.row);
  const isCut = lines.length < (removed ? counts.lines : counts.kept);
  const askedLine = lines.find((each) => telling.isAsked?.(each));
  const pair = isUnion(run.request, table) ? line?.from : undefined;
  const isLast = table.step === table.path.length - 1;
  return (
    <div ref={box} class="step" data-step={table.step}>
      <Part name="move">
        <div class="operation-told" aria-live="polite">
          {paragraph("", telling.sentence)}
        </div>
      </Part>
      <Part name="rule">{paragraph("rule", telling.rule)}</Part>
      <Part name="table">
        {pair && <UnionParts run={run} pair={pair} isAsked={!!askedLine} />}
        <Scroller key={table.step} label="The rows of this step" class="appears">
          <LineTable
            // The "rule" part explains the ★ on the optimal row, so leave out the ★ when that part
            // is hidden.
            lines={hasRule ? lines : lines.map((each) => ({ ...each, optimal: false }))}
            telling={narrowed(
              telling,
              run.request.algorithm === "interval" ? inLesson?.columns : 3,
            )}
            selected={selected}
            select={select}
            marking={marking}
            hidesSources={isVeiled || !tellsStory}
          />
        </Scroller>
        {askedLine && !pair && paragraph("", describeAsked(askedLine, telling))}
      </Part>
      <Part name="rule">
        {!isVeiled &&
          paragraph(
            "muted row-count",
            describeCounts(table, telling.sameness),
            isCut && `The first ${maxLines} are shown.`,
            isCut && maxLines < MOST_LINES && (
              <Button class="link" onClick={() => setMaxLines(Math.min(5 * maxLines, MOST_LINES))}>
                Show more
              </Button>
            ),
            "★ leads to the optimum.",
          )}
        {telling.key && paragraph("muted table-key", telling.key)}
      </Part>
      <Part name="background">
        {counts.kept < counts.lines && (
          <Check isChecked={removed} onChange={setRemoved}>
            Show what was removed
          </Check>
        )}
      </Part>
      <Part name="story">
        {!isVeiled && isLast && (
          <TraceBack table={table} chip={colorChips(app.scene.colors)} goTo={goTo} />
        )}
        <Part name="rule">
          {!isVeiled && !isLast && (
            <Muted>
              {table.step === run.stepCount - 1
                ? `Only the first ${run.stepCount} steps are shown.`
                : say`Next: ${telling.next}`}
            </Muted>
          )}
        </Part>
        {line && !isVeiled && (
          <LineDetail key={selected} line={line} telling={telling} goTo={goTo} />
        )}
      </Part>
    </div>
  );
}

/** The player and tables of a dynamic program. `children` is background text, shown below them. */
export function Stepper<State>({
  prepared,
  children,
}: { prepared: Work<Prepared<State>> } & Parent) {
  const { result, error, isWorking } = prepared;
  const run = result && "run" in result ? result.run : undefined;
  const { step, count } = useStep(run?.stepCount);
  return (
    <div class="stepper">
      <Part name="player">{run && <Player step={step} count={count} />}</Part>
      <Scroller label="This step" class="scrolling stack">
        {run && <Tables run={run} step={step} />}
        {result && "instead" in result && result.instead}
        {!result && (isWorking || error) && <Pending error={error} />}
        {!result && !isWorking && !error && (
          <p>There is no vertex yet. Press Edit to draw a graph, or open the Gallery.</p>
        )}
        <Part name="background">
          <div>
            {run?.tree && run.tree.length <= MOST_TREE_STEPS && (
              <Disclosure summary="All the steps">
                <StepTree steps={run.tree} current={step} />
              </Disclosure>
            )}
            {children}
          </div>
        </Part>
      </Scroller>
    </div>
  );
}
