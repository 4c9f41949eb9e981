import { Random, Vector } from "@nearpoly/kernels";
import { describe, expect, it } from "vitest";
import { readDigits } from "./digits.js";
import { errorModelsOf } from "./errors.js";

const polynomial = (list) => Vector.of(list).reversed();
const read = (...lists) => readDigits(lists.map(polynomial));
const random = new Random(1);
const doubles = () => [...random.vector(7).re].map((a, k) => a * 3 ** k);

describe("rounded numbers", () => {
  it.each([
    ["5 digits", (a) => Number(a.toPrecision(5))],
    ["13 digits", (a) => Number(a.toPrecision(13))],
    ["3 places", (a) => Number(a.toFixed(3))],
    ["15 places", (a) => Number((a / 1e7).toFixed(15))],
    ["24 bits", Math.fround],
    ["15 binary places", (a) => Math.round(a * 2 ** 15) / 2 ** 15],
  ])("show %s", (description, round) => {
    const [reading] = read(doubles().map(round));
    expect([reading.description, reading.logOdds > 0]).toEqual([description, true]);
  });

  it("may be whole, if zeros pad them", () => {
    expect(read([1, 4123, 10520, 236900, 9470000])[0].description).toBe("4 digits");
  });

  it("give a leading 1 no error", () => {
    const models = errorModelsOf([polynomial([1, 1002.9, 66207, 2835750])], {});
    const [weights] = models.find(({ rounding }) => rounding).weights;
    expect(weights[3]).toBeGreaterThan(1e3 * weights[2] * 1002.9);
  });
});

it.each([
  ["whole numbers", [1, -55, 1320, -18150, 157773]],
  ["whole numbers of 16 digits", [4503599627370496, 0, -563500112019472, 0, 17626570956801]],
  ["two digits", [1, 2.5, 0.31]],
  ["a product of typed roots", [1, -2.001, 1.001]],
  ["one with a triple root", [1, -2.1, 1.64, -0.586, 0.0969, -0.00737, 0.00021]],
])("takes for exact: %s", (_, list) => {
  expect(errorModelsOf([polynomial(list)], {})).toMatchObject([{ isExact: true }]);
});

it("sees no rounding in full doubles, even beside one that cancellation left short", () => {
  for (let trial = 0; trial < 50; trial++) expect(read(doubles())[0].units).toBeUndefined();
  expect(read([...doubles(), 3 * 2 ** -60])[0].units).toBeUndefined();
});

it.each([
  ["doubles", doubles()],
  ["four digits", [1, 3.142, 2.718, 1.414]],
])("gives the noise levels of %s probabilities that add up to 1", (_, list) => {
  const noiseLevels = errorModelsOf([polynomial(list)], {}).flatMap((model) => model.noiseLevels);
  expect(noiseLevels.reduce((sum, { logPrior }) => sum + Math.exp(logPrior), 0)).toBeCloseTo(1, 10);
});

it("takes no long list for exact if one number in it was computed", () => {
  const list = Array.from({ length: 300 }, (_, k) => (k === 101 ? Math.PI : k + 2));
  expect(errorModelsOf([polynomial(list)], {})[0].isExact).toBeUndefined();
});
