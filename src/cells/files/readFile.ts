import { Problem } from "../../engine/message";
import { decodeText } from "./decode";
import { splitDelimited } from "./delimited";
import type { FileOptions, ImportedFile } from "./imported";
import { checkFileSize } from "./limits";
import { messages } from "./messages";
import { readSoaCsv } from "./soaCsv";
import { layOutSoa } from "./soaTables";
import { typedCells } from "./typedCells";
import { readXtbml } from "./xtbml";

const MARKUP = /^\s*<(?:\?xml|!doctype|!--|html|table|head|(?:\w+:)?xtbml)/i;

function cellsOf(text: string, options: FileOptions): ImportedFile {
  if (MARKUP.test(text)) return layOutSoa(readXtbml(text, options.name), options);
  const delimited = splitDelimited(text, options.name);
  const soa = readSoaCsv(delimited.rows);
  return soa ? layOutSoa(soa, options) : typedCells(delimited, options);
}

/** A CSV or XTbML file as cells. The content decides which it is, not the name. */
export function readFile(bytes: Uint8Array, options: FileOptions): ImportedFile {
  const { name } = options;
  checkFileSize(name, bytes.length);
  const { text, notes } = decodeText(bytes, name);
  const file = cellsOf(text, options);
  if (!file.cells[0]?.length) throw new Problem(messages.empty({ name }));
  // The Society's exports are known to be in Windows-1252.
  return file.headerRow === undefined ? { ...file, notes: [...notes, ...file.notes] } : file;
}
