import { Problem } from "../../engine/message";
import { type LawName, LAWS } from "../../engine/mortality/laws";
import type { OtherForm } from "../../engine/mortality/laws/law";
import type { Mortality } from "../../engine/mortality/mortality";
import { Settings } from "../settings";
import { writeBasis } from "./basisText";
import { basisMessages } from "./messages";

const keysOf = ({ parameters }: OtherForm): string[] => parameters.map(({ key }) => key);

export function readLaw(law: LawName, text: string): Mortality {
  const { parameters, otherForms = {}, build } = LAWS[law];
  const forms: OtherForm[] = [{ parameters, toOwn: (values) => [...values] }, ...Object.values(otherForms)];
  const keys = [...new Set(forms.flatMap(keysOf))];
  const settings = new Settings(text, keys);
  const form = forms.find((candidate) => keys.every((key) => keysOf(candidate).includes(key) || !settings.has(key)));
  if (!form)
    throw new Problem(basisMessages.mixedForms({ forms: forms.map((each) => `(${keysOf(each).join("; ")})`) }));
  const given = form.parameters.map(({ key, optional, example }) => settings.number(key, {}, optional && example));
  return build(form.toOwn(given));
}

/** Refuses values that would not read back. */
export function writeLaw(law: LawName, values: readonly number[]): string {
  const { parameters, build } = LAWS[law];
  build(values);
  return writeBasis(law.toUpperCase(), Object.fromEntries(parameters.map(({ key }, index) => [key, values[index]])));
}
