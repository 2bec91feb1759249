import { ILayoutService } from "@univerjs/preset-sheets-core";
import type { Spreadsheet } from "../spreadsheet";
import { element } from "./dom";

/** The grid keeps Tab for itself, so F6 moves on to the pane and back, as in Excel. */
export function moveFocusWithF6({ injector }: Spreadsheet): void {
  const move = (event: KeyboardEvent): void => {
    if (event.key !== "F6") return;
    event.preventDefault();
    if (!element("grid").contains(document.activeElement)) return injector.get(ILayoutService).focus();
    const pane = element("pane");
    const tab = pane.hidden ? null : pane.querySelector<HTMLElement>('[role="tab"][aria-selected="true"]');
    (tab ?? element("show-pane")).focus();
  };
  addEventListener("keydown", move, { capture: true });
}
