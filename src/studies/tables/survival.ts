import type { Text } from "../../engine/message";
import { type Expression, lift } from "../formulas/expression";
import { custom, when } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import { ageSymbol, lifeName } from "../inputs/contract";
import type { Inputs } from "../inputs/inputs";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import type { Sheet } from "../layout/sheet";
import type { Table } from "../layout/table";
import type { Heading } from "../outline";
import type { ChartSeries } from "../plan";
import { statusSubscript } from "../symbols";
import { distinct, valueName } from "../variants";
import { WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { addYears, yearsCovered } from "./years";

const LABELS = {
  q: { en: "Dies within a year", id: "Meninggal dalam setahun" },
  p: { en: "Survives a year", id: "Hidup setahun lagi" },
  l: { en: "Number living", id: "Jumlah yang hidup" },
  tp: { en: "Survives t years", id: "Hidup t tahun lagi" },
  radix: {
    en: "The number living starts from 100,000 at t = 0.",
    id: "Jumlah yang hidup dimulai dari 100.000 pada t = 0.",
  },
  lawChart: { en: "Death rates of the law and the table", id: "Peluang meninggal menurut hukum dan tabel" },
} satisfies Record<string, Text>;

const RADIX = 100_000;
/** A larger group shows only the survival of each life. */
const MOST_DETAILED = 2;

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The table so far, with its column of years. */
interface Draft {
  readonly sheet: Sheet;
  readonly table: Table;
  readonly t: Reference;
}

function heading({ sheet }: Draft, group: string, title: Text, symbol: string): Heading {
  return { group, title: sheet.say(title), symbol, format: title === LABELS.l ? FORMATS.lives : FORMATS.probability };
}

/** Adds l, q and p beside a life's survival, and returns q. The last row has no q, so an excerpt of a table is enough. */
function addLifeTable(
  draft: Draft,
  group: string,
  letter: string,
  alive: Reference,
  dying: (t: Reference) => Expression,
): Reference {
  const { table, t } = draft;
  const years = t.area.rows - 1;
  const living = alive.rows(0, years);
  table.add(heading(draft, group, LABELS.l, `l${letter}₊ₜ`), alive.times(RADIX));
  const q = table.add(
    heading(draft, group, LABELS.q, `q${letter}₊ₜ`),
    when(living.exceeds(0), dying(t.rows(0, years)).over(living), 1),
  );
  table.add(heading(draft, group, LABELS.p, `p${letter}₊ₜ`), lift(1).minus(q));
  return q;
}

export const survival: TableDeclaration = {
  name: { en: "Survival", id: "Peluang hidup" },
  uses: "policy",
  write: survivalTable,
};

function survivalTable(report: Report, inputs: Inputs): void {
  const { sheet } = report;
  const { variants } = inputs;
  const lives = inputs.study.ages.length;
  const years = yearsCovered(inputs);
  const detailed = lives <= MOST_DETAILED;
  const table = report.table("survival", survival.name, { rows: years + 1, grouped: true });
  const t = addYears(report, table, years);
  const draft = { sheet, table, t };
  const ages = (detailed ? inputs.study.ages : []).map((_, life) => {
    const symbol = `${ageSymbol(life, lives)} + t`;
    return table.add(
      { title: sheet.say(WORDS.age), symbol, format: FORMATS.general, role: "key" },
      inputs.ages.cell(life).plus(t),
    );
  });
  const mortalities = [...new Set(variants.map((variant) => variant.mortality))];
  const living: ChartSeries[] = [];
  const deaths: ChartSeries[] = [];
  for (const mortality of mortalities) {
    const name = sheet.say(mortality.name);
    const groupOf = (part: Text): string =>
      mortalities.length > 1 ? `${name}, ${sheet.say(part).toLowerCase()}` : capital(sheet.say(part));
    for (let life = 0; life < lives; life++) {
      const group = lives > 1 ? groupOf(lifeName(life)) : name;
      const letter = life === 1 && detailed ? "ᵧ" : "ₓ";
      const age = inputs.ages.cell(life);
      const basis = mortality.basis.cell(mortality.lives.length === lives ? life : 0);
      const alive = table.add(heading(draft, group, LABELS.tp, `ₜp${letter}`), custom("LIFE.TPX", [age, t, basis]));
      if (lives === 1 || mortalities.length === 1) living.push({ name: group, x: t.area, y: alive.area });
      if (!detailed) continue;
      // Deferring from the age at issue keeps a select table right.
      const q = addLifeTable(draft, group, letter, alive, (defer) => custom("LIFE.TQX", [age, 1, basis, defer]));
      deaths.push({ name: group, x: ages[life].rows(0, years).area, y: q.area });
    }
    const sharing = lives > 1 ? variants.filter((variant) => variant.mortality === mortality) : [];
    for (const { policy, policyText } of distinct(sharing, (variant) => variant.policy.status)) {
      const group = groupOf(valueName("status", String(policy.status)));
      const alive = custom("JOINT.TPX", [inputs.ages, t, mortality.basis, policyText]);
      const status = table.add(heading(draft, group, LABELS.tp, `ₜp${statusSubscript(lives, policy)}`), alive);
      living.unshift({ name: group, x: t.area, y: status.area });
    }
  }
  const lawAgainstTable = detailed && mortalities.some((one) => one.lives.some((life) => life.kind === "fitted"));
  const titles = lawAgainstTable
    ? [LABELS.lawChart, WORDS.age, WORDS.death]
    : [WORDS.survival, WORDS.year, WORDS.survival];
  const [title, xTitle, yTitle] = titles.map((text) => sheet.say(text));
  const figure = { title, xTitle, yTitle, yFormat: "0.000", series: lawAgainstTable ? deaths : living };
  report.close(table, figure, { notes: detailed ? [LABELS.radix] : [] });
}
