// A start for the divisor from the roots that lie nearest each other. It serves where the
// subresultant has several null vectors, or where the roots span many decades.
import { Complex, convolve, Vector } from "@nearpoly/kernels";
import { fromRoots, misfitAt, rootsOf, type Polynomial } from "@nearpoly/polynomial";
import type { Model } from "./model.js";

/** A computed root whose imaginary part is a smaller share of it than this is real. */
const REAL = 1e-7;

interface Match {
  centre: Complex;
  spread: number;
}

/** One root of each polynomial to a match, the tightest match first. Returns their centres. */
export function nearlyCommonRoots(polynomials: readonly Polynomial[]): Complex[] {
  const [first, ...others] = polynomials.map((p) => rootsOf(p).toArray());
  let matches: Match[] = first.map((centre) => ({ centre, spread: 0 }));
  others.forEach((roots, joined) => {
    const pairs = matches.flatMap((match) =>
      roots.map((root) => {
        const gap = root.minus(match.centre).abs() / (root.abs() + match.centre.abs()) || 0;
        return { match, root, spread: match.spread + gap };
      }),
    );
    const taken = new Set<Match | Complex>();
    matches = [];
    for (const { match, root, spread } of pairs.sort((a, b) => a.spread - b.spread)) {
      if (taken.has(match) || taken.has(root)) continue;
      taken.add(match).add(root);
      matches.push({
        centre: match.centre.plus(root.minus(match.centre).over(joined + 2)),
        spread,
      });
    }
  });
  return matches.map(({ centre }) => centre);
}

/** Points at and between the roots, by the least change that makes each a root of all: nearest first. */
export function cheapestRoots({ polynomials, weights }: Model, real: boolean): Complex[] {
  const sizes = weights.map((own) => own.map((weight) => 1 / weight));
  const points = [
    ...polynomials.flatMap((p) => rootsOf(p).toArray()),
    ...nearlyCommonRoots(polynomials),
  ];
  return points
    .map((z) => (real ? new Complex(z.re) : z))
    .map((z) => ({ z, cost: Math.hypot(...polynomials.map((p, i) => misfitAt(p, sizes[i], z))) }))
    .sort((a, b) => a.cost - b.cost)
    .filter(
      ({ z }, k, all) => !all.slice(0, k).some((other) => other.z.minus(z).abs() <= REAL * z.abs()),
    )
    .map(({ z }) => z);
}

/** p's roots in order of their real parts, from this share of the way along and round again. */
export function turnedRoots(p: Polynomial, share: number): Complex[] {
  const roots = rootsOf(p)
    .toArray()
    .sort((a, b) => a.re - b.re);
  const first = Math.round(share * roots.length);
  return [...roots.slice(first), ...roots.slice(0, first)];
}

/** A polynomial of this degree from the earliest roots. A real one takes conjugates together. */
export function factorFrom(
  roots: readonly Complex[],
  degree: number,
  complex: boolean,
): Polynomial {
  if (complex) return fromRoots(Vector.of(roots.slice(0, degree)));
  const chosen: Complex[] = [];
  const passed: Complex[] = [];
  for (const root of roots) {
    const room = degree - chosen.length;
    if (room >= 1 && Math.abs(root.im) <= REAL * root.abs()) chosen.push(new Complex(root.re));
    else if (room >= 2 && root.im > 0) chosen.push(root, root.conjugate());
    else passed.push(root);
  }
  // Any place that is left goes to a complex root, moved onto the real axis.
  passed.sort((a, b) => Math.abs(Math.sin(a.angle())) - Math.abs(Math.sin(b.angle())));
  const rest = Vector.from(degree - chosen.length, (k) => passed[k].re);
  return convolve(fromRoots(Vector.of(chosen)).realPart(), fromRoots(rest));
}
