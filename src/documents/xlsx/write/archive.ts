import { strToU8, zipSync } from "fflate";
import { NAMESPACES, tag } from "./xml";

const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument.";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** Each kind of part, named as its relationship is, with the stem of its path and its content type. */
const KINDS = {
  officeDocument: ["workbook", "spreadsheetml.sheet.main"],
  worksheet: ["worksheets/sheet#", "spreadsheetml.worksheet"],
  styles: ["styles", "spreadsheetml.styles"],
  sheetMetadata: ["metadata", "spreadsheetml.sheetMetadata"],
  drawing: ["drawings/drawing#", "drawing"],
  chart: ["charts/chart#", "drawingml.chart"],
} as const;

export interface Part {
  readonly kind: keyof typeof KINDS;
  readonly xml: string;
  /** The parts that it leads to, by the relationships `rId1`, `rId2` and so on. */
  readonly parts?: readonly Part[];
}

/** Zips a workbook's parts with their relationships and content types. The same parts give the same bytes. */
export function archive(workbook: Part): Uint8Array<ArrayBuffer> {
  const files: Record<string, string> = { "[Content_Types].xml": "" };
  const types: string[] = [];
  const counts = new Map<string, number>();
  const link = (folder: string, from: string, parts: readonly Part[]): void => {
    const links = parts.map(({ kind, xml, parts: below }, index) => {
      const [stem, type] = KINDS[kind];
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      const path = `xl/${stem.replace("#", String(counts.get(kind)))}.xml`;
      const cut = path.lastIndexOf("/") + 1;
      files[path] = xml;
      types.push(tag("Override", { PartName: `/${path}`, ContentType: `${OFFICE_TYPE}${type}+xml` }));
      if (below?.length) link(path.slice(0, cut), path.slice(cut), below);
      const Target = path.startsWith(folder) ? path.slice(folder.length) : path.replace("xl", "..");
      return tag("Relationship", { Id: `rId${index + 1}`, Type: `${NAMESPACES.relationships}/${kind}`, Target });
    });
    files[`${folder}_rels/${from}.rels`] = tag("Relationships", { xmlns: NAMESPACES.packageLinks }, links);
  };
  link("", "", [workbook]);
  files["[Content_Types].xml"] = tag(
    "Types",
    { xmlns: NAMESPACES.packageTypes },
    tag("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
    tag("Default", { Extension: "xml", ContentType: "application/xml" }),
    types,
  );
  const encoded = Object.entries(files).map(([path, xml]) => [path, strToU8(DECLARATION + xml)] as const);
  return zipSync(Object.fromEntries(encoded), { mtime: new Date(2000, 0) });
}
