/** A number as people write it: 0.01, 1e-8. Nothing is rounded. */
export function shortest(value: number): string {
  return value > 0 && value < 1e-3 ? value.toExponential() : String(value);
}

/** How much noise a problem has: 1e-8, or 6 digits. */
export function noiseText({ noiseLevel, digits }: { noiseLevel: number; digits?: number }): string {
  return digits === undefined ? shortest(noiseLevel) : `${digits} digits`;
}
