import { conjugatePartners, type Vector } from "@nearpoly/kernels";

export { conjugatePartners };

/** Each point averaged with its partner's conjugate: the roots of a real polynomial. */
export function symmetrised(points: Vector, partners = conjugatePartners(points)): Vector {
  return points.map((point, k) => point.plus(points.get(partners[k]).conjugate()).over(2));
}
