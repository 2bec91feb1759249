import { expect, it } from "vitest";
import { formulaString, toIndonesianNotation, withNamespace } from "../../src/functions/formulaText";

it("prefixes our functions only, and nothing in texts or sheet names", () => {
  expect(
    withNamespace(`=SUM(LIFE.APV('CIR.FIT(x'!A1,5,1,cir.model(1,2,3),"CIR.BOND(""a"")"),STDEV.S(A1))`, "AKT."),
  ).toBe(`=SUM(AKT.LIFE.APV('CIR.FIT(x'!A1,5,1,AKT.cir.model(1,2,3),"CIR.BOND(""a"")"),STDEV.S(A1))`);
});

it("writes a formula as Indonesian Excel does", () => {
  expect(toIndonesianNotation(`=CIR.APV({30,40.5;1,2},10,1e8,0.58,,"alpha=0.2%, x")`)).toBe(
    `=CIR.APV({30\\40,5;1\\2};10;1e8;0,58;;"alpha=0.2%, x")`,
  );
});

it("doubles the quotes in a text", () => {
  expect(formulaString(`a "b"`)).toBe(`"a ""b"""`);
});
