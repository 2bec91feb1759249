/** Some browsers start to read the file only after the user has chosen where it goes. */
const KEEP_MS = 60_000;

/** Hands the user a file through the browser's own download. */
export function downloadFile(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
