// Cutting text into entries, without cutting inside brackets or quotes.
import { spend } from "@nearpoly/kernels";
import { isImaginary, isReal } from "./numbers.js";

/** Less those that it closes. */
export function bracketsOpened(text: string): number {
  return (text.match(/[([{]/g)?.length ?? 0) - (text.match(/[)\]}]/g)?.length ?? 0);
}

/** At each of these characters, where it stands outside brackets and double quotes. */
export function splitOutside(text: string, separators: string): string[] {
  const parts: string[] = [];
  let [start, depth, inQuotes] = [0, 0, false];
  spend(10 * text.length, "reading the input");
  // No mark is a letter or a digit.
  for (const { 0: character, index: i } of text.matchAll(/[^\w.]/g)) {
    if (character === '"') inQuotes = !inQuotes;
    else if (inQuotes) continue;
    else if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0 && separators.includes(character)) {
      parts.push(text.slice(start, i));
      start = i + 1;
    }
  }
  parts.push(text.slice(start));
  return parts;
}

/** At spaces, by MATLAB's rule: "1 -2" is two entries, and "1 - 2i" is one. */
export function splitAtSpaces(text: string): string[] {
  const entries: string[] = [];
  let last = "";
  for (const word of splitOutside(text, " \t\n")) {
    if (word === "") continue;
    const continues = last !== "" && ("+-*/^".includes(last) || /^([+-]$|[*/^])/.test(word));
    if (continues) entries[entries.length - 1] += word;
    else entries.push(word);
    last = word[word.length - 1];
  }
  return entries;
}

/** Fortran's fixed formats leave no space before a minus sign: 0.2000D+01-0.7500D+01. */
export function withFieldsApart(line: string): string {
  return line.replace(/(?<=\.\d{1,30}[DE][-+]\d\d)(?=-\d?\.\d{1,30}[DE][-+]\d\d(?![\dij*]))/g, " ");
}

/**
 * NumPy and MATLAB pad complex numbers to one width, as in "1. +2.j" and "1.0000 -10.0000i". Such a
 * printout has a decimal point in every part, and an imaginary part in every entry.
 */
export function joinComplex(entries: string[], least: number = 2): string[] {
  const joined: string[] = [];
  for (let i = 0; i < entries.length; i++) {
    const [entry, next = ""] = [entries[i], entries[i + 1]];
    const isPadded = /^[+-]\d*\./.test(next) && entry.includes(".");
    if (isPadded && isReal(entry) && isImaginary(next)) joined.push(entry + entries[++i]);
    else if (/[ij]$/.test(entry) && !isImaginary(entry)) joined.push(entry);
    else return entries;
  }
  return joined.length >= least ? joined : entries;
}
