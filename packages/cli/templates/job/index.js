// A job. It bounds the roots of a polynomial by Cauchy's rule: |z| ≤ 1 + max |aₖ / aₙ|, for k < n.
// The function, the command with its flags and the batch line all derive from this definition.

/** @returns {import("nearpoly/plugin").Plugin} */
export default function plugin() {
  return {
    name: "my-solver",
    interfaceVersion: 1,
    register(registry) {
      registry.job({
        id: "my-solver",
        summary: "find a circle that holds all the roots",
        fields: {
          coefficients: { type: "polynomial", description: "the polynomial" },
          margin: { type: "number", min: 0, default: 0, description: "widen it by this share" },
        },
        example: { given: { coefficients: "1 2 3" }, result: { degree: 2, radius: 4 } },
        create: () => ({
          // Polynomials run from the lowest power up. If you add a loop, leave it on `run.expired`
          // (the second argument), and return `stopped: "time-limit"`.
          run({ coefficients, margin }) {
            const degree = coefficients.length - 1;
            const largest = coefficients.slice(0, degree).maxAbs() / coefficients.absAt(degree);
            return { degree, radius: (1 + largest) * (1 + margin) };
          },
        }),
        present: ({ degree, radius }) => ({
          headline: `A polynomial of degree ${degree} has its roots within this radius.`,
          entries: [{ name: "radius", number: radius }],
        }),
        plots: {
          bound(_fields, { radius }) {
            const angles = Array.from({ length: 91 }, (_, k) => (k * Math.PI) / 45);
            /** @type {[number, number][]} */
            const points = angles.map((t) => [radius * Math.cos(t), radius * Math.sin(t)]);
            return {
              title: "No root lies outside",
              panels: [{ series: [{ label: "Bound", colour: "navy", key: "line", points }] }],
            };
          },
        },
      });
    },
  };
}
