const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

/** Office's older container: an .xls, or an .xlsx that a password has encrypted. */
export const isCompoundFile = (bytes: Uint8Array): boolean => startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

/** Whether a file is for `readXlsx` to read or to explain. Its first bytes decide, not its name. */
export function isWorkbookFile(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x50, 0x4b, 3, 4]) || isCompoundFile(bytes);
}
