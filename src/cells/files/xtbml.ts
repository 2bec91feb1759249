import { XMLParser, XMLValidator } from "fast-xml-parser";
import { Problem } from "../../engine/message";
import { checkSheetSize } from "./limits";
import { messages } from "./messages";
import type { SoaFile, SoaTable } from "./soaTables";

/** An element: its children by name, its attributes under `@`, and its text. */
interface Element {
  readonly [name: string]: readonly Element[] | string | undefined;
}

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  parseTagValue: false,
  removeNSPrefix: true,
  alwaysCreateTextNode: true,
  htmlEntities: true,
  isArray: (_name, _path, _isLeaf, isAttribute): boolean => !isAttribute,
});

function all(parent: Element | undefined, name: string): readonly Element[] {
  const found = parent?.[name];
  return typeof found === "object" ? found : [];
}

function textOf(element: Element | undefined, key = "#text"): string {
  const text = element?.[key];
  return typeof text === "string" ? text.trim() : "";
}

const child = (parent: Element | undefined, name: string): string => textOf(all(parent, name)[0]);

function tableOf(table: Element, name: string): SoaTable {
  const [metadata] = all(table, "MetaData");
  const axes = all(metadata, "AxisDef").map((axis) => child(axis, "AxisName") || textOf(axis, "@id"));
  const outer = all(all(table, "Values")[0], "Axis");
  const about = {
    axes,
    description: child(metadata, "TableDescription"),
    nation: child(metadata, "Nation"),
    scalingFactor: child(metadata, "ScalingFactor") || "0",
  };
  if (outer.every((axis) => all(axis, "Axis").length === 0)) {
    return {
      ...about,
      keys: ["1"],
      rows: outer.flatMap((axis) => all(axis, "Y")).map((y) => [textOf(y, "@t"), textOf(y)]),
    };
  }
  const lines = outer.map((axis) => new Map(all(all(axis, "Axis")[0], "Y").map((y) => [textOf(y, "@t"), textOf(y)])));
  const keys = [...new Set(lines.flatMap((line) => [...line.keys()]))].sort((a, b) => Number(a) - Number(b));
  if (keys.length === 0) throw new Problem(messages.noTable({ name }));
  checkSheetSize(name, lines.length, keys.length);
  return {
    ...about,
    keys,
    rows: lines.map((line, at) => [textOf(outer[at], "@t"), ...keys.map((key) => line.get(key) ?? "")]),
  };
}

function parse(text: string, name: string): Element {
  const validity = XMLValidator.validate(text);
  if (validity !== true) throw new Problem(messages.brokenXml({ name, line: validity.err.line }));
  try {
    return parser.parse(text) as Element;
  } catch {
    throw new Problem(messages.notXtbml({ name }));
  }
}

/** Reads XTbML, the Society of Actuaries' format for tables. */
export function readXtbml(text: string, name: string): SoaFile {
  // XTbML declares no entities, and those of another file could expand without end.
  if (!/<(?:\w+:)?XTbML[\s>]/.test(text) || /<!DOCTYPE/i.test(text)) throw new Problem(messages.notXtbml({ name }));
  const [root] = all(parse(text.trimStart(), name), "XTbML");
  const [about] = all(root, "ContentClassification");
  return {
    title: child(about, "TableName"),
    contentType: child(about, "ContentType"),
    tables: all(root, "Table").map((table) => tableOf(table, name)),
  };
}
