// About 32 digits, as the unevaluated sum of two doubles (Dekker, "A floating-point technique for
// extending the available precision", 1971). Splitting overflows above 1e300: scale first.

const SPLITTER = 2 ** 27 + 1;

/** a + b − fl(a + b), exactly. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const bRounded = sum - a;
  return a - (sum - bRounded) + (b - bRounded);
}

function upperHalf(a: number): number {
  const scaled = SPLITTER * a;
  return scaled - (scaled - a);
}

/** a b − fl(a b), exactly. */
export function productError(a: number, b: number): number {
  const aUpper = upperHalf(a);
  const bUpper = upperHalf(b);
  const aLower = a - aUpper;
  const bLower = b - bUpper;
  return aUpper * bUpper - a * b + aUpper * bLower + aLower * bUpper + aLower * bLower;
}

/** What rounding takes from a b + c d. */
export function productsError(a: number, b: number, c: number, d: number): number {
  return productError(a, b) + productError(c, d) + sumError(a * b, c * d);
}

export class DoubleDouble {
  private constructor(
    readonly high: number,
    readonly low: number,
  ) {}

  /** The exact sum of two doubles. */
  static of(a: number, b: number = 0): DoubleDouble {
    return new DoubleDouble(a + b, sumError(a, b));
  }

  negated(): DoubleDouble {
    return new DoubleDouble(-this.high, -this.low);
  }

  /** Accurate to 32 digits of the larger operand. */
  plus(other: DoubleDouble): DoubleDouble {
    const error = sumError(this.high, other.high) + (this.low + other.low);
    return DoubleDouble.of(this.high + other.high, error);
  }

  minus(other: DoubleDouble): DoubleDouble {
    return this.plus(other.negated());
  }

  times(other: DoubleDouble): DoubleDouble {
    const cross = this.high * other.low + this.low * other.high;
    return DoubleDouble.of(this.high * other.high, productError(this.high, other.high) + cross);
  }

  over(other: DoubleDouble): DoubleDouble {
    const quotient = this.high / other.high;
    const remainder = this.minus(other.times(DoubleDouble.of(quotient)));
    return DoubleDouble.of(quotient, remainder.high / other.high);
  }
}
