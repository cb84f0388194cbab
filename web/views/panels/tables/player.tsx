import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { showStep } from "../../../app/actions.js";
import { Group, IconButton, Menu } from "../../widgets/controls.js";
import { useApp } from "../../widgets/hooks.js";
import { useStepKeys } from "../../widgets/step-keys.js";

const SPEEDS = [
  [1, "1×"],
  [2, "2×"],
  [5, "5×"],
  [0.5, "½×"],
] as const;

/** Playback controls that move through a view's steps. `step` is the current one, from 0. */
export function Player({ step, count }: { step: number; count: number }) {
  const app = useApp();
  const last = Math.max(count - 1, 0);
  const [speed, setSpeed] = useState(1);
  const [isPlaying, setPlaying] = useState(false);
  useLayoutEffect(() => {
    if (!isPlaying) return undefined;
    const timer = setTimeout(
      () => (step < last ? showStep(app, step + 1) : setPlaying(false)),
      2000 / speed,
    );
    return () => clearTimeout(timer);
  }, [app, isPlaying, step, last, speed]);

  /** Pauses and goes to a step. Returns whether the step changed. */
  function jump(to: number): boolean {
    const next = Math.max(0, Math.min(to, last));
    setPlaying(false);
    showStep(app, next);
    return next !== step;
  }
  function toggle(): void {
    if (!isPlaying && step === last) showStep(app, 0);
    setPlaying(!isPlaying);
  }
  const slider = useRef<HTMLInputElement>(null);
  useStepKeys(slider, (change) => jump(step + change));
  return (
    <Group class="player" label="Player">
      <IconButton icon="first" label="First step" onClick={() => jump(0)} />
      <IconButton icon="back" label="Step back" onClick={() => jump(step - 1)} />
      <IconButton
        icon={isPlaying ? "pause" : "play"}
        label={isPlaying ? "Pause" : "Play"}
        onClick={toggle}
      />
      <IconButton icon="next" label="Step forward" onClick={() => jump(step + 1)} />
      <IconButton icon="last" label="Last step" onClick={() => jump(last)} />
      <input
        ref={slider}
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={step}
        onInput={(event) => jump(event.currentTarget.valueAsNumber)}
        onKeyDown={({ key }) => key === " " && toggle()}
      />
      <span class="position">{`${step + 1} / ${count}`}</span>
      <Menu label="Speed" value={speed} options={SPEEDS} onChoose={setSpeed} />
    </Group>
  );
}
