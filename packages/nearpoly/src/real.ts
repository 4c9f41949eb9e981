// A real problem gets real coefficients back. These types say so, where the input's type shows it.
import type { Coefficients, Pair } from "@nearpoly/core";

/** A result with `number[]` for each list of coefficients. Roots stay pairs. */
export type Real<Result> = [Coefficients] extends [Result]
  ? Exclude<Result, Pair[]>
  : [number | Pair] extends [Result]
    ? number
    : { [Name in keyof Result]: Real<Result[Name]> };

/** Text may spell a complex number, so it is not among these. */
type RealList = ArrayLike<number>;
type RealFraction = { numerator: RealList; denominator: RealList };
type RealInput =
  RealList | RealFraction | { roots: RealList } | { entries: readonly (readonly RealFraction[])[] };

/** The result for this input. The first test is for `any`, which promises nothing. */
export type For<Given, Result> = 0 extends 1 & Given
  ? Result
  : [Given] extends [RealInput]
    ? Real<Result>
    : Result;
