import { RADIX } from "../../engine/contracts/lifeTable";
import { Problem, type Text } from "../../engine/message";
import { custom, withoutHeader } from "../formulas/functions";
import { lifeName } from "../inputs/contract";
import type { Inputs } from "../inputs/inputs";
import { ageColumn, type Column, YEAR } from "../layout/columns";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import { studyMessages } from "../messages";
import { titled, WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { yearsCovered } from "./years";

const LABELS = {
  inForce: { en: "Still in force", id: "Masih berlaku" },
  rates: { en: "Chance of leaving within the year", id: "Peluang keluar dalam setahun" },
  numbers: { en: "Of 100,000 at issue", id: "Dari 100.000 polis awal" },
  chart: { en: "Exits by cause", id: "Jumlah keluar menurut penyebab" },
  note: {
    en: "Each cause's chance allows for the others, so the chances add up to that of all causes. The causes are independent.",
    id: "Peluang tiap penyebab sudah memperhitungkan penyebab lain, sehingga jumlahnya sama dengan peluang semua penyebab. Penyebab-penyebabnya saling bebas.",
  },
} satisfies Record<string, Text>;

/** The columns of `LIFE.DECREMENTS`. */
const COLUMNS = { year: 0, inForce: 2, firstCause: 3 };

export const decrements: TableDeclaration = {
  name: { en: "Decrement table", id: "Tabel penyusutan ganda" },
  uses: "policy",
  special: true,
  lacks: ({ exits }) => (exits ? undefined : studyMessages.needsExits()),
  write: decrementTable,
};

function decrementTable(report: Report, inputs: Inputs): void {
  const { study, variants } = inputs;
  const [variant] = variants;
  const { status, shock, copula } = variant.policy;
  const key = status !== "joint" ? "status" : shock > 0 ? "shock" : copula !== "none" ? "copula" : undefined;
  if (key) throw new Problem(studyMessages.dependentExits({ key }));
  const { basis } = variant.mortality;
  if (basis.area.rows !== study.ages.length) throw new Problem(studyMessages.mortalityOfEachExit());
  const block = withoutHeader(custom("LIFE.DECREMENTS", [inputs.ages.cell(0), yearsCovered(inputs), basis]));
  const rows = block.value.length;
  // An older age can make the table shorter.
  const shape = { rows, growsTo: rows, grouped: true };
  const table = report.table("decrements", titled(decrements.name, variant.name), shape);
  const causes = study.ages.map((_, life) => ({ title: lifeName(study, life), mark: `(${life + 1})` }));
  const chance = (title: Text, mark: string): Column => ({
    group: LABELS.rates,
    title,
    symbol: `q${mark}ₓ₊ₜ`,
    format: FORMATS.probability,
  });
  const data = table.addBlock(
    [
      YEAR,
      ageColumn("x + t"),
      { title: LABELS.inForce, symbol: "ₜp(τ)ₓ", format: FORMATS.probability },
      ...causes.map(({ title, mark }) => chance(title, mark)),
      chance(WORDS.allCauses, "(τ)"),
    ],
    block,
  );
  const counted = { group: LABELS.numbers, format: FORMATS.lives };
  const left = table.add(
    { ...counted, title: LABELS.inForce, symbol: "l(τ)ₓ₊ₜ" },
    data.column(COLUMNS.inForce).times(RADIX),
  );
  const series = causes.map(({ title, mark }, cause) => {
    const leaving = table.add(
      { ...counted, title, symbol: `d${mark}ₓ₊ₜ` },
      left.times(data.column(COLUMNS.firstCause + cause)),
    );
    return { name: title, x: data.column(COLUMNS.year).area, y: leaving.area };
  });
  const figure = { title: LABELS.chart, xTitle: WORDS.year, yTitle: counted.group, series };
  report.close(table, figure, { notes: [LABELS.note] });
}
