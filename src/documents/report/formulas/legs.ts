// Each side of a contract as a sum of amount × discount × probability over its policy years.
// A side that has several such sums gives a list of them, which is empty where there is nothing to pay.
import type { Frequency, Schedule } from "../../../engine/contracts/policy";
import { bracketed, number, product, tex, total } from "./latex";
import {
  alive,
  type ContractShape,
  coverEnd,
  dying,
  lifeSymbol,
  premiumEnd,
  statusSymbol,
  type Time,
  timeOf,
} from "./notation";

/** The policy years that a sum takes, by its index: all of them (t), or those from time t on (k). */
export type Index = "t" | "k";

const terms = (...all: string[]): string[] => all.filter(Boolean);

/** What 1 in a policy year is worth at issue. A continuous flow also gives its rate at a moment. */
interface Flow {
  ofYear(year: string): string;
  at?(moment: string): string;
}

const continuous = (at: (moment: string) => string): Flow => ({
  at,
  ofYear: (year) => tex`\int_{${year}}^{${year}+1}${at("s")}\,ds`,
});

function leg(index: Index, first: number, end: Time, amount: string, flow: Flow): string {
  if (flow.at && amount === "" && index === "t") return tex`\int_{${first}}^{${timeOf(end)}}${flow.at("t")}\,dt`;
  const from = index === "t" ? first : first === 0 ? "t" : tex`\max(t,${first})`;
  return tex`\sum_{${index}=${from}}^{${timeOf(end, -1)}}${product(amount, flow.ofYear(index))}`;
}

/** 1 paid when the status ends. With causes, `density` is the name of the rate of the claims that count. */
function claims(contract: ContractShape, density: string): Flow {
  const { claims: when, causes } = contract.policy;
  const status = statusSymbol(contract);
  const between = (from: string, to: string): string => tex`\int_{${from}}^{${to}}${density}(s)\,ds`;
  if (when === "continuous") {
    const force = (s: string): string => (status === lifeSymbol(0, 1) ? tex`\mu_{x+${s}}` : tex`\mu_{${status}}(${s})`);
    return continuous((s) => product(`v(${s})`, causes ? `${density}(${s})` : product(alive(status, s), force(s))));
  }
  return {
    ofYear(year): string {
      if (when === 1 || when === "start")
        return product(
          `v(${year}${when === 1 ? "+1" : ""})`,
          causes ? between(year, `${year}+1`) : dying(status, year),
        );
      const [from, to] = [`${year}+(j-1)/${when}`, `${year}+j/${when}`];
      const deaths = causes ? between(from, to) : bracketed(`${alive(status, from)}-${alive(status, to)}`);
      return tex`\sum_{j=1}^{${when}}v\left(${year}+\frac{j}{${when}}\right)\,${deaths}`;
    },
  };
}

/** 1 a year, paid with a chance that depends on the moment. */
function payments(frequency: Frequency, lag: 0 | 1, chance: (moment: string) => string): Flow {
  if (frequency === "continuous") return continuous((s) => product(`v(${s})`, chance(s)));
  return {
    ofYear(year): string {
      const moment = lag ? `${year}+1` : year;
      if (frequency === 1) return product(`v(${moment})`, chance(moment));
      const discount = tex`v\left(${year}+\frac{j}{${frequency}}\right)`;
      const steps = tex`\sum_{j=${lag}}^{${frequency - 1 + lag}}`;
      return tex`\frac{1}{${frequency}}${steps}${product(discount, chance(`${year}+j/${frequency}`))}`;
    },
  };
}

const whileAlive = (contract: ContractShape): Flow =>
  payments(contract.policy.frequency, 0, (moment) => alive(statusSymbol(contract), moment));

const shifted = (index: string, by: number): string => (by === 0 ? index : `${index}${by > 0 ? "+" : ""}${by}`);

/** The benefit's multiplier in a policy year. */
function multiplier(contract: ContractShape, index: Index): string {
  const { pattern, growth, defer } = contract.policy;
  const stepped = {
    level: "",
    increasing: defer === 1 ? index : `(${shifted(index, 1 - defer)})`,
    decreasing: `(${timeOf(coverEnd(contract))}-${index})`,
  };
  return product(
    typeof pattern === "string" ? stepped[pattern] : `w_{${index}}`,
    growth === 0 ? "" : tex`\left(1+g\right)^{${shifted(index, -defer)}}`,
  );
}

/** What 1 for a survivor at the end of cover is worth. */
function atTheEnd(contract: ContractShape): string {
  const end = timeOf(coverEnd(contract));
  return product(`v(${end})`, alive(statusSymbol(contract), end));
}

function maturity(contract: ContractShape): string {
  const { product: kind, pattern, growth, maturity: given } = contract.policy;
  if (kind === "term" || contract.forLife) return "";
  const stepped = pattern === "increasing" ? "n" : "";
  const last = product(
    typeof pattern === "string" ? stepped : `w_{${timeOf(coverEnd(contract), -1)}}`,
    growth === 0 ? "" : tex`\left(1+g\right)^{n-1}`,
  );
  return product(given === undefined ? last : number(given), atTheEnd(contract));
}

/** The annuity paid to the insured: its guaranteed years, then the rest. */
export function annuityLeg(contract: ContractShape, index: Index): string[] {
  const { defer, certain, shares, timing, frequency, payments: own } = contract.policy;
  const status = statusSymbol(contract);
  const part = (first: number, end: Time, chance: (moment: string) => string): string =>
    leg(
      index,
      first,
      end,
      multiplier(contract, index),
      payments(own ?? frequency, timing === "arrears" ? 1 : 0, chance),
    );
  return terms(
    certain === 0 ? "" : part(defer, { years: defer + certain }, () => (defer ? alive(status, String(defer)) : "")),
    part(defer + certain, coverEnd(contract), (moment) => (shares ? tex`\phi(${moment})` : alive(status, moment))),
  );
}

export function benefitLeg(contract: ContractShape, index: Index): string[] {
  const { product: kind, defer } = contract.policy;
  if (kind === "annuity") return annuityLeg(contract, index);
  const onDeath = leg(index, defer, coverEnd(contract), multiplier(contract, index), claims(contract, "f"));
  return terms(kind === "pure" ? "" : onDeath, maturity(contract));
}

/** A policy year's premium as a multiple of the first. */
export function premiumMultiplier(contract: ContractShape, index: string): string {
  const { premiums } = contract.policy;
  if (typeof premiums !== "string") return tex`\frac{\pi_{${index}}}{\pi_{0}}`;
  const end = timeOf(premiumEnd(contract));
  return { level: "", increasing: `(${index}+1)`, decreasing: tex`\frac{${end}-${index}}{${end}}` }[premiums];
}

/** The premiums of 1, or a `share` of each. */
export function premiumLeg(contract: ContractShape, index: Index, share = ""): string {
  return leg(index, 0, premiumEnd(contract), product(share, premiumMultiplier(contract, index)), whileAlive(contract));
}

/** The premiums of 1 that are returned, on death and on survival. */
export function refundLeg(contract: ContractShape, index: Index): string[] {
  const { refund, cashback, product: kind, defer } = contract.policy;
  const end = kind === "annuity" ? { years: defer } : coverEnd(contract);
  return terms(
    refund === 0 ? "" : product(tex`\rho `, leg(index, 0, end, `N_{${index}}`, claims(contract, "f_{D}"))),
    cashback === 0 || contract.forLife ? "" : product(tex`\xi `, `N_{${timeOf(end, -1)}}`, atTheEnd(contract)),
  );
}

/** A schedule's symbol: with the year when it varies, and "" when it is 0 throughout. */
export function scheduled(symbol: string, schedule: Schedule, index: string): string {
  if (schedule.every((value) => value === 0)) return "";
  return schedule.length > 1 ? `${symbol}_{${index}}` : symbol;
}

/** The expenses after issue that do not depend on the premium. */
export function expenseLeg(contract: ContractShape, index: Index): string[] {
  const { gamma, fee, claimfee, defer, product: kind } = contract.policy;
  const [share, amount] = [scheduled(tex`\gamma `, gamma, index), scheduled("F", fee, index)];
  const yearly = share && amount ? bracketed(total(product(share, "b"), amount)) : share ? product(share, "b") : amount;
  const paysOnDeath = claimfee > 0 && (kind === "term" || kind === "endowment");
  return terms(
    yearly && leg(index, 0, coverEnd(contract), yearly, whileAlive(contract)),
    paysOnDeath ? product("K", leg(index, defer, coverEnd(contract), "", claims(contract, "f_{D}"))) : "",
  );
}
