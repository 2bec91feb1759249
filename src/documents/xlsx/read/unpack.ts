import { Inflate, strFromU8, ZipPassThrough } from "fflate";
import { Problem } from "../../../engine/message";
import { messages } from "./messages";

/** A workbook's XML takes about 50 times its size in memory while it is read. */
const UNPACKED_MEGABYTES = 10;
/** Deflate expands at most 1,032 times, so a piece of this size overshoots the limit by 4 MB at most. */
const PIECE = 4096;
/** A size or an offset with this value stands in the Zip64 extra field. */
const IN_ZIP64 = 0xffffffff;

/** Counts what a file really grows to. The sizes in its headers may be false. */
export class Allowance {
  private left = UNPACKED_MEGABYTES * 2 ** 20;

  constructor(private readonly name: string) {}

  spend(bytes: number): void {
    this.left -= bytes;
    if (this.left < 0) throw new Problem(messages.unpacksTooLarge({ name: this.name, limit: UNPACKED_MEGABYTES }));
  }
}

export interface ZipEntry {
  readonly path: string;
  readonly encrypted: boolean;
  readonly deflated: boolean;
  readonly checksum: number;
  readonly packed: Uint8Array;
}

/** The central directory (APPNOTE 4.3.12). fflate's own readers trust its sizes and skip its checksums. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (u32(end) !== 0x06054b50) end--;
  let at = u32(end + 16) === IN_ZIP64 ? u32(u32(end - 12) + 48) : u32(end + 16);
  const entries: ZipEntry[] = [];
  while (u32(at) === 0x02014b50) {
    const extra = at + 46 + u16(at + 28);
    let field = extra;
    while (field < extra + u16(at + 30) && u16(field) !== 1) field += 4 + u16(field + 2);
    let wide = field - 4;
    const [, length, header] = [24, 20, 42].map((offset) =>
      u32(u32(at + offset) === IN_ZIP64 ? (wide += 8) : at + offset),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    entries.push({
      path: strFromU8(bytes.subarray(at + 46, extra)).replaceAll("\\", "/"),
      encrypted: (u16(at + 8) & 1) === 1,
      deflated: u16(at + 10) !== 0,
      checksum: u32(at + 16),
      packed: bytes.subarray(start, start + length),
    });
    at = extra + u16(at + 30) + u16(at + 32);
  }
  if (entries.length < u16(end + 10) % 0xffff) throw new Error("The zip directory is broken.");
  return entries;
}

/** An entry's XML, checked against its CRC so that a damaged byte cannot become another number. */
export function unpackText({ packed, deflated, checksum }: ZipEntry, allowance: Allowance): string {
  let text = "";
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  const summed = new ZipPassThrough("");
  summed.ondata = (_, piece, last): void => {
    allowance.spend(piece.length);
    if (piece.length > 0) decoder ??= new TextDecoder({ 0xff: "utf-16le", 0xfe: "utf-16be" }[piece[0]] ?? "utf-8");
    text += decoder?.decode(piece, { stream: !last }) ?? "";
  };
  const stream = deflated ? new Inflate((piece, last) => summed.push(piece, last)) : summed;
  // Entries may overlap, and a long stream may unpack to nothing.
  if (deflated) allowance.spend(packed.length / 4);
  for (let at = 0; at < packed.length; at += PIECE)
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  if (packed.length > 0 && summed.crc >>> 0 !== checksum) throw new Error("A checksum does not match.");
  return text;
}
