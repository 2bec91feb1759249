import type { Text } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import { irr, npv } from "../formulas/finance";
import { all, either, largest, smallest, sum, unlessError, when } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import type { Inputs } from "../inputs/inputs";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import { fixedInputs } from "./fixedInputs";
import { onBasis } from "./valuation";

const LABELS = {
  title: { en: "Measures of profit", id: "Ukuran laba" },
  npv: { en: "Net present value of profit", id: "Nilai tunai bersih laba" },
  premiums: { en: "Present value of premiums", id: "Nilai tunai premi" },
  margin: { en: "Profit margin", id: "Margin laba" },
  irr: { en: "Internal rate of return", id: "Tingkat imbal hasil internal" },
  payback: { en: "Payback year", id: "Tahun balik modal" },
  never: { en: "never", id: "tidak pernah" },
} satisfies Record<string, Text>;

const NOTES: readonly Text[] = [
  {
    en: "Present values are at the risk discount rate. The margin is the NPV divided by that of the premiums. From the payback year on, the NPV so far is never below 0.",
    id: "Nilai tunai dihitung dengan tingkat diskonto risiko. Margin adalah NPV dibagi nilai tunai premi. Mulai tahun balik modal, NPV kumulatif tidak pernah lagi di bawah 0.",
  },
  {
    en: "The IRR is given only where the profit signature changes sign once. Otherwise there may be none, or several.",
    id: "IRR hanya ditampilkan jika profit signature berganti tanda satu kali. Jika tidak, IRR bisa tidak ada atau lebih dari satu.",
  },
];

const NO_RATE = "–";
/** An amount smaller than the benefit divided by this is only rounding. */
const ROUNDING = 1e10;
const AFTER_ANY_YEAR = 999;

/** Columns of a profit test, with the room that they may grow into, and the risk discount rate. */
type Projection = Record<"t" | "inForce" | "premium" | "signature" | "soFar" | "rate", Reference>;

/** By Descartes' rule of signs, flows that change sign once have just one rate of return. */
function soleRateOfReturn({ t, signature }: Projection, noise: Expression): Expression {
  const [loss, gain] = [signature.plus(noise).below(0), signature.exceeds(noise)];
  const allBefore = (early: Expression, late: Expression): Expression =>
    largest(when(early, t, -1)).below(smallest(when(late, t, AFTER_ANY_YEAR)));
  const hasBoth = [smallest(signature).plus(noise).below(0), largest(signature).exceeds(noise)];
  const once = all(...hasBoth, either(allBefore(loss, gain), allBefore(gain, loss)));
  return when(once, unlessError(irr(signature), NO_RATE), NO_RATE);
}

/** The measures stand above the profit test that they refer to. Returns the way to fill them in once that is written. */
export function openProfitMeasures(report: Report, inputs: Inputs): (projection: Projection) => void {
  const { sheet } = report;
  const title = onBasis(LABELS.title, inputs.variants[0]);
  const table = report.table("profitMeasures", title, { rows: 1, given: fixedInputs(inputs) });
  sheet.row = table.firstRow;
  const later = sheet.leave(1 + NOTES.length);
  return (projection) =>
    later(() => {
      const { t, inForce, premium, signature, soFar, rate } = projection;
      const add = (name: Text, symbol: string | undefined, format: string, formula: Expression): Reference =>
        table.add({ title: sheet.say(name), symbol, format }, formula);
      const headline = (name: Text, symbol: string, format: string, formula: Expression): Reference => {
        const cell = add(name, symbol, format, formula);
        report.headlines.push({ heading: { title: sheet.say(name), symbol, format }, cell });
        return cell;
      };
      const noise = inputs.benefit.over(ROUNDING);
      const worth = signature.cell(0).plus(npv(rate, signature.rows(1, signature.area.rows - 1)));
      const value = headline(LABELS.npv, "NPV", inputs.moneyFormat, worth);
      const paid = sum(inForce.times(premium).over(rate.plus(1).toThe(t.minus(1))));
      add(
        LABELS.margin,
        undefined,
        FORMATS.percent,
        value.over(add(LABELS.premiums, undefined, inputs.moneyFormat, paid)),
      );
      headline(LABELS.irr, "IRR", FORMATS.percent, soleRateOfReturn(projection, noise));
      const lastLoss = largest(when(soFar.below(noise.times(-1)), t, -1));
      add(
        LABELS.payback,
        undefined,
        FORMATS.whole,
        when(value.plus(noise).below(0), sheet.say(LABELS.never), lastLoss.plus(1)),
      );
      report.close(table, undefined, { notes: NOTES });
    });
}
