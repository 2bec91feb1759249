import { escapeXML } from "@borgar/simple-xml";

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
/** Markup. False and undefined stand for none. */
export type Xml = string | false | undefined | readonly Xml[];

const SCHEMAS = "http://schemas.openxmlformats.org";
export const NAMESPACES = {
  sheet: `${SCHEMAS}/spreadsheetml/2006/main`,
  relationships: `${SCHEMAS}/officeDocument/2006/relationships`,
  drawing: `${SCHEMAS}/drawingml/2006/main`,
  sheetDrawing: `${SCHEMAS}/drawingml/2006/spreadsheetDrawing`,
  chart: `${SCHEMAS}/drawingml/2006/chart`,
  packageLinks: `${SCHEMAS}/package/2006/relationships`,
  packageTypes: `${SCHEMAS}/package/2006/content-types`,
} as const;

const joined = (content: Xml): string => (typeof content === "object" ? content.map(joined).join("") : content || "");

/** An element. An attribute that is false or undefined is left out. Text must go through `text` first. */
export function tag(name: string, attributes: Attributes = {}, ...content: Xml[]): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) start += ` ${key}="${value === true ? 1 : escapeXML(String(value))}"`;
  }
  const inside = joined(content);
  return inside ? `${start}>${inside}</${name}>` : `${start}/>`;
}

/** An element that counts its items, or none if there are no items, as the schema demands. */
export function counted(name: string, items: readonly string[]): Xml {
  return items.length > 0 && tag(name, { count: items.length }, items);
}

/** A user's text. What XML cannot hold is written `_x0001_`, and so is the `_` of a text that looks like that. */
export function text(value: string): string {
  const coded = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escapeXML(value.replace(/_(?=x[\da-fA-F]{4})|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, coded));
}
