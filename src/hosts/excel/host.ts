import type { PaneHost } from "../../taskpane/host";
import { chooseLanguage, currentLanguage } from "./language";
import { watchTheme } from "./theme";
import { excelWorkbook } from "./workbook/workbook";

/** A manifest with a namespace names it in the pane's address too, as no Office API tells it. */
function namespaceOf(search: string): string {
  const name = new URLSearchParams(search).get("namespace") ?? "";
  return /^[A-Z][A-Z\d_.]*$/i.test(name) ? `${name}.` : "";
}

export function excelHost(search: string): PaneHost {
  return {
    workbook: excelWorkbook(namespaceOf(search)),
    language: currentLanguage,
    setLanguage: chooseLanguage,
    watchTheme,
  };
}
