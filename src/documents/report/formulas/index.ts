// Which formulas a study uses: those of its bases, then those of its tables.
import type { Text } from "../../../engine/message";
import type { TableContent, TableOutline } from "../../../studies/outline";
import type { Quantity, Study } from "../../../studies/study";
import { basesOf, distinct, identity } from "../../../studies/variants";
import { WORDS } from "../../../studies/words";
import type { CurrentVariant, StudyValues } from "../studyValues";
import { estimationFormulas } from "./estimation";
import { EXCHANGE_RATE, FORCE_OF_YEAR, interestFormulas } from "./interest";
import { type Formula, formula } from "./latex";
import { LAW_FIT, LIFE_TABLE, mortalityFormulas } from "./mortality";
import type { Contract } from "./notation";
import { deathFormula, QUANTITY_NOTATION } from "./premiums";
import { reserveFormulas } from "./reserves";
import { statusFormulas } from "./status";

const TOPICS = {
  estimation: { en: "Estimation", id: "Estimasi" },
  interest: WORDS.interest,
  mortality: WORDS.mortality,
  contract: { en: "Valuation", id: "Valuasi" },
  checks: { en: "Model check", id: "Pemeriksaan model" },
} satisfies Record<string, Text>;

type Topic = keyof typeof TOPICS;

/** What a table adds to the formulas of the bases. */
interface Needs {
  readonly quantities?: readonly Quantity[];
  /** Whether it shows every basis compared, or only the study's own. */
  readonly compares?: boolean;
  readonly formulas?: Partial<Record<Topic, (variant: CurrentVariant, study: Study) => readonly Formula[]>>;
}

const ofContract =
  (write: (contract: Contract, study: Study) => readonly Formula[]) =>
  ({ contract }: CurrentVariant, study: Study): readonly Formula[] =>
    contract ? write(contract, study) : [];

const RATES = ({ interest }: CurrentVariant): readonly Formula[] => interestFormulas(interest).rate;

/** The worksheet shows least squares even where the study prices with maximum likelihood. */
function regressions(study: Study): Formula[] {
  return basesOf(study).flatMap(({ interest }) =>
    interest.kind === "estimate" && interest.estimator === "mle" ? estimationFormulas(interest.model, "ols") : [],
  );
}

const NEEDS: Record<TableContent, Needs> = {
  results: { compares: true },
  history: {},
  worksheet: {},
  estimates: { formulas: { estimation: (_, study) => regressions(study) } },
  rates: { compares: true, formulas: { interest: (variant) => [...RATES(variant), FORCE_OF_YEAR] } },
  observedSteps: { compares: true, formulas: { interest: RATES } },
  survival: { formulas: { mortality: ofContract(({ lives }) => (lives <= 2 ? [LIFE_TABLE] : [])) } },
  decrements: {},
  premiums: { compares: true },
  longhand: {},
  sensitivity: { compares: true },
  modifiedPremiums: {},
  reserves: {},
  interval: {},
  backtest: {},
  forecast: {},
  profitMeasures: {},
  profit: {},
  steps: {
    quantities: ["premium"],
    formulas: {
      contract: ofContract((contract) => [
        deathFormula(contract),
        ...reserveFormulas(contract, contract.policy.reserve),
      ]),
    },
  },
};

const tablesIn = ({ outline: { results, tables } }: StudyValues): TableOutline[] => [
  ...(results ? [results] : []),
  ...tables,
];

const quantitiesIn = ({ kind, headings }: TableOutline): Quantity[] => [
  ...headings.flatMap(({ quantity }) => quantity ?? []),
  ...(NEEDS[kind].quantities ?? []),
];

/** The quantities that a study's tables show. */
export const quantitiesOf = (values: StudyValues): Set<Quantity> => new Set(tablesIn(values).flatMap(quantitiesIn));

const TERM_TO_AGE = formula(
  "Cover runs through the year in which the first life is $z$ years old, so the term is",
  "Pertanggungan berlaku sampai akhir tahun ketika jiwa pertama berusia $z$, sehingga jangka waktunya",
  "n=z-x+1",
);

/** A study of whole life cover also values terms of years when a sensitivity table varies the term. */
function contractsOf({ contract }: CurrentVariant, study: Study, kind: TableContent): Contract[] {
  if (!contract) return [];
  const variesTerm = study.sensitivities.some(({ down, across }) => [down.input, across?.input].includes("term"));
  return kind === "sensitivity" && variesTerm ? [contract, { ...contract, forLife: false }] : [contract];
}

function ofBases(topic: Topic, variant: CurrentVariant, study: Study): readonly Formula[] {
  const bases = basesOf(study);
  const { contract, mortality } = variant;
  switch (topic) {
    case "estimation":
      return bases.flatMap(({ interest }) =>
        interest.kind === "estimate" ? estimationFormulas(interest.model, interest.estimator) : [],
      );
    case "interest":
      return [
        ...(bases.some(({ interest }) => interest.kind === "fx") ? [EXCHANGE_RATE] : []),
        ...interestFormulas(variant.interest).discount,
      ];
    case "mortality":
      return [
        ...mortality.flatMap((basis) => mortalityFormulas(basis).formulas),
        ...(contract && bases.some((basis) => basis.mortality.some(({ kind }) => kind === "fitted")) ? [LAW_FIT] : []),
      ];
    case "contract":
      return contract ? [...(typeof study.term === "object" ? [TERM_TO_AGE] : []), ...statusFormulas(contract)] : [];
    case "checks":
      return [];
  }
}

function ofTable(topic: Topic, variant: CurrentVariant, study: Study, table: TableOutline): readonly Formula[] {
  const contracts = topic === "contract" ? contractsOf(variant, study, table.kind) : [];
  return [
    ...contracts.flatMap((contract) =>
      quantitiesIn(table).flatMap((each) => QUANTITY_NOTATION[each].formulas(contract)),
    ),
    ...(NEEDS[table.kind].formulas?.[topic]?.(variant, study) ?? []),
  ];
}

export interface FormulaGroup {
  readonly title: Text;
  /** Where the bases differ in their policies, each formula that is not true of them all names those that it is for. */
  readonly formulas: readonly (Formula & { readonly onlyFor: readonly string[] })[];
}

export function formulasOf(values: StudyValues): FormulaGroup[] {
  const { variants, outline } = values;
  const tables = tablesIn(values);
  return (Object.keys(TOPICS) as Topic[]).flatMap((topic) => {
    const used = (variant: CurrentVariant, all: boolean): Formula[] => [
      ...ofBases(topic, variant, outline.study),
      ...tables.flatMap((table) =>
        all || NEEDS[table.kind].compares ? ofTable(topic, variant, outline.study, table) : [],
      ),
    ];
    const trueOf = variants.map((variant) => new Set(used(variant, true).map(identity)));
    const formulas = distinct(variants.flatMap((variant, index) => used(variant, index === 0))).map((each) => {
      const owners = variants.filter((_, index) => trueOf[index].has(identity(each)));
      const named = topic === "contract" && owners.length < variants.length;
      return { ...each, onlyFor: named ? owners.map(({ name }) => name) : [] };
    });
    return formulas.length > 0 ? [{ title: TOPICS[topic], formulas }] : [];
  });
}
