import { useMemo } from "preact/hooks";
import { canRunExpression, chooseInView, runExpression } from "../../../app/actions.js";
import { type UnionNode, unionTreeOf } from "../../../drawing/union-tree.js";
import { unwrap } from "../../../solver/request.js";
import type { Analysis, FoundExpression } from "../../../solver/structure-types.js";
import { classFindings, type Finding } from "../../../telling/structure/classes.js";
import {
  analysisRequest,
  boundFinding,
  HOW_TO_READ,
  structureOverlay,
} from "../../../telling/structure/findings.js";
import { describeNode } from "../../../telling/structure/nodes.js";
import { counted } from "../../../wording/phrases.js";
import { describeSize } from "../../../wording/summary.js";
import { describeWidth } from "../../../wording/width.js";
import {
  Button,
  Buttons,
  Choice,
  Muted,
  type Parent,
  Problem,
  Working,
} from "../../widgets/controls.js";
import { useApp, useOverlay, useStateFor, useWork } from "../../widgets/hooks.js";
import { NotationSwitch } from "../notation/switch.js";
import { isFolded, TreeFigure, TreeOverview } from "./tree.js";

const FIRST_SEARCH = { seconds: 10 };
/**
 * Each further search gets this many times as long. It starts from scratch, so it
 * needs much more time.
 */
const LONGER_BY = 6;

/**
 * Keeps the better of each bound, since a restarted search first reports bounds that are weaker.
 */
function better(known: Analysis | undefined, found: Analysis): Analysis {
  if (!known) return found;
  const [old, now] = [known.expression, found.expression];
  const { text, width } = now.width < old.width ? now : old;
  const { lowerBound, obstruction } = now.lowerBound > old.lowerBound ? now : old;
  const minimal = width === lowerBound;
  const cutShort = now.cutShort && !minimal;
  return { ...found, expression: { text, width, lowerBound, obstruction, minimal, cutShort } };
}

function useSearch() {
  const { graph } = useApp().scene;
  const [asked, ask] = useStateFor(FIRST_SEARCH, [graph]);
  const known = useMemo((): { analysis?: Analysis; finished?: object } => ({}), [graph]);
  const { isWorking, error, stop } = useWork<Analysis>(
    async ({ client, signal }, report) => {
      const take = (found: Analysis): Analysis => {
        known.analysis = better(known.analysis, found);
        return known.analysis;
      };
      const request = analysisRequest(graph, 1000 * asked.seconds);
      const found = unwrap(
        await client.analyze(request, { signal, onProgress: ({ best }) => report(take(best)) }),
      );
      known.finished = asked;
      return take(found);
    },
    [graph, asked, known],
  );
  const seconds = asked.seconds * (known.finished === asked ? LONGER_BY : 1);
  return {
    analysis: known.analysis,
    error,
    isWorking,
    seconds,
    stop,
    again: () => ask({ seconds }),
  };
}

function SearchControls({
  analysis,
  isWorking,
  seconds,
  stop,
  again,
}: ReturnType<typeof useSearch>) {
  if (!analysis || analysis.expression.minimal) return null;
  if (!analysis.expression.cutShort)
    return <Muted>The graph is too large or too wide for the search to do better.</Muted>;
  const limit = seconds < 120 ? counted(seconds, "second") : counted(seconds / 60, "minute");
  return (
    <div class="searching">
      {isWorking ? (
        <Working>Searching, for up to {limit}…</Working>
      ) : (
        <Muted>{analysis.warnings.at(-1) ?? "A longer search may narrow this."}</Muted>
      )}
      <Button onClick={isWorking ? stop : again}>
        {isWorking ? "Stop" : `Search for ${limit}`}
      </Button>
    </div>
  );
}

interface TreeProps {
  expression: FoundExpression;
  whole: UnionNode;
  node: UnionNode | undefined;
  /** The subtrees that the user has expanded, from the root down. The last one is displayed. */
  opened: UnionNode[];
  open(pieces: UnionNode[]): void;
  select(node: UnionNode | undefined): void;
}

function ExpressionTree({ expression, whole, node, opened, open, select }: TreeProps) {
  const app = useApp();
  const [top = whole, above] = [opened.at(-1), opened.at(-2)];
  const show = (picked: UnionNode | undefined, pieces: UnionNode[]): void => {
    open(pieces);
    select(picked);
  };
  const toggle = (picked: UnionNode): void =>
    show(
      picked === node ? undefined : picked,
      isFolded(picked, top) ? [...opened, picked] : opened,
    );
  return (
    <>
      <h3>How {counted(expression.width, "label")} can build it</h3>
      <TreeOverview
        top={whole}
        selected={node ?? (above && top)}
        select={(picked) => show(picked, [...new Set([whole, picked])])}
      />
      <div class="node-told" aria-live="polite">
        {node ? (
          describeNode(node, app.scene.notation)
        ) : (
          <Muted>
            {HOW_TO_READ} Choose one to see its piece in the drawing, or open a piece of several
            vertices.
          </Muted>
        )}
      </div>
      <TreeFigure top={top} selected={node} width={expression.width} select={toggle} />
      <NotationSwitch />
      <Buttons>
        {above && (
          <Button onClick={() => show(above, opened.slice(0, -1))}>
            Back to the piece of {counted(above.size, "vertex", "vertices")}
          </Button>
        )}
        {canRunExpression(app) && (
          <Button onClick={() => runExpression(app, expression.text)}>
            Run the algorithm on these steps
          </Button>
        )}
      </Buttons>
    </>
  );
}

function Findings({ analysis, children }: { analysis: Analysis } & Parent) {
  const { expression, vertices, edges } = analysis;
  const whole = useMemo(() => unionTreeOf(expression.text), [expression.text]);
  const [node, selectNode] = useStateFor<UnionNode | undefined>(undefined, [whole]);
  const app = useApp();
  const key = app.viewState.choice;
  const [bound, classes] = [boundFinding(analysis), classFindings(analysis)];
  const [opened, open] = useStateFor(whole ? [whole] : [], [whole]);
  const top = opened.at(-1);
  const { notation } = app.scene;
  useOverlay(
    useMemo(
      () => structureOverlay(analysis, key, top, notation, node),
      [analysis, key, top, notation, node],
    ),
  );
  const select = (picked: UnionNode | undefined, finding?: string): void => {
    selectNode(picked);
    chooseInView(app, { choice: finding });
  };
  const row = (finding: Finding) =>
    finding.vertices ? (
      <Choice
        key={finding.key}
        heading={finding.heading}
        data-class={finding.key}
        aria-pressed={finding.key === key}
        onClick={() => select(undefined, finding.key === key ? undefined : finding.key)}
      >
        {finding === bound || finding.key === key ? finding.text : "See why in the drawing."}
      </Choice>
    ) : (
      <div key={finding.key} class="choice holds" data-class={finding.key}>
        <strong>{finding.heading}</strong>
        <span>{finding.text}</span>
      </div>
    );
  return (
    <>
      <Muted>
        {describeSize(vertices, edges)}. Clique-width is the fewest labels that can build the graph
        from labeled vertices, by uniting two pieces, joining two labels with all their edges, and
        renaming a label.
      </Muted>
      {children}
      {expression.obstruction && row(bound)}
      {whole && (
        <ExpressionTree
          expression={expression}
          whole={whole}
          node={node}
          opened={opened}
          open={open}
          select={select}
        />
      )}
      <h3>Graph classes</h3>
      <div class="choices">{classes.map(row)}</div>
    </>
  );
}

export function Structure() {
  const { graph } = useApp().scene;
  const search = useSearch();
  const { analysis, error } = search;
  return (
    <>
      <p class="figure" aria-live="polite">
        {analysis && `Clique-width ${describeWidth(analysis.expression)}`}
      </p>
      {error && <Problem>{error}</Problem>}
      {analysis ? (
        <Findings key={graph} analysis={analysis}>
          <SearchControls {...search} />
        </Findings>
      ) : (
        search.isWorking && <Working />
      )}
    </>
  );
}
