import type { Text } from "../../engine/message";
import { firstShown } from "./firstShown";
import { currentLanguage } from "./language";
import { excelMessages } from "./messages";

const element = document.getElementById("pane") as HTMLElement;

function showInstead(text: Text, href: string): void {
  element.replaceChildren(Object.assign(document.createElement("a"), { href, textContent: text[currentLanguage()] }));
}

async function start(): Promise<void> {
  if (typeof Office === "undefined") return showInstead(excelMessages.noOffice(), location.href);
  const ready = await Office.onReady();
  if (ready.host !== Office.HostType.Excel) return showInstead(excelMessages.outsideExcel(), "./");
  // Formulas run in this page too, and need none of the pane.
  await firstShown(ready, element);
  const [{ mountPane }, { excelHost }] = await Promise.all([import("../../taskpane/mount"), import("./host")]);
  mountPane(element, excelHost(location.search));
}

start().catch((error: unknown) => {
  showInstead(excelMessages.noPane(), location.href);
  reportError(error);
});
