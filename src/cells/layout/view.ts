import type { Text } from "../../engine/message";
import { type Cell, type Grid, isBlank, quote } from "../cell";

/** A place in a range, counted from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** Gives a place's address on the sheet, such as `B7`, where that is known. */
export type CellNamer = (position: Position) => string;

/** A cell for a message: where it is and what it holds. */
export interface Cited {
  readonly place: Text;
  readonly held: string;
}

const LONGEST_NAME = 40;

/** Excel may hand over a blank cell as 0. */
export function isEmpty(cell: Cell | undefined): boolean {
  return cell === 0 || isBlank(cell);
}

/**
 * A range without its empty last rows and columns, upright or turned on its side.
 * Readers look for data that runs down the rows, and so read data that runs across as well.
 */
export class View {
  private constructor(
    private readonly grid: Grid,
    readonly rows: number,
    readonly columns: number,
    readonly turned: boolean,
    private readonly cellName?: CellNamer,
  ) {}

  static of(grid: Grid, cellName?: CellNamer): View {
    let rows = 0;
    let columns = 0;
    for (let row = grid.length - 1; row >= 0; row--) {
      const cells = grid[row];
      for (let column = cells.length - 1; column >= columns; column--) {
        if (isEmpty(cells[column])) continue;
        rows ||= row + 1;
        columns = column + 1;
      }
    }
    return new View(grid, rows, columns, false, cellName);
  }

  turn(): View {
    return new View(this.grid, this.columns, this.rows, !this.turned, this.cellName);
  }

  /** The number of columns, the empty ones included. */
  get fullWidth(): number {
    return this.turned ? this.grid.length : (this.grid[0]?.length ?? 0);
  }

  /** The number of rows, the empty ones included. */
  get fullHeight(): number {
    return this.turned ? (this.grid[0]?.length ?? 0) : this.grid.length;
  }

  at(row: number, column: number): Cell {
    return (this.turned ? this.grid[column]?.[row] : this.grid[row]?.[column]) ?? null;
  }

  row(row: number): Cell[] {
    const cells: Cell[] = [];
    for (let column = 0; column < this.columns; column++) cells.push(this.at(row, column));
    return cells;
  }

  isEmptyRow(row: number): boolean {
    for (let column = 0; column < this.columns; column++) if (!isEmpty(this.at(row, column))) return false;
    return true;
  }

  position(row: number, column: number): Position {
    return this.turned ? { row: column, column: row } : { row, column };
  }

  /** Names a cell of this view for a message. */
  place(row: number, column: number): Text {
    return this.placeOf(this.position(row, column));
  }

  /** Names a cell of the range for a message: "cell B7", "row 7" or "row 7, column 2". */
  placeOf(position: Position): Text {
    const address = this.cellName?.(position);
    if (address) return { en: `cell ${address}`, id: `sel ${address}` };
    const [row, column] = [position.row + 1, position.column + 1];
    if (this.grid[0].length === 1) return { en: `row ${row}`, id: `baris ${row}` };
    return { en: `row ${row}, column ${column}`, id: `baris ${row}, kolom ${column}` };
  }

  cite(row: number, column: number): Cited {
    return this.citeAt(this.position(row, column));
  }

  citeAt(position: Position): Cited {
    return { place: this.placeOf(position), held: quote(this.grid[position.row][position.column] ?? null) };
  }

  /** Names a column of this view for a message: `"Male" (column 2)`. */
  columnName(column: number, header: string): Text {
    const address = this.cellName?.(this.position(0, column));
    const label = address?.replace(this.turned ? /\D/g : /\d/g, "") ?? column + 1;
    const [en, id] = this.turned ? [`row ${label}`, `baris ${label}`] : [`column ${label}`, `kolom ${label}`];
    const title = header.length > LONGEST_NAME ? `${header.slice(0, LONGEST_NAME)}…` : header;
    return title ? { en: `"${title}" (${en})`, id: `"${title}" (${id})` } : { en, id };
  }
}

/** Headers too long to show whole, without the words that they all begin with, so that what differs is seen. */
export function toldApart(headers: readonly string[]): readonly string[] {
  if (headers.length < 2 || headers.every(({ length }) => length <= LONGEST_NAME)) return headers;
  const words = headers.map((header) => header.split(" "));
  const differing = words[0].findIndex((word, at) =>
    words.some((other) => other[at] !== word || at + 1 === other.length),
  );
  // One shared word stays, as in "…Age: 5".
  return differing < 2 ? headers : words.map((each) => `…${each.slice(differing - 1).join(" ")}`);
}

const MOST_LISTED = 6;

/** "a, b and c", cut short when there are many. */
export function listed(names: readonly Text[]): Text {
  const join = (words: string[], and: string): string => {
    if (words.length > MOST_LISTED) return `${words.slice(0, MOST_LISTED).join(", ")}, …`;
    return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${and} ${words.at(-1)}`;
  };
  return {
    en: join(
      names.map(({ en }) => en),
      "and",
    ),
    id: join(
      names.map(({ id }) => id),
      "dan",
    ),
  };
}
