import type { Language } from "../../../engine/message";
import type { Declaration } from "../../../functions/declaration";
import { localName } from "./localName";

/** Excel spills only what is declared as a matrix, and `any` leaves the reading of text to us. */
const RANGE = { type: "any", dimensionality: "matrix" };

/** The functions.json that registers the functions with Excel. */
export function metadata(declarations: readonly Declaration[], language: Language): string {
  const functions = declarations.map(({ name, summary, parameters }) => ({
    id: name,
    name,
    description: summary[language],
    // The build does not know where it will be hosted. The CLI makes this absolute when it serves or exports it.
    helpUrl: `${localName("help.html", language)}#${name}`,
    parameters: parameters.map((parameter) => ({
      name: parameter.name,
      description: parameter.help[language],
      ...RANGE,
      ...(parameter.fallback && { optional: true }),
    })),
    result: RANGE,
  }));
  return JSON.stringify({ functions }, null, 1);
}
