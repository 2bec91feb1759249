import { Problem, type Text } from "../../engine/message";
import { paneMessages } from "./labels";

/** What to tell the user about anything that was thrown. */
export function explain(error: unknown): Text {
  if (error instanceof Problem) return error.reason;
  return paneMessages.fault({ detail: error instanceof Error ? error.message : String(error) });
}
