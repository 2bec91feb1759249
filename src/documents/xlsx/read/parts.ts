// The XML parts of a workbook, made safe and plain for the converter.
import { parseXML } from "@borgar/simple-xml";
import { columnLetters } from "../../../studies/address";
import { areaOf } from "../areas";
import type { Allowance } from "./unpack";

/** Each part's XML, by its path. */
export type Parts = ReadonlyMap<string, string>;

/** Even an empty part takes time to read. */
const LEAST_PART = 1000;

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1];

const linksOf = (parts: Parts, path: string): string => parts.get(path.replace(/(.*\/)?(.*)/, "$1_rels/$2.rels")) ?? "";

/** The paths that a part's relationships lead to, by their ids. */
function relationships(parts: Parts, path: string): Map<string | null, string> {
  const xml = linksOf(parts, path);
  const links = xml ? parseXML(xml).getElementsByTagName("Relationship") : [];
  return new Map(
    links
      .filter((link) => link.getAttribute("TargetMode") !== "External")
      .map((link) => [
        link.getAttribute("Id"),
        new URL(link.getAttribute("Target") ?? "", `part:/${path}`).pathname.slice(1),
      ]),
  );
}

/** The XML of each sheet, by the sheet's position. Undefined if the archive holds no workbook. */
export function sheetParts(parts: Parts): string[] | undefined {
  for (const path of relationships(parts, "").values()) {
    const root = parts.has(path) ? parseXML(parts.get(path) ?? "").root : null;
    if (root?.tagName !== "workbook") continue;
    const targets = relationships(parts, path);
    return root
      .querySelectorAll("sheets > sheet")
      .map((sheet) => parts.get(targets.get(sheet.getAttribute("r:id")) ?? "") ?? "");
  }
  return undefined;
}

/** The converter reads a part once for each mention of it, so a file that repeats its mentions is as large as their sum. */
export function chargeRepeats(parts: Parts, allowance: Allowance): void {
  const read = new Set<string>();
  const visit = (path: string): void => {
    const xml = parts.get(path);
    if (xml === undefined) return;
    if (read.has(path)) allowance.spend(xml.length + linksOf(parts, path).length + LEAST_PART);
    read.add(path);
    const targets = relationships(parts, path);
    const mentions = targets.size > 0 ? [...xml.matchAll(/:id\s*=\s*["']([^"']*)/g)].map(([, id]) => id) : [];
    const mentioned = new Set<string | null>(mentions);
    for (const id of [...mentions, ...[...targets.keys()].filter((id) => !mentioned.has(id))])
      visit(targets.get(id) ?? "");
  };
  for (const path of relationships(parts, "").values()) visit(path);
}

/**
 * Spells out what the format allows and the converter misses: `true` for 1, as LibreOffice writes it, and cells with
 * no address. It also charges for the formulas that are stored once and fill many cells.
 */
export function mend(xml: string, allowance: Allowance): string {
  const shared = new Map<string | undefined, number>();
  let [row, column] = [0, 0];
  return xml.replace(
    /<((?:\w+:)?(row|col|c|f|workbookPr))(?=[\s/>])([^<>]*)>([^<]*)/g,
    (whole, tag: string, name, rest: string, text: string) => {
      if (name === "c") {
        const address = attribute(rest, "r");
        column = address ? areaOf(address).column + 1 : column + 1;
        return address ? whole : `<${tag} r="${columnLetters(column - 1)}${row}"${rest}>${text}`;
      }
      if (name === "f") {
        const [type, group] = [attribute(rest, "t"), attribute(rest, "si")];
        if (type === "shared" && !shared.has(group)) shared.set(group, text.length);
        else if (type === "shared") allowance.spend(shared.get(group) ?? 0);
        if (type === "array") {
          const { rows, columns } = areaOf(attribute(rest, "ref") ?? "A1");
          allowance.spend(rows * columns);
        }
        return whole;
      }
      if (name === "row") [row, column] = [Number(attribute(rest, "r") ?? row + 1), 0];
      return `<${tag}${rest.replace(/(\s(?:hidden|date1904)\s*=\s*["'])true/, (_, start) => `${start}1`)}>${text}`;
    },
  );
}
