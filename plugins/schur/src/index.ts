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
