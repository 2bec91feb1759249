import { readFile } from "node:fs/promises";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { address } from "../../src/studies/address";
import { buildStudy } from "../../src/studies/buildStudy";
import { PRESETS } from "../../src/studies/presets";
import { ownStudy } from "../../src/taskpane/tables/draft";
import { biDownload } from "../support/biDownload";
import { startBrowser } from "../support/chromium";

let browser;
let sheet;
beforeAll(async () => void (browser = await startBrowser()));
afterAll(() => browser.close());
afterEach(() => expect([...sheet.faults, ...sheet.outside]).toEqual([]));

const MAIN = buildStudy(PRESETS[0], "en");
const BENEFIT = address(MAIN.outline.contract.benefit);
/** The exact premium at age 30. */
const PREMIUM = address({
  row: MAIN.outline.tables.find(({ kind }) => kind === "premiums").data.row + 10,
  column: 3,
  rows: 1,
  columns: 1,
});

const tab = (name) => sheet.pane.getByRole("tab", { name }).click();
const button = (name) => sheet.pane.getByRole("button", { name, exact: true });
const field = (name) => sheet.pane.getByLabel(name, { exact: true }).filter({ visible: true });
const unfold = (name) =>
  sheet.pane
    .locator("summary")
    .getByText(new RegExp(`^${name}(:|$)`))
    .click();
const section = (name) => sheet.pane.locator("section").filter({ has: sheet.page.getByRole("heading", { name }) });
const shows = (text) => sheet.pane.getByText(text).filter({ visible: true }).first().waitFor();

async function openTables(options) {
  sheet = await browser.open(options);
  await tab(/^Tab(les|el)$/);
}

async function build(name) {
  await button("Build the sheet").click();
  await shows(`Built the sheet “${name}”.`);
  await section(`This sheet: ${name}`).waitFor();
}

test("one click builds the main study, whose tables and charts follow an input, also after a reload", async () => {
  await openTables();
  await shows(/Rp\s1,105,326/);
  await build("Study 1");
  expect(await sheet.shown(PREMIUM)).toBe("Rp 1,249,177");
  const figures = section("This sheet").locator("figure");
  await expect.poll(() => figures.count()).toBe(MAIN.plan.charts.length);
  const premiumChart = () => figures.filter({ hasText: "Figure 4" }).locator("[role=img]").textContent();
  await expect.poll(premiumChart).toContain("1.2M");

  await sheet.type(BENEFIT, "1000000000");
  expect(await sheet.shown(PREMIUM)).toBe("Rp 12,491,771");
  await expect.poll(premiumChart).toContain("12M");

  const saving = sheet.page.waitForEvent("download");
  await figures.filter({ hasText: "Figure 4" }).getByRole("button").click();
  expect((await readFile(await (await saving).path())).subarray(1, 4).toString()).toBe("PNG");

  await sheet.reload();
  await tab("Tables");
  await sheet.sheetTab("Study 1").click();
  await expect.poll(premiumChart).toContain("12M");
  await build("Study 1 (2)");
  expect(await sheet.shown(PREMIUM)).toBe("Rp 1,249,177");
});

test("a values-only copy keeps the figures and the charts, and no longer follows", async () => {
  await openTables();
  await build("Study 1");
  await button("Make a values-only copy").click();
  await expect
    .poll(() => section("This sheet: Study 1 (values)").locator("figure").count())
    .toBe(MAIN.plan.charts.length);
  await sheet.type(BENEFIT, "5");
  expect(await sheet.shown(PREMIUM)).toBe("Rp 1,249,177");
});

test("Edit this study fills the form from a sheet's yellow cells, with nothing from the browser's storage", async () => {
  await openTables();
  await field("Start from an example").selectOption("19");
  await shows("not from a published study");
  await build("Study 20");
  expect(await sheet.page.evaluate(() => localStorage.getItem("aktuaria.layouts.1"))).toBeNull();
  const { contract, results } = buildStudy(PRESETS[19], "en").outline;
  await sheet.type(address(contract.length), "30");
  const [figures] = await sheet.shownRows(address(results.data));
  await field("Start from an example").selectOption("0");
  await button("Edit this study").click();
  await shows("The form holds the study on “Study 20”");
  await shows("Contract: 30 years");
  await build("Study");
  const rebuilt = buildStudy(ownStudy({ ...PRESETS[19], term: 30 }), "en").outline;
  expect(await sheet.shownRows(address(rebuilt.results.data))).toEqual([figures]);
  const { data } = rebuilt.tables.at(-1);
  expect(await sheet.shown(`B${data.row + 31}`)).toBe("Rp 100,000,000");
});

test("an imported download becomes a study that follows its rates", async () => {
  sheet = await browser.open();
  await sheet.pane.locator("input[type=file]").first().setInputFiles(biDownload());
  await shows(/60 monthly rates.*newest first/);
  await tab("Tables");
  await field("Rate history").selectOption({ label: "The estimate just made" });
  await build("Study");
  const { tables } = buildStudy({ ...PRESETS[0], notes: [], source: undefined }, "en").outline;
  const lastRate = `C${tables[0].data.row + 60}`;
  expect(await sheet.shown(lastRate)).toBe("3.7500%");
  await sheet.sheetTab("BI-Rate").click();
  await sheet.type("C4", "4.5%");
  await sheet.sheetTab("Study").click();
  expect(await sheet.shown(lastRate)).toBe("4.5000%");
  // Two lines of credit for the built-in rates are missing above this table.
  const kappas = address({ row: tables[1].data.row - 2, column: 1, rows: 1, columns: 2 });
  const [[worked, checked]] = await sheet.shownRows(kappas);
  expect(worked).toBe(checked);
  expect(Number(worked)).toBeGreaterThan(0.75);
});

test("a table named in the Mortality tab takes the place of TMPI 2023", async () => {
  sheet = await browser.open();
  const rates = Array.from({ length: 80 }, (_, age) => `${age},${0.002 + age / 10000},${0.001 + age / 10000}`);
  await tab("Tables");
  await field("Start from an example").selectOption("7");
  await shows("TMPI 2023 stands in");
  await button("Name my own table").click();
  const file = {
    name: "mine.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(["age,male,female", ...rates].join("\n")),
  };
  await sheet.pane.getByRole("tabpanel").filter({ visible: true }).locator("input[type=file]").setInputFiles(file);
  await button("Add the names").click();
  await shows("Keep those cells");
  await tab("Tables");
  await field("Table for men").selectOption({ index: 2 });
  await sheet.pane.getByText("TMPI 2023 stands in").waitFor({ state: "detached" });
  const previewed = () => section("Preview").getByRole("row").nth(1).getByRole("cell").first().textContent();
  await expect.poll(async () => Number((await previewed()).replace(/\D/g, ""))).toBeGreaterThan(1_000_000);
  const expected = (await previewed()).replace(/\s/, " ");
  await build("Study 8");
  const { tables } = buildStudy({ ...PRESETS[7], publishedTable: undefined }, "en").outline;
  const { row } = tables.find(({ kind }) => kind === "premiums").data;
  expect(await sheet.shown(`B${row + 1}`)).toBe(expected);
});

test("bad inputs are explained, and nothing can be built until they are put right", async () => {
  await openTables();
  await unfold("Contract");
  await field("Term, years").fill("ten");
  await shows("A field above is empty or wrong");
  expect(await button("Build the sheet").isDisabled()).toBe(true);
  await field("Term, years").fill("10");
  await field("Years of premiums (pay)").fill("20");
  await sheet.pane
    .getByRole("alert")
    .getByText(/pay.*20/)
    .waitFor();
  expect(await button("Build the sheet").isDisabled()).toBe(true);
  await field("Years of premiums (pay)").fill("5");
  await unfold("Expenses");
  await sheet.pane.getByLabel("(alpha)").fill("2%");
  await shows("Gross yearly premium");
  await build("Study");
});

test("the form makes a joint study on a curve, compared with the last survivor, under a title that stays text", async () => {
  await openTables();
  await unfold("Interest");
  await field("Kind of interest").selectOption("curve");
  await field("Values for years 1, 2, …").fill("5 5,0 5");
  await unfold("Lives and ages");
  await field("Number of lives").selectOption("2");
  await field("Age, life 2").fill("27");
  await unfold("Compare");
  await field("What to compare").selectOption("policy");
  await button("Add the comparison").click();
  await unfold("What differs");
  await sheet.pane.locator("summary").filter({ hasText: "Several lives or causes", visible: true }).click();
  await field("Status (status)").selectOption("last");
  await unfold("Title and formats");
  await field("Title").fill("=1+1 <b>x</b>");
  await section("Preview").getByText("Last survivor").first().waitFor();
  const joint = await section("Preview").getByRole("row").nth(1).getByRole("cell").last().textContent();
  await build("Study");
  expect(await sheet.shown("A1")).toBe("=1+1 <b>x</b>");
  await sheet.type("K1", '="Rp "&FIXED(JOINT.PREMIUM({20,17},10,100000000,5%,111),0)');
  expect(await sheet.shown("K1")).toBe(joint.replace(/\s/, " "));
});

test("in Indonesian and the dark theme, it fits 320 px and builds by keyboard", async () => {
  await openTables({ locale: "id-ID", colorScheme: "dark" });
  await sheet.pane.evaluate((pane) => Object.assign(pane.style, { width: "320px", maxWidth: "320px", minWidth: "0" }));
  await field("Mulai dari contoh").focus();
  await sheet.page.keyboard.press("5");
  await shows("Suami dan istri");
  await sheet.pane.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await section("Pratinjau").getByText("Vasicek").first().waitFor();
  const { x } = await sheet.pane.boundingBox();
  const edges = await sheet.pane
    .locator("input, select, button, fieldset, figure, p")
    .evaluateAll((all) => all.map((element) => element.getBoundingClientRect().right));
  expect(Math.max(...edges) - x).toBeLessThanOrEqual(321);
  await sheet.pane.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = false)));
  const building = button("Buat lembar");
  for (
    let stop = 0;
    stop < 100 && !(await building.evaluate((element) => element === document.activeElement));
    stop++
  ) {
    await sheet.page.keyboard.press("Tab");
  }
  await sheet.page.keyboard.press("Enter");
  await shows("Lembar “Studi 5” telah dibuat.");
  expect(await sheet.shown("A1")).toBe("Asuransi berjangka gabungan: Vasicek dan CIR");
});
