import { type ComponentProps, type ReactElement, useEffect, useState } from "react";
import { TextField } from "../shared/fields";

const PAUSE_MS = 900;

/** Reports its text on Enter, on leaving or after a pause, so that half a date is not taken for a mistake. */
export function PatientField({ value, onChange, ...field }: ComponentProps<typeof TextField>): ReactElement {
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    if (typed !== undefined) onChange(typed);
    setTyped(undefined);
  };
  useEffect(() => {
    if (typed === undefined) return undefined;
    const timer = setTimeout(commit, PAUSE_MS);
    return (): void => clearTimeout(timer);
  });
  return (
    <div onBlur={commit} onKeyDown={({ key }) => key === "Enter" && commit()}>
      <TextField {...field} value={typed ?? value} onChange={setTyped} />
    </div>
  );
}
