import { useState } from "preact/hooks";
import type { Parent } from "../widgets/controls.js";
import { Icon } from "../widgets/icons.js";
import { useShell } from "../widgets/shell.js";

interface Props extends Parent {
  heading: string;
  /** A short description of the contents, shown even while the section is collapsed. */
  hint: string;
  startsOpen?: boolean;
}

/** A collapsible section of a dialog. If it is left open, it is open the next time too. */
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
