import { catalogue, type Message, Problem } from "../engine/message";

const messages = catalogue("host", {
  fault: ({ detail }: { detail: string }) => ({
    en: `Aktuaria has a fault here; your input may be fine. Please report the formula and this: ${detail}`,
    id: `Ada kesalahan pada Aktuaria; masukan Anda mungkin sudah benar. Mohon laporkan rumusnya beserta ini: ${detail}`,
  }),
});

/** What a cell says when its function has thrown. */
export function cellError(error: unknown): Message {
  return error instanceof Problem ? error.reason : messages.fault({ detail: String(error) });
}
