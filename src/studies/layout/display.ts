import type { Cell } from "../../cells/cell";
import type { Language } from "../../engine/message";
import { FORMATS } from "./look";

const LOCALES: Record<Language, string> = { en: "en-GB", id: "id-ID" };
const SERIAL_OF_1970 = 25569;
const DAY = 86_400_000;

export const dateOfSerial = (serial: number): Date => new Date((serial - SERIAL_OF_1970) * DAY);
export const serialOfIsoDate = (iso: string): number => Date.parse(iso) / DAY + SERIAL_OF_1970;
export const isDateFormat = (format: string | undefined): boolean => format?.includes("yyyy") ?? false;

function numberOptions(format: string): Intl.NumberFormatOptions {
  if (format === FORMATS.general) return { maximumSignificantDigits: 10, useGrouping: false };
  const decimals = /\.(0+)/.exec(format)?.[1].length ?? 0;
  return {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    useGrouping: format.includes("#,#"),
    style: format.includes("%") ? "percent" : "decimal",
    notation: format.includes("E+") ? "scientific" : "standard",
    signDisplay: format.startsWith("+") ? "exceptZero" : "auto",
  };
}

/** Shows cells much as a sheet does, for the formats that studies use. */
export function displayer(format: string, language: Language): (cell: Cell) => string {
  const locale = LOCALES[language];
  let show: (value: number) => string;
  if (isDateFormat(format)) {
    const day = format.startsWith("d") ? "numeric" : undefined;
    const dates = new Intl.DateTimeFormat(locale, { day, month: "short", year: "numeric", timeZone: "UTC" });
    show = (serial): string => dates.format(dateOfSerial(serial));
  } else {
    const prefix = /"(.*?)"/.exec(format)?.[1] ?? "";
    const numbers = new Intl.NumberFormat(locale, numberOptions(format));
    show = (value): string => prefix + numbers.format(value);
  }
  return (cell) => (typeof cell === "number" ? show(cell) : String(cell ?? ""));
}
