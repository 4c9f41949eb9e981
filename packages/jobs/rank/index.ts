import {
  copyOf,
  hasNoDivisor,
  inject,
  invalidInput,
  TOKENS,
  unlessCutOff,
  workOf,
  type Comparison,
  type FieldValues,
  type JobDefinition,
  type Judgement,
  type OptionFields,
  type RankCandidate,
  type Report,
  type Resolved,
  type Run,
  type Settings,
  type Unreported,
  type Verdict,
} from "@nearpoly/core";
import { CERTAIN, KNOWN_ERRORS, knownErrorsOf } from "@nearpoly/evidence";
import { runnersUpOf } from "@nearpoly/formats";
import { commonRoots } from "@nearpoly/plots";
import { degreeOf } from "@nearpoly/polynomial";

const FIELDS = {
  polynomials: { type: "polynomials", description: "two or more, or one file with all" },
  ...KNOWN_ERRORS,
} as const;

type Fields = FieldValues<typeof FIELDS>;
export type RankOptions = Settings & OptionFields<typeof FIELDS>;

export interface RankResult extends Report, Partial<Judgement<{ degree: number }>> {
  verdict: Verdict;
  /** Of the Sylvester matrix. With more than two polynomials: the two largest degrees, less the GCD's. */
  rank: number;
  gcdDegree: number;
}

function fullRankOf(polynomials: Fields["polynomials"]): number {
  const [largest, next] = polynomials.map(degreeOf).sort((a, b) => b - a);
  return largest + next;
}

class RankJob {
  constructor(@inject(TOKENS.solver) private readonly solver: Resolved<"rankRevealer">) {}

  run(fields: Fields, run: Run): Unreported<RankResult> {
    const { polynomials, tolerance, noise } = fields;
    const problem = { polynomials, tolerance, noise, known: knownErrorsOf(fields, { tolerance }) };
    const candidate: RankCandidate = hasNoDivisor(problem)
      ? {
          gcdDegree: 0,
          stopped: "nothing-to-search",
          judgement: tolerance === undefined ? CERTAIN : undefined,
        }
      : unlessCutOff(
          () => this.solver.reveal(copyOf(problem), run),
          () => ({ gcdDegree: 0, stopped: "time-limit" }),
        );
    const { gcdDegree, judgement } = candidate;
    const verdict = gcdDegree > 0 ? "found" : "none";
    return {
      verdict,
      rank: fullRankOf(polynomials) - gcdDegree,
      gcdDegree,
      ...judgement,
      ...workOf(candidate),
    };
  }
}

const comparison: Comparison<Fields, RankResult> = {
  problemsOf: "gcd",
  stored: ["gcdDegree"],
  accuracy({ fields, degrees: { degree } }, result) {
    const { gcdDegree = fullRankOf(fields.polynomials) - result.rank } = result;
    if (!Number.isInteger(gcdDegree))
      throw invalidInput("The answer needs a whole number as its rank, or as its gcdDegree.");
    return {
      rightDegree: degree === undefined ? gcdDegree > 0 : gcdDegree === degree,
      mismatch: { found: `nullity ${gcdDegree}`, expected: `nullity ${degree ?? "1 or more"}` },
      figures: { gcdDegree },
    };
  },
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
  present: ({ rank, gcdDegree, ...result }) => ({
    headline:
      gcdDegree > 0
        ? `The Sylvester matrix falls short of full rank by ${gcdDegree}.`
        : "The Sylvester matrix has full rank: the polynomials are coprime.",
    entries: [
      { name: "rank", number: rank },
      { name: "gcdDegree", number: gcdDegree },
    ],
    runnersUp: runnersUpOf(result, ({ degree }) => [
      degree > 0 ? `short by ${degree}` : "full rank",
      { degree },
      "gcd",
    ]),
  }),
  plots: { roots: ({ polynomials }, { gcdDegree }) => commonRoots(polynomials, gcdDegree) },
  comparison: async () => comparison,
};
