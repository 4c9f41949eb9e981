// Where the readings of one polynomial are weighed. A small one is read whole.
//
// A large one is read only at the roots that a structure ties, once with them tied and once with them
// free. That gives the odds against simple roots. The other roots count only where the noise would
// outgrow their spread, which is about their spacing over their error.
import {
  dimensionOf,
  readingOf,
  subjectOf,
  weigh,
  type ErrorModel,
  type Reading,
  type Subject,
  type Ties,
  type Weighed,
} from "@nearpoly/evidence";
import { picked } from "@nearpoly/kernels";
import { nearestPoints } from "@nearpoly/polynomial";
import { isSmall, tiesOf, type Fitted, type Input, type Pattern } from "./readings.js";

type Read = (subject: Subject, errors: ErrorModel, ties: Ties) => Reading;

export interface Scales {
  simple(errors: ErrorModel): Weighed<Pattern>;
  /** The reading at a fit. */
  at(fit: Fitted, errors: ErrorModel, read: Read): Weighed<Pattern>;
  subject(): Subject;
}

export const SIMPLE: Pattern = { multiplicities: [] };

export function scalesFor(input: Input, models: readonly ErrorModel[]): Scales {
  const { p, roots, discs } = input;
  const all = Array.from(roots.re.keys());
  const subjectWithout = cached(
    (far: readonly number[]) => subjectOf([p], models, picked(roots, far)),
    String,
  );
  const subject = (): Subject => subjectWithout([]);
  if (isSmall(p)) {
    return {
      subject,
      simple: (errors) => weigh(SIMPLE, readingOf(subject(), errors)),
      at: (fit, errors, read) => weigh(SIMPLE, read(subject(), errors, tiesOf(p, fit))),
    };
  }

  const spreadsUnder = cached((errors: ErrorModel) =>
    discs
      .errors(errors.weights[0].map((weight) => 1 / weight))
      .map((error, j) => Math.max(discs.separations[j] / error || 0, errors.noiseLevels[0].sigma)),
  );
  const weighWith = (far: readonly number[], reading: Reading): Weighed<Pattern> => {
    if (!reading.far) return weigh(SIMPLE, reading);
    const {
      errors,
      far: { count, logVolume },
    } = reading;
    const loudest = Math.max(...errors.noiseLevels.map(({ sigma }) => sigma));
    const spreads = spreadsUnder(errors);
    const narrow = far.map((j) => spreads[j]).filter((spread) => spread < loudest);
    return weigh(SIMPLE, {
      ...reading,
      spreads: Float64Array.from([...reading.spreads, ...narrow]),
      far: { count: count - narrow.length, logVolume: logVolume - sumOfLogs(narrow) },
    });
  };
  const simple = cached((errors: ErrorModel) =>
    weighWith(all, {
      errors,
      distance: 0,
      spreads: new Float64Array(0),
      far: { count: p.length, logVolume: sumOfLogs(errors.weights[0]) },
      logPrior: 0,
      dimension: dimensionOf([p]),
    }),
  );
  return {
    subject,
    simple,
    at(fit, errors, read) {
      const far = farFrom(input, fit);
      const local = subjectWithout(far);
      const tied = weighWith(far, read(local, errors, tiesOf(p, fit)));
      const logOdds = tied.logProbability - weighWith(far, readingOf(local, errors)).logProbability;
      return { ...tied, logProbability: simple(errors).logProbability + logOdds };
    },
  };
}

/** The roots that a fit does not tie, unless they are so few that a band would be as wide as the matrix. */
function farFrom({ roots }: Input, fit: Fitted): number[] {
  const left = roots.slice();
  fit.multiplicities.forEach((m, j) => {
    for (const k of nearestPoints(left, fit.roots.get(j), m)) left.set(k, Infinity);
  });
  const far = Array.from(left.re.keys()).filter((k) => left.re[k] < Infinity);
  return far.length > roots.length / 2 ? far : [];
}

function sumOfLogs(values: Iterable<number>): number {
  return [...values].reduce((sum, value) => sum + Math.log(value), 0);
}

function cached<Given, Value>(
  compute: (given: Given) => Value,
  keyOf = (given: Given): unknown => given,
): (given: Given) => Value {
  const known = new Map<unknown, Value>();
  return (given) => {
    const key = keyOf(given);
    if (!known.has(key)) known.set(key, compute(given));
    return known.get(key) as Value;
  };
}
