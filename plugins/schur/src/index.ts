// Our fast rank revealer. With the Sylvester columns in the order p, q, xp, xq, …, each
// subresultant is a leading block, and a block lattice recursion gives the diagonal of R in O(n²)
// time and O(n) memory. It runs on the columns themselves, so it does not square the condition
// number. A fall of the pivots by 1000 gives the degree, as does a fall by 20 that stays flat.
//
// More polynomials, or unequal degrees, are first made one pair by random multipliers. Where the
// pivots drift down with no clear fall, it takes a row-scaled Householder QR, up to degree 600.
// With a tolerance it gives the highest degree that the singular values leave possible.
import type { Plugin } from "@nearpoly/core";
import { reveal } from "./reveal.js";

export function schur(): Plugin {
  return {
    name: "schur",
    interfaceVersion: 1,
    register(registry) {
      registry.rankRevealer({
        id: "schur",
        summary: "Every subresultant in O(n²), by a block lattice recursion.",
        accepts: { complex: true },
        create: () => ({ reveal }),
      });
    },
  };
}
