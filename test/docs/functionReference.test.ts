// Writes docs/functions.md from the declarations (`npm run docs`), and fails when the file is out of date.
import { expect, it } from "vitest";
import { POLICY_KEYS } from "../../src/cells/policy/keys";
import { DECLARATIONS } from "../../src/functions";
import { evaluateExample } from "../../src/taskpane/functions/evaluateExample";
import { GROUP_TITLES } from "../../src/taskpane/functions/labels";

const line = (cells) => `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`;
const table = (header, rows) => [header, header.map(() => "---"), ...rows].map(line).join("\n");
const code = (text) => `\`${text}\``;
const link = (title) =>
  `[${title}](#${title
    .toLowerCase()
    .replace(/[^a-z ]/g, "")
    .replaceAll(" ", "-")})`;

/** Eight digits, in texts too, so that the page is the same on every machine. */
const rounded = (number) => Number(Number(number).toPrecision(8));
function shown(cell) {
  if (typeof cell === "string") return cell.replace(/\d\.\d{9,}/g, rounded);
  return Math.abs(cell) >= 1e5
    ? cell.toLocaleString("en-US", {
        maximumFractionDigits: Math.abs(cell) < 1e9 ? 2 : 0,
        maximumSignificantDigits: 11,
        roundingPriority: "lessPrecision",
      })
    : String(rounded(cell));
}

function result(formula) {
  const rows = evaluateExample(formula, "en").map((row) => row.map(shown));
  if (rows.length === 1 && rows[0].length === 1) return `gives ${code(rows[0][0])}.`;
  return `spills\n\n${table(
    rows[0].map(() => ""),
    rows,
  )}`;
}

function entry({ name, summary, parameters, example }) {
  const names = parameters.map((each) => (each.fallback ? `[${each.name}]` : each.name));
  return [
    `### ${name}`,
    code(`${name}(${names.join(", ")})`),
    summary.en,
    table(
      ["argument", "meaning"],
      parameters.map((each, i) => [code(names[i]), each.help.en]),
    ),
    `Example. ${example.reading.en}`,
    `${code(example.formula)} ${result(example.formula)}`,
  ];
}

function reference() {
  const groups = Object.entries(GROUP_TITLES).map(([group, title]) => [
    title.en,
    DECLARATIONS.filter((each) => each.group === group),
  ]);
  return [
    "# Function reference",
    "Generated from the functions' declarations by `npm run docs`. `[x]` is optional. The mathematics, the basis texts and the rules for ranges and blanks are in [Formulas and conventions](formulas.md).",
    table(
      ["group", "functions"],
      groups.map(([title, members]) => [link(title), members.map(({ name }) => link(name)).join(", ")]),
    ),
    "## Policy keys",
    'A `policy` is one text, `"endowment; pay=10; frequency=12"`, or a range with a key and its value on each row.',
    table(
      ["key", "words", "default", "meaning"],
      POLICY_KEYS.map(({ name, words, fallback, help }) => [
        code(name),
        words.map(code).join(", "),
        fallback && code(fallback),
        help.en,
      ]),
    ),
    ...groups.flatMap(([title, members]) => [`## ${title}`, ...members.flatMap(entry)]),
  ].join("\n\n");
}

it("docs/functions.md has every function's example with today's result", async () => {
  await expect(`${reference()}\n`).toMatchFileSnapshot("../../docs/functions.md");
});
