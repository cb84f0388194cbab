import type { ErrorCode, Failure } from "./types.js";

export function failure(code: ErrorCode, message: string): Failure {
  return { ok: false, error: { code, message } };
}

/** A failed reply as an exception, for callers that prefer to throw. */
export class CallError extends Error {
  readonly code: ErrorCode;

  constructor({ error }: Failure) {
    super(error.message);
    this.code = error.code;
  }
}

export function unwrap<Reply extends { ok: true }>(reply: Reply | Failure): Reply {
  if (!reply.ok) throw new CallError(reply);
  return reply;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Finds a Map or Set among a request's fields, and returns its path. JSON.stringify would silently
 * turn it into `{}`.
 */
function findCollection(value: unknown, depth: number): string | undefined {
  if (value instanceof Map || value instanceof Set) return "";
  if (depth === 0 || typeof value !== "object" || value === null) return undefined;
  for (const [key, field] of ArrayBuffer.isView(value) ? [] : Object.entries(value)) {
    const path = findCollection(field, key === "graph" ? depth - 1 : 0);
    if (path !== undefined) return path === "" ? key : `${key}.${path}`;
  }
  return undefined;
}

/**
 * A request ready for the module: its JSON text, and separately its fields that are typed arrays.
 */
export interface Packed {
  text: string;
  arrays: Record<string, Int32Array>;
}

const TYPED_FIELDS = ["precolors", "ends", "weights"];

/** Unlike `instanceof`, this test also recognizes an Int32Array from another frame. */
const isInt32Array = (value: unknown): value is Int32Array =>
  Object.prototype.toString.call(value) === "[object Int32Array]";

/**
 * Separates the Int32Array fields of a `solveCompact` request from the rest. Any other typed array
 * in place of a list becomes `{}`, so that the module's error names the field. Left in, it would be
 * written as a large JSON object with a key for each item.
 */
function takeArrays(name: string, request: unknown): [rest: unknown, arrays: Packed["arrays"]] {
  const arrays: Packed["arrays"] = {};
  function without(holder: unknown, keys: readonly string[], takes: boolean): unknown {
    let rest = holder as Record<string, unknown> | undefined;
    for (const key of keys) {
      const value = rest?.[key];
      if (!ArrayBuffer.isView(value)) continue;
      const isTaken = takes && isInt32Array(value);
      if (isTaken) arrays[key] = value;
      rest = { ...rest, [key]: isTaken ? undefined : {} };
    }
    return rest;
  }
  const rest = without(request, TYPED_FIELDS, name === "solveCompact") as { graph?: unknown };
  const graph = without(rest?.graph, ["vertices", "edges"], false);
  return [graph === rest?.graph ? rest : { ...rest, graph }, arrays];
}

/** An array whose buffer was transferred has no items, and throws when it is read. */
function isDetached(array: Int32Array): boolean {
  try {
    array.at(0);
    return false;
  } catch {
    return true;
  }
}

/** Serializes a request for the module, or returns a failure that says why it cannot be sent. */
export function pack(name: string, request: unknown): Packed | Failure {
  try {
    const [rest, arrays] = takeArrays(name, request);
    for (const [key, array] of Object.entries(arrays))
      if (isDetached(array))
        return failure("invalid_request", `${key} is detached: its buffer was transferred.`);
    const path = findCollection(rest, 2);
    if (path === undefined) return { text: JSON.stringify(rest) ?? "null", arrays };
    const fix = "pass a plain object or array, for example Object.fromEntries(map)";
    return failure("invalid_request", `${path || "The request"} is a Map or Set; ${fix}.`);
  } catch (error) {
    const code = error instanceof RangeError ? "limit_exceeded" : "invalid_request";
    return failure(code, `The request cannot be written as JSON: ${messageOf(error)}`);
  }
}
