import { expect, test } from "vitest";
import { POLICY_KEY, POLICY_KEYS } from "../../src/cells/policy/keys";
import { readPolicy } from "../../src/cells/policy/readPolicy";
import { policyText, termOf } from "../../src/cells/policy/terms";

test("a policy text holds only what differs, and reads back", () => {
  expect(policyText({ frequency: "1", timing: "advance", pay: "" })).toBe("term");
  const text = policyText({ fee: "50000", product: "endowment", pay: "10", beta: "2,5%", pattern: "1 1 2" });
  expect(text).toBe("endowment; pay=10; pattern=1 1 2; beta=2,5%; fee=50000");
  expect(readPolicy([[text]])).toMatchObject({ product: "endowment", pay: 10, beta: [0.025], fee: [50_000] });
});

test.each([
  ["50.000", [50_000]],
  ["50,000", [50_000]],
  [" Rp 1.250.000", [1_250_000]],
  ["Rp50.000,50", [50_000.5]],
  ["1,250,000.5", [1_250_000.5]],
  ["2,5", [2.5]],
  ["0.125", [0.125]],
  ["1.2345", [1.2345]],
  ["Rp 50.000 25.000x2 0", [50_000, 25_000, 25_000, 0]],
])("%s typed as a fee is %j", (typed, fee) => {
  expect(readPolicy([[policyText({ fee: termOf(POLICY_KEY.fee, typed) })]]).fee).toEqual(fee);
});

test("only money loses its marks, and a doubtful amount is refused", () => {
  expect(termOf(POLICY_KEY.maturity, "1.125")).toBe("1.125");
  for (const typed of ["50 000", "1.250.00", "1.25.000"])
    expect(() => policyText({ fee: termOf(POLICY_KEY.fee, typed) }), typed).toThrow(/fee/);
});

test("a wrong term gets the formula's own message, and cannot bring in another key", () => {
  expect(() => policyText({ frequency: "400" })).toThrow(/frequency.*365/);
  for (const { name, fallback } of POLICY_KEYS)
    expect(() => policyText({ [name]: `${fallback || 1}; defer=5` }), name).toThrow(name);
});

test("a key reads each choice that a form offers for it, and its default is among them", () => {
  for (const { name, choices, fallback, read } of POLICY_KEYS.filter((key) => key.words.length > 0)) {
    for (const choice of Object.keys(choices)) expect(() => read(choice), `${name}=${choice}`).not.toThrow();
    if (fallback) expect(Object.keys(choices), name).toContain(fallback);
  }
});
