import { Problem, type Text } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import { sequence } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import { FORMATS } from "../layout/look";
import { studyMessages } from "../messages";
import { type AgeRange, MOST, type Study } from "../study";
import { inBoth, INPUT_NAMES, WORDS } from "../words";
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

export const lifeName = (life: number): Text => inBoth((say) => `${say(WORDS.life)} ${life + 1}`);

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

export function writeContract(block: InputBlock, study: Study): ContractInputs {
  const { term, rows, tables } = study;
  const lives = study.ages.length;
  const byAge = tables.includes("premiums") && "from" in rows;
  block.section(block.sheet.say(WORDS.contract));
  const ages = study.ages.map((age, life) => {
    const name = lives > 1 ? inBoth((say) => `${say(WORDS.age)}, ${say(lifeName(life)).toLowerCase()}`) : WORDS.age;
    const hint = tables.includes("premiums") && life === 0 ? LABELS.ageHint : undefined;
    return block.input({ name, symbol: ageSymbol(life, lives), hint }, age, ["ages", life]);
  });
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
  const name = study.quantities.every((quantity) => quantity === "accumulated") ? LABELS.payment : WORDS.benefit;
  const benefit = block.input({ name, symbol: "b", format: moneyFormat }, study.benefit, ["benefit"]);
  return { ages: Reference.spanning(ages), tableAges, length, benefit, moneyFormat };
}
