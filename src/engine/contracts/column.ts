/** A column of numbers by policy year. The first fill sizes it; later ones append. */
export function withRoom(column: number[], length: number): number[] {
  return column === UNFILLED ? new Array<number>(length) : column;
}

/** Stands for every column until its first fill, so that one that is never read costs nothing. It is never written. */
export const UNFILLED: number[] = [];
