import type { Cell, Grid } from "../cells/cell";
import { POLICY_KEY } from "../cells/policy/keys";
import type { PolicyTerms } from "../cells/policy/terms";
import type { Position, RateUnit } from "../cells/series/series";
import type { Sex } from "../cells/table/table";
import type { Policy } from "../engine/contracts/policy";
import type { CurveKind } from "../engine/interest/curve";
import type { DiscountMethod } from "../engine/interest/modelInterest";
import { MODEL_KEYS, type ModelName, type ShortRateParameters } from "../engine/interest/shortRate";
import type { Text } from "../engine/message";
import type { BuiltInName } from "../engine/mortality/builtIn";
import type { LawFormName, LawName } from "../engine/mortality/laws";
import type { FitMethod } from "../functions/fitRates";
import type { BiPeriod } from "./data/biRates";

/** Rates in the user's own cells, and how they were read. */
export interface SheetHistory {
  readonly kind: "sheet";
  readonly sheet: string;
  /**
   * The `rates` argument with which `FIT` reads these very observations, as a piece of formula.
   * Without it, `FIT` reads the study's own list of them.
   */
  readonly rates?: string;
  readonly dt: number;
  readonly unit: RateUnit;
  /** Decimals, oldest first, each with its cell, what the cell holds, and its date as a 1900 serial. */
  readonly values: readonly number[];
  readonly cells: readonly Position[];
  readonly contents: readonly Cell[];
  readonly dates?: readonly number[];
}

/** Rates that are written into the study's sheet: decimals, oldest first, with their dates as 1900 serials. */
export interface ListedHistory {
  readonly kind: "listed";
  readonly dt: number;
  readonly values: readonly number[];
  readonly dates?: readonly number[];
}

export type History = { readonly kind: "builtIn"; readonly period: BiPeriod } | ListedHistory | SheetHistory;

interface ShortRate {
  readonly model: ModelName;
  readonly discounting: DiscountMethod;
}

export interface EstimatedInterest extends ShortRate {
  readonly kind: "estimate";
  readonly estimator: FitMethod;
  /** In place of the latest observation. */
  readonly r0?: number;
}

export interface TypedInterest extends ShortRate, ShortRateParameters {
  readonly kind: "typed";
}

export type InterestChoice =
  | EstimatedInterest
  | TypedInterest
  | { readonly kind: "flat"; readonly rate: number }
  | { readonly kind: "force"; readonly rate: number }
  | { readonly kind: "fx"; readonly rate: number; readonly drift: number; readonly volatility: number }
  | { readonly kind: "curve"; readonly curve: CurveKind; readonly values: readonly number[] }
  /** The history's observations, taken as the rates of successive years. */
  | { readonly kind: "path" };

/** A workbook name, with what its cells held when it was picked. */
export interface NamedTable {
  readonly kind: "named";
  readonly name: string;
  readonly cells: Grid;
}

export type LifeTable = { readonly kind: "builtIn"; readonly name: BuiltInName } | NamedTable;

export interface FittedLaw {
  readonly kind: "fitted";
  readonly law: LawName;
  readonly table: LifeTable;
  readonly from: number;
  readonly to: number;
}

export interface TypedLaw {
  readonly kind: "law";
  readonly form: LawFormName;
  readonly parameters: readonly number[];
}

export type MortalityChoice = LifeTable | FittedLaw | TypedLaw;

/** Years, whole life, or cover through the year in which the first life has that age. */
export type Term = number | "life" | { readonly toAge: number };

export interface Basis {
  readonly interest: InterestChoice;
  /** One for all lives, or one a life. For a list of policies: women's, then men's. */
  readonly mortality: readonly MortalityChoice[];
  readonly policy: PolicyTerms;
}

/** What differs from the study's own basis. Its policy keys are laid over the study's. */
export type Comparison = Partial<Basis>;

/** What a premium or sensitivity table can show. */
export const QUANTITIES = [
  "apv",
  "annuity",
  "premium",
  "gross",
  "loading",
  "variance",
  "annuityValue",
  "accumulated",
] as const;
export type Quantity = (typeof QUANTITIES)[number];

export const VARIED_INPUTS = [...MODEL_KEYS, "rate", "age", "term", "tau"] as const;
export type VariedInput = (typeof VARIED_INPUTS)[number];

export interface Axis {
  readonly input: VariedInput;
  /** Without them, a spread around the input's own value. */
  readonly values?: readonly number[];
}

export interface Sensitivity {
  readonly down: Axis;
  readonly across?: Axis;
  readonly quantity: Quantity;
}

export interface AgeRange {
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

export interface ListedPolicy {
  readonly age: number;
  readonly sex: Sex;
  readonly benefit: number;
}

export const RESERVE_METHODS = POLICY_KEY.reserve.words as readonly Policy["reserve"][];

/** What happens in a profit test, as against what the premium assumes. */
export interface ProfitBasis {
  /** Without it, the study's own interest is earned. */
  readonly earned?: InterestChoice;
  /** The death rates, as a share of the study's own. */
  readonly deaths: number;
  /** The risk discount rate. */
  readonly discount: number;
}

/** In the order of a sheet. Each has its declaration in `tables/kinds.ts`. */
export const TABLES = [
  "worksheet",
  "rates",
  "survival",
  "decrements",
  "premiums",
  "longhand",
  "sensitivity",
  "reserves",
  "modelCheck",
  "profit",
  "steps",
] as const;
export type TableKind = (typeof TABLES)[number];

/** The most that a study has of each. */
export const MOST = {
  /** In a premium or sensitivity table. */
  rows: 500,
  /** In a worksheet, and in a history that is read back from its sheet. */
  rates: 10_000,
  comparisons: 7,
  sensitivities: 6,
  /** More lines than this in a chart cannot be told apart. */
  series: 12,
} as const;

/** Everything that the builder needs. */
export interface Study extends Basis {
  readonly name: Text;
  readonly title: Text;
  /** Lines under the title. */
  readonly notes: readonly Text[];
  /** The published study that an example repeats, or a line that says there is none. */
  readonly source?: Text;
  /** The table that the published study used, where TMPI 2023 may stand in for it. */
  readonly publishedTable?: string;
  readonly history: History;
  /** The age of each life, for the tables that show one policy. */
  readonly ages: readonly number[];
  /** With these names, the lives are the causes by which one person may leave, and all have the first age. */
  readonly exits?: readonly Text[];
  /** The premium table's rows: ages of the first life, or policies on one life each. */
  readonly rows: AgeRange | { readonly policies: readonly ListedPolicy[] };
  readonly term: Term;
  readonly benefit: number;
  readonly comparisons: readonly Comparison[];
  readonly quantities: readonly Quantity[];
  readonly sensitivities: readonly Sensitivity[];
  /** Whether the rates table runs over future years, or takes one step from each observed rate. */
  readonly ratesBy: "year" | "observation";
  readonly reserveMethods: readonly Policy["reserve"][];
  readonly profit: ProfitBasis;
  /** How often a model check's bounds should hold the true value. */
  readonly level: number;
  readonly tables: readonly TableKind[];
  readonly money: "rupiah" | "plain";
}
