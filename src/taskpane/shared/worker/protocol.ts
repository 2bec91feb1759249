import { Message, type Text } from "../../../engine/message";
import type { JOBS } from "./jobs";

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Worded<Awaited<ReturnType<(typeof JOBS)[Name]>>>;

export interface JobRequest {
  readonly name: JobName;
  readonly input: unknown;
}

export type JobReply =
  | { readonly kind: "progress"; readonly share: number }
  | { readonly kind: "result"; readonly result: unknown }
  | { readonly kind: "problem"; readonly reason: WordedMessage }
  | { readonly kind: "fault"; readonly detail: string };

export interface WordedMessage extends Text {
  readonly code: string;
}

export type Worded<T> = T extends Message
  ? WordedMessage
  : T extends ArrayBufferView
    ? T
    : T extends object
      ? { [Key in keyof T]: Worded<T[Key]> }
      : T;

/** A `Message` holds a function, which cannot leave a worker, so each becomes its texts. */
export function worded<T>(value: T): Worded<T>;
export function worded(value: unknown): unknown {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (value instanceof Message) return { code: value.code, en: value.en, id: value.id };
  if (Array.isArray(value)) return value.map((item) => worded(item));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, worded(item)]));
}
