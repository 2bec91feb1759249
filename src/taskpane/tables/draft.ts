import { MODEL_KEYS } from "../../engine/interest/shortRate";
import type { Text } from "../../engine/message";
import { lifeName } from "../../studies/inputs/contract";
import type {
  Axis,
  History,
  InterestChoice,
  MortalityChoice,
  NamedTable,
  SheetHistory,
  Study,
  VariedInput,
} from "../../studies/study";
import { titleOf } from "../../studies/title";
import { withTables } from "../../studies/userTables";
import { basesOf, identity, isModel } from "../../studies/variants";
import { SEX_NAMES } from "../../studies/words";

/** Those who may each have a mortality of their own. */
export function ownersOf(study: Study): Text[] {
  return "policies" in study.rows
    ? [SEX_NAMES.female, SEX_NAMES.male]
    : study.ages.map((_, life) => lifeName(study, life));
}

function resized<T>(items: readonly T[], length: number): T[] {
  return Array.from({ length }, (_, index) => items[Math.min(index, items.length - 1)]);
}

/** Makes the lives the causes of exit of one person, who has the first age, or makes them people again. */
export function withExits(study: Study, asCauses: boolean): Study {
  if (!asCauses) return { ...study, exits: undefined };
  const exits = study.ages.map(
    (_, life) => study.exits?.[life] ?? { en: `Cause ${life + 1}`, id: `Penyebab ${life + 1}` },
  );
  const mortality = resized(study.mortality, exits.length);
  return { ...study, exits, mortality, ages: exits.map(() => study.ages[0]) };
}

/** Another number of lives or kind of rows, with a mortality for each where the study had one for each. */
export function withLives(study: Study, count: number, rows: Study["rows"]): Study {
  const next = withExits({ ...study, ages: resized(study.ages, count), rows }, count > 1 && study.exits !== undefined);
  const fitted = (lives: readonly MortalityChoice[]): MortalityChoice[] =>
    resized(lives, lives.length > 1 ? ownersOf(next).length : 1);
  return {
    ...next,
    mortality: fitted(next.mortality),
    comparisons: study.comparisons.map((other) => ({
      ...other,
      mortality: other.mortality && fitted(other.mortality),
    })),
  };
}

export function variedInputsOf({ interest, ages }: Study): VariedInput[] {
  const own: readonly VariedInput[] = isModel(interest) ? MODEL_KEYS : "rate" in interest ? ["rate"] : [];
  return [...own, "age", "term", ...(ages.length === 2 ? (["tau"] as const) : [])];
}

/**
 * Another interest. A comparison that differed only in its discounting follows, or goes when there is no model
 * left to discount. A sensitivity to an input that no longer exists moves to one that does.
 */
export function withInterest(study: Study, interest: InterestChoice): Study {
  const apartFromDiscounting = (one: InterestChoice): string => identity({ ...one, discounting: undefined });
  const comparisons = study.comparisons.flatMap((comparison) => {
    const own = comparison.interest;
    if (!own || !isModel(own) || apartFromDiscounting(own) !== apartFromDiscounting(study.interest))
      return [comparison];
    if (isModel(interest)) return [{ ...comparison, interest: { ...interest, discounting: own.discounting } }];
    return comparison.mortality || comparison.policy ? [{ ...comparison, interest: undefined }] : [];
  });
  const inputs = variedInputsOf({ ...study, interest });
  const kept = (axis: Axis | undefined): Axis | undefined => (axis && inputs.includes(axis.input) ? axis : undefined);
  const sensitivities = study.sensitivities.map(({ down, across, quantity }) => {
    const [first = { input: inputs[0] }, second] = [kept(down), kept(across)].filter(Boolean);
    return { down: first, across: second, quantity };
  });
  return { ...study, interest, comparisons, sensitivities, ratesBy: isModel(interest) ? study.ratesBy : "year" };
}

/** The choices that change no premium. */
export function layoutOf(study: Study): Partial<Study> {
  const { tables, quantities, sensitivities, ratesBy, reserveMethods, level, money } = study;
  return { tables, quantities, sensitivities, ratesBy, reserveMethods, level, money };
}

export function differsFrom(example: Study, study: Study): boolean {
  return study.history.kind === "sheet" || identity({ ...study, ...layoutOf(example) }) !== identity(example);
}

/** A changed example loses the example's title and notes, which may no longer be true. */
export function ownStudy(study: Study): Study {
  return {
    ...study,
    name: { en: "Study", id: "Studi" },
    title: titleOf(study),
    notes: [],
    source: undefined,
    publishedTable: undefined,
  };
}

/** Whether a history is read from the same cells as another. */
export function isSameSource(history: History, { sheet, cells }: SheetHistory): boolean {
  const ends = (all: SheetHistory["cells"]): string => identity([all.length, all[0], all[all.length - 1]]);
  return history.kind === "sheet" && history.sheet === sheet && ends(history.cells) === ends(cells);
}

/** The study with what the workbook holds now, for the tables and the rates that were picked earlier. */
export function upToDate(study: Study, named: readonly NamedTable[], latest?: SheetHistory): Study {
  const fresh = withTables(
    study,
    (table) => named.find(({ name }) => table.kind === "named" && name === table.name) ?? table,
  );
  return latest && isSameSource(study.history, latest) ? { ...fresh, history: latest } : fresh;
}

/** The first name that a study uses and the workbook does not have. */
export function missingName(study: Study, named: readonly NamedTable[]): string | undefined {
  const used = basesOf(study).flatMap(({ mortality }) =>
    mortality.map((one) => (one.kind === "fitted" ? one.table : one)),
  );
  return used
    .flatMap((one) => (one.kind === "named" ? one.name : []))
    .find((name) => !named.some((table) => table.name === name));
}

/** False while a field is empty or wrong, which the form marks with NaN, an empty text or an empty curve. */
export function isComplete(study: Study): boolean {
  const whole = (data: unknown): boolean => {
    if (typeof data !== "object" || data === null) return data !== "" && !Number.isNaN(data);
    if ("kind" in data && (data.kind === "named" || data.kind === "sheet")) return true;
    if ("values" in data && !Array.isArray(data) && Array.isArray(data.values) && data.values.length === 0)
      return false;
    return Object.values(data).every(whole);
  };
  return whole(study);
}
