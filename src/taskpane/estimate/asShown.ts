// A formula sees 0.0575 and 43101 where the user sees 5.75% and 1 Jan 2018. The pane has the formats, so it reads the latter.
import type { Cell, Grid } from "../../cells/cell";
import { calendarDate, dateLabel, DAYS_TO_1904, LAST_SERIAL } from "../../cells/dates";
import { shiftDecimal } from "../../cells/number";
import type { RangeContents } from "../host";

/** `percentSign` prints a % after the number without scaling it. */
type Look = "number" | "percent" | "percentSign" | "date" | "month" | "year";

const LITERALS = /"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]/gi;
const DATE_IN_DIGITS = /^\s*\d\d?[/.-]\d\d?[/.-]\d\d/;

export function lookOf(numberFormat: string): Look {
  const codes = numberFormat.replace(LITERALS, "").split(";")[0].toLowerCase();
  if (codes.includes("%")) return "percent";
  if (/"\s*%\s*"|\\%/.test(numberFormat)) return "percentSign";
  if (/general|[0#?]/.test(codes)) return "number";
  if (codes.includes("y")) return /[dm]/.test(codes) ? "date" : "year";
  if (codes.includes("d")) return codes.includes("m") ? "date" : "number";
  return codes.includes("mmm") ? "month" : "number";
}

function shown(value: number, look: Look, date1904: boolean): Cell {
  if (look === "percent") return `${shiftDecimal(value, -2)}%`;
  if (look === "percentSign") return `${value}%`;
  if (value < 1 || value > LAST_SERIAL) return value;
  const serial = value + (date1904 ? DAYS_TO_1904 : 0);
  if (look === "year") return calendarDate(serial).year;
  return look === "month" ? dateLabel(serial, "month").en.slice(0, 3) : dateLabel(serial).en;
}

/** The cells, with numbers that are formatted as percents or dates turned into the texts that they show. */
export function asShown({ values, numberFormats, date1904 }: RangeContents): Grid {
  const known = new Map<string, Look>();
  const lookAt = (row: number, column: number): Look => {
    const format = numberFormats[row][column];
    const look = known.get(format) ?? lookOf(format);
    known.set(format, look);
    return look;
  };
  const somewhere = (test: (cell: Cell, look: Look) => boolean): boolean =>
    values.some((cells, row) => cells.some((cell, column) => test(cell, lookAt(row, column))));
  const distrusted = new Set<Look>(["number"]);
  // 5.75 shown as 575% was typed in percent before it got the format.
  if (somewhere((cell, look) => look === "percent" && typeof cell === "number" && Math.abs(cell) > 1)) {
    distrusted.add("percent");
  }
  // Serials among texts such as 13/04/2020 may have day and month swapped. The reader must see which are which.
  if (somewhere((cell) => typeof cell === "string" && DATE_IN_DIGITS.test(cell))) distrusted.add("date");
  return values.map((cells, row) =>
    cells.map((cell, column) => {
      if (typeof cell !== "number" || cell === 0) return cell;
      const look = lookAt(row, column);
      return distrusted.has(look) ? cell : shown(cell, look, date1904);
    }),
  );
}
