// The companion to the paper: one scrolling article, which has the whole page.
import { useLayoutEffect } from "preact/hooks";
import SECTIONS from "#paper";
import { PaperReading } from "../../app/paper.js";
import type { PaperSection } from "../../lesson/paper-section.js";
import { Markdown } from "../lessons/markdown.js";
import { Button } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { Notices } from "../widgets/notices.js";
import { Growth } from "./growth.js";
import { LiveFigure, useFiguresScript } from "./live-figure.js";

const TOP_MARGIN = 12;

const elementId = (sectionId: string): string => `paper-${sectionId}`;
/** The corrections are for those who implement the paper, so each is folded under its title. */
const isFolded = ({ id }: PaperSection): boolean => id.startsWith("fix-");

function Section({ section, hasFailed }: { section: PaperSection; hasFailed: boolean }) {
  const { id, title, text, after, figure } = section;
  const body = (
    <>
      <Markdown text={text} />
      {figure && <LiveFigure {...figure} hasFailed={hasFailed} />}
      {id === "growth" && <Growth />}
      {after && <Markdown text={after} />}
    </>
  );
  const address = `#paper/${id}`;
  return isFolded(section) ? (
    <details id={elementId(id)} tabIndex={-1}>
      <summary>{title}</summary>
      {body}
      <a href={address}>Link to this correction</a>
    </details>
  ) : (
    <section id={elementId(id)} tabIndex={-1}>
      <h3>
        <a href={address}>{title}</a>
      </h3>
      {body}
    </section>
  );
}

function Contents() {
  return (
    <nav aria-label="Contents">
      <ol>
        {SECTIONS.filter((each) => !isFolded(each)).map(({ id, title, chapter }) => (
          <li class={chapter ? "opens-chapter" : undefined}>
            <a href={`#paper/${id}`}>{title}</a>
          </li>
        ))}
      </ol>
    </nav>
  );
}

/** Goes to the section that the address names, or to where the reader had been before leaving. */
function useScrolling(reading: PaperReading): void {
  useLayoutEffect(() => {
    // A figure loads when it is scrolled near, which changes the article's height. So the browser's
    // saved offset would be wrong, and the position is restored by section instead.
    history.scrollRestoration = "manual";
    const { leftAt, sectionId = "" } = reading;
    const section = document.getElementById(leftAt?.elementId ?? elementId(sectionId));
    if (section instanceof HTMLDetailsElement) section.open = true;
    section?.focus({ preventScroll: true });
    if (section) scrollBy(0, section.getBoundingClientRect().top - (leftAt?.top ?? TOP_MARGIN));
    else scrollTo(0, 0);
    function remember({ target }: Event): void {
      const holder = (target as Element).closest?.("#paper article > * a")?.closest("article > *");
      if (holder)
        reading.leftAt = { elementId: holder.id, top: holder.getBoundingClientRect().top };
    }
    addEventListener("click", remember, true);
    return () => removeEventListener("click", remember, true);
  }, [reading]);
}

function Article({ reading }: { reading: PaperReading }) {
  const hasFailed = useFiguresScript();
  useScrolling(reading);
  return (
    <main id="paper">
      <header>
        <h2>{reading.title}</h2>
        <Button class="quiet" onClick={() => reading.end()}>
          Close
        </Button>
      </header>
      <article>
        {SECTIONS.map((section) => (
          <>
            {section.chapter && section !== SECTIONS[0] && <h2>{section.chapter}</h2>}
            <Section key={section.id} section={section} hasFailed={hasFailed} />
          </>
        ))}
      </article>
      <Contents />
      <Notices />
    </main>
  );
}

export function Paper() {
  const { activity } = useApp();
  return activity instanceof PaperReading ? <Article reading={activity} /> : null;
}
