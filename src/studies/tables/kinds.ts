import { readInPlace } from "../inputs/history";
import { type Study, type TableKind, TABLES } from "../study";
import { interestsOf } from "../variants";
import type { TableDeclaration } from "./declaration";
import { decrements } from "./decrements";
import { history } from "./history";
import { longhand } from "./longhand";
import { modelCheck } from "./modelCheck";
import { premiums } from "./premiums";
import { profit } from "./profit";
import { rates } from "./rates";
import { reserves } from "./reserves";
import { sensitivity } from "./sensitivity";
import { steps } from "./steps";
import { survival } from "./survival";
import { worksheet } from "./worksheet";

export const TABLE_KINDS: Readonly<Record<TableKind, TableDeclaration>> = {
  worksheet,
  rates,
  survival,
  decrements,
  premiums,
  longhand,
  sensitivity,
  reserves,
  modelCheck,
  profit,
  steps,
};

export const USUAL_TABLES = TABLES.filter((kind) => !TABLE_KINDS[kind].special);

export const canBuild = (study: Study, kind: TableKind): boolean => !TABLE_KINDS[kind].lacks?.(study);

const chosen = (study: Study): TableKind[] => study.tables.filter((kind) => canBuild(study, kind));
const required = (study: Study): string[] => chosen(study).flatMap((kind) => TABLE_KINDS[kind].requires?.(study) ?? []);

export function usesHistory(study: Study): boolean {
  const fromHistory = interestsOf(study).some(({ kind }) => kind === "estimate" || kind === "path");
  return fromHistory || required(study).includes("history");
}

/** The tables on a study's sheet, in order: those chosen that it can have, and those that they refer to. */
export function tablesOf(study: Study): TableDeclaration[] {
  const wanted = [...chosen(study), ...required(study)];
  const kinds = TABLES.filter((kind) => wanted.includes(kind));
  const asCurve = interestsOf(study).some(({ kind }) => kind === "path");
  const listsRates = wanted.includes("history") || asCurve || (usesHistory(study) && !readInPlace(study.history));
  // The worksheet lists the rates itself.
  const listing = listsRates && kinds.length > 0 && !kinds.includes("worksheet") ? [history] : [];
  return [...listing, ...kinds.map((kind) => TABLE_KINDS[kind])];
}
