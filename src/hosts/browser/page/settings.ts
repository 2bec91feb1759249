import { BehaviorSubject, fromEvent, map, merge, type Observable, startWith } from "rxjs";
import { type Language, languageOf } from "../../../engine/message";
import type { Theme } from "../../../taskpane/host";
import { storedLanguage, storeLanguage } from "../../storedLanguage";

/** The user's choice, or else the browser's language. */
export const language = new BehaviorSubject<Language>(storedLanguage() ?? languageOf(navigator.language));

export function chooseLanguage(choice: Language): void {
  storeLanguage(choice);
  language.next(choice);
}

const dark = matchMedia("(prefers-color-scheme: dark)");
const forcedColors = matchMedia("(forced-colors: active)");

export const theme: Observable<Theme> = merge(fromEvent(dark, "change"), fromEvent(forcedColors, "change")).pipe(
  startWith(undefined),
  map(() => (!dark.matches ? "light" : forcedColors.matches ? "highContrast" : "dark")),
);
