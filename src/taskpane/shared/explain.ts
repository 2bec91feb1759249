import { Problem, type Text } from "../../engine/message";
import { paneMessages } from "./labels";

/** What to tell the user about anything that was thrown. */
export function explain(error: unknown): Text {
  if (error instanceof Problem) return error.reason;
  return paneMessages.fault({ detail: error instanceof Error ? error.message : String(error) });
}

export type Outcome<T> = { value: T; problem?: undefined } | { value?: undefined; problem: Text };

/** The result of some work, or the reason why it has none. Faults of ours are still thrown. */
export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof Problem) return { problem: error.reason };
    throw error;
  }
}
