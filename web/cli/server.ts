import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, posix } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".svg": "image/svg+xml; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
};
const MOST_PORTS_TRIED = 20;

async function respond(
  folder: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  try {
    const asked = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
    // Windows takes a backslash for a separator too, so it must not survive normalizing.
    const path = posix.normalize(asked.replaceAll("\\", "/")).replace(/\/$/, "/index.html");
    const body = await readFile(join(folder, path));
    response.writeHead(200, {
      "content-type": TYPES[extname(path)] ?? "application/octet-stream",
      "cache-control": "no-cache",
    });
    response.end(body);
  } catch {
    response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
  }
}

/** Serves a folder on loopback, and resolves to the line that says where. If the port is taken, tries the next. */
export function serveFolder(folder: string, firstPort: number): Promise<string> {
  const server = createServer((request, response) => void respond(folder, request, response));
  let port = firstPort;
  return new Promise((resolve, reject) => {
    server.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EADDRINUSE" || port >= firstPort + MOST_PORTS_TRIED) reject(error);
      else server.listen(++port, "127.0.0.1");
    });
    server.on("listening", () =>
      resolve(
        `Happy Coloring is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`,
      ),
    );
    server.listen(port, "127.0.0.1");
  });
}
