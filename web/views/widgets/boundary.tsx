// What stands in for a part of the page that throws. The rest goes on, and so does saving.
import { useErrorBoundary } from "preact/hooks";
import { messageOf } from "../../solver/request.js";
import { Button, Buttons, Muted, type Parent } from "./controls.js";
import { useLatest, useOnChange } from "./hooks.js";

export type WayOn = readonly [label: string, act: () => void];

interface Props extends Parent {
  /** What has failed, to begin a sentence. */
  what: string;
  /** It tries again by itself when this changes. */
  subject?: unknown;
  /** Besides trying again. */
  ways?: readonly (WayOn | false)[];
  class?: string;
}

export function Boundary({ what, subject, ways = [], class: more = "", children }: Props) {
  const [error, retry] = useErrorBoundary((thrown) => console.error(thrown));
  const retryIfFailed = useLatest(() => error && retry());
  useOnChange(() => retryIfFailed.current(), [subject]);
  if (!error) return children;
  const button = ([label, act]: WayOn) => (
    <Button
      onClick={() => {
        act();
        retry();
      }}
    >
      {label}
    </Button>
  );
  return (
    <div class={`fault stack ${more}`}>
      <p role="alert">{what} has run into a fault of the page. Your work is kept.</p>
      <Buttons>
        {[["Try again", () => {}] as const, ...ways].map((way) => way && button(way))}
      </Buttons>
      <Muted>{messageOf(error)}</Muted>
    </div>
  );
}
