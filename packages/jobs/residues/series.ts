import { Complex, spend, Vector } from "@nearpoly/kernels";
import { degreeOf, type Polynomial } from "@nearpoly/polynomial";

/** Terms beyond this, or below its inverse, are scaled by it, exactly. */
const LARGE = 2 ** 200;

/** The first terms of a power series in h. A product over a thousand poles would overflow without its exponent. */
export class Series {
  private readonly re: Float64Array;
  private readonly im: Float64Array;
  /** Of LARGE. */
  private exponent = 0;

  private constructor(count: number) {
    [this.re, this.im] = [Vector.zeros(count).re, Vector.zeros(count).re];
  }

  /** p(x + h), by Horner's rule. */
  static taylor(p: Polynomial, x: Complex, count: number): Series {
    spend(10 * count * p.length, "expanding at the poles");
    const series = new Series(count);
    const { re, im } = series;
    let scale = 1;
    for (let j = degreeOf(p); j >= 0; j--) {
      for (let k = count - 1; k >= 0; k--) {
        const next = re[k] * x.re - im[k] * x.im + (k > 0 ? re[k - 1] : scale * p.re[j]);
        im[k] = re[k] * x.im + im[k] * x.re + (k > 0 ? im[k - 1] : p.im ? scale * p.im[j] : 0);
        re[k] = next;
      }
      if (series.size > LARGE && x.abs() > 1) scale /= series.shift(1);
    }
    return series;
  }

  /** In place, by gap + h. */
  divide(gap: Complex): void {
    const { re, im } = this;
    for (let k = 0; k < re.length; k++) {
      const rest =
        k > 0 ? new Complex(re[k] - re[k - 1], im[k] - im[k - 1]) : new Complex(re[0], im[0]);
      ({ re: re[k], im: im[k] } = rest.over(gap));
    }
    const { size } = this;
    if (size > LARGE) this.shift(1);
    else if (size < 1 / LARGE && size > 0) this.shift(-1);
  }

  /** The terms as plain numbers. */
  over(divisor: Complex): Vector {
    const terms = new Vector(this.re, this.im).over(divisor);
    // In two halves, since the whole power may overflow where the terms do not.
    const half = LARGE ** (this.exponent / 2);
    return terms.times(half).times(half);
  }

  /** Either end may be the largest term. */
  private get size(): number {
    const { re, im } = this;
    const last = re.length - 1;
    return Math.abs(re[0]) + Math.abs(im[0]) + Math.abs(re[last]) + Math.abs(im[last]);
  }

  private shift(step: 1 | -1): number {
    this.exponent += step;
    const factor = LARGE ** step;
    for (let k = 0; k < this.re.length; k++) {
      this.re[k] /= factor;
      this.im[k] /= factor;
    }
    return factor;
  }
}
