import { BehaviorSubject, fromEvent, map, merge, type Observable, startWith } from "rxjs";
import { type Language, languageOf } from "../../../engine/message";
import type { Theme } from "../../../taskpane/host";

const LANGUAGE_KEY = "aktuaria.language";

/** The user's choice, or else the browser's language. */
export const language = new BehaviorSubject<Language>(languageOf(rememberedLanguage() ?? navigator.language));

export function chooseLanguage(choice: Language): void {
  try {
    localStorage.setItem(LANGUAGE_KEY, choice);
  } catch {
    // Without storage the choice lasts until the page is closed.
  }
  language.next(choice);
}

function rememberedLanguage(): string | null {
  try {
    return localStorage.getItem(LANGUAGE_KEY);
  } catch {
    return null;
  }
}

const dark = matchMedia("(prefers-color-scheme: dark)");
const forcedColors = matchMedia("(forced-colors: active)");

export const theme: Observable<Theme> = merge(fromEvent(dark, "change"), fromEvent(forcedColors, "change")).pipe(
  startWith(undefined),
  map(() => (!dark.matches ? "light" : forcedColors.matches ? "highContrast" : "dark")),
);
