import type { Cell } from "../../cells/cell";
import { dateLabel } from "../../cells/dates";
import type { Language } from "../../engine/message";
import { FORMATS } from "./look";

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
  let show: (value: number) => string;
  if (isDateFormat(format)) {
    show = (serial): string => dateLabel(serial, format === FORMATS.day ? "day" : "month")[language];
  } else {
    const prefix = /"(.*?)"/.exec(format)?.[1] ?? "";
    const numbers = new Intl.NumberFormat(language, numberOptions(format));
    show = (value): string => prefix + numbers.format(value);
  }
  return (cell) => (typeof cell === "number" ? show(cell) : String(cell ?? ""));
}
