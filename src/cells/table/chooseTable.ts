import { attempt, Problem, type Text } from "../../engine/message";
import { quote } from "../cell";
import { listed, toldApart } from "../layout/view";
import type { TableSheet } from "./ages";
import type { Candidate } from "./candidate";
import type { Found } from "./findTables";
import { messages } from "./messages";
import type { Strip } from "./strip";
import type { TableOptions } from "./table";
import { areTwins } from "./twins";
import { headerText, sexIn } from "./words";

/** Of twins, the one that loses least to rounding. */
const PREFERENCE = ["qx", "px", "lx"];

const squeeze = (text: string): string =>
  headerText(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

const tryStrip = (candidate: Candidate): Strip | undefined => attempt(() => candidate.strip()).value;

/** Lx is the years lived, and not lx with a capital, where its table has an lx, a Tx, or rates that it does not give. */
function isYearsLived(candidate: Candidate, all: readonly Candidate[]): boolean {
  const { header, quantity, sex } = candidate.heading;
  if (quantity !== "lx" || !/(?:^|[^A-Za-z])L[ _]?\(?x/.test(header)) return false;
  const others = all.filter((other) => other !== candidate && other.heading.sex === sex);
  if (others.some(({ heading }) => /(?:^|[^A-Za-z])[lT][ _]?\(?x/.test(heading.header))) return true;
  const own = tryStrip(candidate);
  const rates = others.flatMap(
    (other) => (["qx", "px"].includes(other.heading.quantity ?? "") && tryStrip(other)) || [],
  );
  return rates.length > 0 && !rates.some((strip) => own && areTwins(strip, own));
}

/** The different tables among `candidates`, which are some of `all`. Twins, and columns such as dx or ex, are left out. */
function distinctTables(candidates: readonly Candidate[], all: readonly Candidate[]): readonly Candidate[] {
  const possible = candidates.filter(
    (candidate) => !["other", "central"].includes(candidate.heading.quantity ?? "") && !isYearsLived(candidate, all),
  );
  if (possible.length === 1) return possible;
  const read = possible.map((candidate) => ({ candidate, strip: tryStrip(candidate) }));
  const isHeaded = ({ candidate: { heading, select } }: (typeof read)[number]): boolean =>
    heading.quantity !== undefined || select !== undefined;
  // Beside a column headed qx, px or lx, one under some other header is a table only if it holds death rates or names a sex.
  const likely = read.filter((entry) => {
    const { header } = entry.candidate.heading;
    return (
      !read.some(isHeaded) ||
      isHeaded(entry) ||
      entry.strip?.quantity === "qx" ||
      sexIn(header) !== undefined ||
      (header === "" && entry.strip !== undefined)
    );
  });
  const rank = ({ strip }: (typeof read)[number]): number => (strip ? PREFERENCE.indexOf(strip.quantity) : 0);
  const kept: typeof read = [];
  for (const entry of likely.sort((a, b) => rank(a) - rank(b))) {
    const isTwin = kept.some(({ candidate, strip }) => {
      const [sex, otherSex] = [entry.candidate.heading.sex, candidate.heading.sex];
      if (sex && otherSex && sex !== otherSex) return false;
      // Faulty death rates are reported as such, and not as a rival of the px and lx beside them.
      if (!strip)
        return candidate.heading.quantity === "qx" && ["px", "lx"].includes(entry.candidate.heading.quantity ?? "");
      return entry.strip !== undefined && areTwins(strip, entry.strip);
    });
    if (!isTwin) kept.push(entry);
  }
  return kept.map(({ candidate }) => candidate).sort((a, b) => a.heading.index - b.heading.index);
}

/** Those that `column` names: by the whole header, by sex, by words of the header, or by position. */
function named(candidates: readonly Candidate[], column: string | number): readonly Candidate[] {
  const wanted = squeeze(String(column));
  const sex = sexIn(wanted);
  const rest = wanted.split(" ").filter((word) => !sexIn(word));
  const hasWords = ({ heading }: Candidate): boolean => {
    const words = squeeze(heading.path.join(" ")).split(" ");
    return rest.every((word) => words.includes(word)) && (!sex || heading.sex === sex);
  };
  const atPosition = ({ columns }: Candidate): boolean => columns.includes(Number(column) - 1);
  const byHeader = ({ heading }: Candidate): boolean => wanted !== "" && squeeze(heading.header) === wanted;
  const tests = typeof column === "number" ? [atPosition, byHeader] : [byHeader, atPosition, hasWords];
  return tests.map((test) => candidates.filter(test)).find((found) => found.length > 0) ?? [];
}

function refuseCentral({ view }: TableSheet, candidates: readonly Candidate[], argument: string): void {
  const heading = candidates.find((candidate) => candidate.heading.quantity === "central")?.heading;
  if (heading)
    throw new Problem(messages.central({ argument, column: view.columnName(heading.index, heading.header) }));
}

/** The tables of a range, from left to right. Refuses a range that has none. */
export function tablesIn({ sheet, candidates }: Found, argument: string): readonly Candidate[] {
  const tables = distinctTables(candidates, candidates);
  if (tables.length > 0) return tables;
  refuseCentral(sheet, candidates, argument);
  throw new Problem(messages.noRates({ argument }));
}

export function chooseTable(found: Found, { argument, column }: TableOptions): Candidate {
  const { sheet, candidates } = found;
  const namesOf = (tables: readonly Candidate[]): Text => {
    const headers = toldApart(tables.map(({ heading }) => heading.header));
    return listed(tables.map(({ heading }, at) => sheet.view.columnName(heading.index, headers[at])));
  };
  const wanted = column === undefined ? undefined : named(candidates, column);
  const tables = wanted ? distinctTables(wanted, candidates) : tablesIn(found, argument);
  if (tables.length === 1) return tables[0];
  if (tables.length > 1) {
    const example = tables.find((table) => tryStrip(table)?.quantity === "qx") ?? tables[0];
    throw new Problem(messages.severalTables({ argument, names: namesOf(tables), example: example.heading.index + 1 }));
  }
  refuseCentral(sheet, wanted ?? [], argument);
  const names = namesOf(tablesIn(found, argument));
  throw new Problem(messages.noSuchColumn({ argument, held: quote(column ?? null), names }));
}
