// Ruppert's equation for H(x, y) of degree P in each variable is
//
//   H U_y − U H_y + V H_x − H V_x = 0,   deg U ≤ (P − 1, P),   deg V ≤ (P, P − 2).
//
// For H = (h(x) − h(y)) / (x − y), P = deg h − 1 and the term xⁱyʲ has the coefficient hᵢ₊ⱼ₊₁. With
// that term, U = xᵃyᵇ gives (b − j) xⁱ⁺ᵃ yʲ⁺ᵇ⁻¹, and V = xᵃyᵇ gives (i − a) xⁱ⁺ᵃ⁻¹ yʲ⁺ᵇ. So every
// entry of the matrix is an integer times one coefficient of h.
//
// Unknowns and equations are ordered by total degree, which makes the matrix block banded. The
// equations above total degree 3P − 2 are empty, and are left out.
import { spend } from "../slices.js";

/** Listing an entry takes about as long as this many multiplications. */
const ENTRY_COST = 32;

/** The powers of x and y. */
export type Monomial = readonly [x: number, y: number];

/** Step k of a QR factorisation changes nothing from row rowEnd[k] or from column columnEnd[k] on. */
export interface Band {
  rowEnd: number[];
  columnEnd: number[];
}

/** Where the Ruppert matrix of any polynomial of one degree has its entries. */
export class RuppertPattern {
  /** One for each column. */
  readonly unknowns: { of: "U" | "V"; monomial: Monomial }[];
  /** One for each row. */
  readonly equations: Monomial[];
  /** Entry e is factor[e] × h[power[e]], at row[e] and column[e]. */
  readonly row: number[] = [];
  readonly column: number[] = [];
  readonly power: number[] = [];
  readonly factor: number[] = [];
  readonly band: Band;

  constructor(readonly degree: number) {
    const p = degree - 1;
    this.unknowns = [
      ...monomials(p - 1, p).map((monomial) => ({ of: "U" as const, monomial })),
      ...monomials(p, p - 2).map((monomial) => ({ of: "V" as const, monomial })),
    ].sort((a, b) => totalDegree(a.monomial) - totalDegree(b.monomial));
    this.equations = monomials(2 * p - 1, 2 * p - 2, 3 * p - 2);

    const rowOf = Array.from({ length: 2 * p }, (): number[] => []);
    this.equations.forEach(([x, y], row) => (rowOf[x][y] = row));
    const terms = monomials(p, p, p);
    this.unknowns.forEach(({ of, monomial: [a, b] }, column) => {
      spend(ENTRY_COST * terms.length);
      for (const [i, j] of terms) {
        const factor = of === "U" ? b - j : i - a;
        if (factor === 0) continue;
        this.row.push(of === "U" ? rowOf[i + a][j + b - 1] : rowOf[i + a - 1][j + b]);
        this.column.push(column);
        this.power.push(i + j + 1);
        this.factor.push(factor);
      }
    });

    const rowDegrees = this.equations.map(totalDegree);
    const columnDegrees = this.unknowns.map(({ monomial }) => totalDegree(monomial));
    this.band = {
      rowEnd: columnDegrees.map((t) => countUpTo(rowDegrees, t + p - 1)),
      columnEnd: columnDegrees.map((t) => countUpTo(columnDegrees, t + p)),
    };
  }

  /** The Frobenius norm of each Rₖ in R(h) = Σ hₖ Rₖ, from k = 0, where it is zero. */
  basisNorms(): Float64Array {
    const squares = new Float64Array(this.degree + 1);
    this.factor.forEach((factor, e) => (squares[this.power[e]] += factor * factor));
    return squares.map(Math.sqrt);
  }
}

function totalDegree([x, y]: Monomial): number {
  return x + y;
}

function countUpTo(rising: readonly number[], most: number): number {
  spend(rising.length);
  const beyond = rising.findIndex((value) => value > most);
  return beyond < 0 ? rising.length : beyond;
}

/** All within these degrees, by rising total degree. */
function monomials(inX: number, inY: number, inAll: number = inX + inY): Monomial[] {
  const list: Monomial[] = [];
  for (let total = 0; total <= inAll; total++) {
    for (let x = Math.max(0, total - inY); x <= Math.min(inX, total); x++)
      list.push([x, total - x]);
  }
  return list;
}
