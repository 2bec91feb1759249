import { Problem, type Text } from "../../engine/message";
import { quote } from "../cell";
import { listed } from "../layout/view";
import type { Candidate } from "./candidate";
import type { Found } from "./findTables";
import { messages } from "./messages";
import type { Strip } from "./strip";
import type { TableOptions } from "./table";
import { areTwins } from "./twins";
import { sexIn } from "./words";

/** Of twins, the one that loses least to rounding. */
const PREFERENCE = ["qx", "px", "lx"];

const squeeze = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

function tryStrip(candidate: Candidate): Strip | undefined {
  try {
    return candidate.strip();
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

/** The different tables among some candidates. Their twins, and columns such as dx or ex, are left out. */
export function distinctTables(candidates: readonly Candidate[]): readonly Candidate[] {
  if (candidates.length === 1 && candidates[0].heading.quantity !== "other") return candidates;
  // Beside lx, Lx is the years lived.
  const hasLx = candidates.some(({ heading }) => /\bl[_(]?x/.test(heading.header));
  const read = candidates
    .filter(
      ({ heading }) => heading.quantity !== "other" && !(hasLx && /\bL[_(]?x/.test(heading.header) && !heading.sex),
    )
    .map((candidate) => ({ candidate, strip: tryStrip(candidate) }));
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

export function chooseTable({ sheet, candidates }: Found, { argument, column }: TableOptions): Candidate {
  const namesOf = (tables: readonly Candidate[]): Text =>
    listed(tables.map(({ heading }) => sheet.view.columnName(heading.index, heading.header)));
  const tables = distinctTables(column === undefined ? candidates : named(candidates, column));
  if (tables.length === 1) return tables[0];
  if (tables.length > 1)
    throw new Problem(
      messages.severalTables({ argument, names: namesOf(tables), example: tables[0].heading.index + 1 }),
    );
  const others = distinctTables(candidates);
  if (column === undefined || others.length === 0) throw new Problem(messages.noRates({ argument }));
  throw new Problem(messages.noSuchColumn({ argument, held: quote(column), names: namesOf(others) }));
}
