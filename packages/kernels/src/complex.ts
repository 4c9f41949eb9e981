/** Wherever a scalar is taken, a plain number will do. */
export type Scalar = number | Complex;

/** An immutable complex number. Arithmetic on real values keeps the imaginary part exactly zero. */
export class Complex {
  constructor(
    readonly re: number,
    readonly im: number = 0,
  ) {}

  static of(value: Scalar): Complex {
    if (typeof value === "number") return new Complex(value);
    if (typeof value?.re === "number") return value;
    throw new TypeError("A number or a Complex belongs here. Polynomials multiply by convolve.");
  }

  static polar(modulus: number, angle: number): Complex {
    return new Complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
  }

  plus(other: Scalar): Complex {
    const { re, im } = Complex.of(other);
    return new Complex(this.re + re, this.im + im);
  }

  minus(other: Scalar): Complex {
    const { re, im } = Complex.of(other);
    return new Complex(this.re - re, this.im - im);
  }

  times(other: Scalar): Complex {
    const { re, im } = Complex.of(other);
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  /** Divides through by the divisor's larger part first, so that no square overflows. */
  over(other: Scalar): Complex {
    const { re, im } = Complex.of(other);
    if (im === 0) return new Complex(this.re / re, this.im === 0 ? 0 : this.im / re);
    const larger = Math.max(Math.abs(re), Math.abs(im));
    const c = re / larger;
    const d = im / larger;
    const size = c * re + d * im;
    return new Complex((this.re * c + this.im * d) / size, (this.im * c - this.re * d) / size);
  }

  inverse(): Complex {
    return new Complex(1).over(this);
  }

  negated(): Complex {
    return new Complex(-this.re, -this.im);
  }

  conjugate(): Complex {
    return new Complex(this.re, -this.im);
  }

  abs(): number {
    return modulus(this.re, this.im);
  }

  angle(): number {
    return Math.atan2(this.im, this.re);
  }

  /** z / |z|, and 1 for zero. */
  phase(): Complex {
    const size = this.abs();
    return size === 0 ? new Complex(1) : this.over(size);
  }

  /** The principal power. It is real wherever a real number has a real power. */
  pow(exponent: number): Complex {
    const staysReal = this.im === 0 && (this.re >= 0 || Number.isInteger(exponent));
    if (staysReal) return new Complex(this.re ** exponent);
    return Complex.polar(this.abs() ** exponent, this.angle() * exponent);
  }

  /** A real one serves as a number, as in `2 * p.get(0)`. Any other would silently give NaN. */
  valueOf(): number {
    if (this.im === 0) return this.re;
    throw new TypeError(`${this} is not real: use its re, im or abs(), or plus, times and so on.`);
  }

  toString(): string {
    if (this.im === 0) return String(this.re);
    return `${this.re} ${this.im < 0 ? "-" : "+"} ${Math.abs(this.im)}i`;
  }
}

/** Between these, squares neither overflow nor lose digits to underflow. */
export const SAFE_SQUARES = { min: 1e-280, max: 1e280 };

/** √(a² + b²). Math.hypot is many times slower, so it serves only the extremes. */
export function modulus(a: number, b: number): number {
  if (b === 0) return Math.abs(a);
  const squares = a * a + b * b;
  const safe = squares > SAFE_SQUARES.min && squares < SAFE_SQUARES.max;
  return safe ? Math.sqrt(squares) : Math.hypot(a, b);
}
