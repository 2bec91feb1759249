export const LANGUAGES = ["en", "id"] as const;
export type Language = (typeof LANGUAGES)[number];

export const LOCALES: Readonly<Record<Language, string>> = { en: "en-GB", id: "id-ID" };

/** Something a person reads, in every language we speak. */
export type Text = Readonly<Record<Language, string>>;

/** Such a text, or one that is the same in each language, such as a formula or a name from the sheet. */
export type Words = Text | string;

export const inLanguage = (words: Words, language: Language): string =>
  typeof words === "string" ? words : words[language];

/** A text that is put together in the same way in each language. */
export function inBoth(compose: (say: (words: Words) => string, language: Language) => string): Text {
  const word = (language: Language): string => compose((words) => inLanguage(words, language), language);
  return { en: word("en"), id: word("id") };
}

/** A catalogue entry with its values. It is worded only when shown. */
export class Message implements Text {
  constructor(
    readonly code: string,
    readonly values: unknown,
    private readonly word: () => Text,
  ) {}

  get en(): string {
    return this.word().en;
  }

  get id(): string {
    return this.word().id;
  }
}

/** Input that cannot be used. Anything else that is thrown is a fault of ours. */
export class Problem extends Error {
  constructor(readonly reason: Message) {
    super(reason.en);
  }
}

export type Outcome<T, Why = Text> = { value: T; problem?: undefined } | { value?: undefined; problem: Why };

/** The result of some work, or the reason why it has none. Faults of ours are still thrown. */
export function attempt<T>(work: () => T): Outcome<T, Message> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof Problem) return { problem: error.reason };
    throw error;
  }
}

type Wording = (values: never) => Text;
type Catalogue<W extends Record<string, Wording>> = { [Code in keyof W]: (...values: Parameters<W[Code]>) => Message };

/** Turns `{ code: (values) => ({ en, id }) }` into `{ code: (values) => Message }`. */
export function catalogue<W extends Record<string, Wording>>(topic: string, wordings: W): Catalogue<W> {
  const entries = Object.entries(wordings).map(([code, word]) => [
    code,
    (values: never): Message => new Message(`${topic}.${code}`, values, () => word(values)),
  ]);
  return Object.fromEntries(entries) as Catalogue<W>;
}

/** A number for a sentence, without binary noise: 0.1 + 0.2 reads 0.3. */
export function figure(value: number, digits = 10): string {
  return String(Number(value.toPrecision(digits)));
}

/** The same in an Indonesian sentence, with a decimal comma. */
export function figureId(value: number, digits?: number): string {
  return figure(value, digits).replace(".", ",");
}

/** The language for a tag such as `id-ID`. */
export function languageOf(tag: string | undefined): Language {
  return /^(id|in)\b/i.test(tag ?? "") ? "id" : "en";
}
