import { readFileSync } from "node:fs";

export const designs = JSON.parse(readFileSync(new URL("designs.json", import.meta.url), "utf8"));

export const times = (...factors) =>
  factors.reduce((a, b) => {
    const product = Array(a.length + b.length - 1).fill(0);
    a.forEach((x, i) => b.forEach((y, j) => (product[i + j] += x * y)));
    return product;
  });

export const power = (p, count) => times([1], ...Array(count).fill(p));

/** From [root, multiplicity] pairs. */
export const expand = (pairs) => times(...pairs.map(([root, m]) => power([1, -root], m)));

export const rounded = (p, digits) => p.map((value) => Number(value.toPrecision(digits)));

/** Relative, in the 2-norm; infinite where the lengths differ. */
export const gap = (found, truth) =>
  found.length === truth.length
    ? Math.hypot(...truth.map((value, k) => value - found[k])) / Math.hypot(...truth)
    : Infinity;
