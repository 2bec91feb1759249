import { combineLatest } from "rxjs";
import { readFile } from "../files/openFile";
import { element } from "./dom";
import type { Keeper } from "./keeper";
import { LABELS } from "./pageTexts";
import { language } from "./settings";

/** Words the page around the sheet, and makes its buttons work. */
export function startHeader(keeper: Keeper, actions: Record<"restart" | "download", () => void>): void {
  language.subscribe((tongue) => {
    document.documentElement.lang = tongue;
    document.title = LABELS.title[tongue];
    for (const id of ["restart", "open", "download", "help"] as const) element(id).textContent = LABELS[id][tongue];
    for (const id of ["sheet", "pane"] as const) element(id).setAttribute("aria-label", LABELS[id][tongue]);
    element("show-pane").textContent = LABELS.pane[tongue];
    element<HTMLAnchorElement>("help").href = tongue === "id" ? "help.id.html" : "help.html";
  });
  combineLatest([keeper.status, language]).subscribe(([status, tongue]) => {
    element("status").textContent = status ? LABELS[status][tongue] : "";
  });

  const chooser = element<HTMLInputElement>("file");
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    if (file) void keeper.open(file.name, () => readFile(file));
    chooser.value = "";
  });
  element("open").addEventListener("click", () => chooser.click());
  element("download").addEventListener("click", actions.download);
  element("restart").addEventListener("click", () => keeper.replace(actions.restart));
  element("show-pane").addEventListener("click", () => {
    const pane = element("pane");
    pane.hidden = !pane.hidden;
    element("show-pane").setAttribute("aria-pressed", String(!pane.hidden));
  });
}
