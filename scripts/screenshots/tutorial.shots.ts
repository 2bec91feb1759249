import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { onTestFinished, test } from "vitest";
import { LANGUAGES } from "../../src/engine/message";
import { buildStudy } from "../../src/studies/buildStudy";
import { PRESETS } from "../../src/studies/presets";
import { QUANTITY_NAMES, WORDS } from "../../src/studies/words";
import { labels } from "../../src/taskpane/tables/labels";
import { biWorkbook } from "../../test/support/biDownload";
import { startBrowser } from "../../test/support/chromium";
import { convert } from "../../test/support/libreOffice";

const LOCALES = { en: "en-US", id: "id-ID" };
const SAVE_REPORT = { en: "Save a Word report", id: "Simpan laporan Word" };
const WORKED_POLICY_PAGE = "3";

/** Walks docs/tutorial.md, step by step. */
test.each(LANGUAGES)("the tutorial in %s", async (language) => {
  const browser = await startBrowser();
  onTestFinished(browser.close);
  const sheet = await browser.open({ locale: LOCALES[language], viewport: { width: 1440, height: 860 } });
  const { page, pane } = sheet;
  const field = (label) => pane.getByLabel(label[language], { exact: true }).filter({ visible: true });
  const button = (label) => pane.getByRole("button", { name: label[language], exact: true });
  const toTop = (locator) => locator.evaluate((element) => element.scrollIntoView());

  async function shoot(name) {
    await sheet.calculated();
    await page.mouse.move(0, 0);
    await page.screenshot({ path: `docs/images/tutorial-${name}.${language}.png`, animations: "disabled" });
  }

  await pane.locator("input[type=file]").first().setInputFiles(biWorkbook());
  await pane
    .getByText(/BI-Rate!A1/)
    .first()
    .waitFor();
  await pane.getByRole("figure").locator("[role=img] svg").first().waitFor();
  await shoot("estimate");

  await pane.getByRole("tab", { name: WORDS.tables[language] }).click();
  await field(WORDS.history).selectOption("latest");
  const mortality = pane.locator("summary").getByText(`${WORDS.mortality[language]}:`);
  await mortality.click();
  await pane.locator("details[open] select").filter({ visible: true }).selectOption("builtIn TMPI2023M");
  await mortality.click();
  await pane.locator("summary").getByText(`${labels.compare[language]}:`).click();
  await button(labels.remove).click();
  const comparing = pane.locator("details[open]").filter({ visible: true });
  await comparing.getByRole("combobox").selectOption("sex");
  await comparing.getByRole("button").click();
  await button(labels.build).click({ trial: true });
  await toTop(pane.getByRole("heading", { name: WORDS.inputs[language] }));
  await shoot("form");

  await button(labels.build).click();
  const built = pane.locator("section", { hasText: labels.copy[language] });
  await built
    .getByRole("figure", { name: QUANTITY_NAMES.premium[language] })
    .locator("[role=img] svg")
    .first()
    .waitFor();
  await toTop(built);
  await shoot("inputs");

  // Example 1 has the same layout, but for a few lines of credit. Coming from below puts the caption at the top.
  const { tables } = buildStudy({ ...PRESETS[0], notes: [], source: undefined }, language).outline;
  const { captionRow } = tables.find(({ kind }) => kind === "premiums");
  await sheet.select(`A${captionRow + 60}`);
  await sheet.select(`A${captionRow - 2}`);
  await shoot("premiums");

  const [report] = await Promise.all([page.waitForEvent("download"), button(SAVE_REPORT).click()]);
  const { "report.docx": pdf } = await convert({ "report.docx": readFileSync(await report.path()) }, "pdf");
  const picture = ["-png", "-r", "70", "-f", WORKED_POLICY_PAGE, "-singlefile"];
  execFileSync("pdftoppm", [...picture, "-", `docs/images/tutorial-report.${language}`], { input: pdf });
});
