import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PRESETS } from "../../src/studies/presets";
import { TMPI } from "../../src/studies/userTables";
import { builtSheet } from "./builtSheet";

test.each([
  ["docs/tutorial.md", "en"],
  ["docs/tutorial.id.md", "id"],
])("%s quotes what its study gives, and has its pictures", async (file, language) => {
  const page = readFileSync(file, "utf8");
  const sheet = await builtSheet({
    ...PRESETS[0],
    mortality: [TMPI.male],
    comparisons: [{ mortality: [TMPI.female] }],
  });
  for (const group of ["2023 male", "2023 female"]) {
    const at30 = (await sheet.column("Premiums by age", "Net yearly premium", group))[10];
    expect(page).toContain(`Rp ${Math.round(at30).toLocaleString(language)}`);
  }
  const [kappa, theta, sigma] = await sheet.column("Parameters", "From the sums");
  for (const figure of [kappa.toFixed(4), `${(100 * theta).toFixed(3)}%`, sigma.toFixed(4)]) {
    expect(page).toContain(language === "id" ? figure.replace(".", ",") : figure);
  }
  const pictures = page.match(/images\/[\w.-]+/g);
  expect(
    pictures.filter((picture) => picture.endsWith(`.${language}.png`) && existsSync(`docs/${picture}`)),
  ).toHaveLength(5);
});
