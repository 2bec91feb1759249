// Functions that make a mortality basis: from a law, from a table, or by fitting one to the other.
import { LAW_DEFAULTS, writeLaw } from "../../cells/basis/lawText";
import { readTableToFit, tableBasisText } from "../../cells/basis/tableBasis";
import { WHOLE_AGE } from "../../cells/basis/tableText";
import { within } from "../../cells/settings";
import { checkBounds } from "../../cells/value";
import { fitLaw, LAW_FIT_METHODS } from "../../engine/estimation/lawFit";
import { Problem } from "../../engine/message";
import { LAW_NAMES, LAWS } from "../../engine/mortality/laws";
import { tabulate } from "../../engine/mortality/tabulate";
import { block, type Declaration, spilling } from "../declaration";
import { fitMessages, joinNotes } from "../fitMessages";
import { optional, type Parameter, wholeRange } from "../parameter";
import { choiceParameter, numberParameter, oneCell } from "../parameters/kinds";
import { parameterMessages } from "../parameters/messages";

const law = choiceParameter("law", LAW_NAMES, {
  en: `One of: ${LAW_NAMES.join(", ")}.`,
  id: `Salah satu dari: ${LAW_NAMES.join(", ")}.`,
});

function lawParameter(index: number): Parameter<number> {
  const users = LAW_NAMES.filter((name) => index < LAWS[name].parameters.length);
  const meanings = users.map((name) => `${LAWS[name].parameters[index]} (${name})`).join(", ");
  return numberParameter(`p${index + 1}`, {}, { en: `By law: ${meanings}.`, id: `Menurut hukumnya: ${meanings}.` });
}

const lawText = spilling({
  name: "LIFE.LAW",
  group: "mortality",
  summary: {
    en: "The basis text of a law of mortality, for any function's mortality argument.",
    id: "Teks basis suatu hukum mortalitas, untuk argumen mortality pada fungsi mana pun.",
  },
  parameters: [law, lawParameter(0), optional(lawParameter(1)), optional(lawParameter(2))],
  example: {
    formula: `=LIFE.LAW("makeham",0.0007,0.00005,1.096)`,
    reading: {
      en: "The force of mortality 0.0007 + 0.00005 × 1.096^x.",
      id: "Laju kematian 0,0007 + 0,00005 × 1,096^x.",
    },
  },
  cell(name, ...given) {
    const parameters: readonly string[] = LAWS[name].parameters;
    const misfit = given.findIndex((value, index) =>
      index < parameters.length ? (value ?? LAW_DEFAULTS[parameters[index]]) === undefined : value !== undefined,
    );
    if (misfit >= 0)
      throw new Problem(parameterMessages.lawParameters({ name: `p${misfit + 1}`, law: name, parameters }));
    const values = given.filter((value) => value !== undefined);
    return within(`law ${name}`, () => writeLaw(name, values));
  },
});

const tableText = block({
  name: "LIFE.MORTALITY",
  group: "mortality",
  summary: {
    en: "The basis text of a mortality table, so that one cell stands for it. It can also scale, shift or close the table.",
    id: "Teks basis suatu tabel mortalitas, sehingga satu sel mewakilinya. Tabel juga dapat diskalakan, digeser, atau ditutup.",
  },
  parameters: [
    wholeRange(
      "table",
      {
        en: "A range with ages and qx, px or lx, or a select grid; or a basis text.",
        id: "Rentang berisi usia dan qx, px atau lx, atau tabel seleksi; atau teks basis.",
      },
      (grid) => grid,
    ),
    optional(
      oneCell(
        "column",
        {
          en: `The column to use: its header, such as "male" or "wanita", or its position in the range.`,
          id: `Kolom yang dipakai: judulnya, misalnya "pria" atau "wanita", atau urutannya dalam rentang.`,
        },
        (cell) => (typeof cell === "number" ? checkBounds("column", cell, { min: 1, whole: true }) : String(cell)),
      ),
    ),
    optional(
      oneCell(
        "options",
        {
          en: "Any of first=20; fraction=udd, constant or balducci; close=yes; scale=120%; shift=3.",
          id: "Pilihan: first=20; fraction=udd, constant atau balducci; close=yes; scale=120%; shift=3.",
        },
        String,
      ),
      "",
    ),
  ],
  example: {
    formula: `=LIFE.MORTALITY({"age","male","female";40,0.002,0.0012;41,0.0022,0.0013},"female","scale=120%")`,
    reading: {
      en: "The female column of a two-row table, with 20% extra mortality.",
      id: "Kolom wanita dari tabel dua baris, dengan tambahan mortalitas 20%.",
    },
  },
  block: (grid, column, options) => [[tableBasisText(grid, column, options)]],
});

const lawFit = block({
  name: "LIFE.FIT",
  group: "estimation",
  summary: {
    en: "Fits a law of mortality to a table: rows of name and value.",
    id: "Mencocokkan hukum mortalitas pada suatu tabel: baris berisi nama dan nilai.",
  },
  parameters: [
    wholeRange(
      "table",
      {
        en: `A range holding a table, or a basis text such as "TMPI2023M".`,
        id: `Rentang berisi tabel, atau teks basis seperti "TMPI2023M".`,
      },
      readTableToFit,
    ),
    law,
    optional(
      choiceParameter("method", LAW_FIT_METHODS, {
        en: `"ls" (default): least squares on ln(−ln px). "mle": maximum likelihood, which weights ages by their deaths.`,
        id: `"ls" (bawaan): kuadrat terkecil pada ln(−ln px). "mle": maximum likelihood, yang membobot usia menurut jumlah kematiannya.`,
      }),
      "ls",
    ),
    optional(
      numberParameter("from", WHOLE_AGE, {
        en: "The first age to fit. Default: the table's.",
        id: "Usia pertama yang dicocokkan. Bawaan: usia pertama tabel.",
      }),
    ),
    optional(
      numberParameter("to", WHOLE_AGE, {
        en: "The last age to fit. Default: the table's.",
        id: "Usia terakhir yang dicocokkan. Bawaan: usia terakhir tabel.",
      }),
    ),
  ],
  example: {
    formula: `=LIFE.FIT("TMPI2023M","gompertz","ls",20,90)`,
    reading: {
      en: "Gompertz's law for men aged 20 to 90 on TMPI 2023.",
      id: "Hukum Gompertz untuk pria usia 20 sampai 90 menurut TMPI 2023.",
    },
  },
  block(table, name, method, from, to) {
    const { values, rmse, ages } = fitLaw(tabulate(table), name, method, from, to);
    const { firstAge } = LAWS[name].build(values);
    const notes = [fitMessages.lawAges({ count: ages.length, first: ages[0], last: ages[ages.length - 1] })];
    if (table.selection) notes.push(fitMessages.ultimateOnly());
    if (firstAge > 0) notes.push(fitMessages.firstValidAge({ age: firstAge }));
    return [
      ...values.map((value, index) => [LAWS[name].parameters[index], value]),
      ["model", writeLaw(name, values)],
      ["rmse", rmse],
      ["notes", joinNotes(notes)],
    ];
  },
});

export const MORTALITY: readonly Declaration[] = [lawFit, lawText, tableText];
