import { Vector } from "@nearpoly/kernels";
import { compose } from "@nearpoly/polynomial";
import { expect, it } from "vitest";
import { tapsOf } from "./cascade.js";
import { fromCosinePolynomial, toCosinePolynomial } from "./cosine.js";
import { sharpeningWeights } from "./sharpening.js";

it("turns a linear-phase cascade into a composition, and back", () => {
  const subfilter = Vector.of([1, -2, 5, -2, 1]);
  const weights = Vector.of([7, 1, 3, -2]);
  const taps = tapsOf({ form: "linear-phase", subfilter, weights });
  const composed = compose(weights, toCosinePolynomial(subfilter));
  expect(toCosinePolynomial(taps)).toEqual(composed);
  expect(fromCosinePolynomial(composed)).toEqual(taps);
});

it("gives Kaiser and Hamming's sharpening functions", () => {
  expect(Array.from(sharpeningWeights(1, 1).re)).toEqual([0, 0, 3, -2]);
  expect(Array.from(sharpeningWeights(2, 2).re)).toEqual([0, 0, 0, 10, -15, 6]);
});
