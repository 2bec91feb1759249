import type { PaneHost } from "../../taskpane/host";
import { downloadFile } from "../downloadFile";
import { chooseLanguage, currentLanguage } from "./language";
import { watchTheme } from "./theme";
import { excelWorkbook } from "./workbook/workbook";

/** A manifest with a namespace names it in the pane's address too, as no Office API tells it. */
function namespaceOf(search: string): string {
  const name = new URLSearchParams(search).get("namespace") ?? "";
  return /^[A-Z][A-Z\d_.]*$/i.test(name) ? `${name}.` : "";
}

/** On Apple's systems Excel shows the pane in a web view that ignores downloads. */
function canDownload(): boolean {
  return ![Office.PlatformType.Mac, Office.PlatformType.iOS].includes(Office.context.platform);
}

export function excelHost(search: string): PaneHost {
  return {
    workbook: excelWorkbook(namespaceOf(search)),
    language: currentLanguage,
    setLanguage: chooseLanguage,
    watchTheme,
    saveFile: canDownload() ? downloadFile : undefined,
  };
}
