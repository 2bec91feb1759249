import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { WORK_KEY } from "../../src/hosts/browser/storage/workStore";
import { startBrowser } from "../support/chromium";

const [FEBRUARY_3, MARCH_2] = [43864, 43892];

let browser;
let sheet;
beforeAll(async () => void (browser = await startBrowser()));
afterAll(() => browser.close());
afterEach(() => expect({ outside: sheet.outside, faults: sheet.faults }).toEqual({ outside: [], faults: [] }));

/** The saved formula, or else value, of each of the first cells of column I. */
async function stored(rows) {
  await sheet.page.locator("#status", { hasText: /^(Saved|Tersimpan)/ }).waitFor();
  const { workbook } = JSON.parse(await sheet.page.evaluate((key) => localStorage.getItem(key), WORK_KEY));
  const { cellData } = workbook.sheets[workbook.sheetOrder[0]];
  return Array.from({ length: rows }, (_, row) => cellData[row][8].f ?? cellData[row][8].v);
}

const shown = async (reference) => (await sheet.shownRows(reference)).flat();

async function typeDown(texts) {
  await sheet.select("I1");
  for (const text of texts) await sheet.finishTyping(text);
}

/** Opens the editor on a cell, and types on after what it shows. */
async function append(reference, text) {
  await sheet.select(reference);
  await sheet.page.keyboard.press("F2");
  await sheet.finishTyping(text);
}

test.each([
  [
    "en-US",
    [0.052, 0.055, 1.5, MARCH_2],
    ["0.052", "5.50%", "1.5", "3/2/2020"],
    "id",
    ["0,052", "5,50%", "1,5", "02/03/2020"],
  ],
  [
    "id-ID",
    [0.052, 0.055, 1500, FEBRUARY_3],
    ["0,052", "5,50%", "1.500", "03/02/2020"],
    "en",
    ["0.052", "5.50%", "1,500", "2/3/2020"],
  ],
])(
  "numbers and dates typed in %s keep their values in the other language",
  async (locale, values, texts, other, otherTexts) => {
    sheet = await browser.open({ locale });
    await typeDown(["0,052", "5,5%", "1.500", "03/02/2020"]);
    expect([await stored(4), await shown("I1:I4")]).toEqual([values, texts]);
    await sheet.pane.getByRole("combobox", { name: /language|bahasa/i }).selectOption(other);
    expect(await shown("I1:I4")).toEqual(otherTexts);
    await append("I1", "5");
    await append("I2", "5");
    await append("I4", " 12:00");
    expect(await stored(4)).toEqual([0.0525, 0.0555, values[2], values[3] + 0.5]);
  },
);

test("in Indonesian the example shows its marks, months and semicolons, and pasted text is read likewise", async () => {
  sheet = await browser.open({ locale: "id-ID" });
  expect(await shown("A9:E9")).toEqual(["Mei 2016", "6,75", "", "Santunan", "Rp 100.000.000"]);
  await sheet.paste("H5", await sheet.shown("D5"));
  expect(await shown("D5:H5")).toEqual(["=CIR.PREMIUM(30;10;100000000;0,58;0,052;0,11)", "", "", "", "1.234.941,49"]);
  await sheet.paste("I1", "0,052\n5,5%\n1.500\n03/02/2020");
  expect(await stored(4)).toEqual([0.052, 0.055, 1500, FEBRUARY_3]);
});

test("in Indonesian a formula may be in either notation, and is edited in the Indonesian one", async () => {
  sheet = await browser.open({ locale: "id-ID" });
  await typeDown(["=ROUND(E8*0,052;1)", "=ROUND(E8*0.052,1)", "=MAX(E8*0,5)"]);
  await sheet.page.getByRole("button", { name: "Pakai cara Indonesia" }).click();
  await append("I2", "+POWER(0,5;2)");
  await sheet.startTyping("I4", "=SUM(0,5;");
  await sheet.clickAt(185, 120);
  await sheet.page.keyboard.type(")\n");
  await expect
    .poll(() => stored(4))
    .toEqual(["=ROUND(E8*0.052,1)", "=ROUND(E8*0.052,1)+POWER(0.5,2)", "=MAX(E8*0.5)", "=SUM(0.5,B5)"]);
  expect(await shown("I1:I4")).toEqual(["0,5", "0,75", "5", "7,75"]);
});
