// Second-order sections. The poles nearest the boundary choose their zeros first, since those zeros do
// most to flatten their peak, and their section comes last, so that it is fed the least noise
// (Jackson, "Roundoff-noise analysis for fixed-point digital filters", 1970).
import { spend, Vector, type Complex } from "@nearpoly/kernels";
import { fromRoots, timesPower, type Root } from "@nearpoly/polynomial";
import { continuousRoot, repeated, type Plane } from "@nearpoly/systems";

/** Each row is b₀ b₁ b₂ a₀ a₁ a₂: from s² down, or from z⁰ down. The first has the gain. */
export function sectionsOf(
  zeros: readonly Root[],
  poles: readonly Root[],
  gain: Complex,
  plane: Plane,
  isReal: boolean,
): Vector[] {
  const dampings = new Map(
    poles.map(({ value }) => {
      const s = continuousRoot(value, plane);
      return [value, plane === "z" ? Math.abs(s.re) : Math.abs(s.re) / s.abs() || 0];
    }),
  );
  const dampingOf = (pole: Complex): number => dampings.get(pole) ?? 0;
  const freeZeros = new Pool(zeros, isReal);
  const freePoles = new Pool(poles, isReal);
  const pairs: Complex[][] = [];
  while (freePoles.size > 0) pairs.push(freePoles.takeTwo(dampingOf));

  // A lone pole goes first, and takes one zero at most, so that no section is improper without need.
  const partners = new Map<Complex[], Complex[]>();
  for (const group of pairs.toSorted((a, b) => a.length - b.length)) {
    const distance = (zero: Complex): number => zero.minus(group[0]).abs();
    partners.set(
      group,
      group.length === 1 ? freeZeros.takeOdd(distance) : freeZeros.takeTwo(distance),
    );
  }
  const sections = pairs.map((group) => [partners.get(group) ?? [], group]);
  while (freeZeros.size > 0 || sections.length === 0)
    sections.push([freeZeros.takeTwo(() => 0), []]);

  return sections.reverse().map((halves, i) => {
    const [b, a] = halves.map((roots) => fromRoots(Vector.of(roots)));
    // In z, both are divided by the highest power. A shorter numerator is then a delay.
    const shift = plane === "z" ? 3 - Math.max(b.length, a.length) : 0;
    const parts = [i === 0 ? b.times(gain) : b, a].map((p) =>
      timesPower(p, shift).resized(3).reversed(),
    );
    return isReal ? Vector.concat(parts).realPart() : Vector.concat(parts);
  });
}

/** Roots that are not yet in a section. A real section takes a complex root with its conjugate. */
class Pool {
  private readonly singles: Complex[];
  private readonly pairs: Complex[];

  constructor(roots: readonly Root[], isReal: boolean) {
    const all = repeated(
      roots.map(({ value }) => value),
      roots.map(({ multiplicity }) => multiplicity),
    );
    this.singles = all.filter(({ im }) => !isReal || im === 0);
    this.pairs = all.filter(({ im }) => isReal && im > 0);
  }

  get size(): number {
    return this.singles.length + this.pairs.length;
  }

  /** The cheapest, with its conjugate or the next cheapest. Fewer, if no more are left. */
  takeTwo(cost: (root: Complex) => number): Complex[] {
    const [single, pair] = [this.singles, this.pairs].map((roots) => cheapest(roots, cost));
    if (pair === undefined || (single !== undefined && cost(single) < cost(pair)))
      return [...take(this.singles, cost), ...take(this.singles, cost)];
    return take(this.pairs, cost).flatMap((root) => [root, root.conjugate()]);
  }

  /** The cheapest single root, if one would otherwise be left over. */
  takeOdd(cost: (root: Complex) => number): Complex[] {
    return this.singles.length % 2 === 1 ? take(this.singles, cost) : [];
  }
}

function cheapest(roots: readonly Complex[], cost: (root: Complex) => number): Complex | undefined {
  spend(10 * roots.length, "pairing poles and zeros");
  let [best, least] = [roots[0], Infinity];
  for (const root of roots) {
    const own = cost(root);
    if (own < least) [best, least] = [root, own];
  }
  return best;
}

function take(roots: Complex[], cost: (root: Complex) => number): Complex[] {
  const best = cheapest(roots, cost);
  return best ? roots.splice(roots.indexOf(best), 1) : [];
}
