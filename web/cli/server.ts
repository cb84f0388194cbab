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
    // Windows also treats a backslash as a separator. Convert backslashes before normalizing, so
    // that a path with "..\" cannot leave the folder.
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

/**
 * Serves a folder on 127.0.0.1, and resolves to a message that gives its URL. If the port is taken,
 * it tries the following ports.
 */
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
