// For large programs, for those that stall GLPK, and to do without GPL code. It is loaded only when
// chosen, and no bundler takes it in. For a browser, serve `highs.mjs` and `highs.wasm` from the
// package's `build` folder, and map the name `highs` to the first in an import map.
import { optimizeWith, type Plugin } from "@nearpoly/core";
import type { Highs } from "highs";
import { highsLibrary } from "./optimize.js";

/** Not a literal in the import: a browser's bundler would stop at the Node modules that it names. */
const MODULE = "highs";

export function highs(): Plugin {
  let engine: Highs;
  async function load(): Promise<void> {
    try {
      const module: typeof import("highs") = await import(
        /* webpackIgnore: true */ /* @vite-ignore */ MODULE
      );
      engine ??= await module.default();
    } catch (cause) {
      throw new Error(
        'it needs the package highs, which in a browser an import map must name. Or choose the optimizer "lp-solver".',
        { cause },
      );
    }
  }
  return {
    name: "highs",
    interfaceVersion: 1,
    register(registry) {
      registry.optimizer({
        id: "highs",
        summary: "Linear and mixed-integer programs by HiGHS (MIT licence).",
        accepts: { integers: true },
        load,
        create: () => ({
          optimize: (program, run) => optimizeWith(highsLibrary(engine), program, run),
        }),
      });
    },
  };
}
