import { signal } from "@preact/signals";

/** Keeps each of these fields in a signal, so that what reads one is run again when it changes. */
export function makeReactive<Target extends object>(
  target: Target,
  fields = Object.keys(target) as (keyof Target)[],
): Target {
  for (const field of fields) {
    const cell = signal(target[field]);
    Object.defineProperty(target, field, {
      get: () => cell.value,
      set(value: Target[keyof Target]) {
        cell.value = value;
      },
    });
  }
  return target;
}
