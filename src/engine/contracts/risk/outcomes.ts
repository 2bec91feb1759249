import type { Lifetime, Payment } from "./lifetime";

/** One way for the contract to end: its chance, how many of the payments were made before it, and its claim. */
export interface LifeOutcome {
  readonly probability: number;
  readonly paid: number;
  readonly claim: Payment;
}

export interface Outcomes {
  readonly payments: readonly Payment[];
  readonly outcomes: readonly LifeOutcome[];
}

/**
 * A lifetime with every cash flow on a date, for random interest. A continuous claim counts at its span's middle, and
 * continuous payments run to there by the trapezoid rule.
 */
export function outcomesOf({ spans, survival, due }: Lifetime): Outcomes {
  const payments: Payment[] = [];
  const outcomes: LifeOutcome[] = [];
  let [owed, time] = [0, 0];
  for (const { year, from, to, rate, claimTime, exits, ...span } of spans) {
    const half = (rate * (to - from)) / 2;
    if (owed + half !== 0) payments.push({ time: year + from, amount: owed + half });
    for (const payment of span.due) payments.push(payment);
    for (const { probability, claim: amount } of exits)
      outcomes.push({
        probability,
        paid: payments.length,
        claim: { time: claimTime ?? year + (from + to) / 2, amount },
      });
    [owed, time] = [half, year + to];
  }
  payments.push(...due);
  outcomes.push({ probability: survival, paid: payments.length, claim: { time, amount: owed } });
  return { payments, outcomes };
}
