import { Problem } from "../../engine/message";
import { LAW_NAMES, type LawName, LAWS } from "../../engine/mortality/laws";
import type { Law, OtherForm } from "../../engine/mortality/laws/law";
import { Settings } from "../settings";
import { splitBasis, writeBasis } from "./basisText";
import { basisMessages } from "./messages";

export interface WrittenLaw {
  readonly law: LawName;
  /** Present when the text does not use the law's own parameters. */
  readonly otherForm?: OtherForm;
  /** The law's own parameters. */
  readonly values: readonly number[];
}

const keysOf = ({ parameters }: Law | OtherForm): string[] => parameters.map(({ key }) => key);

/** Reads what the brackets of a law's basis text hold. */
export function readLaw(law: LawName, text: string): WrittenLaw {
  const forms = [LAWS[law], ...Object.values(LAWS[law].otherForms ?? {})];
  const keys = [...new Set(forms.flatMap(keysOf))];
  const settings = new Settings(text, keys);
  const form = forms.find((candidate) => keys.every((key) => keysOf(candidate).includes(key) || !settings.has(key)));
  if (!form)
    throw new Problem(basisMessages.mixedForms({ forms: forms.map((each) => `(${keysOf(each).join("; ")})`) }));
  const given = form.parameters.map(({ key, optional, example }) => settings.number(key, {}, optional && example));
  return "toOwn" in form ? { law, otherForm: form, values: form.toOwn(given) } : { law, values: given };
}

/** The law in a whole basis text. Undefined for any other basis. */
export function lawIn(text: string): WrittenLaw | undefined {
  const { name, settings } = splitBasis(text);
  const law = LAW_NAMES.find((each) => each.toUpperCase() === name);
  return law && readLaw(law, settings);
}

/** Refuses values that would not read back. */
export function writeLaw(law: LawName, values: readonly number[]): string {
  const { parameters, build } = LAWS[law];
  build(values);
  return writeBasis(law.toUpperCase(), Object.fromEntries(parameters.map(({ key }, index) => [key, values[index]])));
}
