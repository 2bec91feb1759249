import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/chromium";
import { serving } from "../support/cli";

/** Texts that only the readers and writers of .xlsx and .docx hold. */
const DOCUMENT_CODE = /XLDAPR|sharedStrings|wordprocessingml\/2006\/main/;

test("the served sheet is usable after less than 2.5 MB, and a second visit fetches no bundle again", async () => {
  const [url, browser] = await Promise.all([serving(["--port", "0"]), launchChromium()]);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const requests = [];
  page.on("request", (request) => requests.push(request));

  /** Bytes over the wire, headers included, until the sheet is calculated and the pane is there. */
  async function visit() {
    await page.goto(url.href);
    await page.locator('#sheet[aria-busy="false"]').waitFor({ timeout: 0 });
    await page.locator("#pane").getByRole("tabpanel").waitFor();
    await page.waitForLoadState("networkidle");
    return page.evaluate(() => performance.getEntries().reduce((sum, { transferSize = 0 }) => sum + transferSize, 0));
  }

  const first = await visit();
  console.info(`The first visit took ${first} bytes.`);
  expect(first).toBeGreaterThan(500_000);
  expect(first).toBeLessThan(2_500_000);
  for (const script of requests.map((request) => request.url()).filter((address) => address.endsWith(".js")))
    expect(DOCUMENT_CODE.test(await (await fetch(script)).text()), script).toBe(false);
  expect(await visit()).toBeLessThan(20_000);
});
