import { isSingle } from "../../cells/cell";
import type { Text } from "../../engine/message";
import { LAWS } from "../data/laws";
import { Expression } from "../formulas/expression";
import { custom, keyed, pick } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import type { FittedLaw, Law, LifeTable, Mortality } from "../study";
import { distinct, identity, mortalityName } from "../variants";
import { inBoth, LAW_SYMBOLS, WORDS } from "../words";
import type { InputBlock, Label } from "./inputBlock";

/** The mortality of one of a study's bases, in the inputs. */
export interface MortalityInputs {
  readonly lives: readonly Mortality[];
  readonly name: Text;
  /** A column of basis texts: one for all lives, or one a life. */
  readonly basis: Reference;
}

const LABELS = {
  parameter: { en: "Parameter", id: "Parameter" },
  omega: { en: "Limiting age", id: "Usia batas" },
  table: { en: "Table", id: "Tabel" },
  from: { en: "Fitted from age", id: "Estimasi dari usia" },
  to: { en: "Fitted to age", id: "Estimasi sampai usia" },
} satisfies Record<string, Text>;

const suffixed = (name: Text, owner: Text | undefined): Text =>
  owner ? inBoth((say) => `${say(name)}, ${say(owner).toLowerCase()}`) : name;

function parameterLabel(key: string, owner: Text | undefined): Label {
  return { name: suffixed(key === "omega" ? LABELS.omega : LABELS.parameter, owner), symbol: LAW_SYMBOLS[key] ?? key };
}

/** Writes each mortality once. `owner` names the life that a basis is for, where there is more than one. */
export function writeMortalities(
  block: InputBlock,
  all: readonly (readonly Mortality[])[],
  owner: (life: number) => Text,
): MortalityInputs[] {
  const written = distinct(all).map((lives): MortalityInputs => {
    const name = mortalityName(lives, all);
    const ownerOf = (life: number): Text | undefined => (lives.length > 1 ? owner(life) : undefined);
    block.section(`${block.sheet.say(WORDS.mortality)}: ${block.sheet.say(name)}`);
    const formulas = lives.map((mortality, life) => writeParameters(block, mortality, ownerOf(life)));
    // The texts stand one under another, so that they make one range.
    const cells = formulas.map((formula, life) =>
      typeof formula === "string"
        ? block.input({ name: suffixed(LABELS.table, ownerOf(life)) }, formula)
        : block.text(suffixed(WORDS.basis, ownerOf(life)), formula, { wrap: lives[life].kind !== "named" }),
    );
    return { lives, name, basis: Reference.spanning(cells) };
  });
  return all.flatMap((lives) => written.filter((inputs) => identity(inputs.lives) === identity(lives)));
}

function writeParameters(block: InputBlock, mortality: Mortality, owner: Text | undefined): Expression | string {
  if (mortality.kind === "law") return writeLaw(block, mortality, owner);
  if (mortality.kind === "fitted") return writeFit(block, mortality, owner);
  const table = tableOf(mortality);
  return typeof table === "string" || isSingle(table.value) ? table : custom("LIFE.MORTALITY", [table]);
}

function tableOf(table: LifeTable): Expression | string {
  return table.kind === "builtIn" ? table.name : new Expression(() => table.name, table.cells);
}

function writeLaw(block: InputBlock, { form, parameters }: Law, owner: Text | undefined): Expression {
  const { law, keys, standard } = LAWS[form];
  const cells = keys.map((key, index) => block.input(parameterLabel(key, owner), parameters[index]));
  if (standard) return custom("LIFE.LAW", [law.toLowerCase(), ...cells]);
  return keyed(
    `${law}(`,
    keys.map((key, index) => [key, cells[index]]),
    ")",
  );
}

function writeFit(block: InputBlock, { law, table, from, to }: FittedLaw, owner: Text | undefined): Expression {
  const source = tableOf(table);
  const fit = custom("LIFE.FIT", [
    typeof source === "string" ? block.input({ name: suffixed(LABELS.table, owner) }, source) : source,
    law,
    "ls",
    block.input({ name: suffixed(LABELS.from, owner) }, from),
    block.input({ name: suffixed(LABELS.to, owner) }, to),
  ]);
  const { keys } = LAWS[law];
  const labels = keys.map((key) => parameterLabel(key, owner));
  block.derived(
    labels,
    pick(
      fit,
      keys.map((_, row) => row + 1),
      [2],
    ),
  );
  return pick(fit, [keys.length + 1], [2]);
}
