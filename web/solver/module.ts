import { failure, messageOf, type Packed } from "./request.js";

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  happy_allocate(size: number): number;
  /** Takes "name\0json\0", answers through `reply`, and frees the message. */
  happy_call(message: number, size: number, wantsProgress: number): void;
}

/** One call into C, which answers in JSON text. Never throws, unless `onProgress` does. */
export type RawCall = (
  name: string,
  request: Packed,
  onProgress?: (json: string) => void,
) => string;

/** A tiny module that uses a vector type. It validates only if the engine supports SIMD. */
const SIMD_PROBE = Uint8Array.from(atob("AGFzbQEAAAABBQFgAAF7AwIBAAoKAQgAQQD9D/1iCw=="), (char) =>
  char.charCodeAt(0),
);

async function compile(bytes: BufferSource): Promise<WebAssembly.Module> {
  if (typeof WebAssembly === "undefined" || !WebAssembly.validate(SIMD_PROBE)) {
    throw new Error(
      "The solver needs WebAssembly with SIMD, which this browser lacks or has turned off. " +
        "Use Chrome 110, Firefox 121, Safari 16.4 or later.",
    );
  }
  try {
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    throw new Error(
      "The solver could not start. If this site sets a Content Security Policy, its script-src " +
        `must allow 'wasm-unsafe-eval'. (${messageOf(cause)})`,
      { cause },
    );
  }
}

const PAGE_BYTES = 65_536;
/** The memory limit in WebAssembly pages. It must match MAXIMUM_MEMORY in the Makefile. */
const MOST_PAGES = 32_768;
/** Roughly how many bytes of memory it takes to read a graph, for each byte of the request. */
const BYTES_PER_REQUEST_BYTE = 16;

/**
 * Grows the memory ahead of need. Emscripten grows it by just what is needed, and each growth can
 * set off a full garbage collection. So we grow it once to suit the request's size, and by a
 * further half whenever Emscripten grows it. Pages that are never touched cost nothing.
 */
function growTo(memory: WebAssembly.Memory, bytes: number): void {
  const pages =
    Math.min(Math.ceil(bytes / PAGE_BYTES), MOST_PAGES) - memory.buffer.byteLength / PAGE_BYTES;
  try {
    if (pages > 0) memory.grow(pages);
  } catch {
    // Growing ahead is optional. The module will still ask for the memory that it needs.
  }
}

export async function instantiate(bytes: BufferSource): Promise<RawCall> {
  const module = await compile(bytes);
  const encoder = new TextEncoder();
  const decoder = new TextDecoder();
  let reply = "";
  let listener: ((json: string) => void) | undefined;
  let listenerErrors: unknown[] = [];
  let running = false;
  let arrays: Packed["arrays"] = {};

  const read = (pointer: number, size: number): string =>
    decoder.decode(new Uint8Array(c.memory.buffer, pointer, size));
  const imports = {
    env: {
      emscripten_notify_memory_growth: (): void =>
        growTo(c.memory, 1.5 * c.memory.buffer.byteLength),
    },
    host: {
      now: (): number => performance.now(),
      reply(pointer: number, size: number): void {
        reply = read(pointer, size);
      },
      integers(field: number, into: number): number {
        const array = arrays[read(field, new Uint8Array(c.memory.buffer, field).indexOf(0))];
        if (array && into !== 0) new Int32Array(c.memory.buffer, into).set(array);
        return array?.length ?? -1;
      },
      // An exception must not unwind through C, which would leak the call's memory.
      progress(pointer: number, size: number): void {
        try {
          listener?.(read(pointer, size));
        } catch (error) {
          listenerErrors.push(error);
        }
      },
    },
  };
  const start = (instance: WebAssembly.Instance): Exports => {
    const exports = instance.exports as unknown as Exports;
    exports._initialize();
    return exports;
  };
  let c = start(await WebAssembly.instantiate(module, imports));

  function send(name: string, request: Packed): string {
    const message = encoder.encode(`${name}\0${request.text}\0`);
    arrays = request.arrays;
    const size = Object.values(arrays).reduce((sum, array) => sum + array.byteLength, 0);
    growTo(c.memory, BYTES_PER_REQUEST_BYTE * (message.length + size));
    const pointer = c.happy_allocate(message.length);
    if (pointer === 0) {
      return JSON.stringify(failure("limit_exceeded", "The request does not fit in memory."));
    }
    new Uint8Array(c.memory.buffer).set(message, pointer);
    c.happy_call(pointer, message.length, listener ? 1 : 0);
    return reply;
  }

  return (name, request, onProgress) => {
    if (running) {
      const message = "A call cannot be made from inside onProgress; load() a second solver.";
      return JSON.stringify(failure("invalid_request", message));
    }
    running = true;
    listener = onProgress;
    listenerErrors = [];
    let answer: string;
    try {
      answer = send(name, request);
    } catch (trap) {
      // A trap leaves the heap in an unknown state, so start a fresh instance.
      c = start(new WebAssembly.Instance(module, imports));
      answer = JSON.stringify(failure("internal_error", `The solver failed: ${messageOf(trap)}`));
    } finally {
      running = false;
      reply = "";
      arrays = {};
    }
    if (listenerErrors.length > 0) throw listenerErrors[0];
    return answer;
  };
}
