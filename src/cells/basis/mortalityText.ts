import { memoise } from "../../engine/memoise";
import { Problem } from "../../engine/message";
import { BUILT_IN } from "../../engine/mortality/builtIn";
import { LAW_NAMES, LAWS } from "../../engine/mortality/laws";
import { deMoivre } from "../../engine/mortality/laws/deMoivre";
import type { Mortality } from "../../engine/mortality/mortality";
import { type Cell, quote } from "../cell";
import { checkLength, within } from "../settings";
import { numberIn } from "../value";
import { splitBasis } from "./basisText";
import { readLaw } from "./lawText";
import { basisMessages } from "./messages";
import { readTableText } from "./tableText";

type Reader = (settings: string) => Mortality;

function builtIn(name: string, mortality: Mortality): Reader {
  return (settings) => {
    if (settings) throw new Problem(basisMessages.takesNoSettings({ name }));
    return mortality;
  };
}

const READERS = new Map<string, Reader>([
  ...LAW_NAMES.map((law): [string, Reader] => [
    law.toUpperCase(),
    (settings): Mortality => LAWS[law].build(readLaw(law, settings).values),
  ]),
  ...Object.entries(BUILT_IN).map(([name, { mortality }]): [string, Reader] => [name, builtIn(name, mortality)]),
  ["TABLE", readTableText],
]);

export function isMortalityText(cell: Cell): boolean {
  return typeof cell === "string" && READERS.has(splitBasis(cell).name);
}

/** Reads one cell as a basis text or De Moivre's omega. Equal cells give one object, so that they share their work. */
export function mortalityReader(argument: string): (cell: Cell) => Mortality {
  return memoise(256, (cell: Cell) => {
    if (cell === 0) throw new Problem(basisMessages.blankMortality({ argument }));
    const omega = numberIn(argument, cell);
    if (omega !== undefined) return within(argument, () => deMoivre(omega));
    const { name, settings } = splitBasis(checkLength(argument, String(cell)));
    const read = READERS.get(name);
    if (read) return within(argument, () => read(settings));
    const held = quote(cell);
    if (name.startsWith("TMI")) throw new Problem(basisMessages.notBuiltIn({ argument, held }));
    throw new Problem(basisMessages.unknownMortality({ argument, held, names: [...READERS.keys()] }));
  });
}
