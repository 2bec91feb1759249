import { Problem } from "../../engine/message";
import type { Mortality } from "../../engine/mortality/mortality";
import { tableMortality } from "../../engine/mortality/table";
import { tabulate } from "../../engine/mortality/tabulate";
import { type Grid, isSingle } from "../cell";
import { checkLength, Settings, within } from "../settings";
import { readTable } from "../table/readTable";
import { basisMessages } from "./messages";
import { mortalityReader } from "./mortalityText";
import { OPTION_KEYS, readTableOptions, WHOLE_AGE, writeTable } from "./tableText";

const ARGUMENT = "table";
const readBasis = mortalityReader(ARGUMENT);

/** The basis text for a table range, or for another basis with options applied to its yearly rates. */
export function tableBasisText(grid: Grid, column: string | number | undefined, optionsText: string): string {
  const settings = within("options", () => new Settings(checkLength("options", optionsText), OPTION_KEYS));
  const first = settings.has("first") ? within("options", () => settings.number("first", WHOLE_AGE)) : undefined;
  const cell = grid[0][0];
  if (!isSingle(grid) || typeof cell !== "string") {
    const options = within("options", () => readTableOptions(settings));
    return writeTable(readTable(grid, { argument: ARGUMENT, column, first, close: options.close }).rates, options);
  }
  const basis = readBasis(cell);
  if (column !== undefined) throw new Problem(basisMessages.onlyForRanges({ name: "column" }));
  if (first !== undefined) throw new Problem(basisMessages.onlyForRanges({ name: "options' first=" }));
  const options = within("options", () => readTableOptions(settings, basis));
  // A law stays exact between birthdays unless an option needs its table.
  const { scale, shift, improve, close } = options;
  const untouched = scale === 1 && shift === 0 && improve === 0 && !close && !settings.has("fraction");
  if (untouched && !basis.rates) return cell;
  const { exhausted, ...rates } = tabulate(basis);
  return writeTable(rates, { ...options, close: close || exhausted });
}

/** A range or a basis to fit a law to. Crude rates may be 0; a fit passes over those ages, as it would over blanks. */
export function readTableToFit(grid: Grid): Mortality {
  if (isSingle(grid)) return readBasis(grid[0][0]);
  return tableMortality(readTable(grid, { argument: ARGUMENT, zeroRates: true }).rates);
}
