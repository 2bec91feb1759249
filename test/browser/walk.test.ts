import { afterAll, beforeAll, expect, test } from "vitest";
import { widthInPixels } from "../../src/hosts/browser/workbook/look";
import { openingExample } from "../../src/studies/openingExample";
import { startBrowser } from "../support/chromium";

/** Pixels from the grid's left edge to the middle of a column of the opening example. */
function middleOf(column) {
  const widths = Object.values(openingExample("en").columnWidths).map(widthInPixels);
  return widths.slice(0, column).reduce((sum, width) => sum + width, 46) + widths[column] / 2;
}

let browser;
beforeAll(async () => void (browser = await startBrowser()));
afterAll(() => browser.close());

test("a newcomer types a premium, selects the BI rates, reads the estimates and inserts them", async () => {
  const sheet = await browser.open();
  const { pane } = sheet;

  await sheet.clickAt(middleOf(7), 126);
  await expect.poll(sheet.activeCell).toBe("H5");
  await sheet.finishTyping("=CIR.PREMIUM(30,10,100000000,0.58,0.052,0.11)");
  expect(await sheet.shown("H5")).toBe("1,234,941.49");

  await sheet.clickAt(middleOf(1), 10);
  await pane.getByText("60 monthly rates in percent").waitFor();
  // Published for these rates: kappa 0.06173 a month, which is 0.7408 a year, and theta 4.166166%.
  const cir = (name) => pane.getByRole("row", { name }).getByRole("cell").first().textContent();
  expect(await cir(/^kappa/)).toMatch(/^0\.74079/);
  expect(await cir(/^theta/)).toMatch(/^4\.166%/);
  expect(await cir(/^sigma/)).toMatch(/^0\.033886/);
  await pane
    .getByRole("figure", { name: /History/ })
    .getByRole("img")
    .waitFor();

  await pane.getByRole("button", { name: "Insert live formulas" }).click();
  await expect.poll(sheet.activeCell).toBe("J1");
  const inserted = async () => Object.fromEntries(await sheet.shownRows("J1:K17"));
  const preview = await pane.getByRole("status", { name: "Net yearly premium" }).textContent();
  const before = await inserted();
  expect(before).toMatchObject({ kappa: "0.740790", theta: "0.041662", "Net yearly premium": "1,249,177.05" });
  expect(preview).toContain("1,249,177.05");

  // The block is live: with a new last rate it agrees with the example's own premium for age 30.
  await sheet.type("B64", "5");
  const after = await inserted();
  const amount = (text) => Math.round(Number(text.replace(/[^\d.]/g, "")));
  expect(after.r0).toBe("0.050000");
  expect(amount(after["Net yearly premium"])).toBe(amount(await sheet.shown("G18")));
  expect(after["Net yearly premium"]).not.toBe(before["Net yearly premium"]);

  await sheet.reload();
  expect(await inserted()).toEqual(after);
  expect({ outside: sheet.outside, faults: sheet.faults }).toEqual({ outside: [], faults: [] });
});
