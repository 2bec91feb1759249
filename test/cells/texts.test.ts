import fc from "fast-check";
import { expect, it } from "vitest";
import { readInterest } from "../../src/cells/basis/interestText";
import { mortalityReader } from "../../src/cells/basis/mortalityText";
import { readPolicy } from "../../src/cells/policy/readPolicy";
import { Problem } from "../../src/engine/message";
import * as any from "../support/contracts";

const PARSERS = [
  ["interest", any.interest, (text) => readInterest(text).discount(2.5)],
  ["mortality", any.mortality, (text) => mortalityReader("mortality")(text).hazard(40, 0, 2.5)],
  ["policy", any.contract().map(({ keys }) => any.policyText(keys)), (text) => readPolicy([[text]])],
];

/** Slips of the hand: a character lost, doubled or put in. */
const slips = fc.array(fc.tuple(fc.nat(200), fc.nat(2), fc.constantFrom("", ..."()=;,.%|x-e0 9\n\u00a0é")), {
  minLength: 1,
  maxLength: 3,
});
const mistype = (text, edits) =>
  edits.reduce((typed, [place, lost, added]) => {
    const at = place % (typed.length + 1);
    return typed.slice(0, at) + added + typed.slice(at + lost);
  }, text);

it.each(PARSERS)("a mistyped %s text is read, or refused with a message that names it", (name, valid, read) => {
  let refused = 0;
  any.check(
    fc.property(valid, slips, (text, edits) => {
      try {
        expect(read(mistype(String(text), edits))).not.toBeNaN();
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        refused++;
        for (const words of [error.reason.en, error.reason.id]) expect(words).toContain(name);
      }
    }),
    2000,
  );
  expect(refused).toBeGreaterThan(500);
});

it.each(PARSERS)("a %s text means the same in any case, spacing and decimal mark", (_, valid, read) => {
  const texts = valid.filter((text) => typeof text === "string" && !/values=[^ ]*\)/.test(text));
  any.check(
    fc.property(texts, fc.boolean(), (text, upper) => {
      const loose = text.replace(/[=;()]/g, "  $& ").replaceAll(".", ",");
      expect(read(upper ? loose.toUpperCase() : loose.toLowerCase())).toEqual(read(text));
    }),
  );
});
