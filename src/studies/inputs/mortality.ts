import { isSingle } from "../../cells/cell";
import { inBoth, type Text } from "../../engine/message";
import { BUILT_IN_NAMES } from "../../engine/mortality/builtIn";
import { LAW_FORMS, type LawFormName } from "../../engine/mortality/laws";
import { Expression } from "../formulas/expression";
import { custom, keyed, pick } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import { pathsWhere } from "../stored/links";
import type { Comparison, FittedLaw, LifeTable, MortalityChoice, TypedLaw } from "../study";
import { distinct, identity, mortalityName } from "../variants";
import { titled, WORDS } from "../words";
import type { InputBlock, Label, PartWriter } from "./inputBlock";

/** The mortality of one of a study's bases, in the inputs. */
export interface MortalityInputs {
  readonly lives: readonly MortalityChoice[];
  readonly name: Text;
  /** A column of basis texts: one for all lives, or one a life. */
  readonly basis: Reference;
  /** For each of `lives`, the cells of its law's parameters by key. A table has none. */
  readonly parameters: readonly Readonly<Record<string, Expression>>[];
}

const LABELS = {
  from: { en: "Fitted from age", id: "Estimasi dari usia" },
  to: { en: "Fitted to age", id: "Estimasi sampai usia" },
} satisfies Record<string, Text>;

const suffixed = (name: Text, owner: Text | undefined): Text =>
  owner ? inBoth((say) => `${say(name)}, ${say(owner).toLowerCase()}`) : name;

/** A basis text, or the name of a built-in table, with the cells of its parameters. */
interface Written {
  readonly text: Expression | string;
  readonly parameters: Readonly<Record<string, Expression>>;
}

const tableLabel = (owner: Text | undefined): Label => ({
  name: suffixed(WORDS.table, owner),
  choices: BUILT_IN_NAMES,
});

function parameterLabels(form: LawFormName, owner: Text | undefined): (Label & { key: string })[] {
  return LAW_FORMS[form].parameters.map(({ key, label, symbol = key }) => ({
    key,
    name: suffixed(label, owner),
    symbol,
  }));
}

/** Writes each mortality once. `owner` names the life that a basis is for, where there is more than one. */
export function writeMortalities(
  block: InputBlock,
  all: readonly (readonly MortalityChoice[])[],
  owner: (life: number) => Text,
): MortalityInputs[] {
  const written = distinct(all).map((lives): MortalityInputs => {
    const name = mortalityName(lives, all);
    const ownerOf = (life: number): Text | undefined => (lives.length > 1 ? owner(life) : undefined);
    block.section(titled(WORDS.mortality, name));
    const isShared = ({ mortality }: Comparison): boolean => identity(mortality) === identity(lives);
    const cellOf =
      (life: number): PartWriter =>
      (label, value, ...part) =>
        block.input(label, value, ...pathsWhere(block.study, isShared, "mortality", life, ...part));
    const parts = lives.map((mortality, life) => writeParameters(block, mortality, ownerOf(life), cellOf(life)));
    // The texts stand one under another, so that they make one range.
    const cells = parts.map(({ text }, life) =>
      typeof text === "string"
        ? cellOf(life)(tableLabel(ownerOf(life)), text, "name")
        : block.basisText(suffixed(WORDS.basis, ownerOf(life)), text),
    );
    return { lives, name, basis: Reference.spanning(cells), parameters: parts.map((part) => part.parameters) };
  });
  return all.flatMap((lives) => written.filter((inputs) => identity(inputs.lives) === identity(lives)));
}

function writeParameters(
  block: InputBlock,
  mortality: MortalityChoice,
  owner: Text | undefined,
  cell: PartWriter,
): Written {
  if (mortality.kind === "law") return writeLaw(mortality, owner, cell);
  if (mortality.kind === "fitted") return writeFit(block, mortality, owner, cell);
  const table = tableOf(mortality);
  const isText = typeof table === "string" || isSingle(table.value);
  return { text: isText ? table : custom("LIFE.MORTALITY", [table]), parameters: {} };
}

function tableOf(table: LifeTable): Expression | string {
  return table.kind === "builtIn" ? table.name : new Expression(() => table.name, table.cells);
}

function writeLaw({ form, parameters }: TypedLaw, owner: Text | undefined, cell: PartWriter): Written {
  const { law } = LAW_FORMS[form];
  const cells = parameterLabels(form, owner).map(
    (label, at) => [label.key, cell(label, parameters[at], "parameters", at)] as const,
  );
  const values = cells.map(([, value]) => value);
  const text = form === law ? custom("LIFE.LAW", [law, ...values]) : keyed(`${law.toUpperCase()}(`, cells, ")");
  return { text, parameters: Object.fromEntries(cells) };
}

function writeFit(
  block: InputBlock,
  { law, table, from, to }: FittedLaw,
  owner: Text | undefined,
  cell: PartWriter,
): Written {
  const source = tableOf(table);
  const fit = custom("LIFE.FIT", [
    typeof source === "string" ? cell(tableLabel(owner), source, "table", "name") : source,
    law,
    "ls",
    cell({ name: suffixed(LABELS.from, owner) }, from, "from"),
    cell({ name: suffixed(LABELS.to, owner) }, to, "to"),
  ]);
  const labels = parameterLabels(law, owner);
  const rowNamed = (name: string): number => fit.value.findIndex(([first]) => first === name) + 1;
  const rows = labels.map(({ key }) => rowNamed(key));
  const cells = block.derived(labels, pick(fit, rows, [2]));
  const parameters = Object.fromEntries(labels.map(({ key }, row) => [key, cells.cell(row)]));
  return { text: pick(fit, [rowNamed("model")], [2]), parameters };
}
