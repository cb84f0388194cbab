// The input for a proof question. The student traces chains on the drawing, and this panel shows
// how they lower the upper bound.
import { useMemo, useRef, useState } from "preact/hooks";
import { announce } from "../../app/actions.js";
import type { Band, Overlay, Pair } from "../../drawing/overlay.js";
import { spareHues } from "../../drawing/palette.js";
import {
  afterTap,
  boundOf,
  costOf,
  edgesUnder,
  forcedBy,
  type Ground,
  lossOf,
  shareOf,
  type Traced,
  type Tracing,
  titleOf,
  totalOf,
} from "../../lesson/proof.js";
import type { ProofQuestion } from "../../lesson/questions/posed.js";
import { amount, verbatim } from "../../wording/phrases.js";
import { Button, IconButton } from "../widgets/controls.js";
import { reveal, useApp, useOnChange, useOverlay, useTaps } from "../widgets/hooks.js";
import { Sentence } from "../widgets/sentence.js";

const NO_PROOF: readonly Traced[] = [];
const halves = (cost: number): string => amount(2 * cost, 2);

function instruction({ problem }: Ground, isBegun: boolean): string {
  if (problem === "mhv") return "Tap a vertex to suppose it happy.";
  return isBegun
    ? "Go on to a square of another color."
    : "Tap each vertex of a path, or drag, from a square to another color.";
}

/**
 * The edges to highlight for a traced obstacle, without dead ends that reach no precolored vertex.
 */
function routeOf(ground: Ground, items: Traced): Pair[] {
  const edges = edgesUnder(ground, items);
  const leadsOn = (end: string): boolean =>
    ground.precoloring.has(end) || edges.filter((edge) => edge.includes(end)).length > 1;
  return edges.filter((edge) => edge.every(leadsOn));
}

/**
 * Draws the student's proof. Where chains may overlap (in MHV, or if half chains are allowed), only
 * the chosen one is highlighted, since they would hide each other.
 */
export function proofOverlay(
  { ground, coloring, scene, supposed }: ProofQuestion,
  { proof, draft }: Tracing,
  chosen = proof.length - 1,
): Overlay {
  const hues = spareHues(scene.colors);
  const isMhv = ground.problem === "mhv";
  const bandOf = (edges: readonly Pair[], at: number): Band => ({
    hue: hues[at % hues.length] ?? "",
    edges,
  });
  const isSingly = isMhv || ground.allowsHalves;
  const bands = proof.flatMap((items, at) =>
    isSingly && (at !== chosen || draft.length > 0) ? [] : [bandOf(routeOf(ground, items), at)],
  );
  const path = draft.slice(1).map((vertex, at): Pair => [draft[at] as string, vertex]);
  const tags = new Map<string, string>();
  for (const [at, items] of isMhv ? proof.entries() : [])
    for (const vertex of items.flat())
      tags.set(vertex, tags.has(vertex) ? `${tags.get(vertex)},${at + 1}` : `${at + 1}`);
  return {
    coloring,
    supposed,
    // While an MHV chain is being traced, show only the colors that its vertices
    // force by being happy.
    ...(isMhv &&
      draft.length > 0 && { coloring: forcedBy(ground, draft), smiling: new Set(draft) }),
    bands: isMhv ? bands : [...bands, bandOf(path, proof.length)],
    marked: new Set(draft.slice(-1)),
    tags,
    legend: [
      ["square", "precolored"],
      isMhv ? ["smile", draft.length > 0 ? "supposed happy" : "happy"] : ["dashed", "unhappy"],
      isMhv ? ["tag", "part of chain"] : ["halo", "chain"],
    ],
    hint: "",
  };
}

const membersOf = (items: Traced): string =>
  items.map((item) => verbatim([item].flat().join("–"))).join(", ");

/** Describes the latest change to the proof for a screen reader. */
function describeTracing(ground: Ground, before: readonly Traced[], now: Tracing): string {
  const { proof, draft } = now;
  const at = proof.findIndex((items) => !before.includes(items));
  const made = proof[at];
  if (made) return `Finished ${titleOf(ground, made, at)}: ${membersOf(made)}.`;
  if (draft.length === 0) return proof.length < before.length ? "Deleted." : "No chain is begun.";
  if (ground.problem !== "mhv") return `The path so far: ${membersOf(draft)}.`;
  const forced = Array.from(forcedBy(ground, draft), (pair) => pair.map(verbatim).join(" "));
  return `Supposed happy: ${membersOf(draft)}${forced.length > 0 ? `, which makes ${forced.join(", ")}` : ""}.`;
}

export function ProofBench({ posed }: { posed: ProofQuestion }) {
  const app = useApp();
  const { ground, value, scene } = posed;
  const proof = app.session?.attempt.proof ?? NO_PROOF;
  const [hand, setHand] = useState<Omit<Tracing, "proof"> & { chosen?: number }>({ draft: [] });
  const { draft, remark, isWrong, chosen = proof.length - 1 } = hand;
  function change({ proof: next, ...rest }: Tracing): void {
    setHand(rest);
    if (next !== proof) app.session?.keep({ proof: next });
    if (!rest.isWrong) announce(app, describeTracing(ground, proof, { proof: next, ...rest }));
  }
  const tap = (vertex: string): void => change(afterTap(ground, { proof, draft }, vertex));
  // A drag may start on the unfinished chain's last vertex, which must not count as another tap.
  useTaps({ tap, pass: (vertex) => vertex !== draft.at(-1) && tap(vertex) });
  useOverlay(
    useMemo(() => proofOverlay(posed, { proof, draft }, chosen), [posed, proof, draft, chosen]),
  );
  // Scroll the response into view after each tap, since a long text may have pushed it off screen.
  const response = useRef<HTMLDivElement>(null);
  useOnChange(() => reveal(response.current), [draft, proof]);

  const [total, cost, bound] = [totalOf(ground), costOf(ground, proof), boundOf(ground, proof)];
  const hues = spareHues(scene.colors);
  const entry = (items: Traced, at: number) => (
    <li>
      <Button
        class="quiet"
        title={membersOf(items).replaceAll("\0", "")}
        aria-pressed={at === chosen}
        onClick={() => setHand({ draft: [], chosen: at })}
      >
        <i class="band-swatch" style={{ background: hues[at % hues.length] }} />
        <Sentence text={titleOf(ground, items, at)} />: −
        {halves(shareOf(proof, items) * lossOf(ground, items))}
      </Button>
      <IconButton
        icon="close"
        label={`Delete ${titleOf(ground, items, at)}`}
        onClick={() => change({ proof: proof.toSpliced(at, 1), draft: [] })}
      />
    </li>
  );
  return (
    <div class="proof-bench">
      <div ref={response} aria-live="polite">
        <p class="bounds">
          <span>
            {posed.supposed ? "The best" : "This coloring"}: <strong>{value}</strong>
          </span>{" "}
          <span class={bound <= value ? "good" : undefined}>
            At most: {cost > 0 && `${total} − ${halves(cost)} ${cost % 1 ? "→" : "="} `}
            <strong>{bound}</strong>
          </span>
        </p>
        <div
          class="meter"
          style={{ "--found": `${(100 * value) / total}%`, "--bound": `${(100 * bound) / total}%` }}
        />
        <p class={isWrong ? "problem remark" : "muted remark"}>
          <Sentence text={remark ?? (bound > value ? instruction(ground, draft.length > 0) : "")} />
        </p>
      </div>
      {proof.length > 0 && <ul class="tokens">{proof.map(entry)}</ul>}
    </div>
  );
}
