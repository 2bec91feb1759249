import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";

/** Brotli's default, 11, takes many seconds over the browser sheet's largest bundle. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };

/** The encodings that the server can send, the better first. */
export const COMPRESSORS = {
  br: (content: Buffer | string): Promise<Buffer> => promisify(brotliCompress)(content, BROTLI),
  gzip: (content: Buffer | string): Promise<Buffer> => promisify(gzip)(content),
};

export type Encoding = keyof typeof COMPRESSORS;

/** The best encoding that an Accept-Encoding header lists. One listed with `q=0` is refused. */
export function acceptedEncoding(header = ""): Encoding | undefined {
  const accepted = header
    .toLowerCase()
    .split(",")
    .filter((entry) => !/;\s*q=[0.]+\s*$/.test(entry))
    .map((entry) => entry.split(";")[0].trim());
  return (Object.keys(COMPRESSORS) as Encoding[]).find((encoding) => accepted.includes(encoding));
}
