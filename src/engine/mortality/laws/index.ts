import { BEARD, KANNISTO } from "./beard";
import { CONSTANT } from "./constant";
import { DE_MOIVRE } from "./deMoivre";
import { HELIGMAN_POLLARD } from "./heligmanPollard";
import type { Law, LawParameter, LawWith } from "./law";
import { GOMPERTZ, MAKEHAM } from "./makeham";
import { SILER } from "./siler";
import { WEIBULL } from "./weibull";

/** Every law, by the name that its basis text and LIFE.LAW use. */
const DECLARED = {
  demoivre: DE_MOIVRE,
  gompertz: GOMPERTZ,
  makeham: MAKEHAM,
  weibull: WEIBULL,
  constant: CONSTANT,
  beard: BEARD,
  kannisto: KANNISTO,
  siler: SILER,
  heligman: HELIGMAN_POLLARD,
};

export type LawName = keyof typeof DECLARED;
export const LAWS: Readonly<Record<LawName, Law>> = DECLARED;
export const LAW_NAMES = Object.keys(LAWS) as LawName[];

type OtherFormsOf<L> = L extends LawWith<infer Form> ? Form : never;

/** A way to give a law its parameters. The law's own way has the law's name. */
export type LawFormName = LawName | OtherFormsOf<(typeof DECLARED)[LawName]>;

export interface LawForm {
  readonly law: LawName;
  /** Those that a form asks for. For a law's own form, they are also those that a fit gives. */
  readonly parameters: readonly LawParameter[];
}

export const LAW_FORMS = Object.fromEntries(
  LAW_NAMES.flatMap((law) =>
    Object.entries({ [law]: LAWS[law], ...LAWS[law].otherForms }).map(([form, { parameters }]): [string, LawForm] => [
      form,
      { law, parameters: parameters.filter(({ fixed }) => !fixed) },
    ]),
  ),
) as Readonly<Record<LawFormName, LawForm>>;

export const LAW_FORM_NAMES = Object.keys(LAW_FORMS) as LawFormName[];
