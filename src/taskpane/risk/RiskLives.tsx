import type { ReactElement } from "react";
import { LIMITS } from "../../engine/limits";
import { useSay, type Words } from "../shared/context";
import { contractLabels, MORTALITIES } from "../shared/contractLabels";
import { ChoiceField, NumberField, TextField } from "../shared/fields";
import { Columns, Stack } from "../shared/layout";
import { labels, messages } from "./labels";
import type { LifeDraft } from "./riskDraft";

interface RiskLivesProps {
  readonly lives: readonly LifeDraft[];
  readonly onChange: (lives: readonly LifeDraft[]) => void;
  readonly tableNames: readonly string[];
}

const COUNTS = Array.from({ length: LIMITS.lives }, (_, index) => ({ value: index + 1, label: String(index + 1) }));
const TYPED_START = "GOMPERTZ(B=0.00005; c=1.095)";

/** The age and the mortality of each life, or of each cause of exit. */
export function RiskLives({ lives, onChange, tableNames }: RiskLivesProps): ReactElement {
  const say = useSay();
  const bases = [
    ...MORTALITIES,
    ...tableNames.map((name) => ({ value: name, label: name })),
    { value: undefined, label: labels.typedBasis },
  ];
  return (
    <>
      <ChoiceField
        label={labels.lifeCount}
        value={lives.length}
        choices={COUNTS}
        onChange={(count) => onChange(Array.from({ length: count }, (_, life) => lives[life] ?? lives[0]))}
      />
      {lives.map(({ age, mortality, typed }, life) => {
        const change = (changes: Partial<LifeDraft>): void =>
          onChange(lives.map((other, place) => (place === life ? { ...other, ...changes } : other)));
        const own = (label: Words): Words =>
          lives.length > 1 ? `${say(label)}, ${say(messages.life({ number: life + 1 })).toLowerCase()}` : label;
        return (
          <Stack key={life}>
            <Columns>
              <NumberField
                label={own(contractLabels.age)}
                min={0}
                max={LIMITS.age}
                value={age}
                onChange={(age) => change({ age })}
              />
              <ChoiceField
                label={own(contractLabels.mortality)}
                value={typed ? undefined : mortality}
                choices={bases}
                onChange={(chosen) => change({ mortality: chosen ?? TYPED_START, typed: chosen === undefined })}
              />
            </Columns>
            {typed && (
              <TextField
                label={own(labels.basisText)}
                hint={labels.basisHint}
                value={mortality}
                onChange={(mortality) => change({ mortality })}
              />
            )}
          </Stack>
        );
      })}
    </>
  );
}
