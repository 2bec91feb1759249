/** An error as Excel reports it. */
export function refusal(code: string, message = code) {
  return Object.assign(new Error(message), { code });
}

/** What Excel makes of an entry: it reads it as if it were typed into a cell of that number format. */
function enter(entry, numberFormat) {
  if (entry === "") return {};
  if (numberFormat === "@") return { value: String(entry) };
  if (typeof entry !== "string") return { value: entry };
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (!Number.isNaN(Number(entry))) return { value: Number(entry) };
  if (/^[=+\-@]/.test(entry)) return { formula: entry, value: "" };
  if (/^(true|false)$/i.test(entry)) return { value: /true/i.test(entry) };
  if (/^\d{4}-\d\d-\d\d$/.test(entry)) return { value: Date.parse(entry) / 86_400_000 + 25_569 };
  return { value: entry };
}

/** A sheet of the stand-in. It stores formulas and does not calculate them. */
export class Sheet {
  contents = new Map();
  formats = new Map();
  columnWidths = {};
  rowHeights = {};
  hiddenRows = [];
  validations = [];
  pictures = [];
  merges = [];
  charts = [];
  showGridlines = true;

  constructor(public name: string) {}

  content(row, column) {
    return this.contents.get(`${row},${column}`) ?? {};
  }

  format(row, column) {
    return this.formats.get(`${row},${column}`) ?? {};
  }

  setFormat(row, column, properties) {
    this.formats.set(`${row},${column}`, { ...this.format(row, column), ...properties });
  }

  enter(row, column, entry) {
    if (entry === null) return;
    const content = enter(entry, this.format(row, column).NumberFormat);
    if ("value" in content) this.contents.set(`${row},${column}`, content);
    else this.contents.delete(`${row},${column}`);
  }

  /** Types rows of entries, as a user would. */
  type(row, column, rows) {
    rows.forEach((entries, down) => entries.forEach((entry, across) => this.enter(row + down, column + across, entry)));
  }

  formulas() {
    return [...this.contents.values()].flatMap(({ formula }) => formula ?? []);
  }

  usedArea() {
    if (this.contents.size === 0) return null;
    let [top, left, bottom, right] = [Infinity, Infinity, 0, 0];
    for (const key of this.contents.keys()) {
      const [row, column] = key.split(",").map(Number);
      [top, left] = [Math.min(top, row), Math.min(left, column)];
      [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
    }
    return { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }
}

export class Book {
  sheets = [new Sheet("Sheet1")];
  selected = { sheet: this.sheets[0], area: { row: 0, column: 0, rows: 1, columns: 1 } };
  /** A name's sheet and area, or null for one that holds a constant. */
  names = new Map();
  date1904 = false;
  /** The kinds of event that the add-in has asked for. */
  subscriptions = new Set();

  sheet(name: string) {
    return this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  }
}
