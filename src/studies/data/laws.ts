export interface LawDescription {
  /** As in a basis text. */
  readonly law: string;
  readonly name: string;
  readonly keys: readonly string[];
  /** Whether `LIFE.LAW` takes the parameters in this form. */
  readonly standard: boolean;
  /** Where a form starts from. */
  readonly typical: readonly number[];
}

const form = (name: string, keys: string, typical: readonly number[], standard = true): LawDescription => ({
  law: name.replace(" ", "").toUpperCase(),
  name,
  keys: keys.split(" "),
  standard,
  typical,
});

/** Each way of giving a law of mortality its parameters. */
export const LAWS = {
  demoivre: form("De Moivre", "omega", [111]),
  gompertz: form("Gompertz", "B c", [0.00005, 1.095]),
  gompertzG: form("Gompertz", "g c", [0.99945, 1.095], false),
  gompertzMoments: form("Gompertz", "mean sd", [76, 14], false),
  makeham: form("Makeham", "A B c", [0.0007, 0.00005, 1.095]),
  makehamS: form("Makeham", "s g c", [0.9993, 0.99945, 1.095], false),
  weibull: form("Weibull", "k n", [2e-11, 5]),
  constant: form("Constant", "mu", [0.02]),
} satisfies Record<string, LawDescription>;

export type LawForm = keyof typeof LAWS;
