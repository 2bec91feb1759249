import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { type Hosting, isMetadata, manifestFor, metadataFor } from "./deployment";
import { Mistake } from "./mistake";

/** The build, and the address at which people reach it. */
export interface Site extends Hosting {
  readonly root: string;
}

/** This program, and the parts that it loads on demand. */
const PROGRAM = ["cli.js", "cli"];

/** The build's public files, as paths with `/`. Links, hidden files and this program are not among them. */
export async function siteFiles(root: string, folder = ""): Promise<string[]> {
  const files: string[] = [];
  for (const entry of await readdir(path.join(root, folder), { withFileTypes: true })) {
    const file = folder + entry.name;
    if (entry.name.startsWith(".") || PROGRAM.includes(file)) continue;
    if (entry.isDirectory()) files.push(...(await siteFiles(root, `${file}/`)));
    else if (entry.isFile()) files.push(file);
  }
  return files;
}

/** A file as it is published: the two kinds that hold absolute addresses get the site's. */
export async function published(site: Site, file: string): Promise<Buffer | string> {
  const { root, base } = site;
  const content = await readFile(path.join(root, file));
  if (isMetadata(file)) return metadataFor(content.toString(), base);
  // Over plain HTTP there is no manifest that Excel would take, so it keeps its own HTTPS address.
  if (file === "manifest.xml" && base.startsWith("https:")) return manifestFor(content.toString(), site);
  return content;
}

export async function exportSite(site: Site, folder: string): Promise<void> {
  if (existsSync(folder) && (await readdir(folder)).length > 0) {
    throw new Mistake(`${folder} already holds files. Name a new or empty folder.`);
  }
  for (const file of await siteFiles(site.root)) {
    await mkdir(path.dirname(path.join(folder, file)), { recursive: true });
    await writeFile(path.join(folder, file), await published(site, file));
  }
}
