import { execFile } from "node:child_process";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";

/** Left alone, LibreOffice would show the values saved in a workbook and calculate nothing. */
const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>`;

/**
 * Has LibreOffice open files, recalculate them, and save each in the format `to`, such as "pdf", "xlsx" or "fodt".
 * `files` and the result both hold bytes by the given file's name. It is one run, with a profile of its own.
 */
export async function convert(files: Record<string, Uint8Array>, to: string): Promise<Record<string, Buffer>> {
  const folder = await mkdtemp(join(tmpdir(), "aktuaria-office-"));
  try {
    const profile = join(folder, "profile");
    await mkdir(join(profile, "user"), { recursive: true });
    await writeFile(join(profile, "user", "registrymodifications.xcu"), ALWAYS_RECALCULATE);
    const names = Object.keys(files);
    for (const name of names) await writeFile(join(folder, name), files[name]);
    const options = [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless", "--convert-to", to];
    const { stderr } = await promisify(execFile)("soffice", [...options, "--outdir", "saved", ...names], {
      cwd: folder,
    });
    const saved = (name) =>
      readFile(join(folder, "saved", `${parse(name).name}.${to.split(":")[0]}`)).catch(() => {
        throw new Error(`LibreOffice could not open ${name}. ${stderr}`);
      });
    return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await saved(name)])));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
