import { POLICY_KEYS } from "../../cells/policy/keys";
import type { PolicyTerms } from "../../cells/policy/terms";
import { RADIX } from "../../engine/contracts/lifeTable";
import type { Policy } from "../../engine/contracts/policy";
import { inBoth, type Text } from "../../engine/message";
import { type Expression, lift } from "../formulas/expression";
import { custom, when } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import { ageSymbol, lifeName, personsOf } from "../inputs/contract";
import type { Inputs } from "../inputs/inputs";
import { type PolicyInputs, policyWith } from "../inputs/policy";
import { ageColumn, type Column, counting, YEAR } from "../layout/columns";
import { FORMATS } from "../layout/look";
import type { Line, Report } from "../layout/report";
import type { Table } from "../layout/table";
import type { Study } from "../study";
import { statusSubscript } from "../symbols";
import { distinct, policyDifferences, valueName } from "../variants";
import { WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { yearsCovered } from "./years";

const LABELS = {
  q: { en: "Dies within a year", id: "Meninggal dalam setahun" },
  p: { en: "Survives a year", id: "Hidup setahun lagi" },
  l: { en: "Number living", id: "Jumlah yang hidup" },
  tp: { en: "Survives t years", id: "Hidup t tahun lagi" },
  radix: {
    en: "The number living starts from 100,000 at t = 0.",
    id: "Jumlah yang hidup dimulai dari 100.000 pada t = 0.",
  },
  alone: {
    en: "Each life's columns come from its own mortality alone. Only the column of the status allows for the copula and the common shock.",
    id: "Kolom tiap jiwa hanya berasal dari mortalitasnya sendiri. Hanya kolom status yang memperhitungkan copula dan guncangan bersama.",
  },
  lawChart: { en: "Death rates of the law and the table", id: "Peluang meninggal menurut hukum dan tabel" },
} satisfies Record<string, Text>;

/** A larger group shows only the survival of each life. */
const MOST_DETAILED = 2;

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The keys that bear on how long a status lasts. */
const STATUS_KEYS = POLICY_KEYS.flatMap(({ name, group }) =>
  group === "lives" && name !== "causes" && name !== "shares" ? name : [],
);

/** Those of a policy's keys, apart from `status` itself. */
const dependenceOf = (terms: PolicyInputs["terms"]): PolicyTerms =>
  Object.fromEntries(
    STATUS_KEYS.flatMap((key) => (key !== "status" && terms[key] ? [[key, String(terms[key].value[0][0])]] : [])),
  );

function statusName({ exits }: Study, { status }: Policy): Text {
  if (typeof status === "number") return { en: `at least ${status} alive`, id: `sedikitnya ${status} hidup` };
  return exits && status === "joint" ? WORDS.allCauses : valueName("status", status);
}

function heading(group: string, title: Text, symbol: string): Column {
  return { group, title, symbol, format: title === LABELS.l ? FORMATS.lives : FORMATS.probability };
}

/** Adds l, q and p beside a life's survival, and returns q. The last row has no q, so an excerpt of a table is enough. */
function addLifeTable(
  table: Table,
  t: Reference,
  group: string,
  letter: string,
  alive: Reference,
  dying: (t: Reference) => Expression,
): Reference {
  const years = t.area.rows - 1;
  const living = alive.rows(0, years);
  table.add(heading(group, LABELS.l, `l${letter}₊ₜ`), alive.times(RADIX));
  const q = table.add(
    heading(group, LABELS.q, `q${letter}₊ₜ`),
    when(living.exceeds(0), dying(t.rows(0, years)).over(living), 1),
  );
  table.add(heading(group, LABELS.p, `p${letter}₊ₜ`), lift(1).minus(q));
  return q;
}

export const survival: TableDeclaration = {
  name: { en: "Survival", id: "Peluang hidup" },
  uses: "policy",
  write: survivalTable,
};

function survivalTable(report: Report, inputs: Inputs): void {
  const { sheet } = report;
  const { study, variants } = inputs;
  const [lives, persons] = [study.ages.length, personsOf(study)];
  const years = yearsCovered(inputs);
  const detailed = lives <= MOST_DETAILED;
  const table = report.table("survival", survival.name, { rows: years + 1, grouped: true });
  const t = table.add(YEAR, counting(0, years + 1));

  const ages = (detailed ? study.ages.slice(0, persons) : []).map((_, life) =>
    table.add(ageColumn(`${ageSymbol(life, persons)} + t`), inputs.ages.cell(life).plus(t)),
  );
  const mortalities = [...new Set(variants.map((variant) => variant.mortality))];
  const living: Line[] = [];
  const deaths: Line[] = [];
  for (const mortality of mortalities) {
    const name = sheet.say(mortality.name);
    const groupOf = (part: Text): string =>
      mortalities.length > 1
        ? `${name}, ${sheet.say(part).charAt(0).toLowerCase()}${sheet.say(part).slice(1)}`
        : capital(sheet.say(part));
    for (let life = 0; life < lives; life++) {
      const group = lives > 1 ? groupOf(lifeName(study, life)) : name;
      const letter = life === 1 && detailed && persons > 1 ? "ᵧ" : "ₓ";
      const age = inputs.ages.cell(life);
      const basis = mortality.basis.cell(mortality.lives.length === lives ? life : 0);
      const alive = table.add(heading(group, LABELS.tp, `ₜp${letter}`), custom("LIFE.TPX", [age, t, basis]));
      if (lives === 1 || mortalities.length === 1) living.push({ name: group, x: t.area, y: alive.area });
      if (!detailed) continue;
      // Deferring from the age at issue keeps a select table right.
      const q = addLifeTable(table, t, group, letter, alive, (defer) => custom("LIFE.TQX", [age, 1, basis, defer]));
      deaths.push({ name: group, x: (ages[life] ?? ages[0]).rows(0, years).area, y: q.area });
    }
    const sharing = lives > 1 ? variants.filter((variant) => variant.mortality === mortality) : [];
    const statuses = distinct(sharing, ({ policy }) => STATUS_KEYS.map((key) => policy[key]));
    const policies = statuses.map(({ terms }) => dependenceOf(terms));
    statuses.forEach((variant, index) => {
      const { policy } = variant;
      const named = policyDifferences(policies[index], policies);
      const group = groupOf(inBoth((say) => [statusName(study, policy), ...named].map(say).join(", ")));
      const alive = custom("JOINT.TPX", [inputs.ages, t, mortality.basis, policyWith(variant, { shares: undefined })]);
      const status = table.add(heading(group, LABELS.tp, `ₜp${statusSubscript(persons, policy)}`), alive);
      living.splice(index, 0, { name: group, x: t.area, y: status.area });
    });
  }
  const dependent = lives > 1 && variants.some(({ policy }) => policy.copula !== "none" || policy.shock > 0);
  const lawAgainstTable = detailed && mortalities.some((one) => one.lives.some((life) => life.kind === "fitted"));
  const [title, xTitle, yTitle] = lawAgainstTable
    ? [LABELS.lawChart, WORDS.age, WORDS.death]
    : [WORDS.survival, WORDS.year, WORDS.survival];

  const figure = { title, xTitle, yTitle, yFormat: "0.000", series: lawAgainstTable ? deaths : living };
  report.close(table, figure, { notes: [...(detailed ? [LABELS.radix] : []), ...(dependent ? [LABELS.alone] : [])] });
}
