import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect } from "vitest";

/** Every element of a manifest, as its tag and attributes. */
export function elementsOf(xml: string) {
  expect(XMLValidator.validate(xml)).toBe(true);
  const parser = new XMLParser({ preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: "" });
  const flatten = (nodes) =>
    nodes.flatMap(({ ":@": attributes, ...node }) => {
      const [[tag, children]] = Object.entries(node);
      return Array.isArray(children) ? [{ tag, ...attributes, children: flatten(children) }, ...flatten(children)] : [];
    });
  return flatten(parser.parse(xml));
}

export function urlsOf(xml: string): string[] {
  return elementsOf(xml)
    .map(({ DefaultValue, Value }) => DefaultValue ?? Value ?? "")
    .filter((value) => value.includes("://"));
}

/** The address at which Excel opens the shared runtime. */
export function runtimeUrl(xml: string) {
  const elements = elementsOf(xml);
  const { resid } = elements.find(({ tag }) => tag === "Runtime");
  return new URL(elements.find(({ id }) => id === resid).DefaultValue);
}
