import type { IDisposable, Nullable } from "@univerjs/core";
import {
  ComponentManager,
  ILayoutService,
  type IPopupWithExtraProps,
  SheetCanvasPopManagerService,
} from "@univerjs/preset-sheets-core";
import type { ReactElement } from "react";
import { debounceTime, merge } from "rxjs";
import type { Spreadsheet } from "../spreadsheet";
import { currentSelection } from "../workbook/selection";
import { writePlan } from "../workbook/writePlan";
import { element } from "./dom";
import { LABELS } from "./pageTexts";
import { language } from "./settings";

const COMPONENT = "aktuaria.choices";

interface ListProps {
  readonly choices: readonly string[];
  readonly choose: (choice: string) => void;
}

function List({ popup }: { popup: IPopupWithExtraProps<ListProps> }): ReactElement {
  const { choices, choose } = popup.extraProps;
  const label = LABELS.choices[language.value];
  return (
    <select className="choices" aria-label={label} value="" onChange={({ target }) => choose(target.value)}>
      <option hidden />
      {choices.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  );
}

/** Puts an arrow beside the selected cell if it has a drop-down list. Alt+Down opens it, as in Excel. */
export function showChoices(spreadsheet: Spreadsheet): void {
  const { injector } = spreadsheet;
  injector.get(ComponentManager).register(COMPONENT, List);
  let arrow: Nullable<IDisposable>;

  function follow(): void {
    arrow?.dispose();
    const sheet = spreadsheet.book.getActiveSheet();
    const { startRow: row, startColumn: column } = currentSelection(spreadsheet).active;
    const choices = spreadsheet.cells(sheet).choices(row, column);
    if (!choices) return;
    const choose = (choice: string): void => {
      const content = /^\d+$/.test(choice) ? Number(choice) : choice;
      writePlan(spreadsheet, sheet, { blocks: [{ row, column, cells: [[content]] }], styles: [] });
      injector.get(ILayoutService).focus();
    };
    arrow = injector.get(SheetCanvasPopManagerService).attachPopupToCell(row, column, {
      componentKey: COMPONENT,
      direction: "right-center",
      showOnSelectionMoving: true,
      extraProps: { choices, choose },
    });
  }
  merge(spreadsheet.selectionMoved, spreadsheet.edited, language).pipe(debounceTime(30)).subscribe(follow);

  const openByKeys = (event: KeyboardEvent): void => {
    const list = document.querySelector<HTMLSelectElement>("select.choices");
    if (!list || !event.altKey || event.key !== "ArrowDown" || element("pane").contains(document.activeElement)) return;
    event.preventDefault();
    event.stopPropagation();
    list.focus();
    list.showPicker();
  };
  addEventListener("keydown", openByKeys, { capture: true });
}
