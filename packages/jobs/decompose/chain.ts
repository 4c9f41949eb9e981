// The complete decomposition. The solver splits the outer and the inner polynomial in turn, and then
// their parts. But a component carries the input's noise, amplified in ways that no noise model
// describes, so a solver's verdict on it means little. Its answer is only a proposal: the longer
// chain is fitted to the input itself, and kept if it lies no further away than noise explains.
import { chanceDistance, type DecompositionProblem } from "@nearpoly/core";
import {
  conditionsOf,
  isExactFit,
  judgeDecomposition,
  measureDecomposition,
  ROUNDING_DISTANCE,
  type MeasuredDecomposition,
  type Split,
} from "@nearpoly/evidence";
import { degreeOf, leadingOf, monic, rootsOf, type Polynomial } from "@nearpoly/polynomial";
import { composeAll, refineChain, rootsOfChain } from "./chain-fit.js";
import { splitsOf } from "./splits.js";
import { noteFailure, trySplit, type Inquiry, type Trial } from "./trials.js";

/** A true chain is taken for a false one at most about once in this many times. */
const ODDS_OF_REFUSAL = 1000;
/** Noise that is uneven, as rounding is, strays further from its mean than a Gaussian would. */
const UNEVEN_NOISE = 2;

export interface Chain extends MeasuredDecomposition {
  components: Polynomial[];
}

export function completeChain(inquiry: Inquiry, first: Trial): Chain {
  const { pair } = first;
  let chain: Chain = { verdict: "found", ...pair, components: [pair.outer, pair.inner] };
  for (let place = 0; place < chain.components.length;) {
    if (inquiry.run.expired) {
      inquiry.run.note("Time ran out, so a component may decompose further.");
      break;
    }
    const longer = splitComponent(inquiry, first, chain, place);
    if (longer) chain = longer;
    else place++;
  }
  return chain;
}

function splitComponent(
  inquiry: Inquiry,
  first: Trial,
  { components }: Chain,
  place: number,
): Chain | undefined {
  for (const split of splitsOf(degreeOf(components[place]))) {
    if (inquiry.run.expired) break;
    const offer = propose(inquiry, first.problem, components[place], split);
    if (!offer) continue;
    const parts = [monic(offer.outer).times(leadingOf(components[place])), offer.inner];
    // An inner component is monic with a zero constant term, so its own outer part is too.
    if (place > 0) parts[0].set(0, 0);
    const proposal = components.toSpliced(place, 1, ...parts);
    let chain = measureChain(first, proposal);
    if (!isExactFit(first.problem, chain)) {
      const refined = measureChain(
        first,
        refineChain(first.problem, chain.noise, proposal, inquiry.run),
      );
      if (refined.distance < chain.distance) chain = refined;
    }
    // An exact split, as of an even polynomial, shows no noise, and passes on its components intact.
    const isSound = offer.verdict === "found" && isExactFit(first.problem, first.pair);
    const isExplained = isSound || chain.distance <= allowedDistance(first, proposal);
    if (chain.verdict === "found" && isExplained) return chain;
  }
  return undefined;
}

/** The solver's split of a component, if it comes at all near it. */
function propose(
  inquiry: Inquiry,
  { complex }: DecompositionProblem,
  component: Polynomial,
  split: Split,
): MeasuredDecomposition | undefined {
  const asCoefficients: DecompositionProblem = {
    input: "coefficients",
    data: component,
    complex,
    degreesGiven: false,
    ...split,
  };
  const needsRoots = inquiry.solver.refusal(asCoefficients) !== undefined;
  const trial = trySplit(
    inquiry,
    needsRoots ? { ...asCoefficients, input: "roots", data: rootsOf(component) } : asCoefficients,
  );
  if ("error" in trial) return void noteFailure(inquiry, trial);
  if (trial.pair.distance > chanceDistance(Infinity)) return undefined;
  return judgeDecomposition(trial.problem, trial.pair, trial.candidate.byChance);
}

/** The chain, measured as the split that was found first. */
function measureChain({ problem, pair }: Trial, components: Polynomial[]): Chain {
  const cut = components.findIndex(
    (_, place) =>
      components.slice(place).reduce((product, p) => product * degreeOf(p), 1) ===
      problem.innerDegree,
  );
  const [outer, inner] = [composeAll(components.slice(0, cut)), composeAll(components.slice(cut))];
  const outerRoots = problem.input === "roots" ? rootsOfChain(components.slice(0, cut)) : undefined;
  // The first split has passed the test against chance, and this is still that split.
  const settled = { ...problem, degreesGiven: true };
  return {
    ...measureDecomposition(settled, { outer, inner, outerRoots, noise: pair.noise }),
    components,
  };
}

/**
 * Noise leaves a distance in proportion to the root of the number of conditions. The first split tells
 * its size from c conditions, too low by a factor k with a chance of about k⁻ᶜ.
 */
function allowedDistance({ problem, pair }: Trial, components: Polynomial[]): number {
  const degree = problem.outerDegree * problem.innerDegree;
  const parameters = components.reduce((sum, p) => sum + degreeOf(p) - 1, 1);
  const known = conditionsOf(problem);
  const expected = pair.distance * Math.sqrt((degree - parameters) / known);
  const allowed = expected * UNEVEN_NOISE * ODDS_OF_REFUSAL ** (1 / known);
  return problem.tolerance ?? Math.max(ROUNDING_DISTANCE, allowed);
}
