import { LANGUAGES } from "../../engine/message";
import { DECLARATIONS } from "../../functions";
import type { Declaration } from "../../functions/declaration";

/** The functions with every word of the query in their name or description, in either language. Names rank first. */
export function searchFunctions(query: string): Declaration[] {
  const words = query.toLowerCase().match(/[\p{L}\p{N}.]+/gu) ?? [];
  const holdsAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const named = DECLARATIONS.filter(({ name }) => holdsAll(name));
  const described = DECLARATIONS.filter(({ name, summary, parameters }) =>
    holdsAll([name, ...LANGUAGES.map((language) => summary[language]), ...parameters.map((p) => p.name)].join(" ")),
  );
  return [...new Set([...named, ...described])];
}
