import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const PATIENCE = 90_000;

export function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  const found = process.env.CHROMIUM_PATH ?? onPath.find((file) => existsSync(file));
  if (!found) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM_PATH to its executable.");
  return found;
}

export function launchChromium() {
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
  return chromium.launch({ executablePath: findChromium(), args });
}

/** Serves the build on a free loopback port, under a sub-path as a lecturer's site would. */
export async function serveBuild(folder = process.env.DIST ?? "dist") {
  const base = "/class/aktuaria/";
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const file = path.join(folder, pathname.slice(base.length) || "index.html");
    const body = pathname.startsWith(base) ? await readFile(file).catch(() => undefined) : undefined;
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[path.extname(file)] ?? "application/octet-stream" });
    response.end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return { url: `http://127.0.0.1:${server.address().port}${base}`, close: () => server.close() };
}

/**
 * One Chromium and one server. `open(options)` gives the browser sheet in a fresh profile, and closes the previous one;
 * the options are Playwright's for a context (`locale`, `viewport`, `colorScheme`), and `storage`, to start with.
 */
export async function startBrowser() {
  const [site, browser] = await Promise.all([serveBuild(), launchChromium()]);

  async function open({ storage = {}, ...options } = {}) {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const localStorage = Object.entries(storage).map(([name, value]) => ({ name, value }));
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      locale: "en-US",
      permissions: ["clipboard-read", "clipboard-write"],
      storageState: { cookies: [], origins: [{ origin: new URL(site.url).origin, localStorage }] },
      ...options,
    });
    context.setDefaultTimeout(PATIENCE);
    const outside = [];
    await context.route(
      (url) => url.origin !== new URL(site.url).origin,
      (route) => {
        outside.push(route.request().url());
        return route.abort();
      },
    );
    return openTab(context, site.url, outside);
  }

  async function close() {
    await browser.close();
    site.close();
  }

  return { open, close, url: site.url };
}

/** The sheet as a user drives it: by mouse, keyboard and clipboard. Addresses are on the active sheet. */
async function openTab(context, url, outside) {
  const page = await context.newPage();
  /** Uncaught errors, and what the content security policy refused. */
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  const nameBox = page.locator('[data-u-comp="defined-name"] input');

  const calculated = () => page.locator('#sheet[aria-busy="false"]').waitFor();
  const gridFocused = () => page.waitForFunction(() => document.activeElement?.id.startsWith("__editor_"));

  async function ready() {
    await nameBox.waitFor();
    await calculated();
  }

  /** Types an address or a name into the name box. */
  async function select(reference) {
    await nameBox.click();
    await nameBox.fill(reference);
    await nameBox.press("Enter");
    await gridFocused();
  }

  /** Clicks at a point of the grid, which is a canvas, headers included. */
  const clickAt = (x, y) => page.locator('canvas[id^="univer-sheet-main-canvas"]').click({ position: { x, y } });

  /** Types into a cell, and leaves the editor open. */
  async function startTyping(reference, text) {
    await select(reference);
    await page.keyboard.type(text);
  }

  /** Types on in the open editor and presses Enter. */
  async function finishTyping(text) {
    const edited = await nameBox.inputValue();
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
    await page.waitForFunction(([box, left]) => box.value !== left, [await nameBox.elementHandle(), edited]);
    await calculated();
  }

  async function type(reference, text) {
    await select(reference);
    await finishTyping(text);
  }

  /** Pastes rows of cells, or tab-separated text, as if copied from another program. */
  async function paste(reference, rows) {
    const text = typeof rows === "string" ? rows : rows.map((row) => row.join("\t")).join("\n");
    await select(reference);
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await pasteCopied();
  }

  /** Pastes what is on the clipboard at the selection. */
  async function pasteCopied() {
    const edit = await page.evaluateHandle(() => {
      const seen = { happened: false };
      new MutationObserver(() => (seen.happened = true)).observe(document.getElementById("sheet"), {
        attributes: true,
      });
      return seen;
    });
    await page.keyboard.press("ControlOrMeta+V");
    await page.waitForFunction((seen) => seen.happened, edit);
    await calculated();
  }

  /** Copies a range, and gives the text that reaches the clipboard. */
  async function copy(reference) {
    const nothing = "nothing copied yet";
    await calculated();
    await select(reference);
    await page.evaluate((text) => navigator.clipboard.writeText(text), nothing);
    await page.keyboard.press("ControlOrMeta+C");
    let text = nothing;
    for (const end = Date.now() + PATIENCE; text === nothing && Date.now() < end;)
      text = await page.evaluate(() => navigator.clipboard.readText()).catch(() => nothing);
    return text;
  }

  /** The text of each cell as the sheet shows it, got by copying, since the grid is a canvas. It moves the selection. */
  async function shownRows(reference) {
    const text = await copy(reference);
    await page.keyboard.press("Escape");
    return text.split(/\r?\n/).map((line) => line.split("\t"));
  }

  async function reload() {
    await page.reload();
    await ready();
  }

  await page.goto(url);
  await ready();
  return {
    page,
    pane: page.locator("#pane"),
    errorBar: page.locator("#error"),
    notice: page.locator("#notice"),
    /** The address in the name box. */
    activeCell: () => nameBox.inputValue(),
    /** The tab of a sheet, at the foot of the grid. */
    sheetTab: (name) => page.locator("#grid").getByRole("tab", { name, exact: true }),
    /** Requests for anything but the build. They were blocked. */
    outside,
    faults,
    select,
    clickAt,
    startTyping,
    finishTyping,
    type,
    paste,
    copy,
    pasteCopied,
    shownRows,
    shown: async (reference) => (await shownRows(reference))[0][0],
    calculated,
    reload,
    /** A second tab of the same profile. */
    anotherTab: () => openTab(context, url, outside),
  };
}
