import { beforeAll, describe, expect, test } from "vitest";
import { valuesOf } from "../../src/documents/book";
import { exampleWorkbook } from "../../src/documents/exampleWorkbook";
import { writeXlsx } from "../../src/documents/xlsx/writeXlsx";
import { LANGUAGES } from "../../src/engine/message";
import { call } from "../../src/functions";
import { address } from "../../src/studies/address";
import { buildStudy } from "../../src/studies/buildStudy";
import { PRESETS } from "../../src/studies/presets";
import { findStudy } from "../../src/studies/stored/findStudy";
import { byAddress, opened, refusal, unzipped, zipped } from "../documents/files";
import { SAMPLE_BOOK } from "../documents/sampleBook";
import { differences } from "../studies/builtSheet";
import { within, WORKED, workedStudy, workingOf } from "../studies/workedStudies";
import { convert } from "../support/libreOffice";

const EXAMPLES = PRESETS.flatMap((study, index) =>
  LANGUAGES.map((language) => [`${index + 1}-${language}.xlsx`, study, language]),
);
const WORKINGS = [["the main example", [PRESETS[0], ["DEMOIVRE(omega=111)"]]], ...Object.entries(WORKED)].map(
  ([name, [changes, mortality]], index) => [name, `working-${index}.xlsx`, workedStudy(changes), mortality],
);
const BENEFIT = 123_456_789;
const RATE = 0.06;

/** The default download with the benefit and one rate typed over, and every saved result left as it was. */
function edited(study) {
  const { outline, calculated } = buildStudy(study, "en");
  const worksheet = outline.tables.find(({ kind }) => kind === "worksheet");
  const history = worksheet && { ...worksheet.data, column: 2, columns: 1 };
  const rateCell = history
    ? { ...history, row: history.row + 20, rows: 1 }
    : outline.inputs.flatMap(({ rows }) => rows).find(({ symbol }) => ["i", "δ", "r₀"].includes(symbol)).cells;
  const parts = unzipped(exampleWorkbook(study, "en"));
  const path = "xl/worksheets/sheet1.xml";
  for (const [area, value] of [
    [rateCell, RATE],
    [outline.contract.benefit, BENEFIT],
  ]) {
    parts[path] = parts[path].replace(
      new RegExp(`(<c r="${address(area)}"[^>]*><v>)[^<]*`),
      (_, start) => start + value,
    );
  }
  return { bytes: zipped(parts), rates: history && within(calculated, history).with(20, [RATE]) };
}

/** The interest of that edited sheet, by the engine alone. */
function interestOf({ kind, model, estimator, discounting, kappa, theta, sigma }, rates) {
  if (kind === "flat" || kind === "force") return kind === "flat" ? RATE : `FORCE(delta=${RATE})`;
  const fitted = () =>
    call(`${model}.FIT`, [rates, 1 / 12, estimator, "decimal"])
      .slice(0, 4)
      .map(([, value]) => value);
  return call(`${model}.MODEL`, [...(rates ? fitted() : [kappa, theta, sigma, RATE]), discounting]);
}

let saved;
beforeAll(async () => {
  const files = [
    ...EXAMPLES.map(([file, study, language]) => [file, exampleWorkbook(study, language)]),
    ...WORKINGS.map(([, file, study]) => [file, edited(study).bytes]),
    ["sample.xlsx", writeXlsx(SAMPLE_BOOK, "anySpreadsheet").bytes],
    ["calls.xlsx", writeXlsx(SAMPLE_BOOK, "withAktuaria").bytes],
  ];
  saved = await convert(Object.fromEntries(files), "xlsx");
}, 600_000);

test.each(EXAMPLES)(
  "example %s recalculates with no error, and keeps its charts and its study",
  async (file, study, language) => {
    const built = buildStudy(study, language);
    const { sheet } = await opened(saved[file]);
    const values = valuesOf(sheet, file);
    expect(Object.entries(byAddress(sheet)).filter(([, { error }]) => error)).toEqual([]);
    // The download has a legend of its own.
    expect(differences(values, built.calculated)).toEqual([expect.stringContaining("Aktuaria")]);
    const drawn = ({ charts }) => charts.map(({ title, series }) => [title, series.map(({ x, y }) => [x, y])]);
    expect(drawn(sheet)).toEqual(drawn(built.plan));
    expect(sheet.hiddenRows).toEqual(built.plan.hiddenRows.toSorted((a, b) => a - b));
    expect(findStudy(values).study.title).toEqual(study.title);
  },
);

test.each(WORKINGS)("%s: the working follows a changed rate and benefit", async (_, file, study, mortality) => {
  const values = valuesOf((await opened(saved[file])).sheet, file);
  const { premium, reserve } = workingOf(buildStudy(study, "en"));
  const term = study.term.toAge ? study.term.toAge - study.ages[0] + 1 : study.term;
  const contract = [[study.ages], term, BENEFIT, interestOf(study.interest, edited(study).rates), [mortality]];
  const policy = `${study.policy.product ?? "term"}; claims=${study.policy.claims ?? "end"}`;
  const ours = (name, ...duration) =>
    call(`${study.ages.length > 1 ? "JOINT" : "LIFE"}.${name}`, [...contract, ...duration, policy])[0][0];
  const [[, benefits, , yearly]] = within(values, premium.data);
  expect(Math.abs(benefits / ours("APV") - 1)).toBeLessThan(1e-9);
  expect(Math.abs(yearly / ours("PREMIUM") - 1)).toBeLessThan(1e-9);
  expect(Math.abs(within(values, reserve.data)[5][3] / ours("RESERVE", 5) - 1)).toBeLessThan(1e-9);
});

test("values are struck through once an input has changed, and the working is not", async () => {
  const files = { "built.xlsx": exampleWorkbook(PRESETS[0], "en"), "edited.xlsx": edited(PRESETS[0]).bytes };
  const pages = await convert(files, "html");
  const [built, changed] = Object.keys(files).map((file) => String(pages[file]).split("<tr"));
  const isStruck = (row) => row.includes("<s>");
  const rowWith = (text) => changed.find((row) => row.includes(text));
  expect(built.filter(isStruck)).toEqual([]);
  // The headline premium, a total of values, and the working's own premium.
  expect(
    [rowWith("Rp 1,249,177"), changed.findLast((row) => row.includes(">Total<")), rowWith(">Working<")].map(isStruck),
  ).toEqual([true, true, false]);
});

describe("a book saved again by LibreOffice", () => {
  test("keeps its values, texts, names and layout", async () => {
    const { book } = await opened(saved["sample.xlsx"]);
    SAMPLE_BOOK.sheets.forEach((sheet, index) => {
      const { name, merges, hiddenRows = [], hiddenColumns = [], choices = [], hidden = false } = sheet;
      expect(valuesOf(book.sheets[index], "")).toEqual(valuesOf(sheet, ""));
      expect(book.sheets[index]).toMatchObject({ name, merges, hiddenRows, hiddenColumns, choices, hidden });
    });
    expect(book.names).toEqual(expect.arrayContaining(SAMPLE_BOOK.names));
  });

  test("keeps our calls", async () => {
    const { cells } = await opened(saved["calls.xlsx"]);
    expect(cells.B4.formula).toBe(byAddress(SAMPLE_BOOK.sheets[0]).B4.formula);
  });

  test("as an .xls gets the message for one", async () => {
    const { "old.xlsx": old } = await convert({ "old.xlsx": saved["sample.xlsx"] }, "xls");
    expect((await refusal(old)).code).toBe("xlsx.oldFormat");
  });
});
