import { expect, test } from "vitest";
import { buildStudy } from "../../src/studies/buildStudy";
import { PRESETS } from "../../src/studies/presets";
import { estimate } from "../../src/studies/presets/preset";
import { USUAL_TABLES } from "../../src/studies/tables/kinds";
import { differsFrom, isComplete, ownStudy, upToDate, withInterest, withLives } from "../../src/taskpane/tables/draft";
import { offersFor } from "../../src/taskpane/tables/form/comparisons";

const [MAIN] = PRESETS;
const numbered = PRESETS.map((study, index) => ({ number: index + 1, study }));

test("the thesis columns follow the study's model, and go when there is none", () => {
  expect(withInterest(MAIN, estimate("VASICEK", "mle")).comparisons).toEqual([
    { interest: estimate("VASICEK", "mle", "thesis") },
  ]);
  const flat = withInterest(MAIN, { kind: "flat", rate: 0.05 });
  expect(flat.comparisons).toEqual([]);
  expect(flat.sensitivities).toEqual([{ down: { input: "rate" }, quantity: "premium" }]);
});

test("an example keeps its notes for another choice of tables, and loses them for another input", () => {
  expect(differsFrom(MAIN, { ...MAIN, tables: ["steps"], money: "plain" })).toBe(false);
  const changed = { ...MAIN, term: "life", ages: [30, 25] };
  expect(differsFrom(MAIN, changed)).toBe(true);
  expect(ownStudy(changed)).toMatchObject({
    notes: [],
    title: { en: "Whole life insurance on 2 lives: CIR, De Moivre" },
  });
});

test.each([{ benefit: NaN }, { ages: [30, NaN] }, { interest: { kind: "curve", curve: "spot", values: [] } }])(
  "a study with %j is incomplete",
  (changes) => expect(isComplete({ ...MAIN, ...changes })).toBe(false),
);

test("a named table that was edited after it was picked is previewed as it is now", () => {
  const [old, fresh] = ["SULT", "ILT"].map((text) => ({ kind: "named", name: "Mine", cells: [[text]] }));
  expect(upToDate({ ...MAIN, mortality: [old] }, [fresh], undefined).mortality).toEqual([fresh]);
});

test.each(numbered.slice(0, 19))("example $number still builds after any one step in the form", ({ study }) => {
  expect(isComplete(study)).toBe(true);
  const adults = { ...study, ages: study.ages.map((age) => Math.max(age, 30)), rows: { from: 30, to: 40, step: 10 } };
  const start = { ...withLives(adults, study.ages.length, adults.rows), tables: USUAL_TABLES };
  const steps = [
    ...[{ kind: "flat", rate: 0.05 }, { kind: "path" }, estimate("CIR", "mle")].map((interest) =>
      withInterest(start, interest),
    ),
    ...[1, 3].map((lives) => withLives(start, lives, start.rows)),
    ...offersFor(start, []).map(({ comparison }) => ({ ...start, comparisons: [comparison] })),
  ];
  for (const next of steps) expect(buildStudy(ownStudy(next), "id").outline.tables.length).toBeGreaterThanOrEqual(5);
});
