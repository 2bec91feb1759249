import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { WORK_KEY } from "../../src/hosts/browser/storage/workStore";
import { startBrowser } from "../support/chromium";

const VERSION_1 = readFileSync(new URL("../hosts/browser/savedWork.v1.txt", import.meta.url), "utf8");

let browser;
let sheet;
beforeAll(async () => void (browser = await startBrowser()));
afterAll(() => browser.close());
afterEach(() => expect({ outside: sheet.outside, faults: sheet.faults }).toEqual({ outside: [], faults: [] }));

const stored = ({ page }) => page.evaluate((key) => localStorage.getItem(key), WORK_KEY);
const status = ({ page }) => page.locator("#status").textContent();
const press = ({ page, within = page }, name) => within.getByRole("button", { name, exact: true }).click();

async function downloaded(tab, button) {
  const [download] = await Promise.all([tab.page.waitForEvent("download"), press(tab, button)]);
  return readFileSync(await download.path(), "utf8");
}

async function openFile(tab, text) {
  const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), press(tab, "Open…")]);
  await chooser.setFiles({ name: "work.json", mimeType: "application/json", buffer: Buffer.from(text) });
}

test("work saved by the first release opens, and an edit outlives a reload straight after it", async () => {
  sheet = await browser.open({ storage: { [WORK_KEY]: VERSION_1 } });
  expect(await sheet.shown("H5")).toBe("1,234,941.49");
  expect(await stored(sheet)).toBe(VERSION_1);
  await sheet.type("J4", "=COUNT(Rates)");
  await sheet.reload();
  expect(await sheet.shown("J4")).toBe("120");
});

test.each([
  ["damaged", VERSION_1.slice(0, 500)],
  ["newer", VERSION_1.replace('"version":1', '"version":2')],
])("%s work is left alone and offered as a download", async (word, text) => {
  sheet = await browser.open({ storage: { [WORK_KEY]: text } });
  expect(await sheet.notice.textContent()).toContain(word);
  await sheet.type("J4", "meanwhile");
  await expect.poll(() => status(sheet)).toBe("Not saved");
  expect(await stored(sheet)).toBe(text);
  expect(await downloaded(sheet, "Download the saved work")).toBe(text);
  await press(sheet, "Save this sheet instead");
  expect(await downloaded(sheet, "Download it, then replace it")).toBe(text);
  await expect.poll(() => stored(sheet)).toContain("meanwhile");
  expect(await sheet.notice.textContent()).toBe("");
});

test("with storage full the user is told, the earlier work stays, and a download opens again", async () => {
  sheet = await browser.open({ storage: { [WORK_KEY]: VERSION_1 } });
  await sheet.page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.filler = (localStorage.filler ?? "") + "x".repeat(size);
      } catch {
        // Try half as much.
      }
    }
  });
  await sheet.type("J4", "one word too many");
  await expect.poll(() => sheet.notice.textContent()).toContain("storage is full");
  expect(await stored(sheet)).toBe(VERSION_1);
  const file = await downloaded(sheet, "Download this sheet");
  const [question] = await Promise.all([
    sheet.page.waitForEvent("dialog"),
    sheet.page.close({ runBeforeUnload: true }),
  ]);
  expect(question.type()).toBe("beforeunload");
  await question.accept();

  sheet = await browser.open();
  await openFile(sheet, file);
  await sheet.sheetTab("Mine").waitFor();
  expect([await sheet.shown("J4"), await sheet.shown("H5")]).toEqual(["one word too many", "1,234,941.49"]);
});

test("Download still offers the exact copy", async () => {
  sheet = await browser.open({ storage: { [WORK_KEY]: VERSION_1 } });
  await press(sheet, "Download");
  await sheet.page.getByRole("radio", { name: /json/ }).check();
  const file = await downloaded({ page: sheet.page, within: sheet.page.getByRole("dialog") }, "Download");
  expect(JSON.parse(file)).toMatchObject({
    version: 1,
    workbook: { sheetOrder: JSON.parse(VERSION_1).workbook.sheetOrder },
  });
});

test("a second tab's work is not written over, and can be taken up", async () => {
  sheet = await browser.open();
  const second = await sheet.anotherTab();
  await second.type("J4", "from the second");
  await expect.poll(() => stored(second)).toContain("from the second");
  await sheet.page.bringToFront();
  await expect.poll(() => sheet.notice.textContent()).toContain("Another tab");
  await sheet.type("J4", "from the first");
  await expect.poll(() => status(sheet)).toBe("Not saved");
  expect(await stored(sheet)).toContain("from the second");
  await press(sheet, "Open the other tab's work");
  expect(await downloaded(sheet, "Download it, then replace it")).toContain("from the first");
  await expect.poll(() => sheet.shown("J4")).toBe("from the second");
  expect([await sheet.notice.textContent(), await second.notice.textContent()]).toEqual(["", ""]);
});

test("New and Open ask first, and a wrong file changes nothing", async () => {
  sheet = await browser.open({ storage: { [WORK_KEY]: VERSION_1 } });
  await openFile(sheet, "date,rate\n2020-01-01,5");
  await sheet.page.getByRole("dialog").getByText("work.json cannot be opened").waitFor();
  await press(sheet, "Close");
  await press(sheet, "New");
  await press(sheet, "Cancel");
  expect([await sheet.shown("H5"), await stored(sheet)]).toEqual(["1,234,941.49", VERSION_1]);
  await press(sheet, "New");
  await press(sheet, "Replace it");
  await sheet.sheetTab("Mine").waitFor({ state: "detached" });
  expect((await sheet.shownRows("G5:H8")).map((row) => row[1] !== "")).toEqual([false, false, false, true]);
});
