// glpk.js is GPL-3.0, so it is an optional dependency, never bundled, and loaded only when chosen.
// It needs Node. It is the fastest on root grouping's small programs.
import { optimizeWith, type Plugin } from "@nearpoly/core";
import type { GLPK } from "glpk.js/node";
import { glpkLibrary } from "./optimize.js";

type GlpkModule = typeof import("glpk.js/node");

/** Not a literal in the import, so that no bundler needs glpk.js or copies it: it is GPL-3.0. */
const MODULE = "glpk.js/node";

export function glpk(
  importGlpk = (): Promise<GlpkModule> =>
    import(/* webpackIgnore: true */ /* @vite-ignore */ MODULE),
): Plugin {
  let engine: GLPK;
  async function load(): Promise<void> {
    try {
      engine ??= await (await importGlpk()).default();
    } catch (cause) {
      throw new Error(
        'it needs Node and the optional package glpk.js (GPL-3.0). Install that, or choose the optimizer "highs"; in a browser, choose "lp-solver".',
        { cause },
      );
    }
  }
  return {
    name: "glpk",
    interfaceVersion: 1,
    register(registry) {
      registry.optimizer({
        id: "glpk",
        summary: "Linear and mixed-integer programs by GLPK, from the optional glpk.js (GPL-3.0).",
        accepts: { integers: true },
        load,
        create: () => ({
          optimize: (program, run) => optimizeWith(glpkLibrary(engine), program, run),
        }),
      });
    },
  };
}
