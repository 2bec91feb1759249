import { quote } from "../../cells/cell";
import { DEFAULT_POLICY } from "../../cells/policy/keys";
import { readPolicy } from "../../cells/policy/readPolicy";
import { meansLife, numberIn, numberReader, snapToWhole } from "../../cells/value";
import { forOneLife } from "../../engine/contracts/status/statusOf";
import { LIMITS } from "../../engine/limits";
import { Problem } from "../../engine/message";
import { BLANK, eachCell, optional, wholeRange } from "../parameter";
import { numberParameter } from "./kinds";
import { parameterMessages } from "./messages";

const readYears = numberReader("term", { min: 0, max: LIMITS.years, whole: true });

/** Infinity stands for life. */
export const term = eachCell<number>(
  "term",
  { en: `Whole years of cover, or "life".`, id: `Masa pertanggungan dalam tahun bulat, atau "seumur hidup".` },
  (cell, inRange) => {
    if (cell === 0) {
      if (inRange) return BLANK;
      throw new Problem(parameterMessages.blankTerm());
    }
    if (meansLife(cell)) return Infinity;
    if (numberIn("term", cell) === undefined) throw new Problem(parameterMessages.notATerm({ held: quote(cell) }));
    return readYears(cell);
  },
);

export const benefit = numberParameter(
  "benefit",
  { min: 0 },
  { en: "The sum insured.", id: "Uang pertanggungan (santunan)." },
);

export const payment = numberParameter(
  "payment",
  { min: 0 },
  { en: "The total paid in a year.", id: "Jumlah pembayaran dalam setahun." },
);

export const premium = numberParameter(
  "premium",
  { above: 0 },
  { en: "The gross premium for the first year.", id: "Premi bruto untuk tahun pertama." },
);

const readDuration = numberReader("duration", { min: 0, max: 2 * LIMITS.years });

export const duration = eachCell(
  "duration",
  {
    en: "Years since issue. For a net or gross reserve it may be fractional.",
    id: "Lama polis berjalan, dalam tahun. Untuk cadangan bersih atau bruto boleh pecahan.",
  },
  (cell) => snapToWhole(readDuration(cell)),
);

export const anniversary = numberParameter(
  "duration",
  { min: 1, max: 2 * LIMITS.years, whole: true },
  { en: "Whole years since issue, from 1.", id: "Lama polis berjalan, dalam tahun bulat, mulai dari 1." },
);

const POLICY_HELP = {
  en: `The contract's terms, such as "endowment; pay=10; frequency=12", or a range of names and values. Default: term cover, all yearly.`,
  id: `Ketentuan polis, misalnya "dwiguna; pay=10; frequency=12", atau rentang berisi nama dan nilai. Bawaan: asuransi berjangka, serba tahunan.`,
};

export const jointPolicy = optional(wholeRange("policy", POLICY_HELP, readPolicy), DEFAULT_POLICY);

/** The policy of a function of one life. */
export const policy = optional(
  wholeRange("policy", POLICY_HELP, (grid) => forOneLife(readPolicy(grid))),
  DEFAULT_POLICY,
);
