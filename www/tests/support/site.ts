import { once } from "node:events";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { inProject } from "./project.ts";

export const DIST = inProject("www/dist");

/** What these files of the built site weigh on a host that compresses them. */
export const gzippedBytes = (files: string[]): number =>
  files.reduce((sum, file) => sum + gzipSync(readFileSync(join(DIST, file))).length, 0);

const SUB_PATH = "/any/sub-path/";
const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

export interface Site {
  url: string;
  /** Served in place of, or beside, the folder's files. `null` answers 404. */
  overrides: Map<string, string | Uint8Array | null>;
  /** Every path asked for, in order. */
  requests: string[];
  close(): Promise<void>;
}

/** The plainest static host: a folder under a sub-path, with no header but the content type. */
export async function serve(folder = DIST): Promise<Site> {
  const overrides: Site["overrides"] = new Map();
  const requests: string[] = [];
  const read = (path: string) =>
    overrides.has(path) ? overrides.get(path) : readFile(join(folder, path)).catch(() => null);

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    if (!pathname.startsWith(SUB_PATH)) return response.writeHead(404).end();
    const path = pathname.slice(SUB_PATH.length) || "index.html";
    requests.push(path);
    const body = await read(path);
    if (body === null) return response.writeHead(404).end();
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    return response.writeHead(200, { "content-type": type }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    overrides,
    requests,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
