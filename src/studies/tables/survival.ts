import type { Text } from "../../engine/message";
import { lift } from "../formulas/expression";
import { custom, when } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import { ageSymbol, lifeName } from "../inputs/contract";
import type { Inputs } from "../inputs/inputs";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import type { Heading } from "../layout/table";
import type { ChartSeries } from "../plan";
import { statusSubscript } from "../symbols";
import { distinct } from "../variants";
import { POLICY_VALUE_NAMES, TABLE_NAMES, WORDS } from "../words";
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

export function survivalTable(report: Report, inputs: Inputs): void {
  const { sheet } = report;
  const { variants } = inputs;
  const lives = inputs.study.ages.length;
  const years = yearsCovered(inputs);
  const table = report.table(TABLE_NAMES.survival, { rows: years + 1, grouped: true });
  const t = addYears(report, table, years);
  // A larger group shows only each life's survival.
  const detailed = lives <= 2;
  const ages = (detailed ? inputs.study.ages : []).map((_, life) => {
    const heading = { title: sheet.say(WORDS.age), symbol: `${ageSymbol(life, lives)} + t`, format: FORMATS.general };
    return table.add({ ...heading, role: "key" }, inputs.ages.cell(life).plus(t));
  });
  const mortalities = distinct(
    variants.map((variant) => variant.mortality),
    (mortality) => mortality.lives,
  );
  const survival: ChartSeries[] = [];
  const deaths: ChartSeries[] = [];
  for (const mortality of mortalities) {
    const groupOf = (part?: Text): string =>
      [...(mortalities.length > 1 || !part ? [mortality.name] : []), ...(part ? [part] : [])]
        .map((text, index) => (index > 0 ? sheet.say(text).toLowerCase() : capital(sheet.say(text))))
        .join(", ");
    for (let life = 0; life < lives; life++) {
      const group = groupOf(lives > 1 ? lifeName(life) : undefined);
      const letter = life === 1 && detailed ? "ᵧ" : "ₓ";
      const column = (title: Text, symbol: string, format: string = FORMATS.probability): Heading => ({
        group,
        title: sheet.say(title),
        symbol,
        format,
      });
      const age = inputs.ages.cell(life);
      const basis = mortality.basis.cell(mortality.lives.length === lives ? life : 0);
      const alive = table.add(column(LABELS.tp, `ₜp${letter}`), custom("LIFE.TPX", [age, t, basis]));
      if (lives === 1 || mortalities.length === 1) survival.push({ name: group, x: t.area, y: alive.area });
      if (!detailed) continue;
      table.add(column(LABELS.l, `l${letter}₊ₜ`, FORMATS.lives), alive.times(RADIX));
      // Deferred from the age at issue, which keeps a select table right. The last row needs no further year of the table.
      const [start, living] = [t.rows(0, years), alive.rows(0, years)];
      const dying = custom("LIFE.TQX", [age, 1, basis, start]);
      const q = table.add(column(LABELS.q, `q${letter}₊ₜ`), when(living.exceeds(0), dying.over(living), 1));
      table.add(column(LABELS.p, `p${letter}₊ₜ`), lift(1).minus(q));
      deaths.push({ name: group, x: ages[life].rows(0, years).area, y: q.area });
    }
    if (lives === 1) continue;
    const sharing = variants.filter((variant) => variant.mortality === mortality);
    for (const { policy, policyText } of distinct(sharing, (variant) => variant.policy.status)) {
      const group = groupOf(POLICY_VALUE_NAMES[`status=${policy.status}`] ?? POLICY_VALUE_NAMES["status=joint"]);
      const heading = {
        group,
        title: sheet.say(LABELS.tp),
        symbol: `ₜp${statusSubscript(lives, policy)}`,
        format: FORMATS.probability,
      };
      const status: Reference = table.add(heading, custom("JOINT.TPX", [inputs.ages, t, mortality.basis, policyText]));
      survival.unshift({ name: group, x: t.area, y: status.area });
    }
  }
  const lawAgainstTable =
    detailed && mortalities.some((mortality) => mortality.lives.some((life) => life.kind === "fitted"));
  const [title, xTitle, yTitle] = (
    lawAgainstTable ? [LABELS.lawChart, WORDS.age, WORDS.death] : [WORDS.survival, WORDS.year, WORDS.survival]
  ).map((text) => sheet.say(text));
  report.close(
    table,
    { title, xTitle, yTitle, yFormat: "0.000", series: lawAgainstTable ? deaths : survival },
    detailed ? [LABELS.radix] : [],
  );
}

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
