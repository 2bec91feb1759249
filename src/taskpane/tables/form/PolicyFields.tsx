import type { ReactElement } from "react";
import type { Text } from "../../../engine/message";
import type { Policy } from "../../../studies/study";
import { POLICY_NAMES, POLICY_VALUE_NAMES } from "../../../studies/words";
import type { Words } from "../../shared/context";
import { ChoiceField } from "../../shared/fields";
import { tablesMessages } from "../labels";
import { DraftField, type Editor, type Reading } from "./controls";

const LABELS = {
  more: { en: "Further terms and expenses", id: "Ketentuan lain dan biaya" },
  moreHint: {
    en: "As in a policy text. The Functions tab lists the keys.",
    id: "Seperti dalam teks polis. Daftar kuncinya ada di tab Fungsi.",
  },
} satisfies Record<string, Text>;

const named = (key: string, values: readonly string[]): Record<string, Words> =>
  Object.fromEntries(values.map((value) => [value, POLICY_VALUE_NAMES[`${key}=${value}`]]));

/** The terms that are chosen from a list, each with its default. */
const LISTED: Record<string, { readonly usual: string; readonly names: Record<string, Words> }> = {
  product: { usual: "term", names: named("product", ["term", "endowment", "pure"]) },
  claims: {
    usual: "end",
    names: {
      end: { en: "at the end of the year of death", id: "di akhir tahun kematian" },
      continuous: { en: "at the moment of death", id: "seketika saat meninggal" },
      start: { en: "at the start of the year of death", id: "di awal tahun kematian" },
      2: { en: "at the end of the half-year", id: "di akhir semester" },
      4: { en: "at the end of the quarter", id: "di akhir triwulan" },
      12: { en: "at the end of the month", id: "di akhir bulan" },
    },
  },
  frequency: { usual: "1", names: named("frequency", ["1", "2", "4", "12", "continuous"]) },
  status: { usual: "joint", names: named("status", ["joint", "last"]) },
};

const part = (policy: Policy, listed: boolean): Policy =>
  Object.fromEntries(Object.entries(policy).filter(([key]) => Object.hasOwn(LISTED, key) === listed));

/** A faulty part is kept with no value, which leaves the study incomplete. */
function readTerms(text: string): Reading<Policy> {
  const terms = new Map<string, string>();
  let problem: Text | undefined;
  for (const piece of text
    .split(";")
    .map((written) => written.trim())
    .filter(Boolean)) {
    const [, name = "", value] = /^(\w+)\s*=\s*([^=]+)$/.exec(piece) ?? [];
    const key = name.toLowerCase();
    const listed = Object.hasOwn(LISTED, key);
    if (key && !listed && !terms.has(key)) {
      terms.set(key, value);
    } else {
      problem ??= listed ? tablesMessages.chooseAbove({ key }) : tablesMessages.notATerm({ part: piece });
      terms.set(`${piece} `, "");
    }
  }
  return { value: Object.fromEntries(terms), problem };
}

const writeTerms = (policy: Policy): string =>
  Object.entries(policy)
    .map(([key, value]) => (value ? `${key}=${value}` : key))
    .join("; ");

/** `inherited` is the study's own policy, when these are a comparison's changes to it. */
export function PolicyFields({
  value,
  onChange,
  lives,
  inherited = {},
}: Editor<Policy> & { lives: number; inherited?: Policy }): ReactElement {
  return (
    <>
      {Object.entries(LISTED)
        .filter(([key]) => key !== "status" || lives > 1)
        .map(([key, { usual, names }]) => (
          <ChoiceField
            key={key}
            label={POLICY_NAMES[key]}
            value={value[key] ?? inherited[key] ?? usual}
            choices={[...new Set([usual, ...Object.keys(names)])].map((choice) => ({
              value: choice,
              label: names[choice],
            }))}
            onChange={(chosen) => onChange({ ...value, [key]: chosen })}
          />
        ))}
      <DraftField
        label={LABELS.more}
        hint={LABELS.moreHint}
        placeholder="pay=5; alpha=2%"
        read={readTerms}
        write={writeTerms}
        value={part(value, false)}
        onChange={(terms) => onChange({ ...part(value, true), ...terms })}
      />
    </>
  );
}
