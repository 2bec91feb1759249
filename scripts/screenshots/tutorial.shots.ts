import { onTestFinished, test } from "vitest";
import { LANGUAGES } from "../../src/engine/message";
import { TABLE_KINDS } from "../../src/studies/tables/kinds";
import { QUANTITY_NAMES, WORDS } from "../../src/studies/words";
import { labels } from "../../src/taskpane/tables/labels";
import { biDownload } from "../../test/support/biDownload";
import { startBrowser } from "../../test/support/chromium";

const LOCALES = { en: "en-US", id: "id-ID" };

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

  await pane.locator("input[type=file]").first().setInputFiles(biDownload());
  await pane
    .getByText(/BI-Rate!A1/)
    .first()
    .waitFor();
  await pane.getByRole("figure").locator("[role=img] svg").first().waitFor();
  await shoot("estimate");

  await pane.getByRole("tab", { name: labels.tables[language] }).click();
  await field(labels.history).selectOption("latest");
  const mortality = pane.locator("summary").getByText(`${WORDS.mortality[language]}:`);
  await mortality.click();
  await pane.locator("details[open] select").filter({ visible: true }).selectOption("builtIn TMPI2023M");
  await mortality.click();
  await pane.locator("summary").getByText(`${labels.compare[language]}:`).click();
  await button(labels.remove).click();
  const comparing = pane.locator("details[open]").filter({ visible: true });
  await comparing.getByRole("combobox").selectOption("sex");
  await comparing.getByRole("button").click();
  await field(labels.fullStudy).uncheck();
  await field(TABLE_KINDS.premiums.name).check();
  await button(labels.build).click({ trial: true });
  await toTop(pane.getByRole("heading", { name: labels.inputs[language] }));
  await shoot("form");

  await button(labels.build).click();
  const built = pane.locator("section", { hasText: labels.copy[language] });
  await built.getByRole("figure", { name: QUANTITY_NAMES.premium[language] }).locator("[role=img] svg").waitFor();
  await toTop(built);
  await shoot("inputs");

  await sheet.select("A90");
  await sheet.select("A28");
  await shoot("premiums");
});
