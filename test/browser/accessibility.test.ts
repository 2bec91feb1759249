import axe from "axe-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { startBrowser } from "../support/chromium";

let browser;
let sheet;
beforeAll(async () => (browser = await startBrowser()));
afterAll(() => browser.close());
afterEach(() => expect([sheet.outside, sheet.faults]).toEqual([[], []]));

const TABLE = [["Age", "Male", "Female"]].concat(
  Array.from({ length: 30 }, (_, at) => [40 + at, ...[2, 1].map((size) => (size * 0.001 * 1.09 ** at).toFixed(6))]),
);
const chart = (tab) => tab.getByRole("img").locator("svg").first().waitFor();

/** Brings each tab, in order, to a state in which it shows all that it has. */
const FILL = {
  async estimate(tab) {
    await sheet.select("A4:B64");
    await tab
      .getByRole("row", { name: /^kappa/ })
      .first()
      .waitFor();
    await tab.getByRole("progressbar").waitFor({ state: "detached" });
    await chart(tab);
  },
  async mortality(tab) {
    await sheet.paste("L1", TABLE);
    await sheet.select("L1:N31");
    await tab
      .getByRole("row", { name: /Makeham/ })
      .first()
      .waitFor();
    await chart(tab);
  },
  async tables(tab) {
    await tab.getByRole("table").first().waitFor({ state: "attached" });
    await tab.getByRole("button", { name: /^(Build the sheet|Buat lembar)$/ }).click();
    await tab.getByRole("button", { name: /Word/ }).waitFor();
  },
  async risk(tab) {
    await tab.getByLabel(/Number of lives|Banyaknya jiwa/).selectOption("2");
    await tab.getByRole("button", { name: /risk|risiko/i }).click();
    await chart(tab);
  },
  functions: (tab) => tab.getByRole("button", { name: /^CIR\.FIT/ }).click(),
};

async function openNarrow(options) {
  sheet = await browser.open({ reducedMotion: "reduce", ...options });
  await sheet.pane.evaluate((pane) => (pane.style.flex = "0 0 320px"));
}

async function violations() {
  const { violations } = await sheet.page.evaluate(async () => {
    const ending = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime < Infinity);
    await Promise.allSettled(ending.map(({ finished }) => finished));
    // Fluent's tab list has two hidden stops that pass the focus straight on. The keyboard test goes through them.
    return window.axe.run({ include: "#pane", exclude: "[data-tabster-dummy]" });
  });
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

test.each([
  ["light", "en-US"],
  ["dark", "id-ID"],
])("at 320 px every tab fits and passes axe: %s, %s", async (colorScheme, locale) => {
  await openNarrow({ colorScheme, locale });
  await sheet.page.evaluate(axe.source);
  const tabs = await sheet.pane.getByRole("tab").all();
  const boxes = await Promise.all(tabs.map((tab) => tab.boundingBox()));
  const pane = await sheet.pane.boundingBox();
  expect(boxes.filter(({ x, width }) => x >= pane.x && x + width <= pane.x + 320)).toHaveLength(5);

  const panel = sheet.pane.getByRole("tabpanel");
  for (const [index, [name, fill]] of Object.entries(FILL).entries()) {
    await tabs[index].click();
    await fill(panel);
    await panel.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
    await panel.locator('[aria-busy="true"]').waitFor({ state: "detached" });
    expect.soft(await violations(), name).toEqual([]);
    expect.soft(await panel.evaluate((it) => it.scrollWidth - it.clientWidth), `overflow of ${name}`).toBe(0);
  }
});

test("from a selection to inserted formulas, and on to another tab and language, by keyboard alone", async () => {
  await openNarrow({});
  const { keyboard } = sheet.page;
  const focused = (locator) => locator.evaluate((element) => element === document.activeElement);
  async function tabTo(locator, key = "Tab") {
    await locator.waitFor();
    for (let presses = 0; presses < 40 && !(await focused(locator)); presses++) await keyboard.press(key);
    expect(await focused(locator)).toBe(true);
  }
  await sheet.select("A4:B64");
  await keyboard.press("F6");
  await tabTo(sheet.pane.getByRole("radio", { name: "CIR" }));
  await keyboard.press("ArrowRight");
  await sheet.pane.getByText("History and Vasicek forecast").waitFor();
  const insert = sheet.pane.getByRole("button", { name: "Insert live formulas" });
  await tabTo(insert);
  await keyboard.press("Enter");
  await sheet.pane.getByText("Inserted at").waitFor();
  expect(await sheet.activeCell()).toBe("J4");

  if (!(await focused(insert))) await keyboard.press("F6");
  await tabTo(sheet.pane.getByRole("tab", { name: "Estimate" }), "Shift+Tab");
  await keyboard.press("End");
  await keyboard.press("Enter");
  await tabTo(sheet.pane.getByLabel("Language"), "Shift+Tab");
  await keyboard.press("ArrowDown");
  await sheet.pane.getByRole("searchbox", { name: "Cari fungsi" }).waitFor();
});
