// Sums of convolutions by FFT, for filters that are applied many times. Unlike a direct sum, each
// output is accurate only relative to the largest.
//
// Any modulus will do that is too long for a product to wrap around. A real polynomial modulo
// x²ⁿ + 1 is told by its remainder modulo xⁿ − i, which holds its upper half as imaginary parts. So
// real data takes transforms of half the size.
import type { LinearOperator } from "../dense/matrix.js";
import { fftSize, Spectra } from "../fft.js";
import { withWorkspace, type Workspace } from "../loops/workspace.js";
import { allocateDoubles } from "../memory.js";
import { Vector } from "../vector.js";

/** Block i of the result is Σₐ filters[i][a] ∗ xₐ, cut to its height. A null filter is a zero block. */
export class FourierOperator implements LinearOperator {
  readonly rows: number;
  readonly columns: number;
  private readonly complex: boolean;
  private readonly size: number;
  private readonly spectra: (Float64Array | null)[][];

  constructor(
    private readonly lengths: readonly number[],
    private readonly heights: readonly number[],
    filters: readonly (readonly (Vector | null)[])[],
  ) {
    this.rows = heights.reduce((sum, height) => sum + height);
    this.columns = lengths.reduce((sum, length) => sum + length);
    this.complex = filters.some((row) => row.some((filter) => filter?.isComplex));
    const products = filters.flatMap((row) => row.map((f, a) => (f?.length ?? 0) + lengths[a] - 1));
    this.size = fftSize(Math.max(...heights, ...products)) / (this.complex ? 1 : 2);
    const spectrumOf = (filter: Vector): Float64Array =>
      withWorkspace((space) => {
        const work = this.workIn(space, 1);
        // Dividing by the size here makes up for the transform back.
        this.transform(work, 0, filter.times(1 / this.size), 0, filter.length);
        return space.take(work.address(0, 0), work.stride);
      });
    this.spectra = filters.map((row) => row.map((filter) => filter && spectrumOf(filter)));
  }

  apply(x: Vector): Vector {
    return this.product(x, false);
  }

  applyAdjoint(y: Vector): Vector {
    return this.product(y, true);
  }

  private product(x: Vector, adjoint: boolean): Vector {
    if (x.im && !this.complex) {
      const [re, im] = [x.re, x.im].map((part) => this.product(new Vector(part), adjoint).re);
      return new Vector(re, im);
    }
    const inputs = adjoint ? this.heights : this.lengths;
    const outputs = adjoint ? this.lengths : this.heights;
    const length = adjoint ? this.columns : this.rows;
    const result = new Vector(
      allocateDoubles(length),
      this.complex ? allocateDoubles(length) : null,
    );
    withWorkspace((space) => {
      const work = this.workIn(space, inputs.length + 2);
      const { heap, loops } = space;
      const filter = work.address(0, inputs.length);
      const sum = work.address(0, inputs.length + 1);
      for (let a = 0, first = 0; a < inputs.length; first += inputs[a++])
        this.transform(work, a, x, first, inputs[a]);
      for (let i = 0, first = 0; i < outputs.length; first += outputs[i++]) {
        heap.fill(0, sum, sum + work.stride);
        for (let a = 0; a < inputs.length; a++) {
          const spectrum = adjoint ? this.spectra[a][i] : this.spectra[i][a];
          if (!spectrum) continue;
          heap.set(spectrum, filter);
          loops.addComplexProducts(this.size, sum, filter, work.address(0, a), adjoint ? -1 : 1);
        }
        work.transformBack(inputs.length + 1);
        const count = Math.min(outputs[i], this.size);
        gather(heap, sum, result.re, first, count);
        if (result.im) gather(heap, sum + 1, result.im, first, count);
        else gather(heap, sum + 1, result.re, first + count, outputs[i] - count);
      }
    });
    return result;
  }

  private workIn(space: Workspace, columns: number): Spectra {
    return new Spectra(space, this.size, columns, this.complex ? "xⁿ − 1" : "xⁿ − i");
  }

  private transform(work: Spectra, column: number, x: Vector, first: number, count: number): void {
    const address = work.address(0, column);
    work.write(address, x, first, Math.min(count, this.size));
    if (count > this.size) work.write(address + 1, x, first + this.size, count - this.size);
    work.transform(column);
  }
}

/** Copies every other double. */
function gather(
  heap: Float64Array,
  from: number,
  to: Float64Array,
  first: number,
  n: number,
): void {
  for (let i = 0; i < n; i++) to[first + i] = heap[from + 2 * i];
}
