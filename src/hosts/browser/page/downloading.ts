import type { XlsxForm } from "../../../documents/xlsx/writeXlsx";
import type { Text } from "../../../engine/message";
import { explain } from "../../../taskpane/shared/explain";
import { downloadFile } from "../../downloadFile";
import { fileMessages } from "../files/fileMessages";
import { loadXlsx } from "../files/openFile";
import type { Spreadsheet } from "../spreadsheet";
import { writeWork } from "../storage/savedWork";
import { textElement } from "./dom";
import { ask, tell } from "./notices";
import { LABELS } from "./pageTexts";
import { language } from "./settings";

type Form = XlsxForm | "json";

const FORMS = {
  anySpreadsheet: {
    name: { en: "For any spreadsheet (.xlsx)", id: "Untuk aplikasi lembar kerja apa pun (.xlsx)" },
    use: {
      en: "To hand in. Aktuaria's functions become values, and all other formulas stay live.",
      id: "Untuk diserahkan. Fungsi Aktuaria menjadi nilai, dan semua rumus lain tetap aktif.",
    },
  },
  withAktuaria: {
    name: { en: "For Excel with Aktuaria (.xlsx)", id: "Untuk Excel dengan Aktuaria (.xlsx)" },
    use: {
      en: "To go on working. Aktuaria's functions are kept, and come alive again when you open the file here. This form has not been tried in Excel itself.",
      id: "Untuk melanjutkan pekerjaan. Fungsi Aktuaria dipertahankan, dan aktif lagi saat berkas dibuka di sini. Bentuk ini belum dicoba di Excel sendiri.",
    },
  },
  json: {
    name: { en: "For this browser sheet only (.json)", id: "Hanya untuk lembar kerja di peramban ini (.json)" },
    use: { en: "An exact copy, as a backup.", id: "Salinan persis, sebagai cadangan." },
  },
} satisfies Record<Form, { name: Text; use: Text }>;

/** Asks for the form, and downloads the workbook in it. */
export function offerDownload(spreadsheet: Spreadsheet): void {
  let chosen: Form = "anySpreadsheet";
  const options = (Object.keys(FORMS) as Form[]).map((form) => {
    const radio = Object.assign(document.createElement("input"), {
      type: "radio",
      name: "form",
      checked: form === chosen,
    });
    radio.addEventListener("change", () => (chosen = form));
    const label = document.createElement("label");
    label.append(
      radio,
      textElement("strong", FORMS[form].name[language.value]),
      textElement("span", FORMS[form].use[language.value]),
    );
    return label;
  });
  ask({
    text: LABELS.whichForm,
    details: options,
    actions: [[LABELS.download, (): void => void download(spreadsheet, chosen)]],
  });
}

async function download(spreadsheet: Spreadsheet, form: Form): Promise<void> {
  if (form === "json") return downloadJson(writeWork(spreadsheet.save()));
  try {
    const { file, notes } = await (await loadXlsx()).xlsxFile(spreadsheet, form);
    downloadFile(file);
    if (notes.length > 0) tell(fileMessages.downloaded({ file: file.name }), notes);
  } catch (error) {
    tell(explain(error));
  }
}

export function downloadJson(text: string): void {
  downloadFile(new File([text], "aktuaria-sheet.json", { type: "application/json" }));
}
