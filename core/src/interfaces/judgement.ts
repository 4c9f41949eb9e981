// What a user may know of the errors in the input, and how sure an answer found with no hint is.

/** At most one of the first three. */
export interface KnownErrors {
  /** The input was rounded to so many significant digits. */
  digits?: number;
  /** The typical error in a coefficient, over its size or, with absolute noise, the typical size. */
  noiseLevel?: number;
  exact?: boolean;
  /** Multiplies the odds that a structure needs. */
  caution?: number;
}

export type Alternative<Structure> = Structure & { confidence: number; distance: number };

export interface Judgement<Structure> {
  /** The probability that the answer's structure, which may be none, is the true one. */
  confidence: number;
  /**
   * The likeliest error in a coefficient, over its size or, with absolute noise, the typical size.
   * It is 0 for exact input.
   */
  noiseLevel: number;
  /**
   * Up to three runners-up, likeliest first. An inner degree of 1, or one section, is no structure.
   */
  alternatives: Alternative<Structure>[];
  /**
   * With no structure: the power of ten up to which noise would not have hidden the nearest one. It
   * is 0 for exact input, and may be missing above 64 coefficients.
   */
  visibleUpTo?: number;
}
