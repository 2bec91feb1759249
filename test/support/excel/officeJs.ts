import { readFileSync } from "node:fs";
import path from "node:path";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const PACKAGE = "node_modules/@microsoft/office-js/dist";

/** The file of Microsoft's package that stands for a URL of its CDN. */
export function officeFile(url: string) {
  return url.startsWith(CDN) ? path.join(PACKAGE, url.slice(CDN.length)) : undefined;
}

export function builtFile(name: string) {
  return path.join(process.env.DIST, name);
}

export function readBuilt(name: string) {
  return readFileSync(builtFile(name), "utf8");
}

/** The ExcelApi version that the manifest requires. The stand-in offers no more. */
export function manifestApiLevel() {
  return /Name="ExcelApi" MinVersion="([\d.]+)"/.exec(readBuilt("manifest.xml"))[1];
}
