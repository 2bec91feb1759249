import type { ReactElement } from "react";
import { MODEL_NAMES, modelLabel, SHORT_RATE_MODELS } from "../../../engine/interest/models";
import { MODEL_KEYS, type ShortRateParameters } from "../../../engine/interest/shortRate";
import type { Text } from "../../../engine/message";
import type { EstimatedInterest, InterestChoice, TypedInterest } from "../../../studies/study";
import { isModel } from "../../../studies/variants";
import * as words from "../../../studies/words";
import { FIELDS } from "../../shared/contractFields";
import { choicesOf, type Editor, part, presence } from "../../shared/editor";
import { ChoiceField } from "../../shared/fields";
import { Columns } from "../../shared/layout";
import { ListField, RequiredNumber, Tick } from "./controls";

const LABELS = {
  kind: { en: "Kind of interest", id: "Jenis bunga" },
  discounting: { en: "Discounting", id: "Diskonto" },
  recursion: {
    en: "The recursion overstates the rate. Use it to reproduce a published table.",
    id: "Rekursi ini melebihkan suku bunga. Gunakan untuk meniru tabel yang telah terbit.",
  },
  estimator: { en: "Estimator", id: "Estimator" },
  ownStart: { en: "Start from another rate than the latest", id: "Mulai dari suku bunga selain yang terakhir" },
  curve: { en: "The values are", id: "Jenis nilai" },
  values: { en: "Values for years 1, 2, …", id: "Nilai untuk tahun 1, 2, …" },
  valuesHint: {
    en: "Separate them with spaces, or paste a column.",
    id: "Pisahkan dengan spasi, atau tempel satu kolom.",
  },
} satisfies Record<string, Text>;

const KINDS: Record<InterestChoice["kind"], Text> = {
  estimate: { en: "Estimated from the rate history", id: "Diestimasi dari riwayat suku bunga" },
  typed: { en: "CIR or Vasicek, typed parameters", id: "CIR atau Vasicek, parameter diketik" },
  ...words.FIXED_INTEREST_NAMES,
  path: { en: "The rate history as a curve", id: "Riwayat suku bunga sebagai kurva" },
};

/** Where the form starts when another kind is chosen. */
function starting(kind: InterestChoice["kind"], from: InterestChoice): InterestChoice {
  const { model, discounting } = isModel(from) ? from : ({ model: "CIR", discounting: "exact" } as const);
  const { example } = SHORT_RATE_MODELS[model];
  const rate = "rate" in from ? from.rate : 0.05;
  switch (kind) {
    case "estimate":
      return { kind, model, discounting, estimator: "ols" };
    case "typed":
      return { kind, model, discounting, ...example, r0: example.theta };
    case "flat":
    case "force":
      return { kind, rate };
    case "fx":
      return { kind, rate, drift: 0, volatility: 0.05 };
    case "curve":
      return { kind, curve: "yearly", values: [0.04, 0.045, 0.05] };
    case "path":
      return { kind };
  }
}

export function InterestFields({ value, onChange }: Editor<InterestChoice>): ReactElement {
  return (
    <>
      <ChoiceField
        label={LABELS.kind}
        value={value.kind}
        choices={choicesOf(KINDS)}
        onChange={(kind) => onChange(starting(kind, value))}
      />
      {isModel(value) && <ModelFields value={value} onChange={onChange} />}
      {"rate" in value && (
        <RequiredNumber
          label={value.kind === "force" ? words.WORDS.force : words.WORDS.rate}
          percent
          max={1}
          {...part({ value, onChange }, "rate")}
        />
      )}
      {value.kind === "fx" && (
        <Columns>
          <RequiredNumber label={words.WORDS.drift} max={1} {...part({ value, onChange }, "drift")} />
          <RequiredNumber
            label={words.WORDS.volatility}
            min={0}
            max={10}
            {...part({ value, onChange }, "volatility")}
          />
        </Columns>
      )}
      {value.kind === "curve" && (
        <>
          <ChoiceField
            label={LABELS.curve}
            value={value.curve}
            choices={choicesOf(words.CURVE_NAMES)}
            onChange={(curve) => {
              const sameUnits = (curve === "discount") === (value.curve === "discount");
              const fresh = curve === "discount" ? [0.96, 0.92, 0.88] : [0.04, 0.045, 0.05];
              onChange({ ...value, curve, values: sameUnits ? value.values : fresh });
            }}
          />
          <ListField
            label={LABELS.values}
            hint={LABELS.valuesHint}
            percent={value.curve !== "discount"}
            {...part({ value, onChange }, "values")}
          />
        </>
      )}
    </>
  );
}

function ModelFields({ value, onChange }: Editor<EstimatedInterest | TypedInterest>): ReactElement {
  const parameter = (key: keyof ShortRateParameters, number: number): ReactElement => (
    <RequiredNumber
      key={key}
      {...FIELDS[key]}
      value={number}
      onChange={(typed) => onChange({ ...value, [key]: typed })}
    />
  );
  return (
    <>
      <ChoiceField
        label={words.WORDS.model}
        choices={MODEL_NAMES.map((name) => ({ value: name, label: modelLabel(name) }))}
        {...part({ value, onChange }, "model")}
      />
      {value.kind === "typed" ? (
        <Columns>{MODEL_KEYS.map((key) => parameter(key, value[key]))}</Columns>
      ) : (
        <>
          <ChoiceField
            label={LABELS.estimator}
            choices={choicesOf(words.ESTIMATOR_NAMES)}
            {...part({ value, onChange }, "estimator")}
          />
          <Tick label={LABELS.ownStart} {...presence(part({ value, onChange }, "r0"), 0.05)} />
          {value.r0 !== undefined && parameter("r0", value.r0)}
        </>
      )}
      <ChoiceField
        label={LABELS.discounting}
        hint={value.discounting === "thesis" ? LABELS.recursion : undefined}
        choices={choicesOf(words.DISCOUNTING_NAMES)}
        {...part({ value, onChange }, "discounting")}
      />
    </>
  );
}
