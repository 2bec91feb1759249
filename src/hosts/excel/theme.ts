import type { Theme } from "../../taskpane/host";

/** Office has no event for a change of theme in Excel, so we look again now and then. */
const LOOK_EVERY_MS = 2000;

function isDark(colour: string): boolean {
  const [red, green, blue] = (colour.match(/[\da-f]{2}/gi) ?? []).map((pair) => parseInt(pair, 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}

function currentTheme(): Theme {
  if (matchMedia("(forced-colors: active)").matches) return "highContrast";
  try {
    return isDark(Office.context.officeTheme.bodyBackgroundColor) ? "dark" : "light";
  } catch {
    // Not every Excel tells its theme.
    return "light";
  }
}

export function watchTheme(listener: (theme: Theme) => void): () => void {
  let told: Theme | undefined;
  const look = (): void => {
    const theme = currentTheme();
    if (theme !== told) listener((told = theme));
  };
  look();
  const timer = setInterval(look, LOOK_EVERY_MS);
  return () => clearInterval(timer);
}
