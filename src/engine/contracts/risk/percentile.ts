import { Problem } from "../../message";
import { normalQuantile } from "../../numerics/quantiles";
import { premiumOf } from "../premiums";
import type { Valuation } from "../valuation";
import { exposureOf } from "./lossAtIssue";
import { lossVariances } from "./lossVariances";
import { riskMessages } from "./messages";

/**
 * The gross premium G (1 + x) at which the total loss on so many like policies is at most 0 with that chance, by the
 * normal approximation. Per policy its mean is −b x, and its variance a quadratic q(x); so b x = z √q(x).
 */
export function percentilePremium(
  valuation: Valuation,
  term: number,
  benefit: number,
  policies: number,
  chance: number,
): number {
  const [{ gross }, end] = [valuation.contract, valuation.contract.pricedEnd(term)];
  const premium = premiumOf(valuation, gross, term, benefit);
  if (premium === 0) return 0;
  const [below, q0, above] = [0, 1, 2].map((times) => {
    const { total, shared } = lossVariances(
      valuation,
      exposureOf(valuation, gross, end, benefit, times * premium, premium),
    );
    return shared + Math.max(0, total - shared) / policies;
  });
  if (q0 === 0) return premium;
  const [q1, q2] = [(above - below) / 2, (above + below) / 2 - q0];
  const [b, z] = [valuation.total(gross.income, end), normalQuantile(chance)];
  const divisor = Math.sqrt((z * q1) ** 2 + 4 * q0 * (b * b - z * z * q2)) - z * q1;
  const x = (2 * z * q0) / divisor;
  if (!(divisor > 0 && x >= -1)) throw new Problem(riskMessages.noPercentile({ policies }));
  return premium * (1 + x);
}
