import { type Language, languageOf, LANGUAGES } from "../../engine/message";

const KEY = "aktuaria.language";

/** functions.js and the pane are separate bundles in one page, so the choice lives on the page's global object. */
const page = globalThis as { aktuariaLanguage?: Language | null };

function storedLanguage(): Language | null {
  try {
    const stored = localStorage.getItem(KEY);
    return LANGUAGES.find((language) => language === stored) ?? null;
  } catch {
    return null;
  }
}

/** The user's choice, or else Office's display language. */
export function currentLanguage(): Language {
  if (page.aktuariaLanguage === undefined) page.aktuariaLanguage = storedLanguage();
  return page.aktuariaLanguage ?? languageOf(typeof Office === "undefined" ? "en" : Office.context?.displayLanguage);
}

export function chooseLanguage(language: Language): void {
  page.aktuariaLanguage = language;
  try {
    localStorage.setItem(KEY, language);
  } catch {
    // A browser may deny storage to a framed page. The choice then lasts until the workbook closes.
  }
}
