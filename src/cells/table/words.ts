import type { Cell } from "../cell";
import type { Sex, Tabulated } from "./table";

const AGE =
  /^(?:\[?[xy]\]?(?: ?\+ ?(?:\d+|[tkn]))?|(?:(?:issue|entry|attained|att\.?|exact|select) ?)?(?:ages?|usia|umur)\b.{0,30})$/i;
const ATTAINED = /attained|\batt\b|dicapai|tercapai|x ?\+ ?\d/i;
const ULTIMATE = /\bult(?:imate?|ima|imit)?\b|\d ?(?:\+|and over|or more|ke atas)$|^[^[]*x ?\+ ?\d/i;

const SEXES: Readonly<Record<Sex, RegExp>> = {
  male: /(?:^|[^a-z])(?:males?|m[ae]n|pria|laki|lelaki|lakilaki)(?![a-z])/i,
  female: /(?:^|[^a-z])(?:females?|wom[ae]n|wanita|perempuan)(?![a-z])/i,
};
/** Initials tell the sex only in pairs: P is perempuan beside L, and pria beside W. */
const INITIALS = ["mf", "lp", "pw"];

const symbol = (letter: string): string => `(?:^|[^a-z])${letter}[ _]?[([{]{0,2}[xy](?![a-z]{2})`;
const QUANTITIES: Readonly<Record<Tabulated, RegExp>> = {
  qx: new RegExp(
    `${symbol("n?q")}|^(?:1[., ]?000 ?)?q$|prob\\w* of d|death prob|(?:peluang|probabilitas?) (?:ke)?(?:mati|meninggal)`,
    "i",
  ),
  px: new RegExp(`${symbol("p")}|prob\\w* of surv|survival prob|(?:peluang|probabilitas?) (?:bertahan )?hidup`, "i"),
  lx: new RegExp(`${symbol("l")}|survivors|number (?:of )?(?:liv|surv|alive)|jumlah (?:\\w+ )?(?:yang )?hidup`, "i"),
};
/** Central death rates and forces of mortality. A capital Mx alone is the commutation column. */
const CENTRAL = new RegExp(
  `${symbol("(?:n?m|mu|[μµ])")}|^(?:mu|[μµ])$|\\bhazards?\\b|force of mort|central (?:death|mort|rate)|death rates \\((?:period|cohort)|\\basdr\\b|(?:laju|percepatan) (?:kematian|mortalit)|(?:kematian|mortalitas?) (?:sentral|pusat|tengah)`,
  "i",
);
/** Deaths, expectations, years lived, commutation columns and survival over several years. */
const OTHER = new RegExp(
  `${symbol("(?:[acdemnrstvä]|n[adlt]|[tkn]_?p|[tk]_?q|e[°o0])")}|^(?:deaths?|e)$|expecta|harapan|force of|person.years|years lived|number (?:of deaths|dying)|jumlah (?:\\w+ )?(?:kematian|meninggal)|exposure`,
  "i",
);

const SEVERAL_YEARS = /(?:^|[^\d.,])(?:[2-9]|[1-9]\d)_?[pq]_?x/i;

const SCALES: readonly (readonly [RegExp, number])[] = [
  [/per ?100[., ]?000(?![.,]?\d)|100[., ]?000 ?[×x*·]? ?q/i, 5],
  [/per ?10[., ]?000(?![.,]?\d)|10[., ]?000 ?[×x*·]? ?q/i, 4],
  [
    /‰|0\/00|per[ -]?(?:mil(?:le?)?\b|1[., ]?000(?![., ]?\d)|thousand|seribu|ribu)|(?:1[., ]?000|10\^3|10³) ?[×x*·.]? ?\(?[qp]|[×x*/(] ?1[., ]?000(?![.,]?\d)/i,
    3,
  ],
  [/(?:^|[^\d ]) *%|^100 ?[×x*·]? ?q|per ?cent\b|\bpersen\b/i, 2],
];

export const isAgeHeader = (text: string): boolean => AGE.test(text) && quantityIn(text) === undefined;
export const isAttainedHeader = (text: string): boolean => ATTAINED.test(text);
export const isUltimateHeader = (text: string): boolean => ULTIMATE.test(text);
export const isIssueHeader = (text: string): boolean => /issue|entry|select|masuk|\[x\]/i.test(text);
export const isCentral = (text: string): boolean => CENTRAL.test(text) && text !== "Mx";
export const isOtherQuantity = (text: string): boolean =>
  [OTHER, CENTRAL, SEVERAL_YEARS].some((each) => each.test(text));
export const isYearHeader = (text: string): boolean =>
  /^(?:(?:calendar |birth )?year(?: of birth)?|tahun(?: lahir| kalender)?|periode?|cohort|kohort?)$/i.test(text);
export const isWidthHeader = (text: string): boolean =>
  /^(?:n|age ?int\w*|(?:interval )?width|interval|lebar)$/i.test(text);

/** A header on one line, with subscripts and the like as plain letters: qₓ is qx. 10³ keeps its power. */
export function headerText(cell: Cell): string {
  return String(cell)
    .replace(/[\u0100-\u{10ffff}]/gu, (letter) => letter.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .trim();
}

function only<Key extends string>(patterns: Readonly<Record<Key, RegExp>>, text: string): Key | undefined {
  const found = (Object.keys(patterns) as Key[]).filter((key) => patterns[key].test(text));
  return found.length === 1 ? found[0] : undefined;
}

export function sexIn(text: string): Sex | undefined {
  return only(SEXES, text);
}

export function quantityIn(text: string): Tabulated | undefined {
  return SEVERAL_YEARS.test(text) ? undefined : only(QUANTITIES, text);
}

/** The decimal places by which a header says its values are scaled: 3 for per mille. */
export function placesIn(text: string): number | undefined {
  return SCALES.find(([pattern]) => pattern.test(text))?.[1];
}

/** The sexes of headers such as `qx (L)` and `qx (P)`, taken together. */
export function sexesByInitial(headers: readonly string[]): (Sex | undefined)[] {
  const initials = headers.map((header) => /(?:^|[\s_(-]|[qpl]x)([mflpw])\)?$/i.exec(header)?.[1].toLowerCase());
  const pair = INITIALS.find(([male, female]) => initials.includes(male) && initials.includes(female));
  return initials.map((initial) =>
    !pair || !initial ? undefined : initial === pair[0] ? "male" : initial === pair[1] ? "female" : undefined,
  );
}

/** The duration in `2`, `Year 2`, `q[x]+2` or `q[x-2]+2`. */
export function durationIn(text: string): number | undefined {
  const bracket = /\[x(?: ?[-−–] ?\d+)?\](?: ?\+ ?(\d+))?/i.exec(text);
  if (bracket) return Number(bracket[1] ?? 0);
  if (/^(?:select|seleksi)$/i.test(text)) return 0;
  const plain =
    /^(?:(?:dur(?:ation|asi)?|(?:policy )?year|yr|tahun(?: polis)?(?: ke)?|[dtksq])[ .=_-]*)?(\d\d?)$/i.exec(text);
  return plain ? Number(plain[1]) : undefined;
}

/** `q[x-1]+1` or `q[x-t]+t`: the row's age is the attained one. */
export function looksBack(text: string): boolean {
  return /\[x ?[-−–] ?[\da-z]/i.test(text);
}
