// A third party's jobs. "shift" asks a GCD solver whether p(x) and p(x + step) share a root.
const shifted = (p, step) => {
  const q = p.slice();
  for (let i = 0; i < q.length - 1; i++)
    for (let k = q.length - 2; k >= i; k--) q.set(k, q.get(k).plus(q.get(k + 1).times(step)));
  return q;
};

const shift = {
  id: "shift",
  summary: "count the roots that lie one step from another",
  fields: {
    coefficients: { type: "polynomial", description: "the polynomial" },
    step: { type: "number", default: 1, description: "the step" },
  },
  solver: "gcdSolver",
  example: { given: { coefficients: "(x - 1)(x - 3)(x + 4)", step: 2 }, result: { pairs: 1 } },
  create: (services) => ({
    run({ coefficients, step, tolerance, noise }, run) {
      const polynomials = [coefficients.slice(), shifted(coefficients, step)];
      const { divisor } = services.solver().gcd({ polynomials, tolerance, noise }, run);
      return { pairs: divisor.length - 1 };
    },
  }),
  present: ({ pairs }) => ({ headline: "Counted.", entries: [{ name: "pairs", number: pairs }] }),
  plots: {
    count: ({ step }, { pairs }) => ({
      title: "<b>Pairs</b>",
      panels: [
        {
          series: [
            {
              label: "Pairs",
              colour: "navy",
              key: "dot",
              points: [
                [0, 0],
                [step, pairs],
              ],
            },
          ],
          axes: { x: { label: "Step" }, y: { label: "Count", scale: "whole-numbers" } },
        },
      ],
    }),
  },
  comparison: async () => ({
    families: [
      {
        id: "neighbours",
        summary: "A quadratic whose roots lie one apart",
        job: "shift",
        size: [],
        generate({ random }) {
          const a = 2 + random.uniform();
          return { coefficients: [1, -2 * a - 1, a * (a + 1)], expected: { pairs: 1 } };
        },
      },
    ],
    expected: { pairs: { type: "integer", description: "how many" } },
    stored: ["pairs"],
    accuracy: ({ expected }, { pairs }) => ({ rightDegree: pairs === expected.pairs }),
  }),
};

/** It returns the fields that it was given. */
const echo = {
  id: "echo",
  summary: "repeat the fields",
  fields: {
    taps: { type: "taps", description: "a filter" },
    tolerance: { type: "number", default: 0.5, description: "a bound" },
    maxDepth: { type: "integer", min: 1, description: "a count" },
    side: { type: "choice", choices: ["left", "right"], description: "a side" },
    word: { type: "text", description: "a word" },
    names: { type: "list", description: "some names" },
    tidy: { type: "boolean", default: true, description: "tidy up" },
    noCheck: { type: "boolean", description: "skip the check" },
  },
  example: { given: { taps: "1 2" }, result: { taps: [1, 2] } },
  create: () => ({
    run: ({ taps, tolerance, maxDepth, side, word, names, tidy, noCheck }) => ({
      ...{ taps: [...taps.re], tolerance, maxDepth, side, word, names, tidy, noCheck },
    }),
  }),
  present: ({ taps }) => ({ headline: "Echoed.", entries: [{ name: "taps", list: taps }] }),
};

const clash = { ...echo, id: "clash", fields: { digits: { type: "integer", description: "few" } } };

export default () => ({
  name: "third-party",
  interfaceVersion: 1,
  register: (registry) => [shift, echo, clash].forEach((job) => registry.job(job)),
});
