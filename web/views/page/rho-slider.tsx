// The slider for ρ, the share of its neighbors that a vertex must match to be happy. At
// 100% this is MHV.
import { useMemo } from "preact/hooks";
import { endGesture, setGoal } from "../../app/actions.js";
import { describeRho, sizeOfRho, turningPoints } from "../../scene/goal.js";
import type { Listing } from "../../scene/scene.js";
import type { Rho } from "../../solver/types.js";
import { useApp } from "../widgets/hooks.js";

const STEPS = 20;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};

/**
 * The values that the slider snaps to, ascending: every 5%, and each ρ where the
 * optimum may change.
 */
function stopsFor(listing: Listing | undefined): [size: number, rho: Rho][] {
  const round = Array.from({ length: STEPS }, (_, at): [number, Rho] => [
    (at + 1) / STEPS,
    (at + 1) / STEPS,
  ]);
  return [...new Map([...(listing ? turningPoints(listing) : []), ...round])].sort(
    ([a], [b]) => a - b,
  );
}

export function RhoSlider() {
  const app = useApp();
  const { scene, offers, listing } = app;
  const stops = useMemo(() => stopsFor(listing), [listing]);
  const size = sizeOfRho(scene.rho);
  const share = scene.rho === undefined ? "all" : describeRho(scene.rho);
  function restAt([stop, rho]: [number, Rho], input: HTMLInputElement): void {
    input.valueAsNumber = 100 * stop;
    // At 100%, switch to MHV only if the problem switch is shown. Otherwise the slider
    // would disappear.
    const isMhv = rho === 1 && offers.problemSwitch;
    setGoal(app, isMhv ? { problem: "mhv" } : { problem: "soft", rho }, "rho");
  }
  function slide(input: HTMLInputElement): void {
    const away = ([stop]: [number, Rho]): number => Math.abs(100 * stop - input.valueAsNumber);
    restAt(
      stops.reduce((a, b) => (away(b) < away(a) ? b : a)),
      input,
    );
  }
  function step(event: KeyboardEvent, input: HTMLInputElement): void {
    const way = KEY_STEPS[event.key];
    if (!way) return;
    event.preventDefault();
    const next =
      way > 0 ? stops.find(([stop]) => stop > size) : stops.findLast(([stop]) => stop < size);
    if (next) restAt(next, input);
    endGesture(app);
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
        min={0}
        max={100}
        step="any"
        value={100 * size}
        onKeyDown={(event) => step(event, event.currentTarget)}
        onInput={(event) => slide(event.currentTarget)}
        onChange={() => endGesture(app)}
      />
    </label>
  );
}
