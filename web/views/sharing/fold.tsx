import { useState } from "preact/hooks";
import type { Parent } from "../widgets/controls.js";
import { Icon } from "../widgets/icons.js";
import { useShell } from "../widgets/shell.js";

interface Props extends Parent {
  heading: string;
  /** What is inside, so that nobody has to open it to find out. */
  hint: string;
  startsOpen?: boolean;
}

/** A part of a dialog that waits behind its heading. It is open again the next time, if it was left so. */
export function Fold({ heading, hint, startsOpen = false, children }: Props) {
  const { openFolds } = useShell();
  const [isOpenAtFirst] = useState(startsOpen || openFolds.has(heading));
  return (
    <details
      class="fold"
      open={isOpenAtFirst}
      onToggle={({ currentTarget }) =>
        currentTarget.open ? openFolds.add(heading) : openFolds.delete(heading)
      }
    >
      <summary>
        <span>
          {heading} <small>{hint}</small>
        </span>
        <Icon name="down" />
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}
