import { once } from "node:events";
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { createServer } from "node:net";
import path from "node:path";
import { text } from "node:stream/consumers";
import { createCA, createCert } from "mkcert";
import { describe, expect, onTestFinished, test } from "vitest";
import { aktuaria, serving, temporaryFolder } from "../support/cli";
import { urlsOf } from "../support/excel/manifest";
import { builtFile, readBuilt } from "../support/excel/officeJs";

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
    const folder = temporaryFolder();
    const root = path.join(folder, "dist");
    mkdirSync(path.join(root, "assets"), { recursive: true });
    copyFileSync(builtFile("cli.js"), path.join(root, "cli.js"));
    writeFileSync(path.join(root, "index.html"), "the sheet");
    for (const file of ["notes.txt", "dist-notes.txt", "dist/.hidden"])
      writeFileSync(path.join(folder, file), "private");
    symlinkSync(folder, path.join(root, "link"), "junction");
    const site = await serving(["--port", "0"], { cli: path.join(root, "cli.js") });

    const outside = ["/../notes.txt", "/%2e%2e/notes.txt", "/..%2fnotes.txt", "/..\\notes.txt", "/../dist-notes.txt"];
    for (const target of [...outside, "/link/notes.txt", "/.hidden", "/cli.js", "/assets", "/%", "/%00", "//"]) {
      expect((await ask(site, target)).status, target).toBe(404);
    }
    expect((await ask(site, "/", { method: "POST" })).status).toBe(405);
    expect(await ask(site, "/")).toMatchObject({ status: 200, body: "the sheet" });
  });

  test("serves HTTPS with a given certificate, and a manifest for that port", async () => {
    const folder = temporaryFolder();
    const ca = await createCA({
      organization: "Test",
      countryCode: "ID",
      state: "Test",
      locality: "Test",
      validity: 1,
    });
    const pair = await createCert({ ca, domains: ["localhost"], validity: 1 });
    const flags = ["cert", "key"].flatMap((part) => {
      writeFileSync(path.join(folder, part), pair[part]);
      return [`--${part}`, path.join(folder, part)];
    });
    const site = await serving(["--https", "--port", "0", ...flags]);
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
