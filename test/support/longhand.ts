// The definitions, summed longhand from v(t) and tpx alone, with nothing shared between years or terms.

function multiplier(pattern = "level", k, years) {
  if (pattern === "level") return 1;
  if (pattern === "increasing") return k + 1;
  if (pattern === "decreasing") return years - k;
  const list = pattern
    .split(" ")
    .flatMap((item) => Array(Number(item.split("x")[1] ?? 1)).fill(Number(item.split("x")[0])));
  return list[Math.min(k, list.length - 1)];
}

function sum(from, to, term) {
  let total = 0;
  for (let i = from; i < to; i++) total += term(i);
  return total;
}

/** For whole numbers of payments a year. "life" is cut after `horizon` years. */
export function longhand(v, p, term, keys, horizon = 450) {
  const { defer = 0, growth = 0, frequency: m = 1, certain = 0, claims = "end", product = "term" } = keys;
  const n = term === "life" ? horizon : term;
  const pay = keys.pay ?? defer + n;
  const amount = (k) => multiplier(keys.pattern, k, n) * (1 + growth) ** k;
  const parts = typeof claims === "number" ? claims : 1;
  const benefits = (power, discount) =>
    (product === "pure"
      ? 0
      : sum(0, n * parts, (j) => {
          const [from, to] = [defer + j / parts, defer + (j + 1) / parts];
          return amount(Math.floor(j / parts)) ** power * discount(claims === "start" ? from : to) * (p(from) - p(to));
        })) +
    (product === "term" || term === "life"
      ? 0
      : (keys.maturity ?? amount(n - 1)) ** power * discount(defer + n) * p(defer + n));
  const inAdvance = (years, weight) => sum(0, years * m, (j) => (weight(Math.floor(j / m)) * v(j / m) * p(j / m)) / m);
  const step = (k) => multiplier(keys.premiums, k, pay) / multiplier(keys.premiums, 0, pay);
  return {
    apv: () => benefits(1, v),
    secondMoment: (squaredDiscount) => benefits(2, squaredDiscount),
    annuity: () =>
      sum(0, n * m, (j) => {
        const [k, t] = [Math.floor(j / m), defer + (j + (keys.timing === "arrears" ? 1 : 0)) / m];
        return (amount(k) * v(t) * p(k < certain ? defer : t)) / m;
      }),
    premium: () => benefits(1, v) / inAdvance(pay, step),
    gross(benefit) {
      const { alpha = 0, initial = 0, beta = 0, beta1 = beta, gamma = 0, fee = 0 } = keys;
      const outgo =
        benefit * (benefits(1, v) + alpha) + initial + (gamma * benefit + fee) * inAdvance(defer + n, () => 1);
      return outgo / inAdvance(pay, (k) => step(k) * (1 - (k === 0 ? beta1 : beta)));
    },
  };
}

/** Tanh-sinh quadrature, which shares nothing with the engine's and is at ease with singular ends. */
export function tanhSinh(f, from, to) {
  const h = 1 / 16;
  return sum(-52, 53, (i) => {
    const u = (Math.PI / 2) * Math.sinh(i * h);
    const weight = (h * (Math.PI / 4) * Math.cosh(i * h)) / Math.cosh(u) ** 2;
    return weight * (to - from) * f(from + ((to - from) * (1 + Math.tanh(u))) / 2);
  });
}
