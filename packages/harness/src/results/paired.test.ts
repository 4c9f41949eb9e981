import { Random } from "@nearpoly/kernels";
import { expect, it } from "vitest";
import { clusteredInterval, holm, medianRatio, rateDifference, signFlipTest } from "./paired.js";
import { rankingsOf } from "./ranking.js";
import { wilsonInterval } from "./statistics.js";

const many = (count, value) => Array(count).fill(value);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

it("gives the chance that counting every choice of signs gives", () => {
  const leads = [3, -1, 2, 2, 0, 1, -2, 4, 1];
  const sums = Array.from({ length: 2 ** leads.length }, (_, signs) =>
    leads.reduce((sum, lead, k) => sum + ((signs >> k) & 1 ? lead : -lead), 0),
  );
  const share = sums.filter((sum) => Math.abs(sum) >= 10).length / sums.length;
  expect(signFlipTest(leads)).toBeCloseTo(share, 14);
  expect(signFlipTest([...many(9, 1), -1])).toBeCloseTo(22 / 1024, 14);
  // The normal approximation, against scipy.stats.binomtest(530, 1000).
  expect(signFlipTest([...many(530, 1), ...many(470, -1)])).toBeCloseTo(0.06202, 3);
});

it("has the closed form of Agresti and Min where each draw is one problem", () => {
  const [wins, losses, ties] = [15, 4, 31];
  const leads = [...many(wins, 1), ...many(losses, -1), ...many(ties, 0)];
  const { value, interval } = rateDifference(leads.map((lead) => ({ lead, problems: 1 })));
  const half = (1.959964 * Math.sqrt(wins + losses + 1 - (wins - losses) ** 2 / 52)) / 52;
  expect([value, ...interval]).toEqual(near([11 / 50, 11 / 52 - half, 11 / 52 + half], 12));
});

it("bounds a median of ten by the second and the ninth, and one of five not at all", () => {
  const logs = [7, 1, 10, 3, 9, 2, 8, 4, 6, 5].map(Math.log);
  expect(medianRatio(logs).interval).toEqual(near([2, 9], 12));
  expect(medianRatio(logs.slice(5)).interval).toBeUndefined();
});

it("raises each p for the number of tests, in steps", () => {
  expect(holm([0.04, 0.01, 0.03, 0.5])).toEqual(near([0.09, 0.04, 0.09, 0.5], 12));
});

it("counts a draw once, so that a miss never raises the bound on a rate", () => {
  const draws = [...many(7, many(4, true)), ...many(3, many(4, false))];
  expect(clusteredInterval(draws)).toEqual(near(wilsonInterval(7, 10), 12));
  const perfect = many(10, many(4, true));
  const [low] = clusteredInterval(perfect.with(0, [true, true, true, false]));
  expect(low).toBeLessThan(clusteredInterval(perfect)[0]);
});

/** Results of one job: `score(solver, sample, noiseSize)` gives each one's fields. */
function resultsOf(solvers, samples, noiseSizes, score) {
  return many(samples * noiseSizes).flatMap((_, k) => {
    const [sample, noiseSize] = [k % samples, Math.floor(k / samples)];
    const problem = { set: "s", job: "gcd", size: [], noiseLevel: noiseSize, sample, seed: sample };
    return solvers.flatMap((solver) => {
      const own = score(solver, sample, noiseSize);
      return own ? { ...problem, solver, ...own } : [];
    });
  });
}

it("does not let a solver look accurate by getting only the easy problems right", () => {
  const [{ solvers, pairs }] = rankingsOf(
    resultsOf(["picky", "sound"], 20, 3, (solver, _, noiseSize) => {
      const forwardError = 1e-14 * 1e6 ** noiseSize * (solver === "picky" ? 10 : 1);
      return solver === "picky" && noiseSize > 0
        ? { outcome: "wrong" }
        : { outcome: "success", forwardError };
    }),
  );
  expect(solvers).toEqual([
    { solver: "sound", rank: 1 },
    { solver: "picky", rank: 2 },
  ]);
  expect(pairs[0].errorRatio).toMatchObject({ value: expect.closeTo(10, 9), withinChance: false });
});

it("does not let a solver win by entering only the easy problems", () => {
  const [{ solvers, pairs }] = rankingsOf(
    resultsOf(["choosy", "brave"], 40, 2, (solver, sample, noiseSize) => {
      if (solver === "brave") return { outcome: noiseSize === 0 ? "success" : "wrong" };
      return noiseSize === 0 && { outcome: sample < 30 ? "success" : "wrong" };
    }),
  );
  expect(solvers.map(({ solver }) => solver)).toEqual(["brave", "choosy"]);
  expect(pairs[0]).toMatchObject({ problems: 40, success: { value: 0.25 } });
});

it("seldom tells apart solvers that are alike, though a draw's noise levels all agree", () => {
  const random = new Random(1);
  const claims = many(200).filter(() => {
    const luck = many(4 * 20).map(() => random.uniform() < 0.6);
    const results = resultsOf([0, 1, 2, 3], 20, 4, (solver, sample) => ({
      outcome: luck[4 * sample + solver] ? "success" : "wrong",
    }));
    return rankingsOf(results)[0].pairs.some(({ success }) => !success.withinChance);
  });
  expect(claims.length).toBeLessThanOrEqual(10);
});
