import { type Language, LANGUAGES } from "../engine/message";

const KEY = "aktuaria.language";

/** The language that the user last chose, if any. */
export function storedLanguage(): Language | null {
  try {
    const stored = localStorage.getItem(KEY);
    return LANGUAGES.find((language) => language === stored) ?? null;
  } catch {
    return null;
  }
}

export function storeLanguage(language: Language): void {
  try {
    localStorage.setItem(KEY, language);
  } catch {
    // A browser may deny storage. The choice then lasts until the page is closed.
  }
}
