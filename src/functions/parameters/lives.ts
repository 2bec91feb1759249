import { holdsBases, readTableRange, rememberedTable } from "../../cells/basis/mortalityRange";
import { mortalityReader } from "../../cells/basis/mortalityText";
import { type Grid, isSingle } from "../../cells/cell";
import { within } from "../../cells/settings";
import { type Bounds, readNumber, refuseZero } from "../../cells/value";
import { valueMessages } from "../../cells/valueMessages";
import type { Life } from "../../engine/contracts/status/status";
import { LIMITS } from "../../engine/limits";
import { type Message, Problem } from "../../engine/message";
import { DEFAULT_OMEGA, deMoivre } from "../../engine/mortality/laws/deMoivre";
import type { Mortality } from "../../engine/mortality/mortality";
import { BLANK, optional, type Parameter, single, type Spread, spreadBases, spreadCells } from "../parameter";
import { numberParameter } from "./kinds";
import { parameterMessages } from "./messages";

const AGE: Bounds = { min: 0, max: LIMITS.age };

export const age = numberParameter("age", AGE, {
  en: "Age at issue. It may be fractional.",
  id: "Usia saat polis dimulai. Boleh pecahan.",
});

const readBasis = mortalityReader("mortality");

/** Basis texts spill; a table is one value. */
export const mortality: Parameter<Mortality> = {
  name: "mortality",
  help: {
    en: `A basis text such as "TMPI2023M" or "GOMPERTZ(B=0.0003; c=1.07)", a range holding a table, or De Moivre's omega.`,
    id: `Teks basis seperti "TMPI2023M" atau "GOMPERTZ(B=0.0003; c=1.07)", rentang berisi tabel mortalitas, atau omega De Moivre.`,
  },
  read(grid) {
    if (isSingle(grid)) return spreadCells("mortality", grid, readBasis);
    const known = rememberedTable(grid);
    if (known) return single(known);
    return holdsBases(grid) ? spreadBases("mortality", grid, readBasis) : single(readTableRange("mortality", grid));
  },
};

export const defaultMortality = optional(
  {
    ...mortality,
    help: {
      en: `${mortality.help.en} Default: De Moivre with omega ${DEFAULT_OMEGA}.`,
      id: `${mortality.help.id} Bawaan: De Moivre dengan omega ${DEFAULT_OMEGA}.`,
    },
  },
  deMoivre(DEFAULT_OMEGA),
);

/** A row is a group, and so is a single column. Equal groups become one object, so that they share their work. */
function groupRows<T>(cells: Spread<T>, whenBlank: () => Message): Spread<readonly T[]> {
  const { rows, columns, values } = cells;
  if (rows === 1 || columns === 1) {
    if (values.includes(BLANK)) throw new Problem(whenBlank());
    return single(values as readonly T[]);
  }
  const ids = new Map<unknown, number>();
  const groups = new Map<string, readonly T[]>();
  const groupAt = (row: number): readonly T[] | typeof BLANK => {
    const group = values.slice(row * columns, (row + 1) * columns);
    if (group.includes(BLANK)) return BLANK;
    const key = group.map((value) => ids.get(value) ?? ids.set(value, ids.size).size - 1).join();
    if (!groups.has(key)) groups.set(key, group as T[]);
    return groups.get(key) ?? BLANK;
  };
  return { rows, columns: 1, values: Array.from({ length: rows }, (_, row) => groupAt(row)) };
}

export const ages: Parameter<readonly number[]> = {
  name: "ages",
  help: {
    en: "Ages at issue of the lives: a group on each row, or one group in a single column.",
    id: "Usia para tertanggung: satu kelompok per baris, atau satu kelompok dalam satu kolom.",
  },
  read(grid: Grid) {
    const lives = grid[0].length === 1 ? grid.length : grid[0].length;
    if (lives > LIMITS.lives) throw new Problem(parameterMessages.tooManyLives({ lives, limit: LIMITS.lives }));
    const cells = spreadCells("ages", grid, (cell) => readNumber("ages", refuseZero("ages", cell), AGE), grid.length);
    return groupRows(cells, parameterMessages.blankAge);
  },
};

export const jointMortality: Parameter<readonly Mortality[]> = {
  name: "mortality",
  help: {
    en: "One basis text, table or omega for all the lives, or a range with a basis text for each life.",
    id: "Satu teks basis, tabel, atau omega untuk semua jiwa, atau rentang berisi satu teks basis untuk setiap jiwa.",
  },
  read: (grid) => groupRows(mortality.read(grid), parameterMessages.blankBasis),
};

export const mortalities: Parameter<readonly Mortality[]> = {
  name: "mortalities",
  help: {
    en: "A row or column with a basis text for each cause of exit, giving its rates as if it were the only cause.",
    id: "Satu baris atau kolom berisi teks basis untuk setiap penyebab keluar, dengan laju seolah-olah hanya ada penyebab itu.",
  },
  read(grid) {
    const bases = within("mortalities", () => jointMortality.read(grid));
    const [first] = bases.values;
    if (first !== BLANK && first.length > LIMITS.lives)
      throw new Problem(valueMessages.listTooLong({ name: "mortalities", limit: LIMITS.lives }));
    return bases;
  },
};

export function livesOf(groupAges: readonly number[], bases: readonly Mortality[]): Life[] {
  if (bases.length > 1 && bases.length !== groupAges.length) {
    throw new Problem(parameterMessages.basesAndLives({ bases: bases.length, lives: groupAges.length }));
  }
  return groupAges.map((each, index) => ({ mortality: bases[bases.length > 1 ? index : 0], age: each }));
}
