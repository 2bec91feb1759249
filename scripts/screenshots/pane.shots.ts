import { onTestFinished, test } from "vitest";
import { startBrowser } from "../../test/support/chromium";

test("the Estimate tab beside the block that it inserts", async () => {
  const browser = await startBrowser();
  onTestFinished(browser.close);
  const sheet = await browser.open({ viewport: { width: 1200, height: 1110 } });
  const tab = sheet.pane.getByRole("tabpanel");
  await sheet.select("A4:B64");
  await tab.getByRole("button", { name: "Insert live formulas" }).click();
  await tab.getByText("Inserted at").waitFor();
  await sheet.page.locator("#status", { hasText: "Saved" }).waitFor();
  await tab.locator('[aria-busy="false"]').waitFor();
  await tab.evaluate((panel) => panel.scrollTo(0, 0));
  await sheet.page.screenshot({ path: "docs/images/estimate-tab.png", animations: "disabled" });
});
