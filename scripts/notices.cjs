const LicensePlugin = require("webpack-license-plugin");

const HEADING = "Aktuaria's bundles hold code from these packages, under these licences.";

function notice({ name, version, license, author, licenseText, noticeText }) {
  const title = `${name} ${version} (${license})${author ? `, by ${author}` : ""}`;
  return [title, licenseText, noticeText].filter(Boolean).join("\n\n").trim();
}

/** A webpack plugin that writes the licences of the packages in a compilation's bundles to `file`. */
function notices(file) {
  return new LicensePlugin({
    outputFilename: file.replace(/\.txt$/, ".json"),
    includeNoticeText: true,
    additionalFiles: {
      [file]: (packages) => `${[HEADING, ...packages.map(notice)].join(`\n\n${"-".repeat(80)}\n`)}\n`,
    },
  });
}

module.exports = { notices };
