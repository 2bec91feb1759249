import { Problem } from "../../engine/message";
import { DEFAULT_OMEGA } from "../../engine/mortality/builtIn";
import { type LawName, LAWS } from "../../engine/mortality/laws";
import type { Mortality } from "../../engine/mortality/mortality";
import { Settings } from "../settings";
import { writeBasis } from "./basisText";
import { basisMessages } from "./messages";

/** A way to write a law, and the law's own parameters that it stands for. */
interface Form {
  readonly keys: readonly string[];
  values(settings: Settings): number[];
}

const EULER_GAMMA = 0.5772156649015329;

/** tpx = g^(c^x (c^t − 1)), so B = −ln g ln c. */
function fromG(settings: Settings): number[] {
  const c = settings.number("c", { above: 1 });
  return [-Math.log(settings.number("g", { above: 0, below: 1 })) * Math.log(c), c];
}

/** The age at death as a Gumbel law with this mean and standard deviation. */
function fromMoments(settings: Settings): number[] {
  const b = (settings.number("sd", { above: 0 }) * Math.sqrt(6)) / Math.PI;
  const a = settings.number("mean") + EULER_GAMMA * b;
  return [Math.exp(-a / b) / b, Math.exp(1 / b)];
}

const OTHER_FORMS: Partial<Record<LawName, readonly Form[]>> = {
  gompertz: [
    { keys: ["g", "c"], values: fromG },
    { keys: ["mean", "sd"], values: fromMoments },
  ],
  makeham: [
    { keys: ["s", "g", "c"], values: (given) => [-Math.log(given.number("s", { above: 0 })), ...fromG(given)] },
  ],
};

/** Parameters that may be left out. */
export const LAW_DEFAULTS: Readonly<Partial<Record<string, number>>> = { omega: DEFAULT_OMEGA, alpha: 1 };

export function readLaw(law: LawName, text: string): Mortality {
  const { parameters, build } = LAWS[law];
  const own: Form = {
    keys: parameters,
    values: (given) => parameters.map((key) => given.number(key, {}, LAW_DEFAULTS[key])),
  };
  const forms = [own, ...(OTHER_FORMS[law] ?? [])];
  const keys = [...new Set(forms.flatMap((form) => form.keys))];
  const settings = new Settings(text, keys);
  const form = forms.find((candidate) => keys.every((key) => candidate.keys.includes(key) || !settings.has(key)));
  if (!form) throw new Problem(basisMessages.mixedForms({ forms: forms.map((each) => `(${each.keys.join("; ")})`) }));
  return build(form.values(settings));
}

/** Refuses values that would not read back. */
export function writeLaw(law: LawName, values: readonly number[]): string {
  const { parameters, build } = LAWS[law];
  build(values);
  return writeBasis(law.toUpperCase(), Object.fromEntries(parameters.map((key, index) => [key, values[index]])));
}
