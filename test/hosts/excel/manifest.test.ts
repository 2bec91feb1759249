import { existsSync, readFileSync } from "node:fs";
import vm from "node:vm";
import { OfficeAddinManifest } from "office-addin-manifest";
import { describe, expect, test } from "vitest";
import { DECLARATIONS } from "../../../src/functions";
import { elementsOf, urlsOf } from "../../support/excel/manifest";
import { builtFile, officeFile, readBuilt } from "../../support/excel/officeJs";

const BASE = "https://localhost:3000/";
const xml = readBuilt("manifest.xml");
const elements = elementsOf(xml);
const tagged = (name) => elements.filter(({ tag }) => tag === name);
const functionsIn = (file) => JSON.parse(readBuilt(file)).functions;

describe("the manifest", () => {
  test("is an Excel task pane add-in to Microsoft's reader, under the id that saved workbooks know", async () => {
    expect(await OfficeAddinManifest.readManifestFile(builtFile("manifest.xml"))).toMatchObject({
      id: "2e0cdd9d-edd5-49c4-a708-c25a4d6ab3f0",
      displayName: "Aktuaria",
      officeAppType: "TaskPaneApp",
      hosts: ["Workbook"],
      permissions: "ReadWriteDocument",
      defaultSettings: { sourceLocation: `${BASE}taskpane.html` },
    });
  });

  test("names only files of the build", async () => {
    const { iconUrl, highResolutionIconUrl, supportUrl } = await OfficeAddinManifest.readManifestFile("manifest.xml");
    const urls = urlsOf(xml);
    expect(urls).toEqual(expect.arrayContaining([iconUrl, highResolutionIconUrl, supportUrl, `${BASE}functions.js`]));
    expect(urls.filter((url) => !url.startsWith(BASE) || !existsSync(builtFile(url.slice(BASE.length))))).toEqual([]);
  });

  test("defines exactly the resources that it refers to, with ids and texts within Office's lengths", () => {
    const resources = tagged("Resources")[0].children.filter(({ id }) => id);
    const referred = new Set(elements.flatMap(({ resid }) => resid ?? []));
    expect(new Set(resources.map(({ id }) => id))).toEqual(referred);
    expect(resources.filter(({ id }) => id.length > 32)).toEqual([]);
    const texts = tagged("bt:String").flatMap((text) => [
      text.DefaultValue,
      ...text.children.map(({ Value }) => Value),
    ]);
    expect(texts.filter((text) => text.length > 125)).toEqual([]);
  });

  test("has icons of the sizes it states", () => {
    const images = tagged("bt:Image").filter(({ size }) => size);
    expect(new Set(images.map(({ size }) => size))).toEqual(new Set(["16", "32", "80"]));
    for (const { size, resid } of images) {
      const png = readFileSync(builtFile(elements.find(({ id }) => id === resid).DefaultValue.slice(BASE.length)));
      expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([Number(size), Number(size)]);
    }
  });

  test("runs functions, ribbon button and pane in one lasting runtime", () => {
    const [{ resid, lifetime }] = tagged("Runtime");
    const sourceOf = (tag) => tagged(tag)[0].children[0].resid;
    expect(lifetime).toBe("long");
    expect([sourceOf("Page"), sourceOf("Action"), tagged("FunctionFile")[0].resid]).toEqual([resid, resid, resid]);
    expect(tagged("Set")).toContainEqual(expect.objectContaining({ Name: "SharedRuntime", MinVersion: "1.1" }));
  });

  test.each(["Namespace", "TaskpaneId", "EquivalentAddins"])("has no %s", (tag) => {
    expect(tagged(tag)).toEqual([]);
  });

  test("gives Indonesian Excel its own descriptions", () => {
    const metadata = elements.find(({ id }) => id === tagged("Metadata")[0].children[0].resid);
    expect(metadata.children).toMatchObject([{ Locale: "id-ID", Value: `${BASE}functions.id.json` }]);
  });
});

describe.each([
  ["en", "functions.json"],
  ["id", "functions.id.json"],
])("the metadata in %s", (language, file) => {
  const functions = functionsIn(file);

  test("declares each function with its description and arguments, all as ranges", () => {
    const range = { type: "any", dimensionality: "matrix" };
    expect(functions).toEqual(
      DECLARATIONS.map(({ name, summary, parameters }) => ({
        id: name,
        name,
        description: summary[language],
        helpUrl: expect.any(String),
        parameters: parameters.map(({ name, help, fallback }) => {
          return { name, description: help[language], optional: fallback && true, ...range };
        }),
        result: range,
      })),
    );
  });

  test("puts optional arguments last", () => {
    for (const { parameters } of functions) {
      expect(parameters.map(({ optional }) => (optional ? "o" : "r")).join("")).toMatch(/^r*o*$/);
    }
  });

  test("links each function to its own section of the help in that language", () => {
    for (const { name, helpUrl } of functions) {
      const [page, anchor] = helpUrl.split("#");
      const html = readBuilt(page);
      expect(html.includes(`<html lang="${language}">`), page).toBe(true);
      expect(html.includes(`<article id="${anchor}"><h3>${name}</h3>`), helpUrl).toBe(true);
    }
  });
});

describe("functions.js", () => {
  test("associates every declared function as it loads, given nothing but CustomFunctions", () => {
    const associated = new Map();
    vm.runInNewContext(readBuilt("functions.js"), {
      CustomFunctions: { associate: (id, run) => associated.set(id, run) },
    });
    expect([...associated.keys()]).toEqual(functionsIn("functions.json").map(({ id }) => id));
    expect(associated.get("INTEREST.DISCOUNT")([[1]], [[0.25]], {})[0][0]).toBeCloseTo(0.8, 14);
  });

  test("has no regex lookbehind, which Safari before 16.4 cannot parse", () => {
    expect(readBuilt("functions.js").match(/\(\?<[=!].{0,40}/g)).toBeNull();
  });

  test("holds no pane, chart or browser-sheet code", () => {
    const packages = readBuilt("licenses/functions.txt").match(/^\* \S+ \d/gm);
    expect(packages.length).toBeGreaterThan(0);
    expect(packages.filter((name) => /react|fluentui|observablehq|univerjs/.test(name))).toEqual([]);
  });
});

test("the build carries the licences of what it bundles, and nothing of Microsoft's office.js", () => {
  const notices = readBuilt("licenses/pages.txt");
  expect(notices).toMatch(/^\* react-dom [\d.]+ \(MIT\).*\n(\* .*\n)*\nMIT License/m);
  expect(notices).not.toContain("@microsoft/office-js");
});

test.each(["taskpane.html", "help.html", "help.id.html"])("%s has a policy that allows no inline script", (page) => {
  const [, policy] = /http-equiv="?Content-Security-Policy"?\s+content="([^"]+)"/.exec(
    readBuilt(page).replaceAll("&#x27;", "'"),
  );
  expect(policy).toMatch(/^default-src '(self|none)';/);
  expect(policy).not.toMatch(/script-src[^;]*('unsafe|\*)/);
});

test("the pane's policy allows the frame that office.js opens, and no other", () => {
  const loader = officeFile("https://appsforoffice.microsoft.com/lib/1/hosted/o15apptofilemappingtable.js");
  const [frame] = /https:[^"]+telemetryproxy\.html/.exec(readFileSync(loader, "utf8"));
  expect(/frame-src ([^;]+)/.exec(readBuilt("taskpane.html"))[1]).toBe(new URL(frame).origin);
});
