import type { Grid } from "../../cells/cell";
import { SHEET_ROWS } from "../../cells/sheetSize";
import type { TableChoice } from "../../cells/table/table";
import type { Message } from "../../engine/message";
import { mortalityMessages } from "./labels";

const LONGEST_NAME = 255;
const LAST_COLUMN = "XFD";

/** Excel also refuses a name that only starts like an R1C1 address, such as R2D2. */
function isAddress(name: string): boolean {
  const [, letters, row] = /^([A-Z]{1,3})(\d+)$/.exec(name.toUpperCase()) ?? [];
  const isA1 =
    letters && (letters.length < 3 || letters <= LAST_COLUMN) && Number(row) >= 1 && Number(row) <= SHEET_ROWS;
  return Boolean(isA1) || /^(?:r|c|rc)(?:\d|$)/i.test(name);
}

/** Why a name cannot be given, if it cannot. */
export function nameProblem(name: string, taken: readonly string[]): Message | undefined {
  if (!/^[\p{L}_][\p{L}\d_.]*$/u.test(name) || name.length > LONGEST_NAME || /^(?:true|false|_xl.*)$/i.test(name)) {
    return mortalityMessages.notAName();
  }
  if (isAddress(name))
    return mortalityMessages.isAddress({ name, instead: isAddress(`${name}_M`) ? `TABLE_${name}` : `${name}_M` });
  return taken.some((other) => other.toUpperCase() === name.toUpperCase())
    ? mortalityMessages.nameTaken({ name })
    : undefined;
}

const ROMAN_YEARS: Readonly<Record<string, string>> = { II: "1999", III: "2011", IV: "2019" };

/** `TMI2019` for a title or sheet that says "TMI IV" or "Tabel Mortalita Indonesia 2019", `CSO1980` for "1980 CSO". */
function stemIn(text: string): string | undefined {
  const short = text
    .replace(/_/g, " ")
    .replace(/tabel mortalitas? penduduk indonesia/i, "TMPI")
    .replace(/tabel mortalitas? indonesia/i, "TMI");
  const letters =
    /\b(tmp?i)(?![a-z])/i.exec(short)?.[1].toUpperCase() ??
    /\b(?!ANB|ALB|I+V?\b)[A-Z]{3,4}(?![A-Za-z])/.exec(short)?.[0];
  const edition = letters === "TMI" ? ROMAN_YEARS[/\bI(?:II?|V)\b/.exec(short)?.[0] ?? ""] : undefined;
  const year = /(?:^|\D)((?:19|20)\d\d)(?!\d)/.exec(short)?.[1] ?? edition;
  return letters && (year || /^TMP?I$/.test(letters)) ? letters + (year ?? "") : undefined;
}

const SUFFIXES = { male: "_M", female: "_F" };

/** Free, valid names for a selection's tables, from its title or its sheet's name where they say which table it is. */
export function suggestNames(
  values: Grid,
  sheet: string,
  tables: readonly TableChoice[],
  taken: readonly string[],
): string[] {
  const titles = values.slice(0, 4).flatMap((row) => row.filter((cell) => typeof cell === "string"));
  const stem = [...titles, sheet].map(stemIn).find(Boolean) ?? "MORT";
  const suffixes = tables.map(({ sex, position }) =>
    sex && tables.filter((other) => other.sex === sex).length === 1
      ? SUFFIXES[sex]
      : tables.length > 1
        ? `_${position}`
        : "_TABLE",
  );
  for (let copy = 1; ; copy++) {
    const names = suffixes.map((suffix) => `${stem}${copy > 1 ? `_${copy}` : ""}${suffix}`);
    if (names.every((name) => !nameProblem(name, taken))) return names;
  }
}

/** The name for the other sex that goes with one just typed: TMI2019_F for TMI2019_M. */
export function partnerName(name: string): string | undefined {
  const partners: Record<string, string> = {
    M: "F",
    F: "M",
    L: "P",
    MALE: "FEMALE",
    FEMALE: "MALE",
    PRIA: "WANITA",
    WANITA: "PRIA",
  };
  const [, stem, suffix] = /^(.+[_.])([a-z]+)$/i.exec(name) ?? [];
  const partner = suffix && partners[suffix.toUpperCase()];
  return partner ? stem + (suffix === suffix.toLowerCase() ? partner.toLowerCase() : partner) : undefined;
}
