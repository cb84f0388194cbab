// The drawing for a screen reader: a list of vertices to browse, and an
// announcement of each change.

import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { tapAt } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { describeEdit } from "../../app/edit-in-words.js";
import { describeColors, pictureInWords } from "../../drawing/in-words.js";
import type { Picture } from "../../drawing/picture.js";
import { counted, verbatim } from "../../wording/phrases.js";
import { Button, Group } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { untranslated } from "../widgets/untranslated.js";

/** Describes the keyboard shortcuts that currently work in the drawing. */
function describeKeys({ offers, tool, taps }: App): string {
  return [
    "In the drawing, ] and [ go to the next and the previous vertex. E turns to each edge of a vertex, and G goes along it. Enter is a tap on the vertex or the edge.",
    offers.tapPaints &&
      !taps &&
      "The digit 1 gives a vertex the first color, 2 the second, and 0 clears it.",
    taps?.digit && "A digit chooses that label.",
    offers.tapEdits &&
      tool !== "paint" &&
      "N adds a vertex, Enter on two joins them, and Delete removes.",
  ]
    .filter(Boolean)
    .join(" ");
}

interface ItemProps {
  name: string;
  words: string;
  isSelected: boolean;
  isButton: boolean;
}

/**
 * One vertex in the list. It is memoized, since an edit changes the text of only a few vertices.
 */
function Item({ name, words, isSelected, isButton }: ItemProps) {
  const app = useApp();
  return useMemo(() => {
    const text = untranslated(isSelected ? `${words} Selected.` : words);
    return (
      <li>
        {isButton ? (
          // Not in the Tab order, where the drawing is one stop. A screen reader can still
          // reach the button.
          <Button tabIndex={-1} onClick={() => tapAt(app, [name], [0, 0])}>
            {text}
          </Button>
        ) : (
          text
        )}
      </li>
    );
  }, [app, name, words, isSelected, isButton]);
}

/**
 * With more vertices than this, the list is updated after a delay, since building it would slow the
 * drawing down.
 */
const MOST_LISTED_AT_ONCE = 24;
const LIST_DELAY_MS = 100;

function Vertices({ picture }: { picture: Picture }) {
  const { controls, selection, offers } = useApp();
  const now = useMemo(() => [picture, controls.overlay] as const, [picture, controls.overlay]);
  const [settled, settle] = useState(now);
  useEffect(() => {
    const timer = setTimeout(() => settle(now), LIST_DELAY_MS);
    return () => clearTimeout(timer);
  }, [now]);
  const listed = picture.dots.length > MOST_LISTED_AT_ONCE ? settled : now;
  const selected = selection?.length === 1 ? selection[0] : undefined;
  const isButton = !offers.firstScreen;
  const items = useMemo(() => {
    const { vertex } = pictureInWords(...listed);
    return listed[0].dots.map((dot) => (
      <Item
        key={dot.name}
        name={dot.name}
        words={vertex(dot)}
        isSelected={dot.name === selected}
        isButton={isButton}
      />
    ));
  }, [listed, selected, isButton]);
  return (
    <ul aria-label="Vertices" aria-busy={listed !== now}>
      {items}
    </ul>
  );
}

function Summary(props: { picture: Picture; isListed: boolean; hasSearch: boolean }) {
  const { picture, isListed, hasSearch } = props;
  const counts = useMemo(
    () =>
      `The drawing has ${counted(picture.dots.length, "vertex", "vertices")}, with ${counted(picture.strokes.length, "edge")}.${describeColors(picture)}`,
    [picture],
  );
  return (
    <p>
      {untranslated(counts)}
      {isListed
        ? " Precolored vertices are square, and the others round."
        : " That is too many to list."}
      {hasSearch && " Summary has more, and finds any vertex."}
    </p>
  );
}

export function DrawingAsText() {
  const app = useApp();
  const { picture, offers } = app;
  if (app.photo)
    return (
      <p id="drawing-keys" class="for-screen-readers">
        This picture is not told in words. Nothing else on the page depends on it.
      </p>
    );
  if (!picture) return null;
  const isListed = !app.isNetwork || offers.view?.standsAlone;
  return (
    <Group class="for-screen-readers" label="The drawing as text">
      <Summary picture={picture} isListed={!!isListed} hasSearch={offers.summary} />
      {isListed && <Vertices picture={picture} />}
      <p id="drawing-keys">{describeKeys(app)}</p>
    </Group>
  );
}

/** Describes the vertex at the keyboard cursor, or the edge that has been picked from it. */
function describeCursor({ picture, controls, cursor, edgeTo }: App): string {
  const [dot, neighbor] = [cursor, edgeTo].map((each) =>
    picture?.dots.find(({ name }) => name === each),
  );
  if (!picture || !dot) return "";
  const words = pictureInWords(picture, controls.overlay);
  return neighbor ? words.edge(dot, neighbor) : words.vertex(dot);
}

function attentionOf({ documentId, scene, listing, selection, cursor, edgeTo, controls }: App) {
  const { announcement } = controls;
  return { documentId, scene, listing, selection, cursor, edgeTo, announcement };
}
type Attention = ReturnType<typeof attentionOf>;

/** The sentence to announce for a change. If several things changed, the first check below wins. */
function describeChange(app: App, before: Attention, now: Attention): string {
  const { selection, cursor, edgeTo, announcement } = now;
  if (announcement !== before.announcement) return announcement.words;
  if (before.documentId !== now.documentId) return "";
  const edit = describeEdit(before, now);
  if (edit) return edit;
  if (selection && `${selection}` !== `${before.selection}`)
    return `Selected ${selection.length > 1 ? "edge" : "vertex"} ${verbatim(selection.join("–"))}.`;
  if (cursor !== before.cursor || (edgeTo !== undefined && edgeTo !== before.edgeTo))
    return describeCursor(app);
  const hasLetGo = before.selection && !selection && document.activeElement?.closest("#board");
  return hasLetGo ? "Nothing is selected." : "";
}

export function Announcer() {
  const app = useApp();
  const now = attentionOf(app);
  const last = useRef(now);
  const [said, say] = useState({ words: "", count: 0 });
  useLayoutEffect(() => {
    const before = last.current;
    last.current = now;
    const words = describeChange(app, before, now);
    const isOutdated = said.words !== "" && before.documentId !== now.documentId;
    if (words || isOutdated) say({ words, count: said.count + 1 });
  });
  return (
    <div id="announcer" class="for-screen-readers" aria-live="polite">
      {/* The key makes a new element each time, so that a repeated message is read aloud again. */}
      <p key={said.count}>{untranslated(said.words)}</p>
    </div>
  );
}
