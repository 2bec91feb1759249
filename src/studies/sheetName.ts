const LONGEST_NAME = 31;

/** The nearest name to `wish` that Excel accepts and no sheet has: "Study", then "Study (2)". */
export function freshSheetName(wish: string, taken: readonly string[]): string {
  // Excel keeps the name History for itself.
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const base = wish.replace(/[\\/?*[\]:\s\p{Cc}]+/gu, " ");
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const stem = base.slice(0, LONGEST_NAME - suffix.length).replace(/^[ ']+|[ ']+$/g, "") || "Sheet";
    if (!used.has((stem + suffix).toLowerCase())) return stem + suffix;
  }
}
