// The ways in which a contract can end, each with its chance and its cash flows. Outgo is positive and income negative.
import { Problem } from "../../message";
import { integrate } from "../../numerics/integrate";
import { amountOf, type Claims, type FlowTerms, type Leg, type Payments } from "../leg";
import type { Side } from "../side";
import type { ExitWeights } from "../status/status";
import { exitWeights } from "../status/statusOf";
import type { Valuation } from "../valuation";
import { riskMessages } from "./messages";

/** A side whose present value is the loss, the end of cover, the years to follow, and the loss to be expected. */
export interface Exposure {
  readonly side: Side;
  readonly end: number;
  readonly years: number;
  readonly mean: number;
}

export interface Payment {
  readonly time: number;
  readonly amount: number;
}

/** The exits that pay one claim. Without `weights`, all do. */
export interface Exit {
  readonly weights: ExitWeights | undefined;
  readonly probability: number;
  readonly claim: number;
}

/** Death between `year + from` and `year + to`, a span in which nothing falls due and the claim date is one. */
export interface Span {
  readonly year: number;
  readonly from: number;
  readonly to: number;
  /** What falls due, or becomes certain, for those who reach the span; and the yearly rate of what is paid continuously. */
  readonly due: readonly Payment[];
  readonly rate: number;
  /** Undefined when the claim is paid at the moment of death. */
  readonly claimTime: number | undefined;
  readonly exits: readonly Exit[];
}

export interface Lifetime {
  readonly years: number;
  /** Every date, and the middle of every month that matters, is a whole number of these steps a year. */
  readonly perYear: number;
  readonly spans: readonly Span[];
  /** The chance of outliving every span, and what then falls due. */
  readonly survival: number;
  readonly due: readonly Payment[];
}

export const STEPS_A_YEAR = 12;
const MOST_SPANS = 200_000;

/** What is continuous is followed month by month. */
const datesAYear = (times: FlowTerms["times"]): number =>
  times === "continuous" ? STEPS_A_YEAR : times === "start" ? 1 : times;

const dates = (m: number): number[] => Array.from({ length: m + 1 }, (_, step) => step / m);
const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

type LegOf<Flow> = Leg & { readonly flow: Flow };

/** All of a guaranteed leg's payments. A continuous month counts at its middle, with the same present value. */
function guaranteedPayments(leg: LegOf<Payments>, end: number, { discounting }: Valuation): Payment[] {
  const { times, timing } = leg.flow;
  const [m, v] = [datesAYear(times), (t: number): number => discounting.at(t)];
  return Array.from({ length: (leg.until - leg.first) * m }, (_, step) => {
    const [from, yearly] = [leg.first + step / m, amountOf(leg, leg.first + Math.floor(step / m), end)];
    if (times !== "continuous") return { time: timing === "arrears" ? from + 1 / m : from, amount: yearly / m };
    const time = from + 0.5 / m;
    return { time, amount: (yearly * integrate(v, from, from + 1 / m)) / v(time) };
  });
}

/** What a living status pays at the fraction s of a year. A payment in arrears at its start belongs to the year before. */
function dueAt(legs: readonly LegOf<Payments>[], year: number, s: number, end: number): Payment[] {
  let amount = 0;
  for (const leg of legs) {
    const { times, timing } = leg.flow;
    if (times === "continuous" || Math.round(s * times) / times !== s) continue;
    amount += amountOf(leg, timing === "arrears" && s === 0 ? year - 1 : year, end) / times;
  }
  return amount === 0 ? [] : [{ time: year + s, amount }];
}

export function lifetimeOf(valuation: Valuation, { side, end, years }: Exposure): Lifetime {
  const { status, contract } = valuation;
  const { claims } = contract.policy;
  const payments = side.legs.filter((leg): leg is LegOf<Payments> => leg.flow.kind === "payments");
  const deaths = side.legs.filter((leg): leg is LegOf<Claims> => leg.flow.kind === "claims");
  const living = payments.filter(({ flow }) => !flow.guaranteed);
  const streams = living.filter(({ flow }) => flow.times === "continuous");

  const frequencies = [claims, ...payments.map(({ flow }) => flow.times)];
  const cuts = [...new Set(frequencies.flatMap((times) => dates(datesAYear(times))))].sort((a, b) => a - b);
  if (years * cuts.length > MOST_SPANS) throw new Problem(riskMessages.tooManyOutcomes({ years }));
  const steps = frequencies.map(datesAYear).reduce((a, b) => (a * b) / divisor(a, b));
  const claimDates = dates(datesAYear(claims));
  const settled = cuts.map((cut) => (claims === "start" ? 0 : (claimDates.find((date) => date >= cut) ?? 1)));

  // Exits with the same multiplier pay the same claim, so the first of them stands for all.
  const causes = exitWeights(contract.policy);
  const groups = causes
    ? [...new Set(causes)].map((cause) => ({
        exit: causes.indexOf(cause),
        weights: causes.map((each) => Number(each === cause)),
      }))
    : [{ exit: 0, weights: undefined }];

  const lived = Math.min(years, status.horizon);
  const spans: Span[] = [];
  status.reach(lived);
  for (let year = 0; year < lived; year++) {
    const rate = streams.reduce((sum, leg) => sum + amountOf(leg, year, end), 0);
    const claimOf = (exit: number): number =>
      deaths.reduce((sum, leg) => sum + amountOf(leg, year, end) * (leg.flow.weights?.[exit] ?? 1), 0);
    const endings = groups.map(({ exit, weights }) => ({
      weights,
      claim: claimOf(exit),
      dead: cuts.map((cut) => cut && status.endingWithin(year, cut, weights)),
    }));
    const guaranteed = payments
      .filter(({ flow, first }) => flow.guaranteed && first === year)
      .flatMap((leg) => guaranteedPayments(leg, end, valuation));
    for (let i = 1; i < cuts.length; i++) {
      spans.push({
        year,
        from: cuts[i - 1],
        to: cuts[i],
        due: [...dueAt(living, year, cuts[i - 1], end), ...(i === 1 ? guaranteed : [])],
        rate,
        claimTime: claims === "continuous" ? undefined : year + settled[i],
        exits: endings.map(({ weights, claim, dead }) => ({ weights, claim, probability: dead[i] - dead[i - 1] })),
      });
    }
  }
  const arrears = dueAt(
    living.filter(({ flow }) => flow.timing === "arrears"),
    lived,
    0,
    end,
  );
  const maturity = lived === end && side.maturity ? [{ time: end, amount: side.maturity(end) }] : [];
  const perYear = frequencies.includes("continuous") ? 2 * steps : steps;
  return { years, perYear, spans, survival: status.survival[lived], due: [...arrears, ...maturity] };
}
