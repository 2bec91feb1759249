// Functions that make a mortality basis: from a law, from a table, or by fitting one to the other.
import { writeLaw } from "../../cells/basis/lawText";
import { readTableToFit, tableBasisText } from "../../cells/basis/tableBasis";
import { WHOLE_AGE } from "../../cells/basis/tableText";
import { within } from "../../cells/settings";
import { checkBounds } from "../../cells/value";
import { fitLaw, LAW_FIT_METHODS } from "../../engine/estimation/lawFit";
import { catalogue, Problem } from "../../engine/message";
import { LAW_NAMES, LAWS } from "../../engine/mortality/laws";
import { tabulate } from "../../engine/mortality/tabulate";
import { block, type Declaration, spilling } from "../declaration";
import { joinNotes } from "../fitMessages";
import { optional, type Parameter, wholeRange } from "../parameter";
import { choiceParameter, numberParameter, oneCell } from "../parameters/kinds";

const messages = catalogue("laws", {
  misfit: ({ name, law, keys }: { name: string; law: string; keys: readonly string[] }) => ({
    en: `${name} does not suit the law ${law}, which takes ${keys.join(", ")}.`,
    id: `${name} tidak sesuai dengan hukum ${law}, yang memakai parameter ${keys.join(", ")}.`,
  }),
  ages: (v: { count: number; first: number; last: number }) => ({
    en: `Fitted to ${v.count} ages, ${v.first} to ${v.last}.`,
    id: `Dicocokkan pada ${v.count} usia, ${v.first} sampai ${v.last}.`,
  }),
  ultimateOnly: () => ({
    en: "The table is select; its ultimate rates were used.",
    id: "Tabel ini tabel seleksi; yang dipakai adalah tingkat ultimanya.",
  }),
  atIssueOnly: () => ({
    en: "The table improves; its rates in the year of issue were used.",
    id: "Tabel ini memuat perbaikan mortalitas; yang dipakai adalah tingkatnya pada tahun polis dimulai.",
  }),
  firstValidAge: ({ age }: { age: number }) => ({
    en: `A is negative, so the first valid age is ${age}.`,
    id: `A negatif, sehingga usia pertama yang sah adalah ${age}.`,
  }),
  undetermined: ({ keys }: { keys: readonly string[] }) => ({
    en: `These ages do not determine ${keys.join(", ")}: the search ended at the edge of the range, or other values fit as well. Use this fit only at these ages.`,
    id: `Usia-usia ini tidak menentukan ${keys.join(", ")}: pencarian berakhir di tepi rentangnya, atau nilai lain sama cocoknya. Pakai hasil ini hanya pada usia-usia tersebut.`,
  }),
  unsettled: () => ({
    en: "The error was still falling slowly when the search ended, so other parameters fit about as well.",
    id: "Galatnya masih turun perlahan ketika pencarian berakhir, sehingga parameter lain hampir sama cocoknya.",
  }),
});

const law = choiceParameter("law", LAW_NAMES, {
  en: `One of: ${LAW_NAMES.join(", ")}.`,
  id: `Salah satu dari: ${LAW_NAMES.join(", ")}.`,
});

function lawParameter(index: number): Parameter<number> {
  const users = LAW_NAMES.filter((name) => index < LAWS[name].parameters.length);
  const meanings = users.map((name) => `${LAWS[name].parameters[index].key} (${name})`).join(", ");
  return numberParameter(`p${index + 1}`, {}, { en: `By law: ${meanings}.`, id: `Menurut hukumnya: ${meanings}.` });
}

const MOST_PARAMETERS = Math.max(...LAW_NAMES.map((name) => LAWS[name].parameters.length));
const laterParameters = Array.from({ length: MOST_PARAMETERS - 1 }, (_, index) => optional(lawParameter(index + 1)));

const lawText = spilling({
  name: "LIFE.LAW",
  group: "mortality",
  summary: {
    en: "The basis text of a law of mortality, for any function's mortality argument.",
    id: "Teks basis suatu hukum mortalitas, untuk argumen mortality pada fungsi mana pun.",
  },
  parameters: [law, lawParameter(0), ...laterParameters],
  example: {
    formula: `=LIFE.LAW("makeham",0.0007,0.00005,1.096)`,
    reading: {
      en: "The force of mortality 0.0007 + 0.00005 × 1.096^x.",
      id: "Laju kematian 0,0007 + 0,00005 × 1,096^x.",
    },
  },
  cell(name, ...given) {
    const { parameters } = LAWS[name];
    const misfit = given.findIndex((value, index) =>
      index < parameters.length ? value === undefined && !parameters[index].optional : value !== undefined,
    );
    const keys = parameters.map(({ key }) => key);
    if (misfit >= 0) throw new Problem(messages.misfit({ name: `p${misfit + 1}`, law: name, keys }));
    const values = given.filter((value) => value !== undefined);
    return within(`law ${name}`, () => writeLaw(name, values));
  },
});

const tableText = block({
  name: "LIFE.MORTALITY",
  group: "mortality",
  summary: {
    en: "The basis text of a mortality table, so that one cell stands for it. It can also scale, shift, close or improve the table.",
    id: "Teks basis suatu tabel mortalitas, sehingga satu sel mewakilinya. Tabel juga dapat diskalakan, digeser, ditutup, atau diberi perbaikan mortalitas.",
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
          en: "Any of first=20; fraction=udd, constant or balducci; close=yes; scale=120%; shift=3; improve=1%; ahead=5.",
          id: "Pilihan: first=20; fraction=udd, constant atau balducci; close=yes; scale=120%; shift=3; improve=1%; ahead=5.",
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
    const { values, rmse, ages, undetermined, settled } = fitLaw(tabulate(table), name, method, from, to);
    const { firstAge } = LAWS[name].build(values);
    const notes = [messages.ages({ count: ages.length, first: ages[0], last: ages[ages.length - 1] })];
    if (table.selection) notes.push(messages.ultimateOnly());
    if (table.improvement) notes.push(messages.atIssueOnly());
    if (firstAge > 0) notes.push(messages.firstValidAge({ age: firstAge }));
    if (undetermined.length > 0) notes.push(messages.undetermined({ keys: undetermined }));
    else if (!settled) notes.push(messages.unsettled());
    return [
      ...values.map((value, index) => [LAWS[name].parameters[index].key, value]),
      ["model", writeLaw(name, values)],
      ["rmse", rmse],
      ["notes", joinNotes(notes)],
    ];
  },
});

export const MORTALITY: readonly Declaration[] = [lawFit, lawText, tableText];
