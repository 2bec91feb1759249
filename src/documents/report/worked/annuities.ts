import { type Formula, formula, tex } from "../formulas/latex";
import { annuitySymbol } from "../formulas/notation";
import { accumulation, QUANTITY_NOTATION } from "../formulas/premiums";
import { type Case, discountOf, survivalOf, valueOf } from "./case";
import { shown, summed, TERMS_SHOWN, times } from "./sums";

export function annuitySum(policy: Case): Formula {
  const { contract } = policy;
  const { defer, timing, shares, frequency, payments = frequency, pattern, growth, certain } = contract.policy;
  const plain = payments === 1 && pattern === "level" && growth === 0 && certain === 0 && !shares;
  const first = defer + (timing === "arrears" ? 1 : 0);
  const moments = Array.from(
    { length: plain ? (contract.forLife ? TERMS_SHOWN + 1 : Number(policy.term)) : 0 },
    (_, year) => first + year,
  );
  const terms = moments.map((t) => (t === 0 ? "1" : times(discountOf(policy, t), survivalOf(policy, t))));
  return formula(
    "An annuity of 1 is worth",
    "Nilai anuitas sebesar 1 adalah",
    ...summed(annuitySymbol(contract), terms, valueOf("ANNUITY", policy, 1), contract.forLife),
  );
}

export function annuityValue(policy: Case): Formula {
  const [symbol, annuity] = [QUANTITY_NOTATION.annuityValue.symbol(policy.contract), valueOf("ANNUITY", policy, 1)];
  const line = `${symbol}=${times(policy.benefit, annuity)}=${shown(policy.benefit * annuity)}`;
  return formula("The whole payment is worth", "Nilai seluruh pembayaran adalah", line);
}

export function accumulated(policy: Case): Formula[] {
  const { contract, benefit } = policy;
  const [annuity, value] = ["ANNUITY", "ACCUMULATED"].map((name) => valueOf(name, policy, 1));
  const end = String(contract.policy.defer + Number(policy.term));
  return [
    formula(
      "Accumulated, the whole payment is worth",
      "Nilai akumulasi seluruh pembayaran adalah",
      `${accumulation(contract, end)}=${shown(annuity / value)}`,
      tex`${QUANTITY_NOTATION.accumulated.symbol(contract)}=\frac{${times(benefit, annuity)}}{${shown(annuity / value)}}=${shown(benefit * value)}`,
    ),
  ];
}
