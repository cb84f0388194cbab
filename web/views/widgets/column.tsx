// The side column's header. On a phone the column is a bottom sheet, and the header is
// its drag handle.

import { useRef } from "preact/hooks";
import { IconButton, type Parent } from "./controls.js";
import { SHEET_HEIGHTS, useShell } from "./shell.js";

const LEAST_PULL_PX = 24;

interface HeadProps extends Parent {
  /** The label and action of the close button. */
  close?: readonly [label: string, act: () => void];
}

export function ColumnHead({ children, close }: HeadProps) {
  const pressedAt = useRef(0);
  const shell = useShell();
  const isUp = shell.sheetHeight === "up";
  function moveSheet(steps: number): void {
    const { sheetHeight } = shell;
    shell.sheetHeight = SHEET_HEIGHTS[SHEET_HEIGHTS.indexOf(sheetHeight) + steps] ?? sheetHeight;
  }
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
      {isUp && (
        <IconButton
          class="quiet square sheet-button"
          icon="minus"
          label="Fold this sheet away"
          onClick={() => moveSheet(-2)}
        />
      )}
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
