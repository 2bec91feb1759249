import { type Message, Problem } from "../../engine/message";
import { messages } from "./messages";

const SAMPLE = 4096;
const PDF_SIGNATURE = [0x25, 0x50, 0x44, 0x46];

const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

/** UTF-16 shows in its byte-order mark, or else in the zero byte that each Latin letter has. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > 0.4 * sample.length;
  return mostlyZero(1) ? "utf-16le" : mostlyZero(0) ? "utf-16be" : undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(new TextDecoder().decode(bytes.subarray(0, 200)))?.[1];
  return label && !/^utf/i.test(label) ? label : undefined;
}

/** Undefined when the bytes are not in that encoding, or there is no such encoding. */
function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Streaming keeps Node from taking windows-1252 for Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** UTF-8 with a stray byte still has a byte-order mark, or more good sequences than bad ones. */
function damagedUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, "").length;
  return startsWith(bytes, [0xef, 0xbb, 0xbf]) || count(/[\u0080-\ufffc]/g) > count(/\ufffd/g) ? text : undefined;
}

/** A text file's characters, with its lines ended by \n. Refuses a file that is not text. */
export function decodeText(bytes: Uint8Array, name: string): { text: string; notes: Message[] } {
  const wide = wideEncoding(bytes);
  const certain = decodeAs(bytes, wide ?? declaredEncoding(bytes) ?? "utf-8") ?? damagedUtf8(bytes);
  const decoded = certain ?? (wide ? undefined : decodeAs(bytes, "windows-1252"));
  // DOS ends a file with Ctrl-Z.
  const text = decoded?.replace(/^\uFEFF+/, "").replace(/\cZ\s*$/, "");
  if (text === undefined || startsWith(bytes, PDF_SIGNATURE) || /[^\P{Cc}\t\n\v\f\r\x7f-\x9f]/u.test(text)) {
    throw new Problem(messages.notText({ name }));
  }
  return { text: text.replace(/\r+\n|\r/g, "\n"), notes: certain === undefined ? [messages.westernEncoding()] : [] };
}
