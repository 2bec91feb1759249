// The discount factor of each interest basis.
import { splitBasis } from "../../../cells/basis/basisText";
import { readInterest } from "../../../cells/basis/interestText";
import type { Cell } from "../../../cells/cell";
import { Settings } from "../../../cells/settings";
import { numberIn, readChoice } from "../../../cells/value";
import { CURVE_KINDS, type CurveKind } from "../../../engine/interest/curve";
import { DISCOUNT_METHODS, thesisRates } from "../../../engine/interest/modelInterest";
import { modelLabel, SHORT_RATE_MODELS } from "../../../engine/interest/models";
import { MODEL_KEYS, type ModelName, type ShortRateParameters } from "../../../engine/interest/shortRate";
import { type Formula, formula, inSymbols, tex, worked } from "./latex";

export interface InterestFormulas {
  /** Those that lead to v(t). */
  readonly discount: readonly Formula[];
  /** That of the rate which a table of rates shows. */
  readonly rate: readonly Formula[];
  /** v(1), with the numbers put in. */
  readonly firstYear: readonly string[];
}

interface ModelTemplates {
  /** What multiplies sigma dW, given the rate. */
  diffusion(rate: string): string;
  /** What the bond price needs besides the parameters. */
  readonly constant?: { readonly symbol: string; readonly template: string; value(of: ShortRateParameters): number };
  readonly b: string;
  readonly a: string;
  readonly variance: string;
}

const CIR_DENOMINATOR = tex`(<h>+<\kappa>)(e^{<h>*<t>}-1)+2*<h>`;

const MODEL_TEMPLATES: Record<ModelName, ModelTemplates> = {
  CIR: {
    diffusion: (rate) => tex`*\sqrt{${rate}}`,
    constant: {
      symbol: "h",
      template: tex`\sqrt{<\kappa>^{2}+2*<\sigma>^{2}}`,
      value: ({ kappa, sigma }) => Math.hypot(kappa, Math.SQRT2 * sigma),
    },
    b: tex`\frac{2*(e^{<h>*<t>}-1)}{${CIR_DENOMINATOR}}`,
    a: tex`\left(\frac{2*<h>*e^{(<\kappa>+<h>)*<t>/2}}{${CIR_DENOMINATOR}}\right)^{\frac{2*<\kappa>*<\theta>}{<\sigma>^{2}}}`,
    variance: tex`r_{0}\frac{\sigma^{2}}{\kappa}(e^{-\kappa t}-e^{-2\kappa t})+\theta\frac{\sigma^{2}}{2\kappa}\left(1-e^{-\kappa t}\right)^{2}`,
  },
  VASICEK: {
    diffusion: () => "",
    b: tex`\frac{1-e^{-<\kappa>*<t>}}{<\kappa>}`,
    a: tex`\exp\left(\left(<\theta>-\frac{<\sigma>^{2}}{2*<\kappa>^{2}}\right)(<B(t)>-<t>)-\frac{<\sigma>^{2}*<B(t)>^{2}}{4*<\kappa>}\right)`,
    variance: tex`\frac{\sigma^{2}}{2\kappa}(1-e^{-2\kappa t})`,
  },
};

/** CIR's A(t) divides by sigma. Without noise every model has this one. */
const NOISELESS_A = tex`e^{<\theta>*(<B(t)>-<t>)}`;
const BOND = tex`<A(t)>*e^{-<B(t)>*<r_{0}>}`;

const LOG_LINEAR = {
  en: "Between whole years, $\\ln v(t)$ is joined by straight lines.",
  id: "Di antara tahun bulat, $\\ln v(t)$ dihubungkan dengan garis lurus.",
};

const YEARLY_RATE = formula(
  "The effective rate of the year that starts at $t$ is",
  "Suku bunga efektif pada tahun yang dimulai saat $t$ adalah",
  tex`i(t)=\frac{v(t)}{v(t+1)}-1`,
);

export const FORCE_OF_YEAR = formula(
  "The average force of interest over the year that starts at $t$ is",
  "Rata-rata laju bunga selama tahun yang dimulai saat $t$ adalah",
  tex`\delta(t)=\ln\frac{v(t)}{v(t+1)}`,
);

export const EXCHANGE_RATE = formula(
  "The exchange rate's drift $\\mu$ and volatility $\\sigma$ turn the rate $i$ into a force of interest.",
  "Drift $\\mu$ dan volatilitas $\\sigma$ kurs mengubah suku bunga $i$ menjadi laju bunga.",
  tex`\delta=\ln(1+i)-\mu-\frac{\sigma^{2}}{2}`,
);

function dynamics(name: ModelName): Formula {
  return formula(
    `In the ${modelLabel(name)} model the short rate $r(t)$ starts from $r_{0}$, and $W(t)$ is a Brownian motion.`,
    `Pada model ${modelLabel(name)}, suku bunga sesaat $r(t)$ berawal dari $r_{0}$, dan $W(t)$ adalah gerak Brown.`,
    inSymbols(tex`dr(t)=\kappa\,(\theta-r(t))\,dt+\sigma${MODEL_TEMPLATES[name].diffusion("r(t)")}\,dW(t)`),
  );
}

function valuesOf({ kappa, theta, sigma, r0 }: ShortRateParameters): Record<string, number> {
  return { "\\kappa": kappa, "\\theta": theta, "\\sigma": sigma, "r_{0}": r0, t: 1 };
}

/** The steps to a model's bond price, in order. */
function bondSteps(name: ModelName, noisy: boolean): { symbol: string; template: string }[] {
  const { constant, a, b } = MODEL_TEMPLATES[name];
  return [
    ...(constant ? [constant] : []),
    { symbol: "B(t)", template: b },
    { symbol: "A(t)", template: noisy ? a : NOISELESS_A },
    { symbol: "v(t)", template: BOND },
  ];
}

export function bondFormulas(name: ModelName, noisy = true): Formula[] {
  return [
    dynamics(name),
    formula(
      `The discount factor $v(t)$ is the ${modelLabel(name)} price of a zero-coupon bond that pays 1 at time $t$.`,
      `Faktor diskonto $v(t)$ adalah harga obligasi tanpa kupon model ${modelLabel(name)} yang membayar 1 pada saat $t$.`,
      ...bondSteps(name, noisy).map(({ symbol, template }) => `${symbol}=${inSymbols(template)}`),
    ),
  ];
}

function bondPrices(name: ModelName, parameters: ShortRateParameters): InterestFormulas {
  const { constant, variance } = MODEL_TEMPLATES[name];
  const noisy = parameters.sigma > 0;
  // ln v(1) = ln A(1) − B(1) r0.
  const logBond = (r0: number): number => SHORT_RATE_MODELS[name].logBond({ ...parameters, r0 }, 1);
  const values: Record<string, number> = {
    ...valuesOf(parameters),
    ...(constant && { [constant.symbol]: constant.value(parameters) }),
    "B(t)": logBond(0) - logBond(1),
    "A(t)": Math.exp(logBond(0)),
    "v(t)": Math.exp(logBond(parameters.r0)),
  };
  return {
    discount: bondFormulas(name, noisy),
    rate: [
      formula(
        `The mean and the variance of the ${modelLabel(name)} rate are`,
        `Ekspektasi dan variansi suku bunga ${modelLabel(name)} adalah`,
        tex`\text{E}\left[r(t)\right]=\theta+(r_{0}-\theta)\,e^{-\kappa t}`,
        tex`\text{Var}\left[r(t)\right]=${variance}`,
      ),
    ],
    firstYear: bondSteps(name, noisy).flatMap(({ symbol, template }) =>
      worked(symbol.replace("(t)", "(1)"), template, values, values[symbol]),
    ),
  };
}

function thesisRecursion(name: ModelName, parameters: ShortRateParameters): InterestFormulas {
  const noise = tex`<\sigma>${MODEL_TEMPLATES[name].diffusion("<r(t)>")}`;
  const next = tex`<r(t)>+(<\kappa>*(<\theta>-<r(t)>)+${noise})*\frac{1-e^{-<\kappa>}}{<\kappa>}`;
  const discount = tex`\left(1+<r(t)>\right)^{-<t>}`;
  const rate = thesisRates(SHORT_RATE_MODELS[name], parameters)(1);
  return {
    discount: [
      dynamics(name),
      formula(
        `The thesis recursion for ${modelLabel(name)} integrates $dW$ as if it were $dt$, from $r(0)=r_{0}$. ${LOG_LINEAR.en}`,
        `Rekursi skripsi untuk ${modelLabel(name)} mengintegralkan $dW$ seolah-olah $dt$, mulai dari $r(0)=r_{0}$. ${LOG_LINEAR.id}`,
        `r(t+1)=${inSymbols(next)}`,
        `v(t)=${inSymbols(discount)}`,
      ),
    ],
    rate: [],
    firstYear: [
      ...worked("r(1)", next, { ...valuesOf(parameters), "r(t)": parameters.r0 }, rate),
      ...worked("v(1)", discount, { "r(t)": rate, t: 1 }, 1 / (1 + rate)),
    ],
  };
}

const CURVES: Record<CurveKind, Formula> = {
  yearly: formula(
    `With $i_{k}$ the rate of year $k$, the discount factor is as follows. The last rate holds from then on. ${LOG_LINEAR.en}`,
    `Dengan $i_{k}$ suku bunga tahun ke-$k$, faktor diskontonya sebagai berikut. Suku bunga terakhir berlaku seterusnya. ${LOG_LINEAR.id}`,
    tex`v(t)=\prod_{k=1}^{t}\frac{1}{1+i_{k}}`,
  ),
  spot: formula(
    `With $i_{t}$ the spot rate for $t$ years, the discount factor is as follows. The last rate holds from then on. ${LOG_LINEAR.en}`,
    `Dengan $i_{t}$ suku bunga spot untuk $t$ tahun, faktor diskontonya sebagai berikut. Suku bunga terakhir berlaku seterusnya. ${LOG_LINEAR.id}`,
    tex`v(t)=\left(1+i_{t}\right)^{-t}`,
  ),
  discount: formula(
    `The discount factors $v(t)$ are given in the inputs. After the last of them, the last year's rate holds. ${LOG_LINEAR.en}`,
    `Faktor diskonto $v(t)$ diberikan pada masukan. Setelah nilai terakhir, suku bunga tahun terakhir berlaku seterusnya. ${LOG_LINEAR.id}`,
  ),
};

/** The formulas of the basis that a cell holds now. */
export function interestFormulas(cell: Cell): InterestFormulas {
  const first = readInterest(cell).discount(1);
  const fixed = (en: string, id: string, template: string, values: Record<string, number>): InterestFormulas => ({
    discount: [formula(en, id, `v(t)=${inSymbols(template)}`)],
    rate: [YEARLY_RATE],
    firstYear: worked("v(1)", template, { ...values, t: 1 }, first),
  });
  const flat = numberIn("interest", cell);
  if (flat !== undefined) {
    return fixed(
      "At a flat effective rate $i$, the discount factor is",
      "Dengan suku bunga efektif tetap $i$, faktor diskontonya adalah",
      tex`\left(1+<i>\right)^{-<t>}`,
      { i: flat },
    );
  }
  const { name, settings } = splitBasis(String(cell));
  const given = new Settings(settings, ["delta", "kind", "values", ...MODEL_KEYS, "method"]);
  if (name === "FORCE") {
    return fixed(
      "At a constant force of interest $\\delta$, the discount factor is",
      "Dengan laju bunga konstan $\\delta$, faktor diskontonya adalah",
      tex`e^{-<\delta>*<t>}`,
      { "\\delta": given.number("delta") },
    );
  }
  if (name === "CURVE") {
    const kind = readChoice("kind", given.text("kind", "yearly"), CURVE_KINDS);
    const firstYear = kind === "discount" ? [] : worked("v(1)", tex`\frac{1}{1+<i>}`, { i: 1 / first - 1 }, first);
    return { discount: [CURVES[kind]], rate: [YEARLY_RATE], firstYear };
  }
  // The basis has been read, so what is left is a model.
  const model = name as ModelName;
  const [kappa, theta, sigma] = ["kappa", "theta", "sigma"].map((key) => given.number(key));
  const method = readChoice("method", given.text("method", "exact"), DISCOUNT_METHODS);
  const parameters = { kappa, theta, sigma, r0: given.number("r0", {}, theta) };
  return (method === "exact" ? bondPrices : thesisRecursion)(model, parameters);
}
