// The ways in which a contract can end, each with its chance and its cash flows.
import { Problem } from "../../message";
import { coverEnd, type Policy } from "../policy";
import { policyYears } from "../steps";
import type { Valuation } from "../valuation";
import { riskMessages } from "./messages";

/** Death between `year + from` and `year + to`, a span in which no premium falls due and the claim date is one. */
export interface Span {
  readonly year: number;
  readonly from: number;
  readonly to: number;
  readonly probability: number;
  readonly claim: number;
  /** Undefined when the claim is paid at the moment of death. */
  readonly claimTime: number | undefined;
  /** The net premium due at the span's start, and its yearly rate when paid continuously. */
  readonly premiumDue: number;
  readonly premiumRate: number;
}

export interface Lifetime {
  readonly premium: number;
  readonly years: number;
  readonly spans: readonly Span[];
  /** The chance of outliving every span, and what is then paid. */
  readonly survival: number;
  readonly maturity: number;
}

export const STEPS_A_YEAR = 12;
const MOST_SPANS = 200_000;

/** 0, 1/m, …, 1. What is continuous is followed month by month. */
function fractions(when: Policy["claims"]): number[] {
  const m = when === "continuous" ? STEPS_A_YEAR : when === "start" ? 1 : when;
  return Array.from({ length: m + 1 }, (_, step) => step / m);
}

export function lifetimeOf(valuation: Valuation, term: number): Lifetime {
  const { policy, status } = valuation;
  const { claims, frequency } = policy;
  const years = policyYears(valuation, term);
  const [claimDates, premiumDates] = [fractions(claims), new Set(fractions(frequency))];
  const cuts = [...new Set([...claimDates, ...premiumDates])].sort((a, b) => a - b);
  if (years * cuts.length > MOST_SPANS) throw new Problem(riskMessages.tooManyOutcomes({ years }));
  const settled = cuts.map((cut) => (claims === "start" ? 0 : (claimDates.find((date) => date >= cut) ?? 1)));

  const [end, premiumEnd] = [coverEnd(policy, term), valuation.premiumEnd(term)];
  const premium = valuation.netPremium(term);
  const spans: Span[] = [];
  status.reach(years);
  for (let year = 0; year < years; year++) {
    const claim = policy.product === "pure" ? 0 : valuation.claims.amount(year, end);
    const yearly = (premium * valuation.premiums.amount(year, premiumEnd)) / valuation.premiums.amount(0, premiumEnd);
    for (let i = 1, deadBefore = 0; i < cuts.length; i++) {
      const [from, to] = [cuts[i - 1], cuts[i]];
      const dead = status.deathWithin(year, to);
      spans.push({
        year,
        from,
        to,
        probability: dead - deadBefore,
        claim,
        claimTime: claims === "continuous" ? undefined : year + settled[i],
        premiumDue: frequency !== "continuous" && premiumDates.has(from) ? yearly / frequency : 0,
        premiumRate: frequency === "continuous" ? yearly : 0,
      });
      deadBefore = dead;
    }
  }
  const maturity = years === end ? valuation.maturityAmount(end) : 0;
  return { premium, years, spans, survival: status.survival[years], maturity };
}
