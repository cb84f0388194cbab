// The switch between the plain notation and the paper's.
import { chooseNotation } from "../../../app/actions.js";
import { Check } from "../../widgets/controls.js";
import { useApp } from "../../widgets/hooks.js";

/** A lesson or a figure follows its scene's notation, and has no switch. */
export function NotationSwitch() {
  const app = useApp();
  if (!app.offers.detours) return null;
  return (
    <div class="notation-switch">
      <Check
        isChecked={!!app.scene.notation}
        onChange={(isOn) => chooseNotation(app, isOn ? "paper" : undefined)}
      >
        The paper's notation
      </Check>
    </div>
  );
}
