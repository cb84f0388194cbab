// The line under the drawing: what the tool does, or why the selected thing is happy or not.

import { create } from "d3-selection";
import { showView } from "../app/actions.js";
import type { App } from "../app/app.js";
import { joins } from "../app/edits.js";
import {
  denseLegend,
  LEGEND_GLYPHS,
  type LegendEntry,
  PIXEL_LEGEND,
  PLAIN_LEGEND,
  usualLegend,
} from "../drawing/legend.js";
import { culpritsOf } from "../drawing/marks.js";
import { isDense, type Picture } from "../drawing/picture.js";
import { describeRecovery, recovery } from "../scoring/recovery.js";
import { inWords } from "../wording/phrases.js";
import { byId, fill, h, setText, whenChanged } from "./dom.js";
import { colorEditor, selectionEditor } from "./editors.js";

function describeVertex(picture: Picture, name: string): string {
  const dot = picture.dots.find((each) => each.name === name);
  if (dot?.color === undefined) return `Vertex ${name} has no color yet.`;
  const subject = `Vertex ${name}${picture.scene.colors.includes(dot.color) ? ` (${dot.precolored ? "precolored " : ""}${dot.color})` : ""}`;
  if (dot.happy === undefined) return `${subject} may still become happy.`;
  if (dot.happy) return `${subject} is happy: it matches all its neighbors.`;
  const culprits = culpritsOf(picture, name);
  return `${subject} is unhappy: ${culprits.length > 1 ? `neighbors ${inWords(culprits, 5)} differ` : `neighbor ${culprits[0]} differs`}.`;
}

function describeEdge({ strokes }: Picture, u: string, v: string): string {
  const happy = strokes.find(({ from, to }) => joins([from.name, to.name], u, v))?.happy;
  return `Edge ${u}–${v}${happy === undefined ? "." : happy ? " is happy: its ends match." : " is unhappy: its ends differ."}`;
}

function describeTool(app: App): string {
  const { tool } = app;
  const { color } = app.controls;
  const { labels } = app.scene;
  const { coloring } = app.solving.outcome;
  // Painting and deleting are chosen on purpose, and keep their instructions.
  const tellsRecovery =
    (tool === "move" || tool === "draw") && !app.scene.puzzle && !app.controls.veil;
  const found =
    tellsRecovery &&
    labels &&
    coloring &&
    recovery(labels, app.scene.precoloring, (vertex) => coloring.get(vertex));
  if (app.isLayingOut) return "Laying out the graph…";
  if (found && found.hidden > 0) return describeRecovery(found);
  if (tool === "draw") return "Tap a free spot for a vertex, two vertices for an edge.";
  if (tool === "erase") return "Tap a vertex or an edge to delete it.";
  if (tool === "move") return "Tap a vertex or an edge to see why it is happy or not.";
  if (color === undefined) return "Tap a vertex to clear its color.";
  return app.scene.puzzle
    ? `Tap a round vertex to color it ${color}.`
    : `Tap a vertex to precolor it ${color}, and again to clear it.`;
}

function describeBrush(app: App): string {
  const { color, showsPixels, remark } = app.controls;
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
  const { selection, cursor, overlay } = app.controls;
  const [u, v] = selection?.length === 2 || cursor === undefined ? (selection ?? []) : [cursor];
  // A step's coloring is partial, so the usual verdict on a vertex would mislead.
  if (app.isLocked && overlay.hint !== undefined)
    return cursor === undefined ? overlay.hint : `Vertex ${cursor}. ${overlay.hint}`;
  if (app.controls.veil && !app.scene.puzzle)
    return u === undefined ? "" : v === undefined ? `Vertex ${u}.` : `Edge ${u}–${v}.`;
  if (u === undefined) return describeTool(app);
  if (v !== undefined) return describeEdge(picture, u, v);
  const wouldJoin = app.mayTouch("edit") && selection?.length === 1 && selection[0] !== u;
  const label = app.scene.puzzle ? undefined : app.scene.labels?.get(u);
  const isMissed = label !== undefined && label !== app.solving.outcome.coloring?.get(u);
  return (
    describeVertex(picture, u) +
    (isMissed ? ` Its true label is ${label}.` : "") +
    (wouldJoin ? ` Enter joins it to ${selection[0]}.` : "")
  );
}

function legendItem([glyph, meaning]: LegendEntry): HTMLElement {
  const svg = create("svg").attr("viewBox", "-9 -9 18 18").attr("aria-hidden", "true");
  svg.append("path").attr("class", `key-${glyph}`).attr("d", LEGEND_GLYPHS[glyph]);
  return h("li", {}, svg.node(), meaning);
}

export function mountInspector(app: App): void {
  const [editing, explaining] = [whenChanged(), whenChanged()];
  const whatIf = byId("what-if");
  const unlock = byId("unlock");
  whatIf.addEventListener("click", () => showView(app, "what-if"));
  unlock.addEventListener("click", () => app.set({ isUnlocked: !app.controls.isUnlocked }));
  app.subscribe(() => {
    const { picture, scene, view } = app;
    const { selection, overlay, isUnlocked, veil } = app.controls;
    setText(
      byId("hint"),
      picture ? describeAttention(app, picture) : app.photo ? describeBrush(app) : "",
    );
    const editable = app.mayTouch("edit") && picture ? selection : undefined;
    const namesColor =
      app.tool === "paint" &&
      app.mayTouch("edit") &&
      !(app.photo && (app.lesson || app.controls.showsPixels));
    const color = namesColor ? app.controls.color : undefined;
    editing([editable, color], () => {
      if (editable) fill(byId("editor"), ...selectionEditor(app, editable));
      else fill(byId("editor"), color !== undefined && colorEditor(app, color));
    });
    const isRimmed = !!picture && isDense(picture);
    const ownLegend = app.photo
      ? PIXEL_LEGEND
      : (isRimmed ? denseLegend : usualLegend)(scene.problem);
    const legend = overlay.legend ?? (veil?.hides ? PLAIN_LEGEND : ownLegend);
    byId("legend").classList.toggle("red-lines", isRimmed || !!app.photo);
    byId("legend").classList.toggle("dense", isRimmed);
    byId("legend").classList.toggle("red-rims", isRimmed && legend === ownLegend);
    // A lesson may begin with every vertex colored, before it has said what precolored means.
    const isAllGiven =
      !!app.lesson && !overlay.legend && !!picture?.dots.every(({ precolored }) => precolored);
    const keys = legend.filter(
      ([glyph]) => !isAllGiven || (glyph !== "square" && glyph !== "circle"),
    );
    explaining(keys.flat(), () => fill(byId("legend"), ...keys.map(legendItem)));
    byId("legend").hidden = !picture && !(app.photo && app.controls.showsPixels);
    const isFreeToAsk =
      !scene.puzzle && !app.lesson && (!view || view.name === "why" || !view.takesStage);
    setText(whatIf, `What if ${selection?.[0]} had another color?`);
    whatIf.hidden = !picture || !isFreeToAsk || selection?.length !== 1;
    unlock.hidden = !app.isGuarded || !!view?.standsAlone || !app.may("paint");
    unlock.setAttribute("aria-pressed", String(isUnlocked));
  });
}
