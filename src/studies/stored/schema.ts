// Version 1 of a study's description. It comes from a user's file, so nothing in it is trusted until it has passed this.
// Saved workbooks hold it: add only what is optional or has a default, and give any other change a new version.
import * as z from "zod/mini";
import { POLICY_KEYS } from "../../cells/policy/keys";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../cells/sheetSize";
import { CURVE_KINDS } from "../../engine/interest/curve";
import { DISCOUNT_METHODS } from "../../engine/interest/modelInterest";
import { SHORT_RATE_MODELS } from "../../engine/interest/models";
import { LIMITS } from "../../engine/limits";
import { LANGUAGES } from "../../engine/message";
import { BUILT_IN_NAMES } from "../../engine/mortality/builtIn";
import { LAW_FORM_NAMES, LAW_FORMS, LAW_NAMES } from "../../engine/mortality/laws";
import { FIT_METHODS } from "../../functions/fitRates";
import { BI_RATES } from "../data/biRates";
import { type StudyOutline, TABLE_CONTENTS } from "../outline";
import type { Area } from "../plan";
import { MOST, QUANTITIES, RESERVE_METHODS, type Study, TABLES, VARIED_INPUTS } from "../study";
import type { Landmark } from "./landmarks";
import type { Link } from "./links";

export interface Description {
  readonly outline: StudyOutline;
  readonly links: readonly Link[];
  readonly landmarks: readonly Landmark[];
}

/** Below the last row of any study. */
const LAST_ROW = LIMITS.observations + 4 * MOST.rates;
/** More than 8 bases of 50 lives have. */
const MOST_INPUTS = 6000;

const { optional, strictObject: object } = z;
const [number, string] = [z.number(), z.string()];
const whole = (least: number, most: number): z.ZodMiniInt => z.int().check(z.gte(least), z.lte(most));
const keysOf = <Key extends string>(record: Readonly<Record<Key, unknown>>): Key[] => Object.keys(record) as Key[];
const list = <Item extends z.ZodMiniType>(item: Item, most: number, least = 0): z.ZodMiniArray<Item> =>
  z.array(item).check(z.minLength(least), z.maxLength(most));

const text = z.record(z.enum(LANGUAGES), string);
const rates = list(number, MOST.rates);
const observed = {
  dt: number,
  values: rates,
  dates: optional(list(number.check(z.gte(0), z.lte(3e6)), MOST.rates)),
};
const position = object({ row: whole(0, SHEET_ROWS - 1), column: whole(0, SHEET_COLUMNS - 1) });
const history = z
  .discriminatedUnion("kind", [
    object({ kind: z.literal("builtIn"), period: z.enum(keysOf(BI_RATES)) }),
    object({ kind: z.literal("listed"), ...observed }),
    object({
      kind: z.literal("sheet"),
      sheet: string,
      unit: z.enum(["percent", "decimal"]),
      ...observed,
      cells: list(position, MOST.rates),
      contents: z.tuple([]),
    }),
  ])
  .check(z.refine((given) => given.kind === "builtIn" || (given.dates ?? given.values).length === given.values.length));

const shortRate = { model: z.enum(keysOf(SHORT_RATE_MODELS)), discounting: z.enum(DISCOUNT_METHODS) };
const interest = z.discriminatedUnion("kind", [
  object({ kind: z.literal("estimate"), ...shortRate, estimator: z.enum(FIT_METHODS), r0: optional(number) }),
  object({ kind: z.literal("typed"), ...shortRate, kappa: number, theta: number, sigma: number, r0: number }),
  object({ kind: z.literal("flat"), rate: number }),
  object({ kind: z.literal("force"), rate: number }),
  object({ kind: z.literal("fx"), rate: number, drift: number, volatility: number }),
  object({ kind: z.literal("curve"), curve: z.enum(CURVE_KINDS), values: list(number, MOST.rates, 1) }),
  object({ kind: z.literal("path") }),
]);

const table = z.discriminatedUnion("kind", [
  object({ kind: z.literal("builtIn"), name: z.enum(BUILT_IN_NAMES) }),
  // The name goes into formulas as it is.
  object({
    kind: z.literal("named"),
    name: string.check(z.regex(/^[\p{L}_\\][\p{L}\p{N}_.?\\]*$/u)),
    cells: z.tuple([]),
  }),
]);
const mortality = z.union([
  table,
  object({ kind: z.literal("fitted"), law: z.enum(LAW_NAMES), table, from: number, to: number }),
  object({ kind: z.literal("law"), form: z.enum(LAW_FORM_NAMES), parameters: z.array(number) }).check(
    z.refine(({ form, parameters }) => parameters.length === LAW_FORMS[form].parameters.length),
  ),
]);

const basis = {
  interest,
  mortality: list(mortality, LIMITS.lives, 1),
  policy: z.partialRecord(z.enum(POLICY_KEYS.map(({ name }) => name)), string),
};
const quantity = z.enum(QUANTITIES);
const axis = object({ input: z.enum(VARIED_INPUTS), values: optional(list(number, MOST.rows, 1)) });
const listedPolicy = object({ age: number, sex: z.enum(["male", "female"]), benefit: number });

export const STUDY: z.ZodMiniType<Study> = object({
  name: text,
  title: text,
  notes: list(text, 10),
  source: optional(text),
  publishedTable: optional(string),
  history,
  ...basis,
  ages: list(number, LIMITS.lives, 1),
  exits: optional(list(text, LIMITS.lives)),
  rows: z.union([
    object({ from: number, to: number, step: number }),
    object({ policies: list(listedPolicy, MOST.rows, 1) }),
  ]),
  term: z.union([number, z.literal("life"), object({ toAge: number })]),
  benefit: number,
  comparisons: list(z.partial(object(basis)), MOST.comparisons),
  quantities: list(quantity, QUANTITIES.length),
  sensitivities: list(object({ down: axis, across: optional(axis), quantity }), MOST.sensitivities),
  ratesBy: z.enum(["year", "observation"]),
  reserveMethods: list(z.enum(RESERVE_METHODS), RESERVE_METHODS.length),
  profit: object({ earned: optional(interest), deaths: number, discount: number }),
  level: number,
  tables: list(z.enum(TABLES), TABLES.length),
  money: z.enum(["rupiah", "plain"]),
}).check(z.refine(({ ages, exits = ages }) => exits.length === ages.length));

const row = whole(0, LAST_ROW);
const format = string.check(z.maxLength(24));
const areaOf = (mostRows: number, mostColumns: number): z.ZodMiniType<Area> =>
  object({ row, column: whole(0, SHEET_COLUMNS - 1), rows: whole(1, mostRows), columns: whole(1, mostColumns) });
const cell = areaOf(1, 1);
const column = areaOf(MOST.rates, 1);
const line = areaOf(LIMITS.observations, 1);
const block = areaOf(LIMITS.observations, SHEET_COLUMNS);

const chart = object({
  title: string,
  xTitle: string,
  yTitle: string,
  xFormat: optional(format),
  yFormat: optional(format),
  series: list(object({ name: string, x: line, y: line }), MOST.series),
  place: block,
});

const heading = object({
  group: optional(string),
  title: string,
  symbol: optional(string),
  format,
  role: optional(z.enum(["key", "input"])),
  quantity: optional(quantity),
});

const tableOutline = object({
  kind: z.enum(TABLE_CONTENTS),
  title: string,
  caption: string,
  captionRow: row,
  given: optional(cell),
  symbolRow: row,
  acrossFormat: optional(format),
  headings: z.array(heading),
  data: block,
  totalRow: optional(row),
  growsTo: optional(whole(1, MOST.rates)),
  notes: z.array(string),
  liveNotes: optional(z.array(cell)),
  chart: optional(chart),
}).check(z.refine(({ headings, data }) => headings.length === data.columns));

const input = object({
  name: string,
  symbol: optional(string),
  format: optional(format),
  cells: areaOf(1, 2),
  basisText: optional(z.boolean()),
});

const variant = object({ name: string, interest: cell, mortality: optional(column), policy: optional(cell) });
const path = list(z.union([string, whole(0, MOST.rates)]), 8, 1);

export const DESCRIPTION: z.ZodMiniType<Description> = object({
  outline: object({
    study: STUDY,
    language: z.enum(LANGUAGES),
    notes: z.array(string),
    results: optional(tableOutline),
    inputs: z.array(object({ title: string, rows: z.array(input) })),
    contract: optional(object({ ages: column, length: cell, benefit: cell })),
    variants: list(variant, MOST.comparisons + 1, 1),
    tables: list(tableOutline, 60, 1),
  }),
  links: list(
    object({
      cells: z.union([column, areaOf(1, MOST.rows)]),
      paths: list(path, MOST.comparisons + 1),
      built: optional(z.array(z.union([number, string]))),
    }),
    MOST_INPUTS,
  ),
  landmarks: list(object({ from: row, row, texts: z.array(z.nullable(string)) }), MOST_INPUTS),
});
