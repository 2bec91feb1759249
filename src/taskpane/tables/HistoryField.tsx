import type { ReactElement } from "react";
import { type BiPeriod, PERIOD_CHOICES } from "../../studies/data/biRates";
import type { Study } from "../../studies/study";
import { titled, WORDS } from "../../studies/words";
import type { Choice, Editor } from "../shared/editor";
import { ChoiceField } from "../shared/fields";
import { formatArea } from "../shared/format";
import { Notice } from "../shared/Notice";
import { isSameSource, withInterest } from "./draft";
import { labels } from "./labels";
import type { OwnHistory } from "./useOwnHistory";

type Source = BiPeriod | "latest" | "earlier";

const EARLIER = { en: "The rates chosen earlier", id: "Data yang dipilih sebelumnya" };

/** Chooses between the user's own rates and the built-in ones. */
export function HistoryField({
  value: study,
  onChange,
  own: { estimate, history: latest, problem },
}: Editor<Study> & { own: OwnHistory }): ReactElement {
  const { history, interest } = study;
  const chosen =
    history.kind === "builtIn" ? history.period : latest && isSameSource(history, latest) ? "latest" : "earlier";
  const choices: Choice<Source>[] = [...PERIOD_CHOICES];
  if (chosen === "earlier") choices.unshift({ value: "earlier", label: EARLIER });
  if (latest) choices.unshift({ value: "latest", label: WORDS.latestEstimate });
  const choose = (source: Source): void => {
    if (source === "earlier") return;
    if (source !== "latest") return onChange({ ...study, history: { kind: "builtIn", period: source } });
    if (!latest || !estimate) return;
    const own = { ...study, history: latest };
    const made = { model: estimate.model, estimator: estimate.method, r0: undefined };
    onChange(interest.kind === "estimate" ? withInterest(own, { ...interest, ...made }) : own);
  };
  const place = estimate && titled(WORDS.latestEstimate, formatArea(estimate.source.area));
  return (
    <>
      <ChoiceField
        label={WORDS.history}
        hint={place ?? labels.noEstimate}
        value={chosen}
        choices={choices}
        onChange={choose}
      />
      <Notice intent="error" text={problem} />
    </>
  );
}
