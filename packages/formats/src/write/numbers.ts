// Numbers and lists as each language reads them.
import type { View } from "@nearpoly/core";
import type { Complex, Vector } from "@nearpoly/kernels";

export type Language = View["language"];

export interface Style {
  language: Language;
  /** Significant digits. Left out, as many as read back as the same double. */
  digits?: number;
}

export function writeReal(value: number, { language, digits }: Style): string {
  const rounded = digits ? Number(value.toPrecision(digits)) : value;
  const size = Math.abs(rounded);
  // JavaScript's own choice would pad with zeros: 0.000001 and 100000000000000000000.
  const isPlain = size === 0 || (size >= 1e-4 && size < 10 ** (digits ?? 16));
  const text = (isPlain ? String(rounded) : rounded.toExponential()).replace("e+", "e");
  return language === "latex" ? text.replace(/e(.*)/, " \\times 10^{$1}") : text;
}

export function writeNumber({ re, im }: Complex, style: Style): string {
  if (im === 0) return writeReal(re, style);
  const isCode = style.language !== "text" && style.language !== "latex";
  const unit = style.language === "python" ? "j" : "i";
  const size = writeReal(Math.abs(im), style);
  const imaginary = (size === "1" && !isCode ? "" : size) + unit;
  const sign = im < 0 ? "-" : "+";
  if (re === 0 && !isCode) return (im < 0 ? "-" : "") + imaginary;
  return writeReal(re, style) + (isCode ? sign : ` ${sign} `) + imaginary;
}

export function writeList(values: Vector, style: Style): string {
  const entries = values.toArray().map((value) => writeNumber(value, style));
  if (style.language === "csv") return entries.join(",");
  return `[${entries.join(", ")}]`;
}
