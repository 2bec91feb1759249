import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { call, findDeclaration } from "../../src/functions";
import { startBrowser } from "../support/chromium";

const FIRST_FORMULA = "=CIR.PREMIUM(30,10,100000000,0.58,0.052,0.11)";

let browser;
let sheet;
beforeAll(async () => void (browser = await startBrowser()));
afterAll(() => browser.close());
afterEach(() => expect({ outside: sheet.outside, faults: sheet.faults }).toEqual({ outside: [], faults: [] }));

test.each([
  ["en-US", "en"],
  ["id-ID", "id"],
])("autocomplete and argument help in %s", async (locale, language) => {
  sheet = await browser.open({ locale });
  const { page } = sheet;
  await sheet.startTyping("H5", "=cir.prem");
  const offer = page.getByRole("listitem").filter({ hasText: "CIR.PREMIUM" });
  await expect.poll(() => offer.textContent()).toContain(findDeclaration("CIR.PREMIUM").summary[language]);
  await offer.click();
  await page.keyboard.type("30,10,");
  await page.getByText("[mortality]").waitFor();
  await sheet.finishTyping("100000000,0.58,0.052,0.11)");
  expect(await sheet.shown("H5")).toBe({ en: "1,234,941.49", id: "1.234.941,49" }[language]);
});

test("Enter ends a formula that was typed on past the list of functions without a pause", async () => {
  sheet = await browser.open();
  await sheet.startTyping("H5", "=CIR.PR");
  await sheet.page.getByRole("listitem").filter({ hasText: "CIR.PREMIUM" }).waitFor();
  // With the page's timers stopped, the list never gets the pause that it waits for.
  await sheet.page.clock.install();
  await sheet.page.clock.pauseAt(Date.now() + 60_000);
  await sheet.page.keyboard.type(`${FIRST_FORMULA.slice("=CIR.PR".length)}\n`);
  await sheet.page.clock.resume();
  await expect.poll(() => sheet.activeCell()).toBe("H6");
  expect(await sheet.shown("H5")).toBe("1,234,941.49");
});

test("a typed formula is stored as typed, whatever the form of its numbers", async () => {
  sheet = await browser.open();
  const { page } = sheet;
  const premium = call("LIFE.PREMIUM", [40, 10, 1e8, 0.05, "SULT"], "en")[0][0].toFixed(2);
  await sheet.type("I3", '=ROUND(LIFE.PREMIUM(40,10.0,1e8,0.050,"SULT"),2)');
  await sheet.type("I4", '=round(life.premium(40,e8,1e8,5%,"SULT"),2');
  await sheet.type("I5", "=SUM(1,50;0,05)");
  await sheet.select("I6");
  await page.locator('[data-u-comp="formula-bar"] canvas').click();
  await sheet.finishTyping('=1e3&"abc"');
  const [first, second, ...rest] = (await sheet.shownRows("I3:I6")).flat();
  expect([Number(first).toFixed(2), Number(second).toFixed(2), ...rest]).toEqual([premium, premium, "1.55", "1000abc"]);
});

test("a spill fills its cells, and all of them can be copied", async () => {
  sheet = await browser.open();
  await sheet.type("J4", "=ROUND(INTEREST.DISCOUNT({1;2},{0.25,1}),2)");
  expect(await sheet.shownRows("J4:K5")).toEqual([
    ["0.8", "0.5"],
    ["0.64", "0.25"],
  ]);
  await sheet.copy("K4:K5");
  await sheet.select("J8");
  await sheet.pasteCopied();
  expect(await sheet.shownRows("J8:J9")).toEqual([["0.5"], ["0.25"]]);
});

test("an error's message is shown for the cells it reaches, after a reload and in the chosen language", async () => {
  sheet = await browser.open();
  const message = () => sheet.errorBar.textContent();
  await sheet.type("J4", "=DEMOIVRE.APV(30,10,1,5)");
  await sheet.type("J6", "=J4*2");
  await sheet.reload();
  await sheet.select("J6");
  await expect.poll(message).toMatch(/J6 #VALUE!.*interest is 5.*500%/);
  await sheet.errorBar.getByRole("button", { name: "It starts in J4" }).click();
  await expect.poll(sheet.activeCell).toBe("J4");
  await sheet.pane.getByRole("combobox", { name: /language/i }).selectOption("id");
  await expect.poll(message).toMatch(/J4 #VALUE!.*berarti 500%/);
  await sheet.select("A1");
  await expect.poll(message).toBe("");
  await sheet.reload();
  expect(await sheet.page.locator("#download").textContent()).toBe("Unduh");
});

test("a pasted range is read as its source meant it, beyond the sheet's last row too", async () => {
  sheet = await browser.open();
  const rates = ["6,00 %", "5,75 %", "5,50 %", "5,50 %", "5,25 %", "5,50 %"];
  const dates = ["01/01/2020", "03/02/2020", "02/03/2020", "01/04/2020", "13/05/2020", "01/06/2020"];
  await sheet.paste(
    "J998",
    dates.map((date, row) => [date, rates[row]]),
  );
  await sheet.type("J4", "=CIR.FIT(J998:K1003)");
  const fit = Object.fromEntries(await sheet.shownRows("J4:K13"));
  expect(fit).toMatchObject({ n: "6", r0: "0.055", notes: expect.stringContaining("Jan 2020 to Jun 2020") });
  expect(await sheet.shownRows("J999:K999")).toEqual([["03/02/2020", "5.75%"]]);
});

test("HTML and formula-like text stays text", async () => {
  sheet = await browser.open();
  const { page } = sheet;
  const html = "<img src=x id=planted>";
  const rows = [
    [html, "=1+1"],
    ["<b id=planted>", "@SUM(A1)"],
  ];
  await sheet.paste("J4", rows);
  await sheet.type("J7", "=DEMOIVRE.APV(J4,10,1,5%)");
  await sheet.sheetTab("Example").dblclick();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type(`${html}\n`);
  await sheet.sheetTab(html).waitFor();
  await sheet.reload();
  await sheet.sheetTab(html).waitFor();
  expect(await sheet.shownRows("J4:K5")).toEqual(rows);
  await sheet.select("J7");
  await expect.poll(() => sheet.errorBar.textContent()).toContain(html);
  expect(await page.locator("#planted").count()).toBe(0);
});

test("a sheet's name is mended when formulas could not refer to it", async () => {
  sheet = await browser.open();
  await sheet.sheetTab("Example").dblclick();
  await sheet.page.keyboard.press("ControlOrMeta+A");
  await sheet.page.keyboard.type("Final!\n");
  await sheet.page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
  await sheet.sheetTab("Final").waitFor();
});

test("the content security policy stops a request before it is made", async () => {
  sheet = await browser.open();
  const refused = await sheet.page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        fetch("functions.json").then(
          () => resolve("allowed"),
          () => undefined,
        );
      }),
  );
  expect(refused).toBe("connect-src");
  await expect.poll(() => sheet.faults.length).toBeGreaterThan(0);
  sheet = { ...sheet, faults: [] };
});

test("on a narrow screen the pane is under the sheet, and can be put away", async () => {
  sheet = await browser.open({ viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  const { page } = sheet;
  const box = (id) => page.locator(id).boundingBox();
  const [grid, pane] = [await box("#grid"), await box("#pane")];
  expect([grid.width, pane.width, await page.evaluate(() => document.body.scrollWidth)]).toEqual([360, 360, 360]);
  expect(pane.y).toBeGreaterThanOrEqual(grid.y + grid.height);
  await page.getByRole("button", { name: "Pane", exact: true }).click();
  expect((await box("#grid")).height).toBeGreaterThan(680);
  await sheet.type("H5", FIRST_FORMULA);
  expect(await sheet.shown("H5")).toBe("1,234,941.49");
});

test("a number shown short keeps its digits when it is copied or edited", async () => {
  sheet = await browser.open();
  await sheet.type("I3", "0.12345678912");
  await sheet.select("I3");
  await sheet.page.keyboard.press("F2");
  await sheet.finishTyping("3");
  expect(await sheet.shown("I3")).toBe("0.123456789123");
});

test("F6 moves between the grid and the pane", async () => {
  sheet = await browser.open();
  const { keyboard } = sheet.page;
  await sheet.select("I3");
  await keyboard.press("F6");
  expect(await sheet.pane.locator(":focus").getAttribute("role")).toBe("tab");
  await keyboard.press("F6");
  await sheet.finishTyping("back");
  expect(await sheet.shown("I3")).toBe("back");
});
