import type { Cell } from "../../../cells/cell";
import type { SheetArea } from "../../../studies/address";
import type { RangeContents, ReadOptions } from "../../../taskpane/host";
import { patientRequest, rangeAt, Refusal, request } from "./request";

/** Values and formats of this many cells come to about 1 MB. Excel on the web sends at most 5 MB at once. */
const PIECE_CELLS = 20_000;

/** What a range holds, apart from how the workbook counts its dates. */
type Cells = Omit<RangeContents, "date1904">;

function* pieces(area: SheetArea, rows = Math.ceil(PIECE_CELLS / area.columns)): Generator<SheetArea> {
  for (let done = 0; done < area.rows; done += rows) {
    yield { ...area, row: area.row + done, rows: Math.min(rows, area.rows - done) };
  }
}

function readPiece(piece: SheetArea): Promise<Cells> {
  return patientRequest(async (context) => {
    const range = rangeAt(context.workbook.worksheets.getItem(piece.sheet), piece);
    range.load("values, numberFormat");
    await context.sync();
    return {
      values: range.values.map((row: Cell[]) => row.map((cell) => (cell === "" ? null : cell))),
      numberFormats: range.numberFormat,
    };
  });
}

/** Long texts can make even one piece too large, and then it is read in halves. */
async function readFitting(piece: SheetArea): Promise<Cells[]> {
  try {
    return [await readPiece(piece)];
  } catch (error) {
    if (!(error instanceof Refusal && error.code === "ResponsePayloadSizeLimitExceeded" && piece.rows > 1)) throw error;
    const [upper, lower] = pieces(piece, Math.ceil(piece.rows / 2));
    return [...(await readFitting(upper)), ...(await readFitting(lower))];
  }
}

export async function read(area: SheetArea, { signal, onProgress }: ReadOptions = {}): Promise<Cells> {
  const parts: Cells[] = [];
  for (const piece of pieces(area)) {
    signal?.throwIfAborted();
    parts.push(...(await readFitting(piece)));
    onProgress?.((piece.row + piece.rows - area.row) / area.rows);
  }
  signal?.throwIfAborted();
  return {
    values: parts.flatMap((part) => part.values),
    numberFormats: parts.flatMap((part) => part.numberFormats),
  };
}

function isPieceEmpty(piece: SheetArea): Promise<boolean> {
  return request(async (context) => {
    const range = rangeAt(context.workbook.worksheets.getItem(piece.sheet), piece);
    // Values would not do: a formula or a spill that shows "" reads the same as a blank.
    range.load("valueTypes");
    await context.sync();
    return range.valueTypes.every((row) => row.every((type) => type === "Empty"));
  });
}

export async function isEmpty(area: SheetArea): Promise<boolean> {
  for (const piece of pieces(area)) if (!(await isPieceEmpty(piece))) return false;
  return true;
}
