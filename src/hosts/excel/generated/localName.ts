import type { Language } from "../../../engine/message";

/** A file's name in a language: help.html in English, help.id.html in Indonesian. */
export function localName(file: string, language: Language): string {
  return language === "en" ? file : file.replace(".", `.${language}.`);
}
