// Each check must catch the fault that it is named for, and no other.
import { expect, it } from "vitest";
import { conformanceChecks } from "./index.js";

const honest = ({ coefficients }) => ({ size: coefficients.norm() });
const JOB = {
  id: "size",
  summary: "measure it",
  fields: { coefficients: { type: "polynomial", description: "the polynomial" } },
  example: { given: { coefficients: "3 4" }, result: { size: 5 } },
  create: () => ({ run: honest }),
  present: ({ size }) => ({ headline: "Measured.", entries: [{ name: "size", number: size }] }),
};
const running = (run) => ({ create: () => ({ run }) });
const adding = (extra) => running((fields) => ({ ...honest(fields), extra: extra(fields) }));
let calls = 0;

it.each([
  [{}, []],
  [{ summary: "" }, ["describes itself"]],
  [
    { fields: { ...JOB.fields, most: { type: "integer", description: "x", default: 0.5 } } },
    ["describes itself"],
  ],
  [{ example: { ...JOB.example, result: {} } }, ["gives the result of its example"]],
  [
    running((fields, run) => (run.expired ? honest(fields) : { size: 5.001 })),
    ["gives the result of its example"],
  ],
  [adding(() => [1, NaN]), ["returns what JSON can hold"]],
  [adding(({ coefficients }) => coefficients), ["returns what JSON can hold"]],
  [adding(() => calls++), ["gives the same answer for the same seed"]],
  [adding(({ coefficients }) => coefficients.set(0, 1)), ["leaves its input unchanged"]],
  [
    running((fields, run) => (run.expired ? { size: 0 } : honest(fields))),
    ["honours the time limit"],
  ],
  [
    running((fields, run) => (run.expired ? { size: 0, stopped: "time-limit" } : honest(fields))),
    [],
  ],
  [
    { present: ({ length }) => ({ headline: `It is ${length}.`, entries: [] }) },
    ["shows its result"],
  ],
  [{ plots: { none: () => ({ title: "", panels: [] }) } }, ["shows its result"]],
])("finds the faults of job %#", async (changes, claims) => {
  const register = (registry) => registry.job({ ...JOB, ...changes });
  const failed = [];
  for (const { name, run } of conformanceChecks({ name: "test", interfaceVersion: 1, register }))
    await run().catch(() => failed.push(name));
  expect(failed).toEqual(claims.map((claim) => `job "size" ${claim}`));
});
