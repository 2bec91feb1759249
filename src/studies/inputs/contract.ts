import { inBoth, Problem, type Text } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import { sequence } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import { FORMATS } from "../layout/look";
import { studyMessages } from "../messages";
import { type AgeRange, MOST, type Quantity, type Study } from "../study";
import { productOf } from "../variants";
import { INPUT_NAMES, WORDS } from "../words";
import type { InputBlock } from "./inputBlock";

export interface ContractInputs {
  /** A column, with a row for each life. */
  readonly ages: Reference;
  /** The premium table's ages of the first life, unless it lists policies. */
  readonly tableAges?: Expression;
  /** The term, or the last age covered. */
  readonly length: Reference;
  readonly benefit: Reference;
  readonly moneyFormat: string;
}

export const LAST_AGE = { name: { en: "Last age covered", id: "Usia akhir pertanggungan" }, symbol: "z" };

const LABELS = {
  from: { en: "Premium table: first age", id: "Tabel premi: usia awal" },
  step: { en: "Premium table: age step", id: "Tabel premi: selang usia" },
  payment: { en: "Yearly payment", id: "Pembayaran tahunan" },
  life: { en: "life", id: "seumur hidup" },
  termHint: { en: "years, or life", id: "tahun, atau seumur hidup" },
  ageHint: { en: "for the tables that show one policy", id: "untuk tabel yang memuat satu polis" },
} satisfies Record<string, Text>;

const OF_PAYMENTS: readonly Quantity[] = ["annuityValue", "accumulated"];

export const lifeName = ({ exits }: Study, life: number): Text =>
  exits?.[life] ?? inBoth((say) => `${say(WORDS.life)} ${life + 1}`);

/** How many people a study insures. Causes of exit all belong to one. */
export const personsOf = ({ ages, exits }: Study): number => (exits ? 1 : ages.length);

export function ageName(study: Study, life: number): Text {
  if (life === 0 && personsOf(study) === 1) return WORDS.age;
  return inBoth((say) => `${say(WORDS.age)}, ${say(lifeName(study, life)).toLowerCase()}`);
}

export function ageSymbol(life: number, lives: number): string {
  if (lives <= 2) return "xy"[life];
  return `x${String(life + 1).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)])}`;
}

export function checkRows(rows: number): number {
  if (rows < 1 || rows > MOST.rows) throw new Problem(studyMessages.rowCount({ rows, most: MOST.rows }));
  return rows;
}

export function rowsOf({ from, to, step }: AgeRange): number {
  if (!(step > 0 && to >= from)) throw new Problem(studyMessages.badAges({ from, to, step }));
  return checkRows(Math.floor((to - from) / step + 1e-9) + 1);
}

/** Whole rupiah would hide the values of a benefit of 1. */
function moneyFormatOf({ money, benefit }: Study): string {
  if (benefit < 10_000) return money === "rupiah" ? FORMATS.smallRupiah : FORMATS.smallPlain;
  return FORMATS[money];
}

function writeAges(block: InputBlock, study: Study): Reference {
  const persons = personsOf(study);
  const cells: Reference[] = [];
  study.ages.forEach((age, life) => {
    const hint = study.tables.includes("premiums") && life === 0 ? LABELS.ageHint : undefined;
    const label = { name: ageName(study, life), symbol: ageSymbol(life < persons ? life : 0, persons), hint };
    const paths = (study.exits ? [...study.ages.keys()] : [life]).map((each) => ["ages", each]);
    cells.push(life < persons ? block.input(label, age, ...paths) : block.derived([label], cells[0]));
  });
  return Reference.spanning(cells);
}

export function writeContract(block: InputBlock, study: Study): ContractInputs {
  const { term, rows, tables } = study;
  const byAge = tables.includes("premiums") && "from" in rows;
  block.section(WORDS.contract);
  const ages = writeAges(block, study);
  const tableAges = byAge
    ? sequence(
        rowsOf(rows),
        block.input({ name: LABELS.from }, rows.from, ["rows", "from"]),
        block.input({ name: LABELS.step }, rows.step, ["rows", "step"]),
      )
    : undefined;
  const length =
    typeof term === "object"
      ? block.input(LAST_AGE, term.toAge, ["term", "toAge"])
      : block.input(
          { ...INPUT_NAMES.term, hint: LABELS.termHint },
          term === "life" ? block.sheet.say(LABELS.life) : term,
          ["term"],
        );
  const moneyFormat = moneyFormatOf(study);
  const paysYearly = productOf(study) === "annuity" || study.quantities.every((one) => OF_PAYMENTS.includes(one));
  const name = paysYearly ? LABELS.payment : WORDS.benefit;
  const benefit = block.input({ name, symbol: "b", format: moneyFormat }, study.benefit, ["benefit"]);
  return { ages, tableAges, length, benefit, moneyFormat };
}
