export function FunctionsTab(): null {
  return null;
}
