// Applies T⁻¹ = Σ L(f)L(f)ᴴ − Σ L(Z b)L(Z b)ᴴ by FFT; inverse.ts has the notation. L(g)ᴴ y sums the
// correlations of g's blocks with y's, and L(g) z convolves each block of g with z.
import { fftSize, Spectra } from "../fft.js";
import { withWorkspace } from "../loops/workspace.js";
import { Vector } from "../vector.js";

/** The first half of the generators are the Z b. */
export function gohbergSemencul(
  generators: readonly Vector[],
  lengths: readonly number[],
): (y: Vector) => Vector {
  const longest = Math.max(...lengths);
  const size = fftSize(2 * longest - 1);
  const blocks = lengths.length;
  const transformBlocks = (x: Vector, into: Spectra): void => {
    for (let a = 0, first = 0; a < blocks; first += lengths[a++]) {
      into.write(into.address(0, a), x, first, lengths[a]);
      into.transform(a);
    }
  };
  // Dividing by the size here makes up for the transforms back.
  const spectraOf = (g: Vector): Float64Array =>
    withWorkspace((space) => {
      const spectra = new Spectra(space, size, blocks);
      transformBlocks(g.times(1 / size), spectra);
      return space.take(spectra.address(0, 0), blocks * spectra.stride);
    });

  // Each term is L(left) L(right)ᴴ. For real data, g = f + i Z b gives two at once, as the real part
  // of L(g) L(g)ᵀ.
  const complex = generators.some((g) => g.isComplex);
  const half = generators.length / 2;
  const terms = complex
    ? generators.map((g, k) => [g.times(k < half ? -1 : 1), g])
    : generators
        .slice(half)
        .map((g, k) => new Vector(g.re, generators[k].re))
        .map((g) => [g, g.conjugate()]);
  const termSpectra = terms.map((pair) => pair.map(spectraOf));

  const apply = (y: Vector): Vector =>
    withWorkspace((space) => {
      // The columns hold the blocks of y, those of the result, those of one generator, and L(right)ᴴ y.
      const [sums, filters, middle] = [blocks, 2 * blocks, 3 * blocks];
      const work = new Spectra(space, size, middle + 1);
      const { heap, loops } = space;
      const at = (column: number): number => work.address(0, column);
      transformBlocks(y, work);
      for (const [left, right] of termSpectra) {
        heap.fill(0, at(middle), at(middle + 1)).set(right, at(filters));
        for (let a = 0; a < blocks; a++)
          loops.addComplexProducts(size, at(middle), at(filters + a), at(a), -1);
        work.transformBack(middle);
        heap.fill(0, work.address(longest, middle), at(middle + 1)).set(left, at(filters));
        work.transform(middle);
        for (let a = 0; a < blocks; a++)
          loops.addComplexProducts(size, at(sums + a), at(filters + a), at(middle), 1);
      }
      for (let a = 0; a < blocks; a++) work.transformBack(sums + a);
      return Vector.concat(lengths.map((length, a) => work.read(length, at(sums + a))));
    });
  if (complex) return apply;
  return ({ re, im }) => new Vector(apply(new Vector(re)).re, im && apply(new Vector(im)).re);
}
