import { createEngine } from "@nearpoly/library/run";
import { respond } from "../../packages/playground/src/worker/answer.js";
import { formsOf } from "../../packages/playground/src/worker/forms.js";

const engine = createEngine();
export const FORMS = formsOf(engine);

/** All that a worker would send, in one object. */
export function ask(query, solver = query.solver || undefined) {
  const sent = {};
  respond(engine, { query, solver, room: 600 }, (message) => Object.assign(sent, message));
  return sent;
}

export function resultOf(query) {
  const { answer, error } = ask(query);
  if (error) throw new Error(error);
  return JSON.parse(answer.written.JSON);
}

/** Forms that try each way of writing a call: quotes, lines, lists, switches and named inputs. */
export const AWKWARD = [
  {
    job: "reduce",
    transferFunction: "% it's $(touch x) `x` \\n \"é\"\ntf([1 1], [1 3 2], 0.1, 'InputDelay', 2)",
  },
  { job: "gcd", polynomials: "-1 3 -2\n1 4 -5", noiseLevel: "1e-7", lowerBound: "true" },
  {
    job: "gcd",
    polynomials: "p = [1 -1]\nq = conv(p, [1 2])\nr = conv(p, [1 3])",
    solver: "sntln",
  },
  {
    job: "decompose",
    coefficients: "1 2 3 4 5 6",
    roots: "true",
    outerDegree: "3",
    solver: "root-power-sum",
  },
  { job: "residues", transferFunction: "1\n1.001 2.001 1", multiplicities: "2", ascending: "true" },
  {
    job: "sensitivity",
    outer: "x^2 + 1",
    inner: "x^3 + x + 1.2345",
    spoil: "digits",
    amount: "13",
  },
];
