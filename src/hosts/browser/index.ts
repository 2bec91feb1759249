import type { IWorkbookData } from "@univerjs/core";
import { skip } from "rxjs";
import type { Text } from "../../engine/message";
import { openingExample } from "../../studies/openingExample";
import { mountPane } from "../../taskpane/mount";
import { downloadFile } from "../downloadFile";
import { showChoices } from "./page/choices";
import { copySpills } from "./page/copying";
import { element } from "./page/dom";
import { offerDownload } from "./page/downloading";
import { startErrorBar } from "./page/errorBar";
import { moveFocusWithF6 } from "./page/focus";
import { editFormulas } from "./page/formulaEditor";
import { startHeader } from "./page/header";
import { Keeper } from "./page/keeper";
import { showNumbers } from "./page/numberDisplay";
import { editNumbers } from "./page/numberEditor";
import { takePastes } from "./page/pasting";
import { chooseLanguage, language, theme } from "./page/settings";
import { mendSheetNames } from "./page/sheetNames";
import { univerIn } from "./page/univerPage";
import { Spreadsheet, workbookFrom } from "./spreadsheet";
import { readWork, whyUnreadable } from "./storage/savedWork";
import { WorkStore } from "./storage/workStore";
import { BrowserWorkbook } from "./workbook/browserWorkbook";
import "./page/page.css";

const example = (): Partial<IWorkbookData> => workbookFrom(openingExample(language.value));

function startSheet(data: Partial<IWorkbookData>): Spreadsheet {
  const univer = univerIn(element("grid"));
  try {
    return new Spreadsheet(univer, data, language.value);
  } catch (error) {
    univer.dispose();
    throw error;
  }
}

/** The saved work; else the example, with the reason if there is saved work. */
function resume(store: WorkStore): { spreadsheet: Spreadsheet; unreadable?: Text } {
  const stored = store.stored();
  if (stored === null) return { spreadsheet: startSheet(example()) };
  try {
    const spreadsheet = startSheet(readWork(stored));
    store.adopt(stored);
    return { spreadsheet };
  } catch (error) {
    return { spreadsheet: startSheet(example()), unreadable: whyUnreadable(error) };
  }
}

const store = new WorkStore(() => localStorage);
const { spreadsheet, unreadable } = resume(store);
const workbook = new BrowserWorkbook(spreadsheet);

language.pipe(skip(1)).subscribe((tongue) => spreadsheet.setLanguage(tongue));
startHeader(new Keeper(spreadsheet, store, unreadable), {
  restart: () => spreadsheet.open(example()),
  download: () => offerDownload(spreadsheet),
});
startErrorBar(spreadsheet, workbook);
takePastes(spreadsheet);
copySpills(spreadsheet);
showChoices(spreadsheet);
moveFocusWithF6(spreadsheet);
mendSheetNames(spreadsheet);
editNumbers(spreadsheet);
editFormulas(spreadsheet);
showNumbers(spreadsheet);
mountPane(element("pane"), {
  workbook,
  language: () => language.value,
  setLanguage: chooseLanguage,
  saveFile: downloadFile,
  watchTheme(listener) {
    const subscription = theme.subscribe(listener);
    return (): void => subscription.unsubscribe();
  },
});

// The sheet is marked busy until its cells show their values.
const showBusy = (): void => {
  element("sheet").setAttribute("aria-busy", "true");
  void spreadsheet.calculation.settled().then(() => element("sheet").setAttribute("aria-busy", "false"));
};
spreadsheet.edited.subscribe(showBusy);
showBusy();
