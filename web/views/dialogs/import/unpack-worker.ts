import type { Entry } from "../../../formats/entries.js";
import { unpack } from "../../../formats/packed/unpack.js";
import { messageOf } from "../../../solver/request.js";

export type Unpacked = { entries: Entry[] } | { error: string };

const port = self as unknown as {
  postMessage(reply: Unpacked): void;
  onmessage: (event: { data: { bytes: Uint8Array; name: string } }) => void;
};

port.onmessage = ({ data: { bytes, name } }) => {
  try {
    port.postMessage({ entries: unpack(bytes, name) });
  } catch (error) {
    port.postMessage({ error: messageOf(error) });
  }
};
