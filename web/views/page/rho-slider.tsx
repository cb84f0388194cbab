// The share of its neighbors that a happy vertex must match. At the right end it is all of them: MHV.
import { endGesture, setGoal } from "../../app/actions.js";
import { describeRho, sizeOfRho } from "../../scene/goal.js";
import { useApp } from "../widgets/hooks.js";

const STEP = 5;

export function RhoSlider() {
  const app = useApp();
  const { scene, offers } = app;
  const percent = STEP * Math.round((100 * sizeOfRho(scene.rho)) / STEP);
  const share = scene.rho === undefined ? "all" : describeRho(scene.rho);
  function slide(input: HTMLInputElement): void {
    const rho = input.valueAsNumber / 100;
    // Without the switch, leaving soft happiness would take the slider away.
    const isMhv = rho === 1 && offers.problemSwitch;
    setGoal(app, isMhv ? { problem: "mhv" } : { problem: "soft", rho }, "rho");
  }
  return (
    <label id="rho" title="ρ: the share of its neighbors that a happy vertex must match">
      <span>
        Match <strong>{share}</strong>
      </span>
      <input
        type="range"
        aria-label="Share of neighbors to match"
        aria-valuetext={share}
        min={STEP}
        max={100}
        step={STEP}
        value={percent}
        onInput={(event) => slide(event.currentTarget)}
        onChange={() => endGesture(app)}
      />
    </label>
  );
}
