// Partial fractions from the fitted poles. At a pole q of multiplicity m, the residues are the first m
// Taylor coefficients of the numerator over the other factors, last first. Those factors are taken as
// a product over the poles: the denominator's own derivatives would cancel near a multiple root.
//
// In z⁻¹ the same is done in w = 1 / z, where q = 1 / p and 1 / (w − q)ᵏ = (−p)ᵏ / (1 − p w)ᵏ.
import { invalidInput } from "@nearpoly/core";
import { spend, Vector, type Complex } from "@nearpoly/kernels";
import {
  divided,
  evaluate,
  leadingOf,
  trimmed,
  type Polynomial,
  type Root,
} from "@nearpoly/polynomial";
import { continuousRoot, pointAt, ratioAt, type System } from "@nearpoly/systems";
import { Series } from "./series.js";

/** The response is compared at this share of each pole's frequency: near it, and on no other. */
const BESIDE = (Math.sqrt(5) - 1) / 2;

/** A slower pole than this many times the spread that errors give it is an integrator, with no frequency. */
const CLEAR_OF_ERRORS = 100;

/** Each comparison sums all the terms, so a large system is compared beside only so many poles. */
const MOST_FREQUENCIES = 64;

export interface Expansion {
  terms: { pole: Root; residues: Vector }[];
  /** In s, z or w. It is empty where there is none. */
  direct: Polynomial;
}

export function expansionOf(system: System, all: readonly Root[]): Expansion {
  const inDelays = system.variable === "z^-1";
  const [b, a] = inDelays ? inPowersOfDelay(system) : [system.numerator, system.denominator];
  const poles = inDelays ? all.filter(({ value }) => value.abs() > 0) : all;
  const places = poles.map(({ value }) => (inDelays ? value.inverse() : value));
  const isReal = !b.isComplex && !a.isComplex;

  const residuesAt = (place: Complex, { value, multiplicity }: Root): Vector => {
    const series = Series.taylor(b, place, multiplicity);
    for (let j = 0; j < places.length; j++) {
      const gap = place.minus(places[j]);
      for (let n = 0; n < poles[j].multiplicity && gap.abs() > 0; n++) series.divide(gap);
    }
    const scale = (k: number): Complex | number => (inDelays ? value.negated().pow(k + 1) : 1);
    return series
      .over(leadingOf(a))
      .reversed()
      .map((term, k) => term.times(scale(k)));
  };
  const terms = poles.map((pole, i) => {
    if (!isReal || pole.value.im > 0) return { pole, residues: residuesAt(places[i], pole) };
    // So that conjugates are exactly conjugate, and real residues exactly real.
    const mirror = { ...pole, value: pole.value.conjugate() };
    const residues = residuesAt(places[i].conjugate(), mirror).conjugate();
    return { pole, residues: pole.value.im === 0 ? residues.realPart() : residues };
  });
  return { terms, direct: b.maxAbs() > 0 ? divided(b, a).quotient : Vector.zeros(0) };
}

function inPowersOfDelay({ numerator, denominator }: System): Polynomial[] {
  if (numerator.length > denominator.length) {
    throw invalidInput(
      "The filter's output runs ahead of its input, so it has no partial fractions in z^-1: choose the variable z.",
    );
  }
  return [numerator.resized(denominator.length), denominator].map((p) => trimmed(p.reversed()));
}

/** The largest error of the sum, and the largest sum of sizes, over the largest response. */
export function recombination(
  given: System,
  { terms, direct }: Expansion,
): { error: number; growth: number } {
  const { numerator, denominator, variable, plane } = given;
  const frequencies = terms.flatMap(({ pole: { value, multiplicity, error } }) => {
    const frequency = continuousRoot(value, plane).abs();
    const ring = value.abs() * (error / value.abs()) ** (1 / multiplicity);
    return frequency > CLEAR_OF_ERRORS * ring && frequency < Infinity ? BESIDE * frequency : [];
  });
  let [peak, error, sizes] = [0, 0, 0];
  const stride = Math.ceil(frequencies.length / MOST_FREQUENCIES);
  const chosen = stride > 0 ? frequencies.filter((_, k) => k % stride === 0) : [BESIDE];
  for (const frequency of chosen.flatMap((w) => [w, -w])) {
    spend(100 * terms.length, "checking the terms");
    const x = pointAt(frequency, plane);
    const factorOf = (p: Complex): Complex =>
      variable === "z^-1" ? x.minus(p).over(x) : x.minus(p);
    const parts: Complex[] = [];
    for (const { pole, residues } of terms) {
      const factor = factorOf(pole.value);
      for (let k = 0, power = factor; k < residues.length; k++, power = power.times(factor))
        parts.push(residues.get(k).over(power));
    }
    parts.push(evaluate(direct, variable === "z^-1" ? x.inverse() : x));
    const response = ratioAt([numerator, denominator], x);
    const miss = parts.reduce((rest, part) => rest.minus(part), response).abs();
    if (!Number.isFinite(miss)) continue;
    peak = Math.max(peak, response.abs());
    error = Math.max(error, miss);
    sizes = Math.max(
      sizes,
      parts.reduce((sum, part) => sum + part.abs(), 0),
    );
  }
  return peak > 0 ? { error: error / peak, growth: sizes / peak } : { error: 0, growth: 1 };
}
