import { onTestFinished, test } from "vitest";
import { startBrowser } from "../../test/support/chromium";

test("the browser sheet with a first formula and the estimates", async () => {
  const browser = await startBrowser();
  onTestFinished(browser.close);
  const sheet = await browser.open({ viewport: { width: 1366, height: 880 } });
  await sheet.type("H5", "=CIR.PREMIUM(30,10,100000000,0.58,0.052,0.11)");
  await sheet.select("A4:B64");
  await sheet.pane
    .getByRole("figure", { name: /History/ })
    .getByRole("img")
    .waitFor();
  await sheet.select("A1");
  await sheet.select("H5");
  await sheet.page.locator("#status", { hasText: "Saved" }).waitFor();
  await sheet.pane.getByRole("table", { name: "Estimates" }).evaluate((table) => table.scrollIntoView());
  await sheet.page.screenshot({ path: "docs/images/browser-sheet.png" });
});
