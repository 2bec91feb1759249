import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { createServer } from "node:net";
import path from "node:path";
import { text } from "node:stream/consumers";
import { createCA, createCert } from "mkcert";
import { describe, expect, onTestFinished, test } from "vitest";
import { aktuaria, serving, temporaryFolder } from "../support/cli";
import { urlsOf } from "../support/excel/manifest";
import { readBuilt } from "../support/excel/officeJs";

/** Sends the path exactly as written, which `fetch` would tidy first. */
async function ask(site: URL, target: string, options = {}) {
  const [response] = await once(
    (site.protocol === "https:" ? https : http).get(site, { path: target, ...options }),
    "response",
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

async function occupiedPort() {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return String(server.address().port);
}

async function servingHttps() {
  const folder = temporaryFolder();
  const ca = await createCA({ organization: "Test", countryCode: "ID", state: "Test", locality: "Test", validity: 1 });
  const pair = await createCert({ ca, domains: ["localhost"], validity: 1 });
  const flags = ["cert", "key"].flatMap((part) => {
    writeFileSync(path.join(folder, part), pair[part]);
    return [`--${part}`, path.join(folder, part)];
  });
  return { ca, site: await serving(["--https", "--port", "0", ...flags]) };
}

/** Serves a build that holds only these files. */
async function servingFiles(files) {
  const root = path.join(temporaryFolder(), "dist");
  for (const [file, content] of Object.entries({ ...files, "cli.js": readBuilt("cli.js") })) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), content);
  }
  return { root, site: await serving(["--port", "0"], { cli: path.join(root, "cli.js") }) };
}

describe("the server", () => {
  test("serves the build with types, and with CORS for Excel on the web", async () => {
    const site = await serving(["--port", "0"]);
    expect(await ask(site, "/taskpane.html?_host_Info=Excel$Win32")).toMatchObject({
      status: 200,
      headers: { "content-type": "text/html; charset=utf-8" },
      body: readBuilt("taskpane.html"),
    });
    const { headers, body } = await ask(site, "/functions.id.json");
    expect(headers["access-control-allow-origin"]).toBe("*");
    const [{ name, helpUrl }] = JSON.parse(body).functions;
    expect(helpUrl).toBe(`${site}help.id.html#${name}`);
  });

  test("serves only its own files", async () => {
    const hidden = ["../notes.txt", "../dist-notes.txt", ".hidden", "cli/example.js"].map((file) => [file, "private"]);
    const { root, site } = await servingFiles({
      ...Object.fromEntries(hidden),
      "index.html": "the sheet",
      "assets/a.png": "",
    });
    symlinkSync(path.dirname(root), path.join(root, "link"), "junction");

    const outside = ["/../notes.txt", "/%2e%2e/notes.txt", "/..%2fnotes.txt", "/..\\notes.txt", "/../dist-notes.txt"];
    for (const target of [
      ...outside,
      "/link/notes.txt",
      "/.hidden",
      "/cli.js",
      "/cli/example.js",
      "/assets",
      "/%",
      "/%00",
      "//",
    ]) {
      expect((await ask(site, target)).status, target).toBe(404);
    }
    expect((await ask(site, "/", { method: "POST" })).status).toBe(405);
    expect(await ask(site, "/")).toMatchObject({ status: 200, body: "the sheet" });
  });

  test.each([
    ["gzip, deflate, br, zstd", "br"],
    ["gzip, deflate", "gzip"],
    ["br;q=0, GZIP;q=0.5", "gzip"],
    ["identity", null],
  ])("answers a browser that accepts %s with %s", async (accepted, encoding) => {
    const script = "premium();".repeat(1000);
    const { site } = await servingFiles({ "bundles/sheet.0123abcd.js": script, "icon.png": script });
    const get = (file) => fetch(site + file, { headers: { "Accept-Encoding": accepted } });
    for (const response of [await get("bundles/sheet.0123abcd.js"), await get("bundles/sheet.0123abcd.js")]) {
      expect(Object.fromEntries(response.headers)).toMatchObject({ vary: "Accept-Encoding" });
      expect(response.headers.get("content-encoding")).toBe(encoding);
      expect(Number(response.headers.get("content-length")) < 200).toBe(encoding !== null);
      expect(await response.text()).toBe(script);
    }
    expect((await get("icon.png")).headers.get("content-encoding")).toBeNull();
  });

  test("lets a browser keep hashed bundles, and serves the other files as they now are", async () => {
    const { root, site } = await servingFiles({ "bundles/7.0123abcd.css": "", "functions.js": "old" });
    const caching = async (file) => (await fetch(site + file)).headers.get("cache-control");
    expect(await caching("bundles/7.0123abcd.css")).toBe("public, max-age=31536000, immutable");
    expect([await caching("functions.js"), await caching("bundles/8.0123abcd.css")]).toEqual(["no-cache", "no-cache"]);
    writeFileSync(path.join(root, "functions.js"), "new");
    expect(await (await fetch(`${site}functions.js`)).text()).toBe("new");
  });

  test("serves HTTPS with a given certificate, and a manifest for that port", async () => {
    const { site, ca } = await servingHttps();
    const urls = urlsOf((await ask(site, "/manifest.xml", { ca: ca.cert })).body);
    expect(new Set(urls.map((url) => new URL(url).origin))).toEqual(new Set([`https://localhost:${site.port}`]));
    for (const url of urls) expect((await ask(site, new URL(url).pathname, { ca: ca.cert })).status, url).toBe(200);
  });
});

describe("the port", () => {
  test("comes from --port, or else from PORT", async () => {
    const port = await occupiedPort();
    expect((await serving(["--port", "0"], { env: { PORT: port } })).port).not.toBe(port);
    expect(aktuaria([], { PORT: port }).stderr).toContain(`Port ${port}`);
  });

  test("gets one clear sentence when it is busy", async () => {
    const port = await occupiedPort();
    expect(aktuaria(["--port", port])).toMatchObject({
      status: 1,
      stderr: `Port ${port} is in use, perhaps by another Aktuaria. Choose another with --port or the PORT variable, or stop that program.\n`,
    });
  });
});

describe("start:excel's check of the port", () => {
  const check = (port) => spawnSync(process.execPath, ["scripts/checkPort.mjs", port], { encoding: "utf8" });

  test("stops when plain HTTP holds it", async () => {
    const { port } = await serving(["--port", "0"]);
    expect(check(port)).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Port \d+ .*HTTPS.*npm start/) });
  });

  test("carries on when HTTPS holds it", async () => {
    const { site } = await servingHttps();
    expect(check(site.port)).toMatchObject({ status: 0, stderr: "" });
  });

  test("carries on when it is free", async () => {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const { port } = server.address();
    await once(server.close(), "close");
    expect(check(String(port))).toMatchObject({ status: 0, stderr: "" });
  });
});
