// A second way to value a policy, which shares nothing with the engine's legs and running sums. It lists every way in
// which the lifetime can end, with all the payments of that outcome, and takes plain averages over the list.

/** The entry for year k, from 0, of a number, a named pattern or a list such as `10 5x4 0`. */
export function inYear(list, k, years) {
  const named = { level: 1, increasing: k + 1, decreasing: years - k }[list];
  if (named !== undefined) return named;
  const entries = String(list)
    .split(" ")
    .map((item) => item.split("x").map(Number))
    .flatMap(([entry, times = 1]) => Array(times).fill(entry));
  return entries[Math.min(k, entries.length - 1)];
}

export const upTo = (count) => Array.from({ length: count }, (_, index) => index);
export const total = (items, amount) => items.reduce((sum, item) => sum + amount(item), 0);

/**
 * The payments if the status is last seen alive at `alive`, and ends by `exit.time` or else outlives the cover.
 * `benefit` and `expense` are amounts. `premium`, `commission` and `refund` are per unit of the first year's premium.
 */
function paymentsOf({ term, benefit, keys }, alive, exit) {
  const { product = "term", defer = 0, frequency = 1, payments = frequency, certain = 0, claims = "end" } = keys;
  const { pattern = "level", premiums = "level", growth = 0, refund = 0, cashback = 0, claimfee = 0 } = keys;
  const { alpha = 0, initial = 0, beta = 0, beta1, gamma = 0, fee = 0 } = keys;
  const end = defer + term;
  const pay = keys.pay ?? (product === "annuity" ? defer || 1 : end);
  const cover = (k) => benefit * inYear(pattern, k, term) * (1 + growth) ** k;

  const flows = [{ time: 0, expense: alpha * benefit + initial }];
  for (let j = 0; j < end * frequency && j / frequency <= alive; j++) {
    const k = Math.floor(j / frequency);
    const premium = k < pay ? inYear(premiums, k, pay) / inYear(premiums, 0, pay) / frequency : 0;
    const commission = premium * (k === 0 && beta1 !== undefined ? beta1 : inYear(beta, k));
    const expense = (inYear(gamma, k) * benefit + inYear(fee, k)) / frequency;
    flows.push({ time: j / frequency, premium, commission, expense });
  }
  const paid = total(flows, ({ premium = 0 }) => premium);

  const inArrears = keys.timing === "arrears";
  for (const j of upTo(product === "annuity" ? term * payments : 0)) {
    const [k, time] = [Math.floor(j / payments), defer + (j + Number(inArrears)) / payments];
    if (alive >= (k < certain ? defer : time)) flows.push({ time, benefit: cover(k) / payments, inArrears });
  }

  if (!exit) {
    const matures = product === "endowment" || product === "pure";
    const maturity = keys.maturity === undefined ? cover(term - 1) : keys.maturity * benefit;
    flows.push({ time: end, benefit: matures ? maturity : 0, refund: cashback * paid });
  } else if (exit.multiplier > 0) {
    const parts = typeof claims === "number" ? claims : 1;
    const time = claims === "start" ? Math.floor(alive) : Math.ceil(exit.time * parts) / parts;
    if (product !== "annuity" || alive < defer) flows.push({ time, refund: refund * paid });
    if ((product === "term" || product === "endowment") && alive >= defer) {
      flows.push({ time, benefit: exit.multiplier * cover(Math.floor(alive) - defer), expense: claimfee });
    }
  }
  return flows;
}

/** Each outcome's chance and what falls due in it from `from` on. Payments are made 1, 2 or 4 times a year. */
function outcomesOf(contract, lives, from) {
  const { defer = 0, frequency = 1, payments = 1, claims } = contract.keys;
  const steps = Math.max(frequency, payments, typeof claims === "number" ? claims : 1);
  const end = defer + contract.term;
  const times = [
    from,
    ...upTo(end * steps + 1)
      .map((j) => j / steps)
      .filter((time) => time > from),
  ];
  const status = lives(from);
  const due = (flows) => flows.filter(({ time, inArrears }) => time > from || (time === from && !inArrears));
  return [
    ...times.slice(1).flatMap((time, index) =>
      status.exits(times[index], time).map(({ chance, multiplier }) => ({
        chance,
        flows: due(paymentsOf(contract, times[index], { time, multiplier })),
      })),
    ),
    { chance: status.survival(end), flows: due(paymentsOf(contract, end)) },
  ];
}

const benefitsAt = (net) => (flow) => (flow.benefit ?? 0) + net * (flow.refund ?? 0);
const netLossAt = (net) => (flow) => benefitsAt(net)(flow) - net * (flow.premium ?? 0);
const grossLossAt = (gross) => (flow) => netLossAt(gross)(flow) + (flow.expense ?? 0) + gross * (flow.commission ?? 0);

/** E[(Σ amount × v(time))²] for fixed payments, given E[v(s) v(t)]. */
const secondMoment = (payments, product) =>
  total(payments, ([s, first]) => total(payments, ([t, second]) => first * second * product(s, t)));

/** Adds up the amounts that fall at the same time, as `[time, amount]`. */
function byTime(payments) {
  const sums = new Map();
  for (const [time, amount] of payments) sums.set(time, (sums.get(time) ?? 0) + amount);
  return [...sums];
}

/** `lives(from)` is the status given that all are alive at `from`; `interest` has `discount(t)` and `product(s, t)`. */
export function byOutcomes(contract, lives, interest) {
  const atIssue = outcomesOf(contract, lives, 0);
  const worth = (flows, amount, discount = interest.discount) =>
    total(flows, (flow) => amount(flow) * discount(flow.time));
  const mean = (amount, outcomes = atIssue, discount = interest.discount) =>
    total(outcomes, ({ chance, flows }) => chance * worth(flows, amount, discount));
  const fairPremium = (lossAt) => mean(lossAt(0)) / (mean(lossAt(0)) - mean(lossAt(1)));
  const [net, gross] = [fairPremium(netLossAt), fairPremium(grossLossAt)];
  const { quoted } = contract.keys;
  const charged = typeof quoted === "number" ? quoted : gross;

  /** The variance in all, and the variance of the mean given the rate path. */
  function spread(amount) {
    const paymentsIn = ({ flows }, weight = 1) => flows.map((flow) => [flow.time, weight * amount(flow)]);
    const squaredMean = mean(amount, atIssue, (t) => interest.product(0, t)) ** 2;
    const expected = byTime(atIssue.flatMap((outcome) => paymentsIn(outcome, outcome.chance)));
    const second = total(atIssue, (each) => each.chance * secondMoment(byTime(paymentsIn(each)), interest.product));
    return { variance: second - squaredMean, fromInterest: secondMoment(expected, interest.product) - squaredMean };
  }

  const riskLoss = quoted === undefined ? netLossAt(net) : grossLossAt(charged);
  return {
    net,
    gross,
    charged,
    apv: mean(benefitsAt(net)),
    variance: () => spread(benefitsAt(net)).variance,
    reserve(duration, discount = (t) => interest.discount(t) / interest.discount(duration)) {
      const loss = contract.keys.reserve === "gross" ? grossLossAt(charged) : netLossAt(net);
      return mean(loss, outcomesOf(contract, lives, duration), discount);
    },
    risk: () => ({ premium: quoted === undefined ? net : charged, mean: mean(riskLoss), ...spread(riskLoss) }),
    /** The loss in each outcome, where interest is not random. */
    losses: () => atIssue.map(({ chance, flows }) => ({ chance, loss: worth(flows, riskLoss) })),
    grossLoss: (premium) => ({ mean: mean(grossLossAt(premium)), ...spread(grossLossAt(premium)) }),
  };
}
