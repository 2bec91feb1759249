import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { writeXlsx } from "../../src/documents/xlsx/writeXlsx";
import { opened } from "../documents/files";
import { SAMPLE_BOOK } from "../documents/sampleBook";
import { startBrowser } from "../support/chromium";

let browser;
let sheet;
beforeAll(async () => void (browser = await startBrowser()));
afterAll(() => browser.close());
afterEach(() => expect({ outside: sheet.outside, faults: sheet.faults }).toEqual({ outside: [], faults: [] }));

const dialog = () => sheet.page.getByRole("dialog");

async function download(form) {
  await sheet.page.locator("#download").click();
  if (form) await dialog().getByRole("radio", { name: form }).check();
  const [file] = await Promise.all([sheet.page.waitForEvent("download"), dialog().getByRole("button").first().click()]);
  return { name: file.suggestedFilename(), buffer: readFileSync(await file.path()) };
}

async function open(file) {
  const [chooser] = await Promise.all([sheet.page.waitForEvent("filechooser"), sheet.page.locator("#open").click()]);
  await chooser.setFiles({ ...file, mimeType: "application/octet-stream" });
}

test("the default download has values and a chart, and the other form comes alive again", async () => {
  sheet = await browser.open({ locale: "id-ID" });
  const plain = await download();
  const { cells, sheet: saved } = await opened(plain.buffer);
  expect([plain.name, cells.E16.formula, Math.round(cells.E16.value)]).toEqual(["Aktuaria.xlsx", undefined, 8846989]);
  expect(saved.charts).toHaveLength(1);

  const live = await download(/Excel dengan Aktuaria/);
  sheet = await browser.open();
  await open(live);
  await sheet.sheetTab("Contoh").waitFor();
  await sheet.type("E9", "200000000");
  await sheet.reload();
  expect(await sheet.shown("E16")).toMatch(/^Rp 17,693,97[789]$/);
});

test("Open lists what it left out, and a drop-down list works by mouse and by keys", async () => {
  sheet = await browser.open();
  const { page } = sheet;
  await open({ name: "thesis.xlsx", buffer: Buffer.from(writeXlsx(SAMPLE_BOOK, "withAktuaria").bytes) });
  await dialog().getByRole("listitem").filter({ hasText: "were left out" }).waitFor();
  await dialog().getByRole("button", { name: "Close" }).click();

  const list = page.getByRole("combobox", { name: "Choices for this cell" });
  await sheet.select("D2");
  await list.selectOption("whole life");
  expect(await sheet.shown("D2")).toBe("whole life");
  await page.keyboard.press("Delete");
  await expect.poll(() => page.locator("#status").textContent()).toBe("Saved in this browser");
  await list.waitFor();
  for (const key of ["Alt+ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => sheet.shown("D2")).toBe("term");
  await sheet.type("D2", "anything");
  await list.waitFor({ state: "detached" });
  expect(await sheet.shown("D2")).toBe("anything");
});

test("an .xls is refused with its cure, and the work stays", async () => {
  sheet = await browser.open();
  await open({ name: "old.xls", buffer: Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0, 0, 0]) });
  await dialog()
    .getByText(/old\.xls.*\.xlsx/)
    .waitFor();
  await dialog().getByRole("button", { name: "Close" }).click();
  expect(await sheet.shown("E16")).toBe("Rp 8,846,989");
});
