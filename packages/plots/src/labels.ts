import type { Complex } from "@nearpoly/kernels";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** 10⁻³ */
function powerOfTen(exponent: number): string {
  const raised = (digit: string): string => SUPERSCRIPTS[Number(digit)];
  return `10${String(exponent).replace("-", "⁻").replace(/\d/g, raised)}`;
}

/** A tick on a logarithmic axis: 0, 1 or ± a power of ten. */
export function decade(value: number): string {
  if (value === 0 || Math.abs(value) === 1) return shortNumber(value);
  return (value < 0 ? "−" : "") + powerOfTen(Math.round(Math.log10(Math.abs(value))));
}

/** In at most this many digits, with a power of ten where zeros would pile up. */
export function shortNumber(value: number, digits: number = 3): string {
  const [mantissa, exponent] = Math.abs(value)
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  const sign = value < 0 ? "−" : "";
  if (Math.abs(exponent) <= 3) return sign + Number(Math.abs(value).toPrecision(digits));
  return `${sign}${mantissa === 1 ? "" : `${mantissa}×`}${powerOfTen(exponent)}`;
}

/** A part too small to show beside the other is left out. */
export function shortComplex(z: Complex): string {
  const [re, im] = [z.re, z.im].map((part) => (Math.abs(part) > 1e-3 * z.abs() ? part : 0));
  if (im === 0) return shortNumber(re);
  if (re === 0) return `${shortNumber(im)}i`;
  return `${shortNumber(re)} ${im < 0 ? "−" : "+"} ${shortNumber(Math.abs(im))}i`;
}
