// The part of Excel's object model that the add-in uses, under the names that cross the wire. The stand-in refuses
// any member that is missing here.
import { refusal, Sheet } from "./book";

const DEFAULT_COLUMN_WIDTH = 48;

function grid({ row, column, rows, columns }, visit) {
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => visit(row + down, column + across, down, across)),
  );
}

function checkShape(area, height, widths) {
  if (height !== area.rows || widths.some((width) => width !== area.columns)) {
    throw refusal("InvalidArgument", "The array does not match the size of the range.");
  }
}

/** Like Excel, takes one value for all cells, or else an array of exactly the range's shape. */
function assign(area, values, set) {
  const single = values.length === 1 && values[0].length === 1;
  const widths = values.map((row) => row.length);
  if (!single) checkShape(area, values.length, widths);
  grid(area, (row, column, down, across) => set(row, column, single ? values[0][0] : values[down][across]));
}

/** An object whose properties, when set, are stored as formats of the area's cells. */
function formatter(sheet, area, properties, prefix = "") {
  const setter = (name) => (value) =>
    grid(area, (row, column) => sheet.setFormat(row, column, { [prefix + name]: value }));
  return Object.defineProperties({}, Object.fromEntries(properties.map((name) => [name, { set: setter(name) }])));
}

function rangeFormat(sheet, area) {
  const edges = { EdgeTop: { ...area, rows: 1 }, EdgeBottom: { ...area, row: area.row + area.rows - 1, rows: 1 } };
  return Object.defineProperties(formatter(sheet, area, ["HorizontalAlignment", "VerticalAlignment", "WrapText"]), {
    Font: { value: formatter(sheet, area, ["Bold", "Italic", "Size", "Color"], "Font") },
    Fill: { value: formatter(sheet, area, ["Color"], "Fill") },
    Borders: { value: { GetItem: (edge) => formatter(sheet, edges[edge], ["Style"], edge) } },
    RowHeight: { set: (points) => (sheet.rowHeights[area.row] = points) },
    ColumnWidth: {
      get: () => sheet.columnWidths[area.column] ?? DEFAULT_COLUMN_WIDTH,
      set: (points) => (sheet.columnWidths[area.column] = points),
    },
  });
}

function range(book, sheet, area) {
  const { row, column, rows, columns } = area;
  if (Math.min(row, column, rows - 1, columns - 1) < 0 || row + rows > 1_048_576 || column + columns > 16_384) {
    throw refusal("InvalidArgument");
  }
  const cell = (down, across) => range(book, sheet, { row: row + down, column: column + across, rows: 1, columns: 1 });
  const TYPES = { undefined: "Empty", number: "Double", string: "String", boolean: "Boolean" };
  return {
    sheet,
    area,
    RowIndex: row,
    ColumnIndex: column,
    RowCount: rows,
    ColumnCount: columns,
    get Worksheet() {
      return worksheet(book, sheet);
    },
    get Format() {
      return rangeFormat(sheet, area);
    },
    get Values() {
      return grid(area, (r, c) => sheet.content(r, c).value ?? "");
    },
    get ValueTypes() {
      return grid(area, (r, c) => TYPES[typeof sheet.content(r, c).value]);
    },
    get NumberFormat() {
      return grid(area, (r, c) => sheet.format(r, c).NumberFormat ?? "General");
    },
    set NumberFormat(formats) {
      assign(area, formats, (r, c, NumberFormat) => sheet.setFormat(r, c, { NumberFormat }));
    },
    set Formulas(entries) {
      assign(area, entries, (r, c, entry) => sheet.enter(r, c, entry));
    },
    set RowHidden(hidden) {
      if (hidden) sheet.hiddenRows.push(row);
    },
    get DataValidation() {
      return sheet.validations[sheet.validations.push({ cells: area, Rule: null, ErrorAlert: null }) - 1];
    },
    // With these three, office.js itself enters a large array in slices.
    _ValidateArraySize: (height, width) => checkShape(area, height, [width]),
    GetRow: (down) => range(book, sheet, { ...area, row: row + down, rows: 1 }),
    GetBoundingRect: ({ area: last }) => range(book, sheet, { ...area, rows: last.row + last.rows - row }),
    GetCell: cell,
    GetLastCell: () => cell(rows - 1, columns - 1),
    GetIntersectionOrNullObject({ area: other }) {
      const [top, left] = [Math.max(row, other.row), Math.max(column, other.column)];
      const height = Math.min(row + rows, other.row + other.rows) - top;
      const width = Math.min(column + columns, other.column + other.columns) - left;
      return height > 0 && width > 0
        ? range(book, sheet, { row: top, column: left, rows: height, columns: width })
        : null;
    },
    Merge: () => void sheet.merges.push(area),
    Select: () => void (book.selected = { sheet, area }),
  };
}

function chart(type, source) {
  const title = () => ({ Text: null, Visible: false });
  const axis = () => ({ Title: title(), NumberFormat: null, TickLabelPosition: null });
  const all = [];
  function addSeries(name) {
    const series = {
      name,
      SetValues: ({ area }) => void (series.y = area),
      SetXAxisValues: ({ area }) => void (series.x = area),
      Delete: () => void all.splice(all.indexOf(series), 1),
    };
    all.push(series);
    return series;
  }
  addSeries("Series1").SetValues(source);
  return {
    type,
    series: all,
    Series: { items: () => all.map(({ name }) => ({ Name: name })), GetItemAt: (index) => all[index], Add: addSeries },
    Title: title(),
    Legend: { Position: null, Visible: true },
    Axes: { CategoryAxis: axis(), ValueAxis: axis() },
    SetPosition(first, last) {
      this.corners = [first.area, last.area];
    },
  };
}

function worksheet(book, sheet) {
  const at = (row, column, rows = 1, columns = 1) => range(book, sheet, { row, column, rows, columns });
  const used = () => sheet.usedArea() && range(book, sheet, sheet.usedArea());
  return {
    Name: sheet.name,
    set Gridlines(shown) {
      sheet.showGridlines = shown;
    },
    Charts: { Add: (type, source) => sheet.charts[sheet.charts.push(chart(type, source)) - 1] },
    Shapes: { AddImage: (base64) => sheet.pictures[sheet.pictures.push({ base64, AltTextDescription: "" }) - 1] },
    GetRangeByIndexes: at,
    GetCell: at,
    GetUsedRange: () => used() ?? at(0, 0),
    GetUsedRangeOrNullObject: used,
    Activate: () => void (book.selected = { ...book.selected, sheet }),
    Delete: () => void book.sheets.splice(book.sheets.indexOf(sheet), 1),
  };
}

function worksheets(book) {
  const subscription = (kind) => [`_Register${kind}Event`, () => void book.subscriptions.add(kind)];
  return {
    ...Object.fromEntries(["SelectionChanged", "Activated", "DataChanged", "Calculated"].map(subscription)),
    GetActiveWorksheet: () => worksheet(book, book.selected.sheet),
    items: () => book.sheets.map((sheet) => worksheet(book, sheet)),
    GetItem(name) {
      if (!book.sheet(name)) throw refusal("ItemNotFound");
      return worksheet(book, book.sheet(name));
    },
    Add(name) {
      if (book.sheet(name)) throw refusal("ItemAlreadyExists");
      if (name.length > 31 || /[\\/?*[\]:]|^'|'$/.test(name)) throw refusal("InvalidArgument");
      book.sheets.push(new Sheet(name));
      return this.GetItem(name);
    },
  };
}

function names(book) {
  const item = (Name) => {
    const target = book.names.get(Name);
    return { Name, GetRangeOrNullObject: () => target && range(book, target.sheet, target.area) };
  };
  const items = () => [...book.names.keys()].map(item);
  return {
    items,
    GetItemOrNullObject: (name) => items().find(({ Name }) => Name.toLowerCase() === name.toLowerCase()) ?? null,
    Add(name, { sheet, area }) {
      book.names.set(name, { sheet, area });
      return item(name);
    },
  };
}

export function workbook(book) {
  const serial = (year, month, day) => Date.UTC(year, month - 1, day) / 86_400_000 + (book.date1904 ? 24_107 : 25_569);
  return {
    Worksheets: worksheets(book),
    Names: names(book),
    Functions: { Date: (...parts) => ({ Value: serial(...parts) }) },
    GetSelectedRange() {
      if (!book.selected) throw refusal("InvalidSelection");
      return range(book, book.selected.sheet, book.selected.area);
    },
  };
}
