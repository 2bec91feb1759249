// `NAME(key=value; key=value)`: the text that stands for a basis. Workbooks keep these, so the notation never changes.

/** The name in capitals without spaces, and what the brackets hold. */
export function splitBasis(text: string): { name: string; settings: string } {
  const trimmed = text.trim();
  const open = trimmed.endsWith(")") ? trimmed.indexOf("(") : -1;
  const name = open < 0 ? trimmed : trimmed.slice(0, open);
  return { name: name.toUpperCase().replace(/\s+/g, ""), settings: open < 0 ? "" : trimmed.slice(open + 1, -1).trim() };
}

/** Numbers come out as the shortest decimal that reads back to the same number. Undefined settings are left out. */
export function writeBasis(name: string, settings: Readonly<Record<string, string | number | undefined>>): string {
  const entries = Object.entries(settings).filter(([, value]) => value !== undefined);
  return `${name}(${entries.map(([key, value]) => `${key}=${value}`).join("; ")})`;
}
