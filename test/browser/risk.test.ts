import { afterAll, beforeAll, expect, it } from "vitest";
import { grid, named } from "../support/calls";
import { startBrowser } from "../support/chromium";

let browser;
beforeAll(async () => (browser = await startBrowser()));
afterAll(() => browser.close());

async function openRisk() {
  const sheet = await browser.open();
  await sheet.pane.getByRole("tab", { name: "Risk" }).click();
  const tab = sheet.pane.getByRole("tabpanel");
  await tab.getByLabel("Interest", { exact: true }).selectOption("CIR");
  const run = () => tab.getByRole("button", { name: "Work out the risk" }).click();
  const figure = (name) => tab.getByRole("row", { name }).getByRole("cell").first();
  return { sheet, tab, run, figure };
}

const rounded = (value, digits = 0) =>
  value.toLocaleString("en-GB", { minimumFractionDigits: digits, maximumFractionDigits: digits });

it("shows LIFE.RISK's figures, the distribution and the risk of many policies, and inserts the formula", async () => {
  const { sheet, tab, run, figure } = await openRisk();
  await run();
  const expected = named(
    grid("LIFE.RISK", 30, 20, 1e8, "CIR(kappa=0.58; theta=0.052; sigma=0.11)", "TMPI2023M", "endowment"),
  );
  expect(await figure("VaR 99%").innerText()).toBe(rounded(expected.var99));
  await tab.getByRole("img", { name: /Distribution of the loss/ }).waitFor();
  await tab.getByText(`a standard deviation of ${rounded(expected.sd_interest)} a policy remains`).waitFor();
  expect(await figure(/^100 /).innerText()).toBe(
    rounded(Math.sqrt(0.99 * expected.sd_interest ** 2 + expected.sd ** 2 / 100)),
  );

  await sheet.select("T2");
  await tab.getByRole("button", { name: "Insert as a formula" }).click();
  await tab.getByText(/T2:V11/).waitFor();
  expect(await sheet.shownRows("T5:U5")).toEqual([["sd", rounded(expected.sd, 2)]]);

  await tab.getByLabel("Age", { exact: true }).fill("31");
  expect(await figure("VaR 99%").count()).toBe(0);
  expect([sheet.outside, sheet.faults]).toEqual([[], []]);
});

it("shows progress on a long run, can be cancelled, and runs again", async () => {
  const { sheet, tab, run, figure } = await openRisk();
  // The first job never reaches the worker, so that even the fastest machine has a run to cancel.
  await sheet.page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = () => (Worker.prototype.postMessage = post);
  });
  await run();
  await tab.getByRole("progressbar").waitFor();
  await tab.getByRole("button", { name: "Cancel" }).click();
  await tab.getByRole("progressbar").waitFor({ state: "detached" });
  expect(await figure("Net premium").count()).toBe(0);
  await run();
  await figure("Net premium").waitFor();
});

it("names a bad policy key", async () => {
  const { tab, run } = await openRisk();
  await tab.getByLabel("(pay)").fill("30");
  await run();
  expect(await tab.getByRole("alert").innerText()).toMatch(/pay=30, but cover ends after 20 years/);
});

it("takes two dependent lives, an annuity and a quoted premium", async () => {
  const { sheet, tab, run, figure } = await openRisk();
  await tab.getByLabel("Interest", { exact: true }).selectOption("flat");
  await tab.getByLabel("Number of lives").selectOption("2");
  await tab.getByLabel("Mortality, life 2").selectOption("A basis text…");
  await tab.getByLabel("Basis text, life 2").fill("SULT");
  await tab.getByLabel("(product)").selectOption("annuity");
  await tab.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await tab.getByLabel("(fee)").fill("50.000");
  await tab.getByLabel("(copula)").selectOption("frank");
  await tab.getByLabel("(tau)").fill("0,3");
  await tab.getByLabel("(quoted)").selectOption("A number…");
  await tab.getByLabel("Value of quoted").fill("Rp 1.300.000.000");
  await run();
  const policy = "annuity; fee=50000; copula=frank; tau=0.3; quoted=1300000000";
  const expected = named(grid("JOINT.RISK", [[30, 30]], 20, 1e8, 0.05, [["TMPI2023M", "SULT"]], policy));
  expect(await figure("Quoted premium").innerText()).toBe("1,300,000,000");
  expect(await figure("Mean loss").innerText()).toBe(rounded(expected.mean));
  await sheet.select("T2");
  await tab.getByRole("button", { name: "Insert as a formula" }).click();
  await tab.getByText(/T2:V15/).waitFor();
  expect(await sheet.shownRows("T4:U4")).toEqual([["mean", rounded(expected.mean, 2)]]);
});
