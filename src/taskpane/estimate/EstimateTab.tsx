export function EstimateTab(): null {
  return null;
}
