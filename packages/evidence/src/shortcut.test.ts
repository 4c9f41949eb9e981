import { Random, Vector } from "@nearpoly/kernels";
import { expect, it } from "vitest";
import { evenErrorsOf } from "./even-errors.js";
import { weighByGap } from "./shortcut.js";

const values = Vector.from(20, (k) => Math.sin(k + 1));
const confidenceOf = (known, gap) => {
  const { logProbability } = weighByGap({}, evenErrorsOf(values, known), { dimension: 1, ...gap });
  return 1 / (1 + Math.exp(-logProbability));
};

it("is as sure as it is right, on draws from its own model", () => {
  const random = new Random(5);
  const [conditions, chance, noiseLevel] = [2, 0.02, 3e-3];
  const drawn = Array.from({ length: 6000 }, () => {
    const isTrue = random.uniform() < 0.5;
    const sigma = (noiseLevel * 2 ** (2 * random.uniform() - 1)) / Math.sqrt(values.length);
    const noise = sigma * Math.hypot(random.normal(), random.normal());
    const byChance = isTrue ? 0 : chance * Math.sqrt(random.uniform());
    const gap = { conditions, chance, distance: Math.hypot(noise, byChance), logPrior: 0 };
    return { isTrue, confidence: confidenceOf({ noiseLevel }, gap) };
  });
  const shareTrue = (low, high) => {
    const inside = drawn.filter(({ confidence }) => confidence >= low && confidence < high);
    return inside.filter(({ isTrue }) => isTrue).length / inside.length;
  };
  expect(shareTrue(0.99, 1)).toBeGreaterThan(0.99);
  expect(shareTrue(0.9, 0.99)).toBeGreaterThan(0.9);
  expect(shareTrue(0, 0.1)).toBeLessThan(0.1);
});

it("doubts a fit that chance reaches, and one beyond the errors that were stated", () => {
  const gap = { conditions: 10, distance: 1e-6, chance: 0.1 };
  expect(confidenceOf({}, gap)).toBeGreaterThan(0.999);
  expect(confidenceOf({}, { ...gap, chance: 1e-6 })).toBeLessThan(0.1);
  expect(confidenceOf({ noiseLevel: 1e-9 }, gap)).toBeLessThan(1e-6);
});
