import type { Text } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import { irr, npv } from "../formulas/finance";
import { all, either, largest, smallest, sum, unlessError, when } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import type { Inputs } from "../inputs/inputs";
import type { Column } from "../layout/columns";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import { titled } from "../words";
import { fixedInputs } from "./fixedInputs";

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
  const title = titled(LABELS.title, inputs.variants[0].name);
  const table = report.table("profitMeasures", title, { rows: 1, given: fixedInputs(inputs) });
  sheet.row = table.firstRow;
  const later = sheet.leave(1 + NOTES.length);
  return (projection) =>
    later(() => {
      const { t, inForce, premium, signature, soFar, rate } = projection;
      const headline = (heading: Column, formula: Expression): Reference => {
        const cell = table.add(heading, formula);
        report.headlines.push({ heading, cell });
        return cell;
      };
      const noise = inputs.benefit.over(ROUNDING);
      const worth = signature.cell(0).plus(npv(rate, signature.rows(1, signature.area.rows - 1)));
      const value = headline({ title: LABELS.npv, symbol: "NPV", format: inputs.moneyFormat }, worth);
      const paid = sum(inForce.times(premium).over(rate.plus(1).toThe(t.minus(1))));
      const premiums = table.add({ title: LABELS.premiums, format: inputs.moneyFormat }, paid);
      table.add({ title: LABELS.margin, format: FORMATS.percent }, value.over(premiums));
      headline({ title: LABELS.irr, symbol: "IRR", format: FORMATS.percent }, soleRateOfReturn(projection, noise));
      const lastLoss = largest(when(soFar.below(noise.times(-1)), t, -1));
      const payback = when(value.plus(noise).below(0), sheet.say(LABELS.never), lastLoss.plus(1));
      table.add({ title: LABELS.payback, format: FORMATS.whole }, payback);
      report.close(table, undefined, { notes: NOTES });
    });
}
