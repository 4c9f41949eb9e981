import { expect, it } from "vitest";
import { compare } from "@nearpoly/harness";
import { createNearpoly } from "@nearpoly/library";
import { Vector } from "@nearpoly/kernels";
import { scratch } from "./support.js";

it("has families for every job, whose exact and rounded problems the default solves", async () => {
  const problems = [
    ["repeated-roots", "6x3"],
    ["close-roots", 4],
    ["cancelling-poles", "5x2"],
    ["near-cancellation", 3],
    ["repeated-poles", "5x2"],
    ["zeros-and-poles", "4x2"],
    ["tapped-cascade", "5x2"],
    ["no-cascade", 7],
  ].map(([family, sizes]) => ({ family, sizes, noiseLevels: 0, digits: 12 }));
  const run = await compare(
    { solvers: "auto", samples: 1, problems },
    { out: scratch(), workers: 1 },
  );
  expect(run.results.map(({ outcome, digits }) => [outcome, digits])).toEqual(
    problems.flatMap(() => [
      ["success", undefined],
      ["success", 12],
    ]),
  );
  expect(run.rankings.map(({ job }) => job)).toEqual([
    "roots",
    "reduce",
    "residues",
    "zpk",
    "cascade",
  ]);
});

it("lets a solver that is chosen by name answer alone", () => {
  const described = { id: "blind", summary: "", accepts: { input: ["coefficients"] } };
  const guess = (degree) => Vector.from(degree + 1, (k) => 1 - 5 * k);
  const gcd = ({ polynomials }) => ({
    divisor: guess(0),
    cofactors: polynomials,
    stopped: "completed",
  });
  const decompose = ({ outerDegree, innerDegree }) => ({
    ...{ outer: guess(outerDegree), inner: guess(innerDegree), stopped: "completed" },
  });
  const register = (registry) => {
    registry.gcdSolver({ ...described, create: () => ({ gcd }) });
    registry.decomposer({ ...described, create: () => ({ decompose }) });
  };
  const nearpoly = createNearpoly({ plugins: [{ name: "blind", interfaceVersion: 1, register }] });
  const verdicts = (solver) =>
    [
      nearpoly.roots("(x - 3)^3", { solver }),
      nearpoly.roots("(x - 3.1)^2 (x + 0.7)", { solver, tolerance: 1e-6 }),
      nearpoly.zpk("1/(s + 1)^2", { solver }),
      nearpoly.cascade([1, 3, 6, 7, 6, 3, 1], { solver }),
      nearpoly.cascade([2, 8, 24, 44, 63, 54, 27], { solver }),
    ].map(({ verdict }) => verdict);
  expect(verdicts("auto")).toEqual(Array(5).fill("found"));
  expect(verdicts("blind")).toEqual(Array(5).fill("none"));
});
