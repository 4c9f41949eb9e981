// The figures in docs/figures.md. Run `npm run build && node tools/measure-trust.js`.
import { decompose, gcd } from "../dist/index.js";
import { compose, normalsOf, parkMiller, product } from "./numbers.js";

const TRIALS = 21;
const NOISE = 1e-6;

const normal = normalsOf(parkMiller(1));
const random = (degree) => Array.from({ length: degree + 1 }, normal);
const noisy = (p) => p.map((value) => value * (1 + NOISE * normal()));

function report(name, values) {
  const sorted = values.toSorted((a, b) => a - b).map((value) => value.toPrecision(2));
  console.log(
    `${name}: median ${sorted[sorted.length >> 1]}, from ${sorted[0]} to ${sorted.at(-1)}`,
  );
}
const trials = (measure) => Array.from({ length: TRIALS }, measure);

for (const noise of ["absolute", "relative"]) {
  const options = { noise, lowerBound: true };
  for (const degree of [1, 5, 9]) {
    const shares = trials(() => {
      const divisor = random(degree);
      const polynomials = [0, 1].map(() => noisy(product(divisor, random(10 - degree))));
      const { lowerBounds, distance } = gcd(polynomials, { ...options, degree });
      return lowerBounds[degree - 1].distance / distance;
    });
    report(`bound / distance, ${noise}, divisor of degree ${degree} in 10`, shares);
  }
  for (const degree of [2, 3, 4]) {
    const shares = trials(() => {
      const h = noisy(compose(random(degree), random(degree)));
      const { lowerBound, distance } = decompose(h, { ...options, outerDegree: degree });
      return lowerBound / distance;
    });
    report(`bound / distance, ${noise}, decomposition ${degree} × ${degree}`, shares);
  }
}

const compositions = trials(() => compose(random(15), random(7)));
for (const conditioning of ["rule", "optimal"]) {
  const results = compositions.map(
    (h) => decompose(h, { outerDegree: 15, conditioning }).conditioned,
  );
  for (const field of ["conditionNumber", "gain"]) {
    report(
      `15 × 7, ${conditioning}, ${field}`,
      results.map((result) => result[field]),
    );
  }
}
