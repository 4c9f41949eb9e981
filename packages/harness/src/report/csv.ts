import Papa from "papaparse";
import { reasonOf } from "../results/criterion.js";
import { OUTCOMES } from "../results/outcome.js";
import type { ComparisonRun } from "../run.js";

/**
 * A spreadsheet would run such text as a formula, so it gets an apostrophe in front. One that splits
 * on semicolons or tabs heeds no quotes, and also starts a cell after each of those and each line end.
 */
const FORMULA = /(^|[;\t\r\n])(?=[\s"]*[=+\-@])/g;

function toCsv(rows: object[]): string {
  const harmless = (value: unknown): unknown =>
    typeof value === "string" ? value.replace(FORMULA, "$1'") : value;
  const data = rows.map((row) => Object.values(row).map(harmless));
  return rows.length > 0 ? `${Papa.unparse({ fields: Object.keys(rows[0]), data })}\r\n` : "";
}

export function trialsCsv({ results }: ComparisonRun): string {
  return toCsv(
    results.map((result) => {
      const { id, set, job, size, degree, noiseLevel, sample, seed, solver, outcome } = result;
      const { rightDegree, forwardError, backwardError, noiseDistance } = result;
      const { seconds, stopped, iterations, answeredBy, error, digits, fingerprint } = result;
      const name = result.problem?.id;
      return {
        ...{ id, set, job, problem: typeof name === "object" ? JSON.stringify(name) : name },
        ...{ size: size.join("x"), degree, noiseLevel, sample, seed, solver, outcome, rightDegree },
        ...{ forwardError, backwardError, noiseDistance, seconds, stopped, iterations, answeredBy },
        error: error?.message,
        ...{ digits, reason: reasonOf(result), fingerprint },
      };
    }),
  );
}

export function summaryCsv({ summary }: ComparisonRun): string {
  return toCsv(
    summary.map(({ set, job, size, noiseLevel, solver, trials, counts, ...rest }) => ({
      ...{ set, job, size: size.join("x"), noiseLevel, solver, trials },
      ...Object.fromEntries(OUTCOMES.map((outcome) => [outcome, counts[outcome]])),
      successRate: rest.successRate,
      intervalLow: rest.interval[0],
      intervalHigh: rest.interval[1],
      forwardError: rest.forwardError,
      backwardError: rest.backwardError,
      seconds: rest.seconds,
      digits: rest.digits,
    })),
  );
}
