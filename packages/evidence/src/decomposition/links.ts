// Whether a component of a decomposition decomposes in turn. The first split has shown the size of the
// input's errors. A further link is weighed by the misfit that it adds, under errors of about that size.
import { chanceDistance, type DecompositionProblem, type KnownErrors } from "@nearpoly/core";
import { evenErrorsOf } from "../even-errors.js";
import { beatsChance } from "../shortcut.js";
import { conditionsOf, ROUNDING_DISTANCE, type Split } from "./screen.js";

/** The distances are from the input: of its first split, and of the chain without and with the link. */
export function believesLink(
  problem: DecompositionProblem,
  link: Split,
  { first, shorter, longer }: Record<"first" | "shorter" | "longer", number>,
  { caution }: KnownErrors,
): boolean {
  const seen = first * Math.sqrt(problem.data.length / conditionsOf(problem));
  const known = { caution, noiseLevel: Math.max(seen, ROUNDING_DISTANCE) };
  const gap = {
    conditions: conditionsOf(link),
    distance: Math.sqrt(Math.max(0, longer ** 2 - shorter ** 2)),
    // No component is offered that lies farther from a composition.
    chance: chanceDistance(Infinity),
    dimension: problem.complex ? 2 : 1,
  };
  return beatsChance(evenErrorsOf(problem.data, known), gap, known);
}
