// A true cancellation leaves the frequency response alone. Rounded coefficients of a narrow-band
// filter also lie within their last digit of a common factor, but cancelling it removes the band.
import { Complex, type Vector } from "@nearpoly/kernels";
import { evaluate, rootsOf, type Factors, type Polynomial } from "@nearpoly/polynomial";

/** The largest relative change of the response that counts as none. */
const UNCHANGED = 0.05;
/** Rounding may push the poles of a stable digital filter out to this modulus. */
const DIGITAL_REACH = 1.5;

/** Looks at the frequency nearest to each cancelled root, in s or z or both, as the poles suggest. */
export function keepsResponse(
  { fraction, roots }: { fraction: Polynomial[]; roots: Vector[] },
  { divisor, cofactors }: Factors,
): boolean {
  const poles = roots[1];
  const mayBeDigital = poles.maxAbs() <= DIGITAL_REACH;
  const mayBeAnalog = !mayBeDigital || poles.re.every((part) => part <= 0);
  const probes = rootsOf(divisor)
    .toArray()
    .flatMap((z) => [
      ...(mayBeDigital ? [z.phase()] : []),
      ...(mayBeAnalog ? [new Complex(0, z.im)] : []),
    ]);
  const responseAt = ([b, a]: readonly Polynomial[], x: Complex): Complex =>
    evaluate(b, x).over(evaluate(a, x));
  return probes.every(
    (x) => responseAt(fraction, x).over(responseAt(cofactors, x)).minus(1).abs() <= UNCHANGED,
  );
}
