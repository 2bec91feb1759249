import { type Language, languageOf } from "../../engine/message";
import { storedLanguage, storeLanguage } from "../storedLanguage";

/** functions.js and the pane are separate bundles in one page, so the choice lives on the page's global object. */
const page = globalThis as { aktuariaLanguage?: Language | null };

/** The user's choice, or else Office's display language. */
export function currentLanguage(): Language {
  if (page.aktuariaLanguage === undefined) page.aktuariaLanguage = storedLanguage();
  return page.aktuariaLanguage ?? languageOf(typeof Office === "undefined" ? "en" : Office.context?.displayLanguage);
}

export function chooseLanguage(language: Language): void {
  page.aktuariaLanguage = language;
  storeLanguage(language);
}
