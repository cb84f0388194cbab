import { signal } from "@preact/signals";

/**
 * Backs each of these fields with a signal, so that code which reads one runs again when it
 * changes.
 */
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
