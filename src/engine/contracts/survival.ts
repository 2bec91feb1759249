import { FlatForce } from "../interest/interest";
import { Problem } from "../message";
import { spend } from "../work";
import { Discounting } from "./discounting";
import { contractMessages } from "./messages";
import { DEFAULT_POLICY, type Policy } from "./policy";
import type { Life } from "./status";
import { statusOf } from "./statusOf";
import { Valuation } from "./valuation";

/** ∫mu between two times since issue; Infinity from the end of life on. */
function hazardBetween({ mortality, age }: Life, from: number, to: number): number {
  if (to >= mortality.lifespan(age)) return Infinity;
  spend(mortality.rates ? 1 + Math.min(to - from, mortality.rates.q.length) / 2 : 1);
  return to > from ? mortality.hazard(age, from, to) : 0;
}

/** tpx: the chance that all the lives survive t years, or, for the last survivor, that any does. */
export function survival(lives: readonly Life[], t: number, status: Policy["status"] = "joint"): number {
  const each = lives.map((life) => Math.exp(-hazardBetween(life, 0, t)));
  return status === "joint" ? each.reduce((all, p) => all * p, 1) : each.reduce((any, p) => any + (1 - any) * p, 0);
}

/** The chance of surviving `defer` years and dying within the next t. */
export function deferredDeath(life: Life, t: number, defer: number): number {
  const alive = survival([life], defer);
  return alive && alive * -Math.expm1(-hazardBetween(life, defer, defer + t));
}

const NO_INTEREST = new FlatForce(0);

/** The expectation of life is a life annuity without interest: in arrears when curtate, continuous when complete. */
export function lifeExpectancy(life: Life, kind: "curtate" | "complete"): number {
  const policy: Policy = { ...DEFAULT_POLICY, timing: "arrears", frequency: kind === "curtate" ? 1 : "continuous" };
  try {
    return new Valuation(statusOf([life], "joint"), new Discounting(NO_INTEREST), policy).annuity(Infinity);
  } catch (error) {
    const endless = error instanceof Problem && error.reason.code === contractMessages.neverEnds().code;
    throw endless ? new Problem(contractMessages.endlessLife()) : error;
  }
}
