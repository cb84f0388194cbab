// The frame of whatever the column holds. On a phone the column is a sheet, and its head the handle.
import { signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { IconButton, type Parent } from "./controls.js";

const HEIGHTS = ["down", "half", "up"] as const;
const LEAST_PULL_PX = 24;

export const sheetHeight = signal<(typeof HEIGHTS)[number]>("half");

function moveSheet(steps: number): void {
  sheetHeight.value = HEIGHTS[HEIGHTS.indexOf(sheetHeight.value) + steps] ?? sheetHeight.value;
}

interface HeadProps extends Parent {
  /** The name and the work of its last button. */
  close?: readonly [label: string, act: () => void];
}

export function ColumnHead({ children, close }: HeadProps) {
  const pressedAt = useRef(0);
  const isUp = sheetHeight.value === "up";
  return (
    <div
      class="column-head"
      onTouchStart={({ touches }) => {
        pressedAt.current = touches[0]?.clientY ?? 0;
      }}
      onTouchEnd={({ changedTouches }) => {
        const pull = pressedAt.current - (changedTouches[0]?.clientY ?? 0);
        if (Math.abs(pull) > LEAST_PULL_PX) moveSheet(Math.sign(pull));
      }}
    >
      {children}
      <IconButton
        class="quiet square sheet-button"
        icon={isUp ? "down" : "up"}
        label={isUp ? "Lower this sheet" : "Raise this sheet"}
        onClick={() => moveSheet(isUp ? -1 : 1)}
      />
      {close && <IconButton icon="close" label={close[0]} onClick={close[1]} />}
    </div>
  );
}
