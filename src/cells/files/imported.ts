import type { Language, Message } from "../../engine/message";
import type { Cell } from "../cell";
import type { RowAges } from "../table/rowAges";

export interface FileOptions {
  /** The file's name, for messages. */
  readonly name: string;
  /** Of the headers that the import adds. */
  readonly language: Language;
  /** Whether date serials are to count from 1904. */
  readonly date1904?: boolean;
}

/** A file as the cells of a sheet. A string is text, whatever it looks like. */
export interface ImportedFile {
  /** A rectangle. */
  readonly cells: Cell[][];
  readonly formats: readonly ColumnFormat[];
  readonly headerRow?: number;
  readonly notes: readonly Message[];
  /** For a select table whose rows could be issue ages or attained ages. */
  readonly selectRows?: SelectRows;
}

/** The first cell of the header `row` says what the rows are, so that changing it changes the reading. */
export interface SelectRows {
  readonly taken: RowAges;
  /** Says which reading was taken, and why. */
  readonly account: Message;
  readonly row: number;
  readonly headers: Readonly<Record<RowAges, string>>;
}

/** A number format, in Excel's English notation, for a whole column or for `rows` of it from `row`. */
export interface ColumnFormat {
  readonly column: number;
  readonly row?: number;
  readonly rows?: number;
  readonly numberFormat: string;
}
