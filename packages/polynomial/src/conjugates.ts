import { conjugatePartners, Vector } from "@nearpoly/kernels";
import { realIfPossible } from "./arithmetic.js";

export { conjugatePartners };

/** Each point averaged with its partner's conjugate: the roots of a real polynomial. */
export function symmetrised(points: Vector, partners = conjugatePartners(points)): Vector {
  const { re, im } = points;
  const means = new Vector(
    re.map((x, k) => (x + re[partners[k]]) / 2),
    im?.map((y, k) => (y - im[partners[k]]) / 2),
  );
  return realIfPossible(means);
}
