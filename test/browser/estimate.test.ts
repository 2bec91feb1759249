import { readFile } from "node:fs/promises";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { call } from "../../src/functions";
import { BI_RATES } from "../../src/studies/data/biRates";
import { startBrowser } from "../support/chromium";

let browser;
let sheet;
let tab;
beforeAll(async () => (browser = await startBrowser()));
afterAll(() => browser.close());
afterEach(() => expect([sheet.outside, sheet.faults]).toEqual([[], []]));

const MONTHS = "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember".split(" ");
const RATES = BI_RATES["2016–2020"].percents;
const dateOf = (index) => `17 ${MONTHS[index % 12]} ${2016 + Math.floor(index / 12)}`;

async function open(options?) {
  sheet = await browser.open(options);
  tab = sheet.pane.getByRole("tabpanel");
}

const fit = (rates, { model = "CIR", dt = null, method = "ols" } = {}) =>
  call(`${model}.FIT`, [rates.map((rate) => [rate]), dt, method]).map((row) => row[1]);
const money = (value) => value.toLocaleString("en-GB", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const cells = (row) => tab.getByRole("row", { name: row }).getByRole("cell").allInnerTexts();
const expectKappa = ([kappa], column = 0) =>
  expect.poll(async () => parseFloat((await cells(/^kappa/))[column])).toBe(Number(kappa.toPrecision(5)));

async function importFile(name, text) {
  const chooser = sheet.page.waitForEvent("filechooser");
  await tab.getByRole("button", { name: "Import a file…" }).click();
  await (await chooser).setFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
}

test("a messy selection is understood, corrected and inserted with the numbers that were shown", async () => {
  await open();
  const header = `<img src=x onerror="alert(1)"> BI`;
  await sheet.paste("L1", [
    ["Data suku bunga", "", "", ""],
    ["No", "Tanggal", "Kredit", header],
    ...RATES.map((rate, i) => [60 - i, dateOf(i), `${10.5 + (i % 4)} %`, `${rate} %`]).reverse(),
    ["Sumber: Bank Indonesia", "", "", ""],
  ]);
  await sheet.select("L1:O63");
  await tab.getByRole("alert").getByText(`"Kredit" (column N) and "${header}" (column O)`).waitFor();
  await tab.getByLabel("Column", { exact: true }).selectOption({ label: `O: ${header}` });
  await tab.getByText("60 monthly rates in percent, Jan 2016 to Dec 2020, newest first, none skipped").waitFor();
  expect(await sheet.pane.locator("img").count()).toBe(0);
  await expectKappa(fit(RATES));
  await expectKappa(fit(RATES, { model: "VASICEK" }), 1);

  await tab.getByLabel("To", { exact: true }).fill("Juni 2020");
  await tab.getByText("54 monthly rates in percent, Jan 2016 to Jun 2020").waitFor();
  await tab.getByLabel("Method").selectOption("mle");
  await tab.getByRole("radio", { name: "Vasicek" }).check();
  await tab.getByLabel("Benefit").fill("50.000.000");
  const expected = fit(RATES.slice(0, 54), { model: "VASICEK", method: "mle" });
  const premium = money(call("LIFE.PREMIUM", [30, 10, 5e7, expected[4], 111])[0][0]);
  await tab.getByText(premium).waitFor();
  await tab
    .getByRole("img", { name: /The rate ends at 4.25%/ })
    .locator("svg")
    .waitFor();

  await tab.getByText(/A plain FIT\(L1:O63\) can give an error/).waitFor();
  const rates = RATES.slice(0, 54).map((rate) => [rate]);
  const [[, , lower, upper]] = call("VASICEK.INTERVAL", [30, 10, 5e7, rates]);
  const whole = (value) => Math.round(value).toLocaleString("en-GB");
  await tab.getByText(`${whole(lower)} to ${whole(upper)}`).waitFor();

  await sheet.select("R3");
  await tab.getByRole("button", { name: "Insert live formulas" }).click();
  await tab.getByText("Inserted at Example!R3:U94").waitFor();
  expect(await sheet.shown("S19")).toBe(premium);
  expect(await sheet.shownRows("T22:U22")).toEqual([[money(lower), money(upper)]]);
  expect(await sheet.shown("S4")).toBe(expected[0].toFixed(6));
  expect(await tab.getByLabel("To", { exact: true }).inputValue()).toBe("Juni 2020");
});

test("the built-in rates are plotted, tried with an interval and a backtest, and inserted", async () => {
  await open();
  await tab.getByRole("img", { name: "BI rate 2016–2020" }).locator("svg").waitFor();
  await tab.getByRole("button", { name: "Try these rates" }).click();
  await expectKappa(fit(RATES));
  await tab.getByText(/pin the premium down only to this range.*random walk/).waitFor();
  await tab.getByText(/misses the last 12 by 16.8% \(MAPE\).*no change misses by 18.6%/).waitFor();
  await tab.getByRole("img", { name: "CIR on held-out rates" }).locator("svg").waitFor();
  expect(await tab.getByRole("button", { name: "Insert live formulas" }).count()).toBe(0);

  await tab.getByLabel("Built-in rates", { exact: true }).selectOption({ label: "BI rate 2013–2016" });
  await expectKappa([2.193516]);
  await tab.getByRole("button", { name: "Insert them on a new sheet" }).click();
  await tab.getByText(/^BI rate 2013–2016!A4:B44: 40 monthly rates in percent, Jun 2013 to Jul 2016/).waitFor();
  await tab.getByRole("button", { name: "Insert live formulas" }).click();
  await tab.getByText("Inserted at BI rate 2013–2016!D4:G39").waitFor();
  expect(await sheet.shown("E5")).toBe("2.193516");
});

test("whole columns work, and the estimate outlasts other selections and tabs but follows edits", async () => {
  await open();
  await tab.getByText(/^Select a history/).waitFor();
  await sheet.select("A:B");
  await expectKappa(fit(RATES));
  await tab.getByText("Change column, unit").click();
  await tab.getByLabel("Spacing").selectOption({ label: "Quarterly" });
  await expectKappa(fit(RATES, { dt: 1 / 4 }));

  await sheet.select("E16:H24");
  await tab.getByText("The estimate below is still that of Example!A1:B64").waitFor();
  await sheet.pane.getByRole("tab", { name: "Functions" }).click();
  await sheet.pane.getByRole("tab", { name: "Estimate" }).click();
  await sheet.type("B64", "5");
  const edited = [...RATES.slice(0, -1), 5];
  await expectKappa(fit(edited, { dt: 1 / 4 }));

  await sheet.select("A:B");
  await tab.getByText(/^Example!A1:B64: 60 quarterly rates/).waitFor();
  await tab.getByRole("button", { name: "Undo my changes" }).click();
  await expectKappa(fit(edited));

  await sheet.type("B30", "oops");
  await tab.getByRole("alert").getByText('"oops" in cell B30').waitFor();
  expect(await cells(/^kappa/)).toEqual([]);
});

test("an imported file with a doubtful unit and negative rates is fitted by Vasicek alone", async () => {
  await open();
  const rates = [0.45, 0.3, 0.12, -0.05, -0.2, -0.1, 0.15, 0.35, 0.2, 0.05, -0.1, 0.1];
  const lines = rates.map((rate, month) => `2015-${String(month + 1).padStart(2, "0")}-01;${rate}`.replace(".", ","));
  await importFile("euribor.csv", ["date;rate", ...lines].join("\n"));
  await tab.getByText(/could be in percent or in decimals/).waitFor();
  await tab.getByLabel("Unit", { exact: true }).selectOption("percent");
  await tab.getByText(/Cell B5 holds -0.050%, and CIR needs rates above zero/).waitFor();
  const decimals = rates.map((rate) => rate / 100);
  await expectKappa(fit(decimals, { model: "VASICEK" }), 1);
  expect(await tab.getByRole("radio", { name: "Vasicek" }).isChecked()).toBe(true);
});

test("a period with no level to revert to gets no premium, and the thesis sigma gets the right one", async () => {
  await open();
  await sheet.select("A4:B64");
  await tab.getByLabel("Method").selectOption("thesis");
  await expect.poll(async () => Number((await cells(/^sigma, right/))[0])).toBeCloseTo(fit(RATES)[2], 6);
  expect(parseFloat((await cells(/^sigma, printed/))[0])).toBeCloseTo(fit(RATES, { method: "thesis" })[2], 5);
  await tab.getByText("Change column, unit").click();
  await tab.getByLabel("From", { exact: true }).fill("2019");
  await tab.getByText(/theta is -7.43%.*no level to revert to.*longer period/).waitFor();
  await tab.getByText("there is no premium").waitFor();
});

test("a chart is saved as a PNG", async () => {
  await open({ colorScheme: "dark" });
  await sheet.select("A4:B64");
  const download = sheet.page.waitForEvent("download");
  await tab.getByRole("button", { name: "Save as image: History and CIR forecast" }).click();
  expect((await download).suggestedFilename()).toBe("History and CIR forecast.png");
  const image = await readFile(await (await download).path());
  expect([image.toString("latin1", 1, 4), image.readUInt32BE(16)]).toEqual(["PNG", 1600]);
});

test("a fault in one tab is shown there, spares the others, and can be retried", async () => {
  await open();
  await sheet.page.evaluate(() => {
    const { toLocaleString } = Number.prototype;
    window.mend = () => (Number.prototype.toLocaleString = toLocaleString);
    Number.prototype.toLocaleString = function (locale, options) {
      if (locale === "en-GB") throw new Error("no numbers today");
      return toLocaleString.call(this, locale, options);
    };
  });
  await sheet.select("A4:B64");
  await tab.getByRole("alert").getByText("no numbers today").waitFor();
  expect(await sheet.pane.getByRole("tab").count()).toBe(5);
  await sheet.page.evaluate(() => window.mend());
  await tab.getByRole("button", { name: "Try again" }).click();
  await expectKappa(fit(RATES));
});

test("200,000 rates show progress, and the pane answers meanwhile", async () => {
  await open();
  const rates = Array.from({ length: 200_000 }, (_, i) =>
    Number((5 + Math.sin(i / 9) + Math.sin(i * i) / 5).toFixed(4)),
  );
  // The estimate's request waits in the page until the test lets it go, so that even a fast machine is seen working.
  await sheet.page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    const released = new Promise((resolve) => (window.release = resolve));
    Worker.prototype.postMessage = function (request) {
      void (request.name === "estimate" ? released : Promise.resolve()).then(() => post.call(this, request));
    };
  });
  await importFile("long.csv", ["rate", ...rates].join("\n"));
  await tab.getByRole("progressbar", { name: "Estimating…" }).waitFor();
  await sheet.pane.getByRole("tab", { name: "Functions" }).click();
  await tab.getByRole("searchbox").waitFor();
  await sheet.page.evaluate(() => window.release());
  await sheet.pane.getByRole("tab", { name: "Estimate" }).click();
  await tab.getByText(/200,?000 monthly rates in percent/).waitFor();
  await expectKappa(fit(rates));
  await tab.getByRole("img", { name: "CIR residuals" }).locator("svg").waitFor();
  expect(await tab.locator("circle").count()).toBeLessThan(2000);
});
