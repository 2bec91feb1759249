import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import path from "node:path";
import { acceptedEncoding, COMPRESSORS, type Encoding } from "./compression";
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
  Vary: "Accept-Encoding",
  "X-Content-Type-Options": "nosniff",
};

/** A bundle's name holds a hash of its content, so a browser may keep it for ever. */
const HASHED = /^bundles\/.+\.[\da-f]{8}\.\w+$/;
const FOR_EVER = "public, max-age=31536000, immutable";

const METHODS = ["GET", "HEAD", "OPTIONS"];

/** Hashed bundles never change and are slow to compress, so each is compressed once. */
const compressedBundles = new Map<string, Buffer>();

async function encoded(site: Site, file: string, encoding: Encoding | undefined): Promise<Buffer | string> {
  if (encoding === undefined) return published(site, file);
  const key = `${encoding} ${path.join(site.root, file)}`;
  const body = compressedBundles.get(key) ?? (await COMPRESSORS[encoding](await published(site, file)));
  if (HASHED.test(file)) compressedBundles.set(key, body);
  return body;
}

/** Answers with a file of the site. A request only picks from the site's list: it never becomes a path. */
export async function respond(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, body: Buffer | string, headers: OutgoingHttpHeaders = {}): void => {
    response.writeHead(status, {
      ...HEADERS,
      Allow: METHODS.join(", "),
      "Content-Type": TYPES[".txt"],
      "Content-Length": Buffer.byteLength(body),
      ...headers,
    });
    response.end(body);
  };
  if (!METHODS.includes(request.method ?? "")) return send(405, "Method not allowed\n");
  if (request.method === "OPTIONS") return send(200, "");
  const [address] = (request.url ?? "").split("?");
  const wanted = address === "/" ? "/index.html" : address;
  try {
    const file = (await siteFiles(site.root)).find((name) => encodeURI(`/${name}`) === wanted);
    if (file === undefined) return send(404, "Not found\n");
    const type = TYPES[path.extname(file)] ?? "application/octet-stream";
    const encoding = /^text|json|xml/.test(type) ? acceptedEncoding(request.headers["accept-encoding"]) : undefined;
    send(200, await encoded(site, file, encoding), {
      "Content-Type": type,
      ...(encoding && { "Content-Encoding": encoding }),
      ...(HASHED.test(file) && { "Cache-Control": FOR_EVER }),
    });
  } catch (error) {
    console.error(String(error));
    send(500, "The build cannot be read\n");
  }
}
