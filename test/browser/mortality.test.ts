import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { xtbml, xtbmlOf, xtbmlTable } from "../cells/tableFiles";
import { workbookOf } from "../taskpane/workbookFile";
import { startBrowser } from "../support/chromium";

let browser;
let sheet;
beforeAll(async () => {
  browser = await startBrowser();
});
afterAll(() => browser.close());
afterEach(() => expect([sheet.outside, sheet.faults]).toEqual([[], []]));

const AGES = Array.from({ length: 41 }, (_, at) => 30 + at);
const gompertz = (b) => (age) => Number((1 - Math.exp((-b * 1.09 ** age * 0.09) / Math.log(1.09))).toFixed(7));
const [male, female] = [gompertz(0.00006), gompertz(0.00004)];

/** The net premium of a term insurance at 5%, by the plain sums. */
function premium(rates, benefit) {
  let [alive, cover, annuity] = [1, 0, 0];
  rates.forEach((q, year) => {
    annuity += alive / 1.05 ** year;
    cover += (alive * q) / 1.05 ** (year + 1);
    alive *= 1 - q;
  });
  return (benefit * cover) / annuity;
}

async function openTab(name, options) {
  sheet = await browser.open(options);
  await sheet.pane.getByRole("tab", { name }).click();
  return sheet.pane.getByRole("tabpanel");
}

async function importFile(tab, name, content, button = "Import a file…") {
  const chooser = sheet.page.waitForEvent("filechooser");
  await tab.getByRole("button", { name: button }).press("Enter");
  await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

async function valueOf(cell, formula) {
  await sheet.type(cell, formula);
  return Number((await sheet.shown(cell)).replaceAll(",", ""));
}

test("one messy selection gives a male and a female name that formulas can use", async () => {
  const tab = await openTab("Mortality");
  const perMille = (q) => (1000 * q).toFixed(4).replace(".", ",");
  await sheet.paste("L1", [
    ["Tabel Mortalita Indonesia 2019 (per 1000)", "", "", ""],
    ["", "", "", ""],
    ["No", "Usia", "Laki-laki", "Perempuan"],
    ["", "", "qx", "qx"],
    ...AGES.map((age, at) => [at + 1, age, perMille(male(age)), perMille(female(age))]),
    ["Sumber: contoh", "", "", ""],
  ]);
  await sheet.select("L1:O46");
  await tab.getByText(/qx per mille in "Perempuan qx" \(column O\), giving rates for ages 30 to 70/).waitFor();
  await tab.getByRole("row", { name: /c: Growth with age 1\.09\b/ }).waitFor();
  await tab.getByRole("img", { name: /logarithm of the death rate at ages 30 to 70/ }).waitFor();

  const name = tab.getByLabel("Name: Male");
  expect(await name.inputValue()).toBe("TMI2019_M");
  await name.fill("TMI2019");
  await tab.getByText("Excel reads TMI2019 as a cell address").waitFor();
  expect(await tab.getByRole("button", { name: "Add the names" }).isDisabled()).toBe(true);
  await name.fill("TMI2019_M");
  await tab.getByRole("button", { name: "Add the names" }).press("Enter");
  await tab.getByText("=LIFE.PREMIUM(40,10,1e8,5%,TMI2019_M)").waitFor();

  const tenYears = AGES.slice(10, 20);
  expect(await valueOf("J20", "=LIFE.PREMIUM(40,10,1e8,5%,TMI2019_M)")).toBeCloseTo(
    premium(tenYears.map(male), 1e8),
    1,
  );
  expect(await valueOf("J21", "=LIFE.PREMIUM(40,10,1e8,5%,TMI2019_F)")).toBeCloseTo(
    premium(tenYears.map(female), 1e8),
    1,
  );

  await tab.getByLabel("Law to show and insert").selectOption("gompertz");
  await sheet.select("J30");
  await tab.getByRole("button", { name: "Insert the fit" }).click();
  await tab.getByText(/Inserted at .*J30/).waitFor();
  expect(Number(await sheet.shown("K31"))).toBeCloseTo(1.09, 4);
});

test("an imported select table is named and valued, in Indonesian", async () => {
  const tab = await openTab("Mortalitas", { locale: "id-ID" });
  await importFile(tab, "t1.xml", xtbml(), "Impor berkas…");
  await tab.getByText(/qx seleksi selama 2 tahun untuk usia masuk 40 sampai 42/).waitFor();
  await tab.getByRole("button", { name: "Tambahkan nama" }).click();
  await tab.getByText("=LIFE.PREMIUM(40;6;1e8;5%;ABC2020_F)").waitFor();
  await sheet.type("A12", "=ROUND(LIFE.PREMIUM(40,4,1e4,5%,ABC2020_F)*10,0)");
  expect(await sheet.shown("A12")).toBe(String(Math.round(premium([0.001, 0.002, 0.005, 0.01], 1e5))));
});

test("a download is imported into the Estimate tab, and its text stays text", async () => {
  const tab = await openTab("Estimate");
  const months = ["Agustus", "Juli", "Juni", "Mei", "April", "Maret", "Februari", "Januari"];
  const rates = ["5,50", "5,25", "5,75", "5,50", "6,00", "5,75", "6,25", "6,50"];
  const lines = [
    "=1+1;@SUM(A1);<img src=x>",
    "+1+1;-1-1;",
    "NO;Tanggal;Bunga",
    ...months.map((month, at) => `${at + 1};17 ${month} 2025;${rates[at]} %`),
  ];
  await importFile(tab, "bunga [2025].csv", Buffer.from(`\uFEFF${lines.join("\r\n")}`, "utf16le"));
  await tab.getByText('Imported 11 rows into the new sheet "bunga 2025"').waitFor();
  await tab.getByText(/8 monthly rates.*Jan 2025 to Aug 2025, newest first/).waitFor();
  expect(await sheet.shownRows("A1:C4")).toEqual([
    ["=1+1", "@SUM(A1)", "<img src=x>"],
    ["+1+1", "-1-1", ""],
    ["NO", "Tanggal", "Bunga"],
    ["1", "2025-08-17", "5.50%"],
  ]);

  await importFile(tab, "rates.xlsx", "PK\x03\x04");
  await tab.getByText(/rates.xlsx .*damaged/).waitFor();
  await importFile(tab, "huge.csv", new Uint8Array(21 * 2 ** 20));
  await tab.getByText("huge.csv is 21 MB, and the limit is 20 MB").waitFor();
  expect(await sheet.sheetTab("rates").count()).toBe(0);
});

test("the import says how it took a select table's rows, and the choice changes what formulas read", async () => {
  const tab = await openTab("Mortality");
  const grid = [
    [0.001, 0.002],
    [0.003, 0.004],
    [0.005, 0.006],
  ];
  const file = xtbmlOf(xtbmlTable(40, grid, "values of q[x-t]+t"), xtbmlTable(40, [0.01, 0.02, 0.03, 0.04, 1]));
  await importFile(tab, "t2.xml", file);
  await tab.getByText("taken as one attained age, as the file says").waitFor();
  await tab.getByText(/listed by attained age/).waitFor();
  await tab.getByLabel("Each row of the select table is").selectOption("issue");
  await tab.getByText(/issue ages 40 to 42, then/).waitFor();
  expect(await valueOf("A12", "=1e6*LIFE.TQX(40,2,A3:F8)")).toBeCloseTo(1e6 * (1 - 0.999 * 0.998), 6);
});

test("one sheet of a workbook is chosen, and gives estimates", async () => {
  const tab = await openTab("Estimate");
  const rates = [5.5, 5.25, 5.75, 5.5, 6, 5.75, 6.25, 6.5].map((rate, at) => [`2025-0${at + 1}-17`, `${rate} %`]);
  await importFile(tab, "rates.xlsx", workbookOf({ Notes: [["Read me"]], Monthly: [["Date", "Rate"], ...rates] }));
  await tab.getByLabel("Sheet of rates.xlsx").selectOption("Monthly");
  await tab.getByRole("button", { name: "Import this sheet" }).click();
  await tab.getByText('Imported 9 rows into the new sheet "Monthly"').waitFor();
  await tab.getByText(/8 monthly rates.*Jan 2025 to Aug 2025/).waitFor();
});

test("a built-in table is plotted, fitted and put on a sheet", async () => {
  const tab = await openTab("Mortality");
  await tab.getByLabel("Table to try").selectOption("SULT");
  await tab.getByRole("img", { name: /death rate at ages 20 to/ }).waitFor();
  await tab.getByRole("button", { name: "Fit the laws to it" }).click();
  await tab.getByRole("row", { name: /c: Growth with age 1\.124\b/ }).waitFor();
  await sheet.select("L30");
  await tab.getByRole("button", { name: "Insert the fit" }).click();
  await tab.getByText(/Inserted at .*L30/).waitFor();
  expect(Number(await sheet.shown("M30"))).toBeCloseTo(0.00022, 8);
  await tab.getByRole("button", { name: "Put it on a new sheet" }).click();
  await tab.getByText(/qx in "qx" \(column B\), giving rates for ages 20 to/).waitFor();
});
