// Whoever does what a message says must get the right table or another message, never a wrong table.
import fc from "fast-check";
import { expect, test } from "vitest";
import { messages } from "../../src/cells/table/messages";
import { readTable } from "../../src/cells/table/readTable";
import { Problem } from "../../src/engine/message";
import { blanks, rectangle, SEEDED, transpose } from "./reading";

/** A range is a list of columns. Each has its header, its cells, and what its owner knows it to be. */
const column = (header, cells, truly = header) => ({ header, cells, truly });

const YEARS = 12;
const rateAt = (age) => Number((0.0004 * 1.09 ** age).toPrecision(6));
/** A life selected `year` years ago has this share of the ultimate rate. */
const SHARES = [0.9, 0.95];
const survivors = (ages, radix) =>
  ages.map((_, at) => ages.slice(0, at).reduce((l, age) => l * (1 - rateAt(age)), radix));

const AGE_COLUMNS = {
  plain: (ages) => [column("Age", ages)],
  unheaded: (ages) => [column("", ages)],
  none: () => [],
  open: (ages) => [column("Age", ages.with(-1, `${ages.at(-1)}+`))],
  intervals: (ages) => [
    column(
      "Age",
      ages.map((age) => `${age}–${age + 1}`),
    ),
  ],
};

/** Columns that look like a table and are none. */
const DECOYS = [
  (ages) => [
    column(
      "Year",
      ages.map(() => 2021),
    ),
  ],
  (ages) => [
    column(
      "",
      ages.map(() => 2021),
    ),
  ],
  (ages) => [
    column(
      "Cohort",
      ages.map((age) => 2021 - age),
    ),
  ],
  (ages) => [
    column(
      "AgeInt",
      ages.map(() => 1),
    ),
  ],
  (ages) => [
    column(
      "nMx",
      ages.map((age) => -Math.log1p(-rateAt(age))),
    ),
  ],
  (ages) => [
    column(
      "ex",
      ages.map((age) => (100 - age) * 0.7),
    ),
  ],
  (ages) => {
    const lived = survivors(ages, 1e5).map((alive, at) => alive * (1 - rateAt(ages[at]) / 2));
    return [
      column("Lx", lived),
      column(
        "Tx",
        lived.map((_, at) => lived.slice(at).reduce((a, b) => a + b)),
      ),
    ];
  },
];

const VALUE_COLUMNS = [
  (ages) => [column("qx", ages.map(rateAt))],
  (ages) => [column("Male", ages.map(rateAt), "qx")],
  (ages) => [column("lx", survivors(ages, 1e5))],
  (ages) => [column("Table", survivors(ages, 1), "lx")],
  (ages) => [
    column(
      "qx",
      ages.map((age) => 1000 * rateAt(age)),
      "1000qx",
    ),
  ],
  (ages) => [
    column(
      "px",
      ages.map((age) => 1000 * (1 - rateAt(age))),
      "1000px",
    ),
  ],
  (ages) => [
    column(
      "px",
      ages.map((age) => 100 * (1 - rateAt(age))),
      "px (%)",
    ),
  ],
  (ages) => [
    column(
      "hazard",
      ages.map((age) => -Math.log1p(-rateAt(age))),
    ),
  ],
  (ages) => [column("qx", ages.map(rateAt)), column("Copy", ages.map(rateAt))],
];

const yearly = fc
  .record({
    first: fc.integer({ min: 20, max: 70 }),
    ageColumn: fc.constantFrom(...Object.keys(AGE_COLUMNS)),
    decoys: fc.subarray(DECOYS, { maxLength: 2 }),
    values: fc.constantFrom(...VALUE_COLUMNS),
  })
  .map(({ first, ageColumn, decoys, values }) => {
    const ages = Array.from({ length: YEARS }, (_, at) => first + at);
    const rates = values(ages);
    // An open age's row is for the rest of life.
    if (ageColumn === "open" && rates[0].truly === "qx") for (const { cells } of rates) cells[YEARS - 1] = 1;
    return { first, columns: [...AGE_COLUMNS[ageColumn](ages), ...decoys.flatMap((decoy) => decoy(ages)), ...rates] };
  });

/** No reading of these is right, since their rates are for five years each. */
const abridged = fc
  .tuple(
    fc.constantFrom(
      (age) => age,
      (age) => `${age}-${age + 4}`,
      (age) => `${age} to ${age + 5}`,
    ),
    fc.constantFrom("Age", "Kelompok", ""),
    fc.boolean(),
  )
  .map(([label, header, numbered]) => {
    const ages = [0, 5, 10, 15, 20, 25];
    const rates = column(
      "qx",
      ages.map((age) => 5 * rateAt(age)),
    );
    const numbers = numbered
      ? [
          column(
            "No",
            ages.map((_, at) => at + 1),
          ),
        ]
      : [];
    return { first: 0, columns: [...numbers, column(header, ages.map(label)), rates] };
  });

const select = fc
  .tuple(fc.integer({ min: 20, max: 60 }), fc.boolean(), fc.boolean())
  .map(([first, attained, ownAges]) => {
    const ages = Array.from({ length: YEARS }, (_, at) => first + at);
    const years = SHARES.map((share, year) =>
      column(
        `Year ${year + 1}`,
        ages.map((age) => share * rateAt(attained ? age : age + year)),
      ),
    );
    const rows = column("Age", ages, attained ? "Attained age" : "Issue age");
    const beside = ownAges ? [column("Attained age", ages)] : [];
    return { first, columns: [rows, ...years, ...beside, column("Ultimate", ages.map(rateAt))] };
  });

const withOptions = (state, options) => ({ ...state, options: { ...state.options, ...options } });

/** Gives each column the header that is true of it, if the message offers that header. */
function headAsOffered(state, { en }) {
  const columns = state.columns.map((each) => (en.includes(each.truly) ? { ...each, header: each.truly } : each));
  return [{ ...state, columns }];
}

/** Every column that the message names, by its header and by its position, and its example. */
function chooseNamed(state, { en }) {
  const names = [...en.matchAll(/"([^"]+)" \((?:column|row)/g)].map(([, name]) => name);
  const positions = [...en.matchAll(/(?:column |row |range,)(\d+)/g)].map(([, position]) => Number(position));
  return [...names, ...positions].map((choice) => withOptions(state, { column: choice }));
}

/** What a reader does next, for each message. */
const FOLLOW = {
  noAges: (state) => [withOptions(state, { first: state.first })],
  firstDisagrees: (state) => [withOptions(state, { first: undefined })],
  severalTables: chooseNamed,
  noSuchColumn: chooseNamed,
  outOfRange: headAsOffered,
  survivorsRise: headAsOffered,
  survivorsOrSurvival: headAsOffered,
  looksAttained: headAsOffered,
  ultimateAges(state, reason) {
    const [headed] = headAsOffered(state, reason);
    const [ages] = headed.columns;
    if (ages.truly === "Attained age") return [headed];
    return [{ ...headed, columns: headed.columns.toSpliced(-1, 0, column("Attained age", ages.cells)) }];
  },
  central(state, { en }) {
    const { cells } = state.columns[/(?:column|row) (\d+)/.exec(en)[1] - 1];
    const converted = column(
      "qx",
      cells.map((rate) => 1 - Math.exp(-rate)),
    );
    return [withOptions({ ...state, columns: [...state.columns, converted] }, { column: undefined })];
  },
};

/** These ask for other data or a corrected cell, or are no refusals. */
const NO_NEXT_STEP = `summary open openAge abruptEnd abridged tooLarge noRates severalAgeColumns notAnAge ageGap
  agesStartAgain zeroOrBlank notANumber thousandsOrDecimals notScaled percentOrNot endsEarly noUltimate`.split(/\s+/);

function expectRight({ firstAge, q, select: grid }) {
  expect(q).toEqual(q.map((_, at) => expect.closeTo(rateAt(firstAge + at), 9)));
  for (const [at, row] of grid?.q.entries() ?? []) {
    expect(row).toEqual(row.map((_, year) => SHARES[year] * rateAt(grid.firstAge + at + year)));
  }
}

test("every message is either followed below or has no step to follow", () => {
  expect([...Object.keys(FOLLOW), ...NO_NEXT_STEP].sort()).toEqual(Object.keys(messages).sort());
});

test("following a message's advice gives the right table or another message", () => {
  const [followed, cured] = [new Set(), new Set()];
  function attempt(state, path = []) {
    const lines = state.columns.map(({ header, cells }) => [header || null, ...cells]);
    const grid = rectangle(state.turned ? lines : transpose(lines), state.blank);
    try {
      expectRight(readTable(grid, { argument: "table", ...state.options }).rates);
      for (const code of path) cured.add(code);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const code = error.reason.code.replace("table.", "");
      if (!FOLLOW[code] || path.includes(code)) return;
      followed.add(code);
      for (const next of FOLLOW[code](state, error.reason)) attempt(next, [...path, code]);
    }
  }
  const start = fc.record({
    turned: fc.boolean(),
    blank: blanks,
    column: fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined, freq: 2 }),
    guessesFirst: fc.boolean(),
  });
  fc.assert(
    fc.property(
      fc.oneof(yearly, yearly, yearly, abridged, select),
      start,
      (range, { column: choice, guessesFirst, ...layout }) => {
        const hasAges = range.columns[0].header === "Age";
        attempt({ ...range, ...layout, options: { column: choice, first: guessesFirst && hasAges ? 0 : undefined } });
      },
    ),
    { ...SEEDED, numRuns: 600 },
  );
  expect([...cured].sort()).toEqual([...followed].sort());
  expect(cured.size).toBeGreaterThanOrEqual(9);
});
