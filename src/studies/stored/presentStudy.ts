import type { Cell, Grid } from "../../cells/cell";
import { shiftDecimal } from "../../cells/number";
import { POLICY_KEYS } from "../../cells/policy/keys";
import { meansLife } from "../../cells/value";
import { address } from "../address";
import { rowsOf } from "../inputs/contract";
import { ratesOf } from "../inputs/history";
import type { Area } from "../plan";
import type { Study } from "../study";
import { identity } from "../variants";
import { SEX_NAMES } from "../words";
import type { Link, Path } from "./links";
import { STUDY } from "./schema";

export interface PresentStudy {
  readonly study: Study;
  /** The addresses of yellow cells that hold what a study cannot. The study keeps what they were built with. */
  readonly unread: readonly string[];
}

function cellsIn({ row, column, rows, columns }: Area, values: Grid): Cell[] {
  return Array.from(
    { length: rows * columns },
    (_, at) => values[row + Math.floor(at / columns)]?.[column + (at % columns)] ?? null,
  );
}

/** What a study holds at the end of a path, for what its cells hold. */
function partFrom(cells: readonly Cell[], path: Path): unknown {
  const [cell] = cells;
  const [part, parent] = [...path].reverse();
  if (part === "values") return cells;
  if (parent === "policy") {
    const isRate = POLICY_KEYS.some(({ name, takes }) => name === part && takes === "rate");
    return isRate && typeof cell === "number" ? `${shiftDecimal(cell, -2)}%` : cell === null ? null : String(cell);
  }
  if (typeof cell !== "string") return cell;
  if (part === "term" && meansLife(cell)) return "life";
  const sex = Object.entries(SEX_NAMES).find(([, name]) => Object.values(name).includes(cell.toLowerCase()));
  return part === "sex" ? sex?.[0] : cell.trim().toUpperCase();
}

function withPart(data: unknown, [key, ...rest]: Path, part: unknown): unknown {
  if (key === undefined) return part;
  if (Array.isArray(data)) return data.map((item, index) => (index === key ? withPart(item, rest, part) : item));
  const record: Record<string, unknown> = { ...(typeof data === "object" && data) };
  return { ...record, [key]: withPart(record[key], rest, part) };
}

/** A built-in history becomes a list of its own as soon as one of its cells is changed. */
function withListedRates(study: Study): Study {
  return study.history.kind === "builtIn"
    ? { ...study, history: { kind: "listed", ...ratesOf(study.history) } }
    : study;
}

/** The study as its yellow cells now have it. */
export function presentStudy(built: Study, links: readonly Link[], values: Grid): PresentStudy {
  let study = built;
  const unread: string[] = [];
  for (const { cells, paths, built: before = ratesOf(built.history).values } of links) {
    const now = cellsIn(cells, values);
    if (identity(now.map(rounded)) === identity(before.map(rounded))) continue;
    const start = paths.some(([part]) => part === "history") ? withListedRates(study) : study;
    const changed = paths.reduce<unknown>((data, path) => withPart(data, path, partFrom(now, path)), start);
    const { data } = STUDY.safeParse(changed);
    if (data) study = data;
    else unread.push(address(cells));
  }
  const { rows } = study;
  if (!("from" in rows && "from" in built.rows) || identity(rows) === identity(built.rows)) return { study, unread };
  // The premium table keeps its number of rows when its first age or its step changes.
  return { study: { ...study, rows: { ...rows, to: rows.from + (rowsOf(built.rows) - 1) * rows.step } }, unread };
}

/** A spreadsheet keeps 15 digits. */
const rounded = (cell: Cell): Cell => (typeof cell === "number" ? Number(cell.toPrecision(14)) : cell);
