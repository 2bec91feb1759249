// Which formulas a study uses: those of its bases, then those of its tables.
import type { Text } from "../../../engine/message";
import type { TableContent, TableOutline } from "../../../studies/outline";
import type { Quantity, Study } from "../../../studies/study";
import { basesOf, distinct, identity } from "../../../studies/variants";
import type { CurrentVariant, StudyValues } from "../studyValues";
import { estimationFormulas } from "./estimation";
import { EXCHANGE_RATE, interestFormulas } from "./interest";
import { type Formula, formula } from "./latex";
import { LAW_FIT, mortalityFormulas } from "./mortality";
import { estimatesOf, NEEDS, type Topic, TOPICS } from "./needs";
import type { ContractShape } from "./notation";
import { QUANTITY_NOTATION } from "./premiums";
import { statusFormulas } from "./status";

const quantitiesIn = ({ kind, headings }: TableOutline): Quantity[] => [
  ...headings.flatMap(({ quantity }) => quantity ?? []),
  ...(NEEDS[kind].quantities ?? []),
];

/** The quantities that a study's tables show. */
export const quantitiesOf = (values: StudyValues): Set<Quantity> => new Set(values.tables.flatMap(quantitiesIn));

const termToAge = ({ policy: { defer } }: ContractShape): Formula =>
  formula(
    "Cover runs through the year in which the first life is $z$ years old, so the term is",
    "Pertanggungan berlaku sampai akhir tahun ketika jiwa pertama berusia $z$, sehingga jangka waktunya",
    `n=z-x+1${defer > 0 ? `-${defer}` : ""}`,
  );

/** A study of whole life cover also values terms of years when a sensitivity table varies the term. */
function contractsOf({ contract }: CurrentVariant, study: Study, kind: TableContent): ContractShape[] {
  if (!contract) return [];
  const variesTerm = study.sensitivities.some(({ down, across }) => [down.input, across?.input].includes("term"));
  return kind === "sensitivity" && variesTerm ? [contract, { ...contract, forLife: false }] : [contract];
}

function ofBases(topic: Topic, variant: CurrentVariant, study: Study): readonly Formula[] {
  const bases = basesOf(study);
  const { contract, mortality } = variant;
  switch (topic) {
    case "estimation":
      return estimatesOf(study).flatMap(({ model, estimator }) => estimationFormulas(model, estimator));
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
      return contract
        ? [...(typeof study.term === "object" ? [termToAge(contract)] : []), ...statusFormulas(contract)]
        : [];
    default:
      return [];
  }
}

function ofTable(topic: Topic, variant: CurrentVariant, values: StudyValues, table: TableOutline): readonly Formula[] {
  const { study } = values.outline;
  const contracts = topic === "contract" ? contractsOf(variant, study, table.kind) : [];
  return [
    ...contracts.flatMap((contract) =>
      quantitiesIn(table).flatMap((each) => QUANTITY_NOTATION[each].formulas(contract)),
    ),
    ...(NEEDS[table.kind][topic]?.({ variant, study, values, table }) ?? []),
  ];
}

export interface FormulaGroup {
  readonly title: Text;
  /** Where the bases differ in their policies, each formula that is not true of them all names those that it is for. */
  readonly formulas: readonly (Formula & { readonly onlyFor: readonly string[] })[];
}

export function formulasOf(values: StudyValues): FormulaGroup[] {
  const { variants, outline } = values;
  const tables = values.tables;
  return (Object.keys(TOPICS) as Topic[]).flatMap((topic) => {
    const used = (variant: CurrentVariant, all: boolean): Formula[] => [
      ...ofBases(topic, variant, outline.study),
      ...tables.flatMap((table) => (all || NEEDS[table.kind].compares ? ofTable(topic, variant, values, table) : [])),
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
