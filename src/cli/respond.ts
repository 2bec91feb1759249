import type { IncomingMessage, ServerResponse } from "node:http";
import path from "node:path";
import { published, type Site, siteFiles } from "./site";

const TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
};

const HEADERS = {
  // Excel on the web fetches functions.json from its own origin.
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Private-Network": "true",
  "Cache-Control": "no-cache",
  "X-Content-Type-Options": "nosniff",
};

const METHODS = ["GET", "HEAD", "OPTIONS"];

/** Answers with a file of the site. A request only picks from the site's list: it never becomes a path. */
export async function respond(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, type: string, body: Buffer | string): void => {
    const length = Buffer.byteLength(body);
    response.writeHead(status, {
      ...HEADERS,
      Allow: METHODS.join(", "),
      "Content-Type": type,
      "Content-Length": length,
    });
    response.end(body);
  };
  if (!METHODS.includes(request.method ?? "")) return send(405, TYPES[".txt"], "Method not allowed\n");
  if (request.method === "OPTIONS") return send(200, TYPES[".txt"], "");
  const [address] = (request.url ?? "").split("?");
  const wanted = address === "/" ? "/index.html" : address;
  try {
    const file = (await siteFiles(site.root)).find((name) => encodeURI(`/${name}`) === wanted);
    if (file === undefined) return send(404, TYPES[".txt"], "Not found\n");
    send(200, TYPES[path.extname(file)] ?? "application/octet-stream", await published(site, file));
  } catch (error) {
    console.error(String(error));
    send(500, TYPES[".txt"], "The build cannot be read\n");
  }
}
