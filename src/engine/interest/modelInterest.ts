import { catalogue, figure, figureId, Problem } from "../message";
import { logLinear } from "./curve";
import type { Interest } from "./interest";
import { decayIntegral, type ShortRateModel, type ShortRateParameters } from "./shortRate";

export const DISCOUNT_METHODS = ["exact", "thesis"] as const;
export type DiscountMethod = (typeof DISCOUNT_METHODS)[number];

const messages = catalogue("interest", {
  explodes: ({ kappa, theta, sigma }: ShortRateParameters) => {
    const most = kappa * Math.sqrt(2 * theta);
    return {
      en: `sigma is ${figure(sigma)}, so large that the discount factors of this Vasicek interest model rise above 1. With this kappa and theta it must stay below ${figure(most, 3)}. A sigma estimated for CIR does not fit Vasicek: use VASICEK.FIT.`,
      id: `sigma bernilai ${figureId(sigma)}, terlalu besar sehingga faktor diskonto Vasicek melebihi 1. Dengan kappa dan theta ini, sigma harus di bawah ${figureId(most, 3)}. Sigma hasil estimasi CIR tidak cocok untuk Vasicek: pakai VASICEK.FIT.`,
    };
  },
  negativeRate: ({ rate, model }: { rate: number; model: string }) => ({
    en: `policy has rate=${figure(rate)}, but the ${model} model has no rates below 0. Give 0 or more.`,
    id: `policy memuat rate=${figureId(rate)}, padahal model ${model} tidak mengenal suku bunga di bawah 0. Isi dengan 0 atau lebih.`,
  }),
});

/** The work of the theses' rates up to a year. It is counted high, because every rate stays in memory. */
export const thesisWork = (year: number): number => 10 * year;

/** The theses' r(t) at whole years: r(t+1) = theta (1−e) + e r(t) + sigma s(r) (1−e) / kappa, with e = exp(−kappa). */
export function thesisRates(model: ShortRateModel, parameters: ShortRateParameters): (year: number) => number {
  const { kappa, theta, sigma, r0 } = parameters;
  const decay = decayIntegral(kappa, 1);
  const rates = [r0];
  return (year) => {
    while (rates.length <= year) {
      const rate = rates[rates.length - 1];
      rates.push(rate + decay * (kappa * (theta - rate) + sigma * model.diffusion(rate)));
    }
    return rates[year];
  };
}

function bondPrices(model: ShortRateModel, parameters: ShortRateParameters, guarded: boolean): Interest {
  return {
    discount: (t) => Math.exp(model.logBond(parameters, t)),
    forward: (t) => model.forward(parameters, t),
    squared: () => bondPrices(model, model.doubled(parameters), false),
    random: parameters.sigma > 0 ? { model, parameters } : undefined,
    givenRate(r0): Interest {
      if (r0 < 0 && !model.allowsNegativeRates)
        throw new Problem(messages.negativeRate({ rate: r0, model: model.name }));
      return bondPrices(model, { ...parameters, r0 }, guarded);
    },
    // A negative r0 lifts v(t) above 1 by itself. Sigma is the cause only where it adds much to that.
    checkAboveOne(t, value): void {
      if (!guarded || !model.explodes(parameters)) return;
      const calm = Math.exp(model.logBond({ ...parameters, sigma: 0 }, t));
      if (calm <= 1 || value > 1.1 * calm) throw new Problem(messages.explodes(parameters));
    },
  };
}

/** `exact` discounts by the model's bond prices; `thesis` by (1 + r(t))^−t on the theses' recursion. */
export function modelInterest(
  model: ShortRateModel,
  parameters: ShortRateParameters,
  method: DiscountMethod,
): Interest {
  if (method === "exact") return bondPrices(model, parameters, true);
  const rate = thesisRates(model, parameters);
  return { ...logLinear((year) => -year * Math.log1p(rate(year))), work: thesisWork };
}
