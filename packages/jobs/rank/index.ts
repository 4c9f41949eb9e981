import {
  copyOf,
  hasNoDivisor,
  inject,
  TOKENS,
  workOf,
  type Comparison,
  type FieldValues,
  type JobDefinition,
  type OptionFields,
  type RankCandidate,
  type Report,
  type Resolved,
  type Run,
  type Settings,
  type Unreported,
  type Verdict,
} from "@nearpoly/core";
import { commonRoots } from "@nearpoly/plots";
import { degreeOf } from "@nearpoly/polynomial";

const FIELDS = {
  polynomials: { type: "polynomials", description: "two or more, or one file with all" },
} as const;

type Fields = FieldValues<typeof FIELDS>;
export type RankOptions = Settings & OptionFields<typeof FIELDS>;

export interface RankResult extends Report {
  verdict: Verdict;
  /** Of the Sylvester matrix. With more than two polynomials: the two largest degrees, less the GCD's. */
  rank: number;
  gcdDegree: number;
}

class RankJob {
  constructor(@inject(TOKENS.solver) private readonly solver: Resolved<"rankRevealer">) {}

  run({ polynomials, tolerance, noise }: Fields, run: Run): Unreported<RankResult> {
    const problem = { polynomials, tolerance, noise };
    const candidate: RankCandidate = hasNoDivisor(problem)
      ? { gcdDegree: 0, stopped: "nothing-to-search" }
      : this.solver.reveal(copyOf(problem), run);
    const { gcdDegree } = candidate;
    const [largest, next] = polynomials.map(degreeOf).sort((a, b) => b - a);
    const verdict = gcdDegree > 0 ? "found" : "none";
    return { verdict, rank: largest + next - gcdDegree, gcdDegree, ...workOf(candidate) };
  }
}

const comparison: Comparison<Fields, RankResult> = {
  problemsOf: "gcd",
  stored: ["gcdDegree"],
  accuracy: ({ degrees: { degree } }, { gcdDegree }) => ({
    rightDegree: degree === undefined ? gcdDegree > 0 : gcdDegree === degree,
  }),
};

export const rankJob: JobDefinition<typeof FIELDS, Unreported<RankResult>> = {
  id: "rank",
  summary: "find the numerical rank of the Sylvester matrix",
  fields: FIELDS,
  solver: "rankRevealer",
  example: {
    given: { polynomials: ["1 -3.3 2.42", "1 0.9 -2.2"] },
    result: { rank: 3, gcdDegree: 1 },
  },
  useClass: RankJob,
  present: ({ rank, gcdDegree }) => ({
    headline:
      gcdDegree > 0
        ? `The Sylvester matrix falls short of full rank by ${gcdDegree}.`
        : "The Sylvester matrix has full rank: the polynomials are coprime.",
    entries: [
      { name: "rank", number: rank },
      { name: "gcdDegree", number: gcdDegree },
    ],
  }),
  plots: { roots: ({ polynomials }, { gcdDegree }) => commonRoots(polynomials, gcdDegree) },
  comparison: async () => comparison,
};
