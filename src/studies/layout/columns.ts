import type { Words } from "../../engine/message";
import type { Heading } from "../outline";
import { WORDS } from "../words";
import { FORMATS } from "./look";

/** A column's heading, before the sheet words it. */
export type Column = Heading<Words>;

export const YEAR: Column = { title: WORDS.year, symbol: "t", format: FORMATS.whole, role: "key" };
export const OBSERVATION: Column = { ...YEAR, title: WORDS.observation };

export const ageColumn = (symbol: string): Column => ({
  title: WORDS.age,
  symbol,
  format: FORMATS.general,
  role: "key",
});

/** first, first + 1, and so on. */
export const counting = (first: number, length: number): number[] => Array.from({ length }, (_, at) => first + at);
