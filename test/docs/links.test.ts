// Every relative link and #anchor in the READMEs and the docs leads somewhere.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";

const DOCS = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

const proseOf = (file) => readFileSync(file, "utf8").replace(/```.*?```/gs, "");

const linksOf = (file) =>
  [
    ...proseOf(file)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\(([^)\s]+)\)/g),
  ]
    .map(([, link]) => link)
    .filter((link) => !/^\w+:/.test(link));

/** A heading's anchor is its text in lower case, without punctuation, and with a hyphen for each space. */
const anchorsOf = (file) =>
  [...proseOf(file).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

function resolves(page, link) {
  const [file, anchor] = link.split("#");
  const target = file ? path.join(path.dirname(page), file) : page;
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.each(["README.md", "README.id.md", ...DOCS])("%s has no broken link", (page) => {
  expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test("a missing file or heading counts as broken", () => {
  const links = ["docs/install.md#install", "docs/missing.md", "docs/install.md#missing", "#missing"];
  expect(links.map((link) => resolves("README.md", link))).toEqual([true, false, false, false]);
});

test("the README links to every page of the docs", () => {
  expect(linksOf("README.md")).toEqual(expect.arrayContaining(DOCS));
});
