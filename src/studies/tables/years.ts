import type { Reference } from "../formulas/reference";
import type { Inputs } from "../inputs/inputs";
import { policyWith } from "../inputs/policy";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import type { Table } from "../layout/table";
import { WORDS } from "../words";
import { valuation } from "./valuation";

/** The Indonesian tables end here. A law's tail beyond it shows only zeros. */
const OLDEST = 112;

/** The years that the study's own policy runs. */
export function yearsCovered(inputs: Inputs): number {
  const [variant] = inputs.variants;
  const policy = policyWith(variant, { shares: undefined });
  const years = valuation("STEPS", inputs, variant, { policy }).value.length - 1;
  const youngest = Math.floor(Math.min(...inputs.study.ages));
  return Math.max(1, inputs.study.term === "life" ? Math.min(years, OLDEST - youngest) : years);
}

/** The column t = 0, 1, …, years. */
export function addYears({ sheet }: Report, table: Table, years: number): Reference {
  const heading = { title: sheet.say(WORDS.year), symbol: "t", format: FORMATS.general, role: "key" } as const;
  return table.add(
    heading,
    Array.from({ length: years + 1 }, (_, year) => year),
  );
}
