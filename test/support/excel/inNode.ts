import { readFileSync } from "node:fs";
import vm from "node:vm";
import { vi } from "vitest";
import { installExternal } from "./external";
import { builtFile, manifestApiLevel, officeFile, readBuilt } from "./officeJs";
import { StandIn } from "./standIn";

/** Just enough of a page for office.js to find itself and load its parts. */
function blankPage(load) {
  const scripts = [];
  const head = {
    appendChild(script) {
      scripts.push(script);
      setTimeout(() => {
        load(script.src);
        script.onload?.();
      });
    },
  };
  const ignore = () => undefined;
  const document = {
    readyState: "complete",
    head,
    createElement: () => ({ setAttribute: ignore }),
    getElementsByTagName: (tag) => (tag === "script" ? scripts : [head]),
    addEventListener: ignore,
  };
  const location = new URL("https://localhost:3000/taskpane.html");
  const timers = { performance, setTimeout, clearTimeout, setInterval, clearInterval };
  const navigator = { userAgent: "" };
  return {
    scripts,
    document,
    location,
    navigator,
    history: {},
    name: "",
    console,
    addEventListener: ignore,
    ...timers,
  };
}

/**
 * Loads the scripts that the built taskpane.html names before the pane, the real office.js and functions.js, against
 * a stand-in for Excel. The page's Office globals become ours too, for the host's source to use.
 */
export async function startExcel({ locale = "en-US", apiLevel = manifestApiLevel(), platform } = {}) {
  const excel = new StandIn();
  const load = (src) => {
    const filename = officeFile(src) ?? builtFile(src);
    vm.runInContext(readFileSync(filename, "utf8"), page, { filename });
  };
  const page = vm.createContext({ ...blankPage(load), excelRequest: (body, flags) => excel.answer(body, flags) });
  vm.runInContext("var window = globalThis, self = globalThis, top = globalThis, parent = globalThis;", page);
  vm.runInContext(`(${installExternal})(${JSON.stringify({ locale, apiLevel, platform })})`, page);
  for (const [, src] of readBuilt("taskpane.html").matchAll(/<script src="?([^"> ]+)/g)) {
    page.scripts.push({ src, getAttribute: () => null });
    load(src);
  }
  await page.Office.onReady();
  await vi.waitUntil(page.excelListening, { timeout: 60_000 });
  page.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  excel.deliver = page.excelEvent;
  for (const name of ["Office", "OfficeExtension", "Excel"]) vi.stubGlobal(name, page[name]);
  vi.stubGlobal("reportError", vi.fn());
  return Object.assign(excel, { page });
}
