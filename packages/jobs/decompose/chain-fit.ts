// Gauss–Newton on all the components of a chain at once. Write the chain as A(p(B(x))) about one
// component p. A change δp moves the composition h by δh = A′(p(B)) δp(B), and a root z of h by
// −δh(z) / h′(z) = −δp(B(z)) / (p(B))′(z).
import type { DecompositionProblem, Run } from "@nearpoly/core";
import { denseJacobian, fitDense, type DenseModel, type Policy } from "@nearpoly/fitting";
import { Complex, convolve, Matrix, Vector } from "@nearpoly/kernels";
import {
  compose,
  degreeOf,
  derivative,
  distanceWeights,
  evaluate,
  matchRoots,
  powersOf,
  preimages,
  relativeRootSizes,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";

/** A true chain starts within the noise of its optimum, and needs two or three. */
const POLICY: Policy = { maxSteps: 12, leastGain: 1e-4, climbs: Infinity };

/** A coefficient that may move. */
type Parameter = { place: number; power: number };

interface Linearisation {
  residual: Vector;
  /** The derivatives by the coefficients of one component, from the constant term up. */
  slopes(place: number): Vector[];
}

/** Outermost first. */
export function composeAll(components: readonly Polynomial[]): Polynomial {
  return components.reduceRight((inner, outer) => compose(outer, inner), Vector.of([0, 1]));
}

/** Component by component, which loses far fewer digits than expanding them would. */
export function rootsOfChain(components: readonly Polynomial[]): Vector {
  return components.reduce((values, p) => preimages(p, values), Vector.zeros(1));
}

/** The nearest chain that the steps reach. Inner components stay monic, with zero constant terms. */
export function refineChain(
  problem: DecompositionProblem,
  noise: Noise,
  start: Polynomial[],
  run: Run,
): Polynomial[] {
  const { input, data, complex } = problem;
  const linearise = input === "roots" ? atRoots : atCoefficients;
  const weights = input === "roots" ? rootWeights(data, noise) : distanceWeights([data], noise)[0];
  const parameters = start.flatMap((p, place): Parameter[] => {
    const end = place === 0 && input === "coefficients" ? p.length : degreeOf(p);
    return Array.from({ length: end }, (_, power) => ({ place, power })).slice(place === 0 ? 0 : 1);
  });

  const chainAt = (unknowns: Vector): Polynomial[] => {
    const components = start.map((p) => p.slice());
    parameters.forEach(({ place, power }, j) => components[place].set(power, unknowns.get(j)));
    return components;
  };
  const at: DenseModel["at"] = (unknowns) => {
    const { residual, slopes } = linearise(data, chainAt(unknowns));
    const jacobian = (): Matrix => {
      const columns = start.map((_, place) => slopes(place));
      const free = parameters.map(({ place, power }) => columns[place][power].resized(data.length));
      return Matrix.fromColumns(free).weighted(weights);
    };
    return { residual: residual.weighted(weights), jacobian: () => denseJacobian(jacobian()) };
  };
  const first = Vector.of(parameters.map(({ place, power }) => start[place].get(power)));
  const constrain = (unknowns: Vector): Vector => (complex ? unknowns : unknowns.realPart());
  return chainAt(fitDense({ at, constrain }, first, run, POLICY).unknowns);
}

function atCoefficients(data: Polynomial, components: Polynomial[]): Linearisation {
  return {
    residual: data.minus(composeAll(components)),
    slopes(place) {
      const before = composeAll(components.slice(place + 1));
      const after = composeAll(components.slice(0, place));
      const gain = compose(derivative(after), compose(components[place], before));
      return powersOf(before, degreeOf(components[place])).map((power) => convolve(gain, power));
    },
  };
}

function atRoots(data: Vector, components: Polynomial[]): Linearisation {
  const found = rootsOfChain(components);
  const roots = found.isFinite() ? matchRoots(data, found) : found;
  return {
    residual: data.minus(roots),
    slopes(place) {
      const before = composeAll(components.slice(place + 1));
      const slope = derivative(compose(components[place], before));
      const values = roots.map((z) => evaluate(before, z));
      const columns = [roots.map((z) => new Complex(-1).over(evaluate(slope, z)))];
      for (let power = 1; power < components[place].length; power++) {
        columns.push(columns[power - 1].map((entry, i) => entry.times(values.get(i))));
      }
      return columns;
    },
  };
}

/** In proportion to those of `rootDistance`. */
function rootWeights(roots: Vector, noise: Noise): Float64Array {
  return relativeRootSizes(roots).map((size) => (noise === "relative" ? 1 / (size || 1) : 1));
}
