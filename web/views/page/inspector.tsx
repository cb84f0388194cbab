// The line under the drawing: what the tool does, or why the selected thing is happy or not.

import { showView, toggleEditing } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import {
  denseLegend,
  LEGEND_GLYPHS,
  PIXEL_LEGEND,
  PLAIN_LEGEND,
  usualLegend,
  withEvidence,
} from "../../drawing/legend.js";
import { culpritsOf } from "../../drawing/marks.js";
import { hasNoEvidence, isDense, type Picture } from "../../drawing/picture.js";
import { joins } from "../../scene/scene.js";
import { describeRecovery } from "../../scoring/recovery.js";
import { inWords } from "../../wording/phrases.js";
import { describeTally } from "../../wording/summary.js";
import { ColorEditor, SelectionEditor } from "../stage/editors.js";
import { Button, classes } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { Sentence } from "../widgets/sentence.js";

function describeVertex(picture: Picture, name: string): string {
  const dot = picture.dots.find((each) => each.name === name);
  if (dot?.color === undefined) return `Vertex ${name} has no color yet.`;
  if (hasNoEvidence(dot))
    return `No precolor reaches vertex ${name}, so there is no evidence for its color.`;
  const subject = `Vertex ${name}${picture.scene.colors.includes(dot.color) ? ` (${dot.precolored ? "precolored " : ""}${dot.color})` : ""}`;
  const mood =
    dot.happy === undefined ? "may still become happy" : dot.happy ? "is happy" : "is unhappy";
  if (picture.scene.rho !== undefined)
    return `${subject} ${mood}: ${describeTally(dot.matching, dot.degree, dot.needed)}.`;
  if (dot.happy === undefined) return `${subject} ${mood}.`;
  if (dot.happy) return `${subject} ${mood}: it matches all its neighbors.`;
  const culprits = culpritsOf(picture, name);
  return `${subject} ${mood}: ${culprits.length > 1 ? `neighbors ${inWords(culprits, 5)} differ` : `neighbor ${culprits[0]} differs`}.`;
}

function describeEdge({ strokes }: Picture, u: string, v: string): string {
  const happy = strokes.find(({ from, to }) => joins([from.name, to.name], u, v))?.happy;
  return `Edge ${u}–${v}${happy === undefined ? "." : happy ? " is happy: its ends match." : " is unhappy: its ends differ."}`;
}

function describeTool(app: App): string {
  const { tool } = app;
  const { color } = app;
  const { coloring } = app.solving.outcome;
  // The paint and erase tools always show their instructions. With the other tools, the line may
  // say how many known labels the answer recovers.
  const tellsRecovery = (tool === "move" || tool === "draw") && app.offers.verdict;
  if (app.arranger.run) return "Laying out the graph…";
  if (tellsRecovery && coloring && app.hiddenLabels?.size)
    return describeRecovery(app.hiddenLabels, coloring);
  if (app.offers.tapCycles)
    return app.offers.firstScreen ? "" : "Tap a vertex to change its precolor.";
  if (tool === "draw") return "Tap a free spot for a vertex, two vertices for an edge.";
  if (tool === "erase") return "Tap a vertex or an edge to delete it.";
  if (tool === "move") return "Tap a vertex or an edge to see why it is happy or not.";
  if (color === undefined) return "Tap a vertex to clear its color.";
  return app.scene.puzzle
    ? `Tap a round vertex to color it ${color}.`
    : `Tap a vertex to precolor it ${color}, and again to clear it.`;
}

function describeBrush(app: App): string {
  const [{ color }, { showsPixels, remark }] = [app, app.controls];
  if (remark) return remark;
  if (app.tool === "move")
    return showsPixels
      ? "A dot is a pixel, and its ring its region. Tap an edge."
      : "Drag to pan. Zoom far in to see the graph.";
  if (color === undefined) return "Drag over a stroke to erase it.";
  if (showsPixels) return `Tap a pixel to precolor it ${color}.`;
  const used = new Set(
    app.photo?.strokes.map((stroke) => stroke.color).filter((number) => number > 0),
  );
  const advice =
    ["", " A border needs a stroke of a second color."][used.size] ??
    " Where a region is wrong, add a stroke.";
  return `Drag to paint ${color}.${advice}`;
}

function describeAttention(app: App, picture: Picture): string {
  const [{ selection, cursor }, { overlay }] = [app, app.controls];
  const [u, v] = cursor === undefined ? (selection ?? []) : [cursor, app.edgeTo];
  if (app.controls.isPlacing && selection) return `Tap where ${selection[0]} should go.`;
  // A step of an algorithm colors only some vertices, so show the view's hint instead of happiness.
  if (app.offers.tapsOnlySelect && overlay.hint !== undefined)
    return cursor === undefined ? overlay.hint : `Vertex ${cursor}. ${overlay.hint}`;
  // When the student edits intervals or a formula in a view, only the paint tool needs a hint here.
  if (app.veil?.isSketch) return app.offers.view && app.tool !== "paint" ? "" : describeTool(app);
  if (app.veil && !app.scene.puzzle)
    return u === undefined ? "" : v === undefined ? `Vertex ${u}.` : `Edge ${u}–${v}.`;
  if (u === undefined) return describeTool(app);
  if (v !== undefined) return describeEdge(picture, u, v);
  const wouldJoin = app.offers.tapEdits && selection?.length === 1 && selection[0] !== u;
  const label = app.scene.puzzle ? undefined : app.scene.labels?.get(u);
  const isMissed = label !== undefined && label !== app.solving.outcome.coloring?.get(u);
  return (
    describeVertex(picture, u) +
    (isMissed ? ` Its true label is ${label}.` : "") +
    (wouldJoin ? ` Enter joins it to ${selection[0]}.` : "")
  );
}

function Legend() {
  const { picture, photo, scene, session, veil, controls, offers } = useApp();
  const { overlay, showsPixels } = controls;
  if (!picture && !(photo && showsPixels)) return null;
  const isRimmed = !!picture && isDense(picture);
  const own = photo ? PIXEL_LEGEND : (isRimmed ? denseLegend : usualLegend)(scene.problem);
  const isAnswer = !overlay.coloring && !overlay.picture;
  const legend = withEvidence(
    overlay.legend ?? (veil?.hides ? PLAIN_LEGEND : own),
    isAnswer ? picture : undefined,
  );
  // Leave out legend entries that are not needed yet. A lesson may start with every vertex colored,
  // before it has explained "precolored" and "free".
  const isAllGiven =
    session && !overlay.legend && picture?.dots.every(({ precolored }) => precolored);
  const waiting = isAllGiven
    ? ["square", "circle"]
    : offers.firstScreen && !isRimmed
      ? ["circle", "dashed"]
      : [];
  const keys = legend.filter(([glyph]) => !waiting.includes(glyph));
  return (
    <ul
      id="legend"
      aria-label="Legend"
      class={classes(
        (isRimmed || !!photo) && "red-lines",
        isRimmed && "dense",
        isRimmed && legend === own && "red-rims",
      )}
    >
      {keys.map(([glyph, meaning]) => (
        <li>
          <svg viewBox="-9 -9 18 18" aria-hidden="true">
            <path class={`key-${glyph}`} d={LEGEND_GLYPHS[glyph]} />
          </svg>
          {meaning}
        </li>
      ))}
    </ul>
  );
}

export function Inspector() {
  const app = useApp();
  const { picture, photo, offers, selection, color } = app;
  const { isUnlocked, showsPixels } = app.controls;
  const namesColor = app.tool === "paint" && !(photo && (app.session || showsPixels));
  const editor =
    picture && selection ? (
      <SelectionEditor selection={selection} />
    ) : (
      namesColor && color !== undefined && <ColorEditor color={color} />
    );
  return (
    <div id="inspector">
      <p
        id="hint"
        aria-live={photo && "polite"}
        class={classes(offers.firstScreen === "sample" && "for-screen-readers")}
      >
        <Sentence
          text={picture ? describeAttention(app, picture) : photo ? describeBrush(app) : ""}
        />
      </p>
      {(offers.tapEdits && editor) || <Legend />}
      {offers.whatIf && selection?.length === 1 && (
        <Button
          id="what-if"
          aria-label={`What if ${selection[0]} had another color?`}
          onClick={() => showView(app, "what-if")}
        >
          What if?
        </Button>
      )}
      {offers.editButton && (
        <Button
          id="unlock"
          title="Edit the graph"
          aria-pressed={isUnlocked}
          onClick={() => toggleEditing(app)}
        >
          Edit
        </Button>
      )}
    </div>
  );
}
