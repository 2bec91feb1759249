import type { Sex } from "../cells/table/table";
import type { LifeTable, MortalityChoice, Study } from "./study";
import { basesOf } from "./variants";

export const TMPI = {
  male: { kind: "builtIn", name: "TMPI2023M" },
  female: { kind: "builtIn", name: "TMPI2023F" },
} as const satisfies Record<Sex, LifeTable>;

function standInFor(mortality: MortalityChoice): Sex | undefined {
  const table = mortality.kind === "fitted" ? mortality.table : mortality;
  return (["male", "female"] as const).find((sex) => table.kind === "builtIn" && table.name === TMPI[sex].name);
}

/** The sexes for which a study uses TMPI 2023. */
export function tmpiSexes(study: Study): Sex[] {
  const used = basesOf(study).flatMap((basis) => basis.mortality.map(standInFor));
  return (["male", "female"] as const).filter((sex) => used.includes(sex));
}

/** Whether TMPI 2023 is used where the published study had another table. */
export function standsInForTable(study: Study): study is Study & { publishedTable: string } {
  return study.publishedTable !== undefined && tmpiSexes(study).length > 0;
}

/** Replaces each table that a study prices on, or fits a law to. */
export function withTables(study: Study, replace: (table: LifeTable) => LifeTable): Study {
  const replaced = (lives: readonly MortalityChoice[]): MortalityChoice[] =>
    lives.map((mortality) => {
      if (mortality.kind === "law") return mortality;
      return mortality.kind === "fitted" ? { ...mortality, table: replace(mortality.table) } : replace(mortality);
    });
  return {
    ...study,
    mortality: replaced(study.mortality),
    comparisons: study.comparisons.map((other) => ({
      ...other,
      mortality: other.mortality && replaced(other.mortality),
    })),
  };
}

/** Puts the user's own tables wherever TMPI 2023 stands in for the published one. */
export function withUserTables(study: Study, tables: Partial<Record<Sex, LifeTable>>): Study {
  return withTables(study, (table) => {
    const sex = study.publishedTable && standInFor(table);
    return (sex && tables[sex]) || table;
  });
}
