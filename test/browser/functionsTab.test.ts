import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { call, findDeclaration } from "../../src/functions";
import { toIndonesianNotation } from "../../src/functions/formulaText";
import { startBrowser } from "../support/chromium";

let browser;
let sheet;
beforeAll(async () => (browser = await startBrowser()));
afterAll(() => browser.close());
afterEach(() => expect([sheet.outside, sheet.faults]).toEqual([[], []]));

async function openTab(name, options?) {
  sheet = await browser.open(options);
  await sheet.pane.getByRole("tab", { name }).click();
  return sheet.pane.getByRole("tabpanel");
}

test("a function is found, and its example goes beside the user's cells, not over them", async () => {
  const tab = await openTab("Functions");
  const before = await sheet.shown("B5");
  await tab.getByRole("searchbox").fill("cir premium");
  await tab.getByRole("button", { name: /^CIR\.PREMIUM/ }).click();
  await tab.getByText("CIR.PREMIUM(age, term, benefit, kappa, theta, sigma, [r0]").waitFor();
  await tab.getByText("It gives 1,234,941.49").waitFor();
  await tab.getByRole("button", { name: "Insert the example" }).click();
  await tab.getByText("Inserted at Example!J5").waitFor();
  expect(await sheet.shown("J5")).toMatch(/^1,?234,?941/);
  expect(await sheet.shown("B5")).toBe(before);
});

test("in Indonesian an example is also shown as Indonesian Excel writes it", async () => {
  const tab = await openTab("Fungsi", { locale: "id-ID" });
  await tab.getByRole("searchbox").fill("cadangan");
  await tab.getByRole("button", { name: /^LIFE\.RESERVE/ }).click();
  const { formula } = findDeclaration("LIFE.RESERVE").example;
  await tab.getByText(formula).waitFor();
  await tab.getByText(toIndonesianNotation(formula)).waitFor();
});

test("the form writes a policy that a formula can use", async () => {
  const tab = await openTab("Functions");
  await tab.getByText("Write a policy").click();
  await tab.getByLabel("(product)").selectOption("endowment");
  await tab.getByLabel("(frequency)").selectOption("A number…");
  await tab.getByLabel("Value of frequency").pressSequentially("400");
  await tab
    .getByText(/frequency.*365/)
    .first()
    .waitFor();
  expect(await tab.getByRole("button", { name: "Insert the policy" }).isEnabled()).toBe(false);
  await tab.getByLabel("(frequency)").selectOption("Monthly");
  await tab.getByText('"endowment; frequency=12"').waitFor();
  await sheet.select("K2");
  await tab.getByRole("button", { name: "Insert the policy" }).click();
  await tab.getByText("Inserted at Example!K2").waitFor();
  // Without interest, an endowment is worth exactly its benefit.
  expect(call("LIFE.APV", [30, 10, 1000, "0", 111, await sheet.shown("K2")])[0][0]).toBeCloseTo(1000, 9);
});
