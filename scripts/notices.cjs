const LicensePlugin = require("webpack-license-plugin");

const HEADING = "Aktuaria's bundles hold code from these packages, under these licences.";
const NO_FILE = "These packages ship no licence file. The standard text of the licence that each names applies.";
const REPORT = "licenses/report.json";

/** Each licence text once, under the packages that share it. */
function noticesText(packages) {
  const titlesByText = new Map();
  for (const { name, version, license, author, licenseText, noticeText } of packages) {
    const text = [licenseText ?? NO_FILE, noticeText ?? ""].join("\n\n").trim();
    const title = `* ${name} ${version} (${license})${author ? `, by ${author}` : ""}`;
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  }
  const sections = [...titlesByText].map(([text, titles]) => `${titles.join("\n")}\n\n${text}`);
  return `${[HEADING, ...sections].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

/** A webpack plugin that writes the licences of the packages in a compilation's bundles to `file`. */
function notices(file) {
  return (compiler) => {
    const options = { outputFilename: REPORT, includeNoticeText: true, additionalFiles: { [file]: noticesText } };
    new LicensePlugin(options).apply(compiler);
    // The plugin always writes its own report too, which repeats every text.
    compiler.hooks.thisCompilation.tap("notices", (compilation) => {
      const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT;
      compilation.hooks.processAssets.tap({ name: "notices", stage }, () => compilation.deleteAsset(REPORT));
    });
  };
}

module.exports = { notices };
