// An error boundary: replaces a part of the page that throws with a message. The
// rest keeps working.
import { useErrorBoundary } from "preact/hooks";
import { messageOf } from "../../solver/request.js";
import { Button, Buttons, Muted, type Parent } from "./controls.js";
import { useLatest, useOnChange } from "./hooks.js";

export type WayOn = readonly [label: string, act: () => void];

interface Props extends Parent {
  /** The name of the part, as the subject of the error message, such as "This view". */
  what: string;
  /** After an error, the children are rendered again when this value changes. */
  subject?: unknown;
  /** Recovery buttons to offer besides "Try again". */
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
