import { expect, it } from "vitest";
import { Complex, DoubleDouble, fft, inverseFft, Random, Vector, withPlainLoops } from "./index.js";

it("multiplies and divides in double-double to 30 digits", () => {
  const [a, b] = [2 ** 50 + 12345, 2 ** 49 + 6789];
  const product = DoubleDouble.of(a).times(DoubleDouble.of(b));
  expect(BigInt(product.high) + BigInt(product.low)).toBe(BigInt(a) * BigInt(b));
  const third = DoubleDouble.of(1).over(DoubleDouble.of(3));
  expect(Math.abs(third.plus(third).plus(third).minus(DoubleDouble.of(1)).high)).toBeLessThan(
    1e-31,
  );
});

it("divides and takes norms where squares would overflow or underflow", () => {
  const quotient = new Complex(3e200, 4e200).over(new Complex(0, 1e200));
  expect([quotient.re, quotient.im]).toEqual([4, -3]);
  expect(Vector.of([3e-200, new Complex(0, 4e-200)]).norm() * 1e200).toBeCloseTo(5, 14);
  expect(Vector.of([3e200, 4e200]).norm() / 1e200).toBeCloseTo(5, 14);
});

it("keeps real vectors real until they meet a complex operand", () => {
  const x = Vector.of([1, 2]);
  expect(x.times(new Complex(2)).plus(x).over(3).isComplex).toBe(false);
  expect(Array.from(x.times(new Complex(0, 1)).im)).toEqual([1, 2]);
});

it.each([2, 4, 16, 128])("transforms as the definition of the DFT says, at size %i", (size) => {
  const x = new Random(3).vector(size - 1, true);
  const byDefinition = Vector.from(size, (k) =>
    x.map((_, j) => Complex.polar(1, (2 * Math.PI * ((j * k) % size)) / size)).dot(x),
  );
  for (const spectrum of [fft(x), withPlainLoops(() => fft(x))])
    expect(spectrum.minus(byDefinition).norm()).toBeLessThan(1e-12);
  expect(inverseFft(fft(x)).minus(x).norm()).toBeLessThan(1e-14);
  expect(() => fft(x, 3 * size)).toThrow(/power of two/);
});

it("draws the same standard normal numbers from the same seed", () => {
  const sample = new Random(4).vector(40000);
  expect(sample).toEqual(new Random(4).vector(40000));
  expect(sample.re[0]).not.toBe(new Random(5).normal());
  expect(sample.norm() / 200).toBeCloseTo(1, 1);
});
