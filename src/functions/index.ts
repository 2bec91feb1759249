import type { Language } from "../engine/message";
import type { Declaration } from "./declaration";
import { ESTIMATION } from "./declarations/estimation";
import { INTEREST } from "./declarations/interest";
import { LIFE_AND_JOINT } from "./declarations/life";
import { MORTALITY } from "./declarations/mortality";
import { PROFIT } from "./declarations/reserves";
import { RISK } from "./declarations/risk";
import { SHORT_FORMS } from "./declarations/shortForms";
import { SHORT_RATES } from "./declarations/shortRates";
import { SURVIVAL } from "./declarations/survival";
import { type Argument, type Result, run } from "./runner";

/** Every worksheet function. */
export const DECLARATIONS: readonly Declaration[] = [
  ...SHORT_FORMS,
  ...LIFE_AND_JOINT,
  PROFIT,
  ...SHORT_RATES,
  ...INTEREST,
  ...ESTIMATION,
  ...MORTALITY,
  ...SURVIVAL,
  ...RISK,
];

const BY_NAME = new Map(DECLARATIONS.map((declaration) => [declaration.name, declaration]));

export function findDeclaration(name: string): Declaration | undefined {
  return BY_NAME.get(name.toUpperCase());
}

/** Calls a worksheet function by name, as a formula would. */
export function call(name: string, given: readonly Argument[], language: Language = "en"): Result {
  const declaration = findDeclaration(name);
  if (!declaration) throw new Error(`No worksheet function is named ${name}`);
  return run(declaration, given, language);
}
