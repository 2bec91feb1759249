import { installExternal } from "./external";
import { manifestApiLevel, officeFile } from "./officeJs";
import { StandIn } from "./standIn";

/** Opens the built pane as Excel would, with Microsoft's package in place of its CDN and the stand-in behind it. */
export async function openInExcel(browser, url: string, { excel = new StandIn(), ...host } = {}) {
  await Promise.all(browser.contexts().map((context) => context.close()));
  const context = await browser.newContext({ viewport: { width: 350, height: 900 } });
  context.setDefaultTimeout(90_000);
  const outside = [];
  const faults = [];
  await context.route(
    ({ origin }) => origin !== new URL(url).origin,
    (route) => {
      const path = officeFile(route.request().url());
      if (path) return route.fulfill({ path });
      outside.push(route.request().url());
      return route.abort();
    },
  );
  await context.exposeFunction("excelRequest", (body, flags) => excel.answer(body, flags));
  await context.addInitScript(installExternal, { apiLevel: manifestApiLevel(), ...host });
  const page = await context.newPage();
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  excel.deliver = (entry) => page.evaluate((entry) => window.excelEvent(entry), entry);
  await page.goto(url);
  await page.getByRole(host.hidden ? "button" : "tablist").waitFor();
  return { excel, page, outside, faults };
}
