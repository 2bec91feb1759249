import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { OfficeAddinManifest } from "office-addin-manifest";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { excelHost } from "../../src/hosts/excel/host";
import { aktuaria, temporaryFolder } from "../support/cli";
import { startExcel } from "../support/excel/inNode";
import { elementsOf, runtimeUrl, urlsOf } from "../support/excel/manifest";
import { readBuilt } from "../support/excel/officeJs";

const BASE = "https://example.edu/kelas/aktuaria/";
const manifest = (...args) => aktuaria(["manifest", ...args]).stdout;

test("--help lists the commands and flags that people's scripts rely on", () => {
  const { status, stdout } = aktuaria(["--help"]);
  expect(status).toBe(0);
  expect(stdout.match(/--[\w-]+|aktuaria \w+/g)).toEqual(
    expect.arrayContaining([
      ...["aktuaria manifest", "aktuaria export", "aktuaria example"],
      ...[
        "--port",
        "--https",
        "--cert",
        "--key",
        "--url",
        "--namespace",
        "--manifest-version",
        "--out",
        "--language",
        "--help",
        "--version",
      ],
    ]),
  );
});

test("--version prints the package's", () => {
  expect(aktuaria(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  ["--prot 80", "Unknown option '--prot'"],
  ["--port", "argument missing"],
  ["--port 70000", '--port is "70000"'],
  ["--port 30x", '--port is "30x"'],
  ["--cert a.pem", "--cert and --key go together"],
  ["--https --cert LICENSE --key LICENSE", "must be a PEM certificate"],
  [`--url ${BASE}`, "--url does not apply to serving"],
  ["deploy", '"deploy" is not a command'],
  [`export --url ${BASE}`, "export needs one folder"],
  ["example 1", "example needs a number and --out"],
  ["example --out a.xlsx", "example needs a number and --out"],
  ["example 1 --out a.pdf", '--out is "a.pdf"'],
  ["example 1 --out a.xlsx --language de", '--language is "de"'],
  ["example 1 --out a.xlsx --port 1", "--port does not apply to example"],
  ["example 0 --out a.xlsx", 'no example "0"'],
  ["example 1.5 --out a.xlsx", 'no example "1.5"'],
  ["example 2 --out no/such/folder/a.xlsx", "does not exist"],
  ["manifest", "manifest needs --url"],
  ["manifest --url http://example.edu", "only over https"],
  ["manifest --url file:///aktuaria", "not a full address"],
  ["manifest --url example.edu/aktuaria", "not a full address"],
  ["manifest --url https://me:secret@example.edu", "user name or password"],
  ["manifest --url https://example.edu/?v=1", "no ? or #"],
  ["manifest --url https://example.edu/#", "no ? or #"],
  ["manifest --url https://example.edu/index.html", "names a file"],
  [`manifest --url ${BASE} --namespace=`, '--namespace is ""'],
  [`manifest --url ${BASE} --namespace 1A`, "Use a letter"],
  [`manifest --url ${BASE} --namespace A<B`, "Use a letter"],
  [`manifest --url ${BASE} --namespace AKT1`, "cell address"],
  [`manifest --url ${BASE} --namespace R1C1`, "cell address"],
  [`manifest --url ${BASE} --manifest-version 0.9`, '--manifest-version is "0.9"'],
  [`manifest --url ${BASE} --manifest-version 1.2.3.4.5`, "up to four whole numbers"],
  [`manifest --url ${BASE} --manifest-version v2`, "up to four whole numbers"],
])("aktuaria %s is refused in words", (line, words) => {
  const { status, stdout, stderr } = aktuaria(line.split(" "));
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe("manifest", () => {
  test.each([
    [BASE, BASE],
    ["https://example.edu/kelas/aktuaria", BASE],
    ["https://Example.edu:8443", "https://example.edu:8443/"],
    ['https://example.edu/R&D $& "2025"', "https://example.edu/R&D%20$&%20%222025%22/"],
  ])("moves every address under %s", (given, base) => {
    const moved = urlsOf(readBuilt("manifest.xml")).map((url) => base + new URL(url).pathname.slice(1));
    expect(urlsOf(manifest("--url", given))).toEqual(moved);
  });

  test("keeps the add-in's id, and has no namespace unless asked", async () => {
    const file = path.join(temporaryFolder(), "manifest.xml");
    writeFileSync(file, manifest("--url", BASE));
    const { id } = await OfficeAddinManifest.readManifestFile("manifest.xml");
    expect(await OfficeAddinManifest.readManifestFile(file)).toMatchObject({
      id,
      iconUrl: `${BASE}assets/icon-32.png`,
    });
    expect(readFileSync(file, "utf8")).not.toMatch(/namespace/i);
  });

  test("--manifest-version sets the version and nothing else, in export too", () => {
    const flags = ["--url", BASE, "--manifest-version", "2.10.0.3"];
    const expected = manifest("--url", BASE).replace(/<Version>[\d.]+</, "<Version>2.10.0.3<");
    expect(expected).toContain("2.10.0.3");
    expect(manifest(...flags)).toBe(expected);
    const folder = temporaryFolder();
    aktuaria(["export", folder, ...flags]);
    expect(readFileSync(path.join(folder, "manifest.xml"), "utf8")).toBe(expected);
  });

  test("--namespace reaches Excel's registration and the formulas that the pane writes", async () => {
    const xml = manifest("--url", BASE, "--namespace", "akt");
    const elements = elementsOf(xml);
    const extension = elements.find((element) => element["xsi:type"] === "CustomFunctions");
    const { tag, resid } = extension.children.at(-1);
    expect([tag, elements.find(({ id }) => id === resid).DefaultValue]).toEqual(["Namespace", "AKT"]);

    const excel = await startExcel();
    const { workbook } = excelHost(`${runtimeUrl(xml).search}&_host_Info=Excel$Win32`);
    const blocks = [{ row: 0, column: 0, cells: [[{ formula: '=SUM(CIR.BOND(1,0.5,0.05,0.1))&"CIR.BOND(1)"' }]] }];
    await workbook.write("Sheet1", { blocks, styles: [] });
    await workbook.addSheet({ name: "Study", blocks, styles: [], charts: [] });
    const written = ['=SUM(AKT.CIR.BOND(1,0.5,0.05,0.1))&"CIR.BOND(1)"'];
    expect(excel.book.sheets.map((sheet) => sheet.formulas())).toEqual([written, written]);
  });
});

describe("export", () => {
  test("writes a site that has all that its manifest and its help links name", () => {
    const folder = path.join(temporaryFolder(), "site");
    expect(aktuaria(["export", folder, "--url", BASE, "--namespace", "AKT"]).status).toBe(0);
    const exported = (file) => readFileSync(path.join(folder, file), "utf8");
    expect(exported("manifest.xml")).toBe(manifest("--url", BASE, "--namespace", "AKT"));
    const helpUrls = JSON.parse(exported("functions.json")).functions.map(({ helpUrl }) => helpUrl);
    for (const url of [...urlsOf(exported("manifest.xml")), ...helpUrls]) {
      expect(url.startsWith(BASE) && existsSync(path.join(folder, url.slice(BASE.length).split(/[?#]/)[0])), url).toBe(
        true,
      );
    }
  });

  test("overwrites nothing", () => {
    const folder = temporaryFolder();
    writeFileSync(path.join(folder, "help.html"), "mine");
    expect(aktuaria(["export", folder, "--url", BASE]).stderr).toContain("already holds files");
    expect(readFileSync(path.join(folder, "help.html"), "utf8")).toBe("mine");
  });
});
