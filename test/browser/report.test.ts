import { readFile } from "node:fs/promises";
import { afterAll, beforeAll, expect, test } from "vitest";
import { address } from "../../src/studies/address";
import { buildStudy } from "../../src/studies/buildStudy";
import { PRESETS } from "../../src/studies/presets";
import { partOf } from "../documents/reportSamples";
import { startBrowser } from "../support/chromium";

let browser;
beforeAll(async () => void (browser = await startBrowser()));
afterAll(() => browser.close());

test("one click saves the report of the sheet's current values, with code that is loaded only then", async () => {
  const sheet = await browser.open();
  const button = (name) => sheet.pane.getByRole("button", { name, exact: true });
  await sheet.pane.getByRole("tab", { name: "Tables" }).click();
  await button("Build the sheet").click();
  await button("Save a Word report").waitFor();
  await sheet.type(address(buildStudy(PRESETS[0], "en").outline.contract.benefit), "1000000000");

  const loaded = [];
  sheet.page.on("response", (response) => loaded.push(response.text().catch(() => "")));
  const [download] = await Promise.all([sheet.page.waitForEvent("download"), button("Save a Word report").click()]);
  expect(download.suggestedFilename()).toBe("Study 1.docx");
  const file = await readFile(await download.path());
  expect(partOf(file, "word/document.xml")).toContain("Rp 12,491,771");
  expect(partOf(file, "word/charts/chart1.xml")).toContain("<c:scatterChart>");
  expect((await Promise.all(loaded)).some((script) => script.includes("m:oMathPara"))).toBe(true);
  expect([sheet.outside, sheet.faults]).toEqual([[], []]);
});
