// A figure of the companion. It is the same <happy-coloring> element that a lecturer's notes use.
import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { PaperSection } from "../../lesson/paper-section.js";
import { Button, Problem } from "../widgets/controls.js";
import { createElement } from "../widgets/elements.js";

const TAG = "happy-coloring";

/** Loads figures.js from beside the page's scripts. Returns whether that has failed, as it does offline. */
export function useFiguresScript(): boolean {
  const [hasFailed, setFailed] = useState(false);
  useEffect(() => {
    if (customElements.get(TAG)) return;
    const beside = document.querySelector<HTMLScriptElement>('script[src$="early.js"]')?.src;
    if (!beside) return setFailed(true);
    const script = createElement("script", { src: new URL("figures.js", beside).href });
    script.addEventListener("error", () => setFailed(true));
    document.body.append(script);
    return () => script.remove();
  }, []);
  return hasFailed;
}

type Props = NonNullable<PaperSection["figure"]> & { hasFailed: boolean };

export function LiveFigure({ text, link, hasFailed }: Props) {
  const [restarts, setRestarts] = useState(0);
  return (
    <div class="live-figure">
      {hasFailed ? (
        <Problem>This figure could not be loaded here, but the link below opens it.</Problem>
      ) : (
        h(TAG, { key: restarts }, text)
      )}
      <p class="figure-ways">
        {!hasFailed && (
          <Button class="link" onClick={() => setRestarts(restarts + 1)}>
            Reset the figure
          </Button>
        )}
        <a href={link}>Open it on the full page</a>
      </p>
    </div>
  );
}
