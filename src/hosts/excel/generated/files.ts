import { LANGUAGES } from "../../../engine/message";
import { DECLARATIONS } from "../../../functions";
import { helpPage } from "./helpPage";
import { localName } from "./localName";
import { metadata } from "./metadata";

/** The files that the build writes from the declarations, by name. */
export function files(): Record<string, string> {
  return Object.fromEntries(
    LANGUAGES.flatMap((language) => [
      [localName("functions.json", language), metadata(DECLARATIONS, language)],
      [localName("help.html", language), helpPage(DECLARATIONS, language)],
    ]),
  );
}
