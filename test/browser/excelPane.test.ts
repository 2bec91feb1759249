import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { BI_RATES } from "../../src/studies/data/biRates";
import { launchChromium, serveBuild } from "../support/chromium";
import { aktuaria } from "../support/cli";
import { openInExcel } from "../support/excel/inChromium";
import { runtimeUrl } from "../support/excel/manifest";

const COLUMN = [["BI rate"], ...BI_RATES["2013–2016"].percents.map((rate) => [rate])];
const WHOLE_COLUMN_A = { row: 0, column: 0, rows: 1_048_576, columns: 1 };

let browser;
let site;
let opened;

beforeAll(async () => {
  [browser, site] = await Promise.all([launchChromium(), serveBuild()]);
});

afterEach(() => expect({ outside: opened.outside, faults: opened.faults }).toEqual({ outside: [], faults: [] }));

afterAll(async () => {
  await browser.close();
  site.close();
});

async function open({ search = "", ...host } = {}) {
  opened = await openInExcel(browser, `${site.url}taskpane.html${search}`, host);
  await expect.poll(() => opened.excel.book.subscriptions.size).toBe(4);
  return opened;
}

async function estimateAndInsert({ excel, page }) {
  const [sheet] = excel.book.sheets;
  sheet.type(0, 0, COLUMN);
  await excel.select(WHOLE_COLUMN_A);
  await page.getByRole("button", { name: "Insert live formulas" }).click();
  await page.getByText("Inserted at").waitFor();
  return sheet;
}

test("selecting a whole column gives estimates, and the inserted formula gives the same in Excel", async () => {
  const { excel, page } = await open();
  const sheet = await estimateAndInsert({ excel, page });

  const [fit, premium] = sheet.formulas();
  const [, first, last] = /^=CIR\.FIT\(\$A\$(\d+):\$A\$(\d+),1\/12,"ols","percent"\)$/.exec(fit);
  expect(premium).toMatch(/^=LIFE\.PREMIUM\(/);
  expect(COLUMN.map((_, row) => [sheet.content(row, 0).value])).toEqual(COLUMN);
  const [[, kappa]] = await excel.call("CIR.FIT", [
    COLUMN.slice(first - 1, last),
    [[1 / 12]],
    [["ols"]],
    [["percent"]],
  ]);
  // The published estimate for this period.
  expect(kappa).toBeCloseTo(2.193516, 5);
  expect(
    await page
      .getByRole("row", { name: /kappa|κ/ })
      .first()
      .innerText(),
  ).toMatch(/2\.19[34]/);
});

test("following selections and edits sends no write, which would clear undo", async () => {
  const { excel, page } = await open();
  const [sheet] = excel.book.sheets;
  const kappa = () =>
    page
      .getByRole("row", { name: /kappa|κ/ })
      .first()
      .innerText();
  excel.writes = 0;
  sheet.type(0, 0, COLUMN);
  await excel.select(WHOLE_COLUMN_A);
  await expect.poll(kappa).toMatch(/2\.19[34]/);
  sheet.type(5, 0, [[9]]);
  await excel.raise("DataChanged");
  await expect.poll(kappa).not.toMatch(/2\.19[34]/);
  for (const name of ["Mortality", "Tables"]) {
    await page.getByRole("tab", { name }).click();
    const { requests } = excel;
    await excel.select({ ...WHOLE_COLUMN_A, rows: 9 });
    await expect.poll(() => excel.requests).toBeGreaterThan(requests);
  }
  expect(excel.writes).toBe(0);
});

test.each([
  ["Excel says that it is shown", ({ excel }) => excel.showPane(true)],
  ["its button is pressed", ({ page }) => page.getByRole("button", { name: "Show the pane" }).click()],
])("a hidden pane leaves the workbook alone while formulas run, and mounts when %s", async (_, show) => {
  opened = await openInExcel(browser, `${site.url}taskpane.html`, { hidden: true });
  const { excel, page } = opened;
  await page.waitForFunction(() => window.excelListening());
  await excel.showPane(false);
  expect(await excel.call("INTEREST.DISCOUNT", [[[1]], [[0]]])).toEqual([[1]]);
  await page.waitForLoadState("networkidle");
  expect([await page.getByRole("tablist").count(), excel.book.subscriptions.size]).toEqual([0, 0]);
  await show(opened);
  await page.getByRole("tablist").waitFor();
  expect(await page.getByRole("button", { name: "Show the pane" }).count()).toBe(0);
});

async function saveFirstChart({ excel, page }) {
  excel.book.sheets[0].type(0, 0, COLUMN);
  await excel.select(WHOLE_COLUMN_A);
  await page
    .getByRole("button", { name: /^Save as image/ })
    .first()
    .click();
}

test("a chart is saved as a PNG file", async () => {
  const { page } = await open();
  const [download] = await Promise.all([page.waitForEvent("download"), saveFirstChart(opened)]);
  expect(download.suggestedFilename()).toMatch(/^\w.*\.png$/);
  expect(readFileSync(await download.path()).toString("latin1", 1, 4)).toBe("PNG");
});

test("on the Mac, where a download does nothing, a chart goes onto a new sheet as a picture", async () => {
  const { excel, page } = await open({ platform: "Mac" });
  await saveFirstChart(opened);
  const notice = await page.getByText("Save as Picture").innerText();
  const { name, pictures } = excel.book.sheets[1];
  expect(notice).toContain(name);
  expect(Buffer.from(pictures[0].base64, "base64").toString("latin1", 1, 4)).toBe("PNG");
});

test("under a manifest with a namespace, the pane writes prefixed formulas", async () => {
  const { stdout } = aktuaria(["manifest", "--url", "https://example.edu", "--namespace", "AKT"]);
  const sheet = await estimateAndInsert(await open({ search: runtimeUrl(stdout).search }));
  expect(sheet.formulas().map((formula) => formula.split("(")[0])).toEqual([
    "=AKT.CIR.FIT",
    "=AKT.LIFE.PREMIUM",
    "=AKT.CIR.INTERVAL",
    "=AKT.CIR.BACKTEST",
  ]);
});

test("the Tables tab builds a new sheet with native charts", async () => {
  const { excel, page } = await open();
  await page.getByRole("tab", { name: "Tables" }).click();
  await page.getByRole("button", { name: "Build the sheet" }).click();
  await expect.poll(() => excel.book.selected.sheet.name).toBe("Study 1");
  const { charts } = excel.book.sheet("Study 1");
  expect(charts.length).toBeGreaterThan(3);
  expect(charts.filter(({ Title, series }) => !Title.Text || series.length === 0)).toEqual([]);
});

test("an imported cell that looks like a formula stays text", async () => {
  const { excel, page } = await open();
  const file = { name: "rates.csv", mimeType: "text/csv", buffer: Buffer.from("note,rate\n=1+1,5.5\n@SUM(A1),5.25\n") };
  await page.locator("input[type=file]").first().setInputFiles(file);
  await expect.poll(() => excel.book.selected.sheet.name).toBe("rates");
  const sheet = excel.book.sheet("rates");
  expect([sheet.content(1, 0), sheet.content(2, 0)]).toEqual([{ value: "=1+1" }, { value: "@SUM(A1)" }]);
});

test("the language follows Office, and the pane's switch reaches the functions and is remembered", async () => {
  const { excel, page } = await open({ locale: "id-ID" });
  const message = async () => (await excel.call("INTEREST.DISCOUNT", [[[1]], [[5]]])).message;
  expect(await message()).toMatch(/berarti 500%/);
  await page.getByRole("combobox", { name: "Bahasa" }).selectOption("en");
  expect(await message()).toMatch(/means 500%/);
  await page.reload();
  await page.getByRole("tab", { name: "Estimate" }).waitFor();
  await page.waitForFunction(() => window.excelListening());
  expect(await message()).toMatch(/means 500%/);
});

test("the pane follows Office's theme as it changes", async () => {
  const { page } = await open({ background: 0x262626 });
  const scheme = () => page.getByRole("tablist").evaluate((element) => getComputedStyle(element).colorScheme);
  await expect.poll(scheme).toBe("dark");
  await page.evaluate(() => (window.excelBackground = 0xffffff));
  await expect.poll(scheme).toBe("light");
});

test("without office.js the page says so", async () => {
  const { page } = await open();
  await page.route("**/office.js", (route) => route.abort());
  await page.reload();
  expect(await page.getByRole("link").innerText()).toContain("office.js did not load");
  expect(opened.faults.splice(0)).toEqual([expect.stringContaining("CustomFunctions is not defined")]);
});
