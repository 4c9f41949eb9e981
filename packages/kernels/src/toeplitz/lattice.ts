// Every subresultant of a pair in O(n²) time and O(n) memory, by a block lattice recursion.
//
// Take the Sylvester columns in pairs aₜ = [xᵗp, xᵗq]. The subresultant of order m is then
// [a₀ … aₘ], and the Gram matrix is block Toeplitz. Let fₘ be aₘ less its projection on the pairs
// before it, and bₘ be a₀ less its projection on the m pairs after it. With P = fᴴf, Q = bᴴb and
// Δ = (x f)ᴴb,
//   fₘ₊₁ = x fₘ − bₘ Q⁻¹Δᴴ,   bₘ₊₁ = bₘ − x fₘ P⁻¹Δ.
// P is the Gram matrix of a 2×2 diagonal block of the QR factorisation's R. The Schur recursion runs
// this on the correlations aₗᴴf, and squares the condition number. Here it runs on f and b themselves,
// and every product is taken afresh. Where two columns come near to parallel, one is sheared off the
// other first. The errors are then about those of a dense QR: ε over the smallest singular value, as
// measured and not proven. Run again on the coefficients of f and b, with the same multipliers, the
// recursion gives the columns of R⁻¹, and with them null vectors.
import { withWorkspace } from "../loops/workspace.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";
import { LatticeColumns } from "./lattice-columns.js";
import {
  adjoint,
  inverse,
  multipleOfIdentity,
  product,
  sheared,
  shearFor,
  type PairBlock,
} from "./pair-block.js";

/**
 * For unit p and q, a pivot below this is still accurate itself, but the recursion ends there. The
 * singular value is often a thousand times smaller, so that later pivots would keep few digits.
 */
const LEAST_PIVOT = 1e-10;
/** Multiplications for each row of a real step. */
const STEP_COST = 20;
/** Asking whether to go on can cost as much as a step. */
const ORDERS_AT_ONCE = 16;
const TASK = "comparing subresultants";

/** What was done to f, or to b, to bring it to one order. */
interface Side {
  shears: PairBlock[];
  /** P⁻¹ or Q⁻¹, after the shears. */
  inverse: PairBlock;
}

export class SubresultantLattice {
  /** At each order, how near the new pair of columns comes to depending on those before it. */
  readonly pivots: number[] = [];
  /** f × `weights` is f, as it would be without the shears, times the inverse of its own P. */
  private readonly orders: { forward: Side; backward: Side; weights: PairBlock; weak: number }[] =
    [];
  private readonly multipliers: { forward: PairBlock; backward: PairBlock }[] = [];
  private readonly complex: boolean;

  /** Examines orders below `orders`, for p and q of about unit norm, while `goOn` allows. */
  constructor(p: Vector, q: Vector, orders: number, goOn: () => boolean = () => true) {
    this.complex = p.isComplex || q.isComplex;
    withWorkspace((space) => {
      const columns = new LatticeColumns(space, [p, q], this.complex, orders, 1);
      /** The multiple of aₘ in f. */
      let lead: PairBlock = multipleOfIdentity(1);
      for (let m = 0; m < orders && (m % ORDERS_AT_ONCE > 0 || goOn()); m++) {
        spend(STEP_COST * columns.rows, TASK, m / orders);
        const forward = separate(columns, columns.forward);
        lead = forward.shears.reduce(sheared, lead);
        const backward = separate(columns, columns.backward);
        const weights = product(forward.inverse, adjoint(lead));
        const inverseSquares = product(lead, weights);
        const weak = inverseSquares[0] > inverseSquares[3] ? 0 : 1;
        this.orders.push({ forward, backward, weights, weak });
        this.pivots.push(1 / Math.sqrt(inverseSquares[3 * weak]) || 0);
        if (this.pivots[m] <= LEAST_PIVOT || m + 1 === orders) break;
        columns.shift();
        const delta = columns.products(columns.forward, columns.backward);
        this.multipliers.push({
          forward: product(backward.inverse, adjoint(delta), -1),
          backward: product(forward.inverse, delta, -1),
        });
        columns.mix(this.multipliers[m].forward, this.multipliers[m].backward);
      }
    });
  }

  /**
   * The v and u of degree `order` that bring p v + q u nearest to zero, and at every order up to it
   * 1 / ‖R⁻¹‖_F. That is at most the smallest singular value, and equals it where that stands alone.
   */
  nullVector(order: number): { v: Vector; u: Vector; lowerBounds: number[] } {
    return withWorkspace((space) => {
      // Rows 2t and 2t + 1 hold the coefficients of xᵗp and xᵗq.
      const identity = [Vector.of([1, 0]), Vector.of([0, 1])];
      const columns = new LatticeColumns(space, identity, this.complex, order, 2);
      const lowerBounds: number[] = [];
      let squares = 0;
      for (let m = 0; ; m++) {
        spend(STEP_COST * columns.rows, TASK, (m / (order + 1)) ** 2);
        const { forward, backward, weights, weak } = this.orders[m];
        for (const shear of forward.shears) columns.shear(columns.forward, shear);
        for (const shear of backward.shears) columns.shear(columns.backward, shear);
        const gram = product(forward.inverse, columns.products(columns.forward, columns.forward));
        squares += gram[0] + gram[3];
        lowerBounds.push(1 / Math.sqrt(squares));
        if (m === order) {
          const both = columns.forwardTimes(weights, weak).times(this.pivots[m] ** 2);
          const [v, u] = [0, 1].map((i) => Vector.from(m + 1, (t) => both.get(2 * t + i)));
          return { v, u, lowerBounds };
        }
        columns.shift();
        columns.mix(this.multipliers[m].forward, this.multipliers[m].backward);
      }
    });
  }
}

/** Shears the two columns at x until they are far from parallel. Each shear shortens one of them. */
function separate(columns: LatticeColumns, x: number): Side {
  const shears: PairBlock[] = [];
  for (;;) {
    const gram = columns.products(x, x);
    const shear = shearFor(gram);
    if (!shear) return { shears, inverse: inverse(gram) };
    shears.push(shear);
    columns.shear(x, shear);
  }
}
