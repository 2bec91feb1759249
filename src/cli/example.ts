import { writeFile } from "node:fs/promises";
import { exampleWorkbook } from "../documents/exampleWorkbook";
import { exampleReport } from "../documents/report/exampleReport";
import type { Language } from "../engine/message";
import { PRESETS } from "../studies/presets";
import type { ExampleRequest } from "./arguments";
import { Mistake } from "./mistake";

const WRITERS = { xlsx: exampleWorkbook, docx: exampleReport };

export function exampleList(language: Language): string {
  return PRESETS.map(({ title }, index) => `${String(index + 1).padStart(2)}  ${title[language]}\n`).join("");
}

/** Writes an example's workbook or report to a new file, and returns what to print. */
export async function writeExample({ number, file, kind, language }: ExampleRequest): Promise<string> {
  const study = PRESETS.find((_, index) => String(index + 1) === number);
  if (!study) throw new Mistake(`There is no example "${number}". These are the examples:\n${exampleList(language)}`);
  await writeFile(file, await WRITERS[kind](study, language), { flag: "wx" }).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "EEXIST")
      throw new Mistake(`${file} already exists. Name a new file, or delete that one first.`);
    throw error.code === "ENOENT" ? new Mistake(`The folder for ${file} does not exist. Create it first.`) : error;
  });
  return `Wrote ${file}: ${study.title[language]}\n`;
}
