import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ModelName } from "../../engine/interest/shortRate";
import { attempt } from "../../engine/message";
import { call } from "../../functions";
import { QUANTITY_NAMES, WORDS } from "../../studies/words";
import { InsertButton } from "../shared/ActionButton";
import { useLanguage, useSay } from "../shared/context";
import { FIELDS } from "../shared/contractFields";
import { part } from "../shared/editor";
import { ChoiceField, NumberField } from "../shared/fields";
import { formatNumber } from "../shared/format";
import { Columns, Hint, Section } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { labels } from "./labels";
import { liveBlock } from "./liveBlock";
import { PremiumInterval } from "./PremiumInterval";
import type { TermCover } from "./trust";
import type { FittedRates } from "./useEstimate";

/** A contract whose fields may be empty or wrong. */
export type ContractDraft = Partial<TermCover> & Pick<TermCover, "mortality">;

/** The sex comes first, since a narrow field cuts off the end. */
const MORTALITIES = [
  { value: "DEMOIVRE(omega=111)", label: { en: "De Moivre, 111", id: "De Moivre, 111" } },
  { value: "TMPI2023M", label: { en: "Male, TMPI 2023", id: "Pria, TMPI 2023" } },
  { value: "TMPI2023F", label: { en: "Female, TMPI 2023", id: "Wanita, TMPI 2023" } },
];

export const FIRST_CONTRACT: TermCover = { age: 30, term: 10, benefit: 100_000_000, mortality: MORTALITIES[0].value };

const useStyles = makeStyles({
  result: {
    display: "grid",
    gap: "2px",
    padding: "8px 12px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorBrandBackground2,
  },
  amount: {
    fontSize: tokens.fontSizeBase600,
    lineHeight: tokens.lineHeightBase600,
    fontWeight: tokens.fontWeightSemibold,
  },
});

interface PremiumPreviewProps {
  readonly estimate: FittedRates;
  readonly model: ModelName;
  /** True while a newer estimate is on its way. */
  readonly stale: boolean;
  readonly draft: ContractDraft;
  readonly onChange: (draft: ContractDraft) => void;
}

export function PremiumPreview({ estimate, model, stale, draft, onChange }: PremiumPreviewProps): ReactElement {
  const styles = useStyles();
  const language = useLanguage();
  const say = useSay();
  const { age, term, benefit, mortality } = draft;
  const basis = estimate.fits[model].value?.model;
  const complete = age !== undefined && term !== undefined && benefit !== undefined;
  const contract = complete && basis ? { age, term, benefit, mortality } : undefined;
  const premium = contract && attempt(() => Number(call("LIFE.PREMIUM", [age, term, benefit, basis, mortality])[0][0]));
  const editor = { value: draft, onChange };
  const priced = premium?.value === undefined ? undefined : contract;
  return (
    <Section title={labels.premium}>
      <Columns>
        {(["age", "term", "benefit"] as const).map((key) => (
          <NumberField key={key} {...FIELDS[key]} {...part(editor, key)} />
        ))}
        <ChoiceField label={WORDS.mortality} choices={MORTALITIES} {...part(editor, "mortality")} />
      </Columns>
      {premium?.value !== undefined && (
        <output className={styles.result} aria-label={say(QUANTITY_NAMES.premium)}>
          <span>{say(QUANTITY_NAMES.premium)}</span>
          <span className={styles.amount}>{formatNumber(premium.value, language, 2)}</span>
        </output>
      )}
      {priced && <PremiumInterval estimate={estimate} model={model} contract={priced} />}
      <Notice intent="error" text={premium?.problem} />
      {!basis && <Hint text={labels.noModel} />}
      {estimate.builtIn ? (
        <Hint text={labels.insertRatesFirst} />
      ) : (
        <>
          <InsertButton
            primary
            label={labels.insert}
            disabled={stale || (Boolean(basis) && !complete)}
            insertion={() => liveBlock({ estimate, model, contract: priced, language })}
          />
          <Hint text={estimate.plainRange.serves ? labels.insertKey : labels.insertTidy} />
        </>
      )}
    </Section>
  );
}
