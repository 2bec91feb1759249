import { CellAlertManagerService, CellAlertType } from "@univerjs/preset-sheets-core";
import { debounceTime, merge, switchMap } from "rxjs";
import { address } from "../../../studies/address";
import type { Workbook } from "../../../taskpane/host";
import { explainError } from "../formulas/explainError";
import type { Spreadsheet } from "../spreadsheet";
import { currentSelection } from "../workbook/selection";
import { button, element, textElement } from "./dom";
import { pageMessages } from "./pageTexts";
import { language } from "./settings";

/** Under the sheet, says why the selected cell shows an error. */
export function startErrorBar(spreadsheet: Spreadsheet, workbook: Workbook): void {
  // Univer's own pop-up says only "Error in value", and hides the next cells. The one for circles has an action.
  const alerts = spreadsheet.injector.get(CellAlertManagerService);
  const showAlert = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert): void => {
    if (alert.type === CellAlertType.ERROR && !alert.action) alerts.removeAlert(alert.key);
    else showAlert(alert);
  };

  merge(spreadsheet.selectionMoved, spreadsheet.cellsChanged, language)
    .pipe(
      debounceTime(30),
      switchMap(() => contents(spreadsheet, workbook)),
    )
    .subscribe((children) => element("error").replaceChildren(...children));
}

async function contents(spreadsheet: Spreadsheet, workbook: Workbook): Promise<HTMLElement[]> {
  const sheet = spreadsheet.book.getActiveSheet();
  const { active } = currentSelection(spreadsheet);
  const [row, column] = [active.startRow, active.startColumn];
  const found = await explainError(spreadsheet, { sheet, row, column });
  if (!found) return [];
  const { error, reason, origin } = found;
  const cell = address({ row, column });
  const shown = [textElement("strong", `${cell} ${error}`), textElement("p", reason[language.value])];
  const source = (origin.sheet === sheet.getName() ? "" : `${origin.sheet}!`) + address(origin);
  if (source === cell) return shown;
  const label = pageMessages.goToOrigin({ cell: source })[language.value];
  return [...shown, button(label, () => void workbook.select(origin))];
}
