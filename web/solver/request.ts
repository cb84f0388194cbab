import type { ErrorCode, Failure } from "./types.js";

export function failure(code: ErrorCode, message: string): Failure {
  return { ok: false, error: { code, message } };
}

/** A failed reply, for callers that would rather throw. */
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

/** The path of a Map or Set among the fields of a request: JSON would silently empty it. */
function findCollection(value: unknown, depth: number): string | undefined {
  if (value instanceof Map || value instanceof Set) return "";
  if (depth === 0 || typeof value !== "object" || value === null) return undefined;
  for (const [key, field] of Object.entries(value)) {
    const path = findCollection(field, key === "graph" ? depth - 1 : 0);
    if (path !== undefined) return path === "" ? key : `${key}.${path}`;
  }
  return undefined;
}

/** A request on its way to the module: JSON text, and beside it the fields that are typed arrays. */
export interface Packed {
  text: string;
  arrays: Record<string, Int32Array>;
}

const TYPED_FIELDS = ["precolors", "ends", "weights"];

/** The tag also knows an array from another frame, which `instanceof` does not. */
const isInt32Array = (value: unknown): value is Int32Array =>
  ArrayBuffer.isView(value) && Object.prototype.toString.call(value) === "[object Int32Array]";

function takeArrays(name: string, request: unknown): [rest: unknown, arrays: Packed["arrays"]] {
  if (name !== "solveCompact" || typeof request !== "object" || request === null)
    return [request, {}];
  const typed = Object.entries(request).filter(
    ([key, value]) => TYPED_FIELDS.includes(key) && isInt32Array(value),
  );
  if (typed.length === 0) return [request, {}];
  const absent = Object.fromEntries(typed.map(([key]) => [key, undefined]));
  return [{ ...request, ...absent }, Object.fromEntries(typed)];
}

/** The request for the module, or the reason that it cannot be sent. */
export function pack(name: string, request: unknown): Packed | Failure {
  try {
    const [rest, arrays] = takeArrays(name, request);
    const path = findCollection(rest, 2);
    if (path === undefined) return { text: JSON.stringify(rest) ?? "null", arrays };
    const fix = "pass a plain object or array, for example Object.fromEntries(map)";
    return failure("invalid_request", `${path || "The request"} is a Map or Set; ${fix}.`);
  } catch (error) {
    const code = error instanceof RangeError ? "limit_exceeded" : "invalid_request";
    return failure(code, `The request cannot be written as JSON: ${messageOf(error)}`);
  }
}
