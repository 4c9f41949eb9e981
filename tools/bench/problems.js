// Problems with planted answers. Each gives the work to time and the check of its result.
import { Complex, convolve, Random, Vector } from "../../packages/kernels/src/index.ts";
import { decompose, gcd, reduce, residues, roots, zpk } from "../../packages/nearpoly/src/index.ts";
import { compose, evaluate } from "../../packages/polynomial/src/index.ts";

const random = new Random(1);
const listed = (p) => Array.from(p.reversed().re);
const monic = (degree) => Vector.concat([random.vector(degree), Vector.of([1])]);

export const normal = (degree) => listed(random.vector(degree + 1));

/** Normal coefficients, each product with relative noise. */
function planted(degree, common, noise) {
  const divisor = random.vector(common + 1);
  const noisy = (a) => a.times(1 + noise * (2 * random.uniform() - 1));
  const pair = [0, 1].map(() =>
    listed(convolve(divisor, random.vector(degree - common + 1)).map(noisy)),
  );
  return { divisor, pair };
}

/** Right means these multiple roots, and distinct simple ones, a hundred of which are checked to roundoff. */
export function rootsProblem(coefficients, pattern = []) {
  const p = Vector.of(coefficients).reversed();
  const isRoot = (pair) => {
    const root = new Complex(...pair);
    const [q, z] = root.abs() > 1 ? [p.reversed(), root.inverse()] : [p, root];
    return evaluate(q, z).abs() <= 1e-11 * evaluate(new Vector(q.magnitudes()), z.abs()).re;
  };
  const isRight = ({ roots: found, multiplicities }) =>
    `${multiplicities.filter((m) => m > 1)}` === `${pattern}` &&
    new Set(found.map(String)).size === pattern.reduce((n, m) => n - m + 1, p.length - 1) &&
    found.every((pair, j) => j % Math.ceil(found.length / 100) > 0 || isRoot(pair));
  return [() => roots(coefficients), isRight];
}

/** The jobs on one fraction in z. */
export function systemProblems(degree, common) {
  const { pair } = planted(degree, common, 1e-11);
  const inZ = { variable: "z" };
  const cancels = (result) => result.cancelled.length === common;
  return {
    gcd: [() => gcd(pair), (result) => result.degree === common],
    reduce: [() => reduce(...pair, inZ), cancels],
    residues: [
      () => residues(...pair, inZ),
      (result) => cancels(result) && result.recombinationError < 1e-6,
    ],
    zpk: [() => zpk(...pair, inZ), (result) => result.poles.length === degree],
  };
}

/** Right means the divisor to 1e4 times the noise. */
export function gcdProblem(degree, common, options = {}, noise = 1e-11) {
  const { divisor, pair } = planted(degree, common, noise);
  const isRight = (result) => {
    const found = Vector.of(result.gcd).reversed();
    const error = found
      .times(found.dot(divisor).over(found.dot(found)))
      .minus(divisor)
      .norm();
    return (
      result.degree === common && error <= (options.tolerance ? 1e-3 : 1e4 * noise) * divisor.norm()
    );
  };
  return [() => gcd(pair, options), isRight];
}

/** Right means at least as near as the composition that the noise was added to. */
export function decompositionProblem(outerDegree, innerDegree, noiseSize, options = {}) {
  const h = compose(monic(outerDegree), monic(innerDegree));
  const noise = random.vector(h.length);
  const input = h.plus(noise.times((noiseSize * h.norm()) / noise.norm()));
  const settings = {
    outerDegree,
    innerDegree,
    ...(noiseSize > 0 && { noise: "absolute" }),
    ...options,
  };
  const isRight = ({ outer, inner }) => {
    const found = compose(Vector.of(outer).reversed(), Vector.of(inner).reversed());
    return found.minus(input).norm() <= Math.max(noiseSize, 1e-12) * h.norm();
  };
  return [() => decompose(listed(input), settings), isRight];
}
