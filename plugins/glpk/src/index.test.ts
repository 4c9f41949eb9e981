import { Engine } from "@nearpoly/core/engine";
import { expect, it } from "vitest";
import { glpk } from "./index.js";

it("says to choose highs, or lp-solver in a browser, when glpk.js is missing", async () => {
  const missing = () => Promise.reject(new Error("Cannot find package 'glpk.js'"));
  await expect(new Engine({ plugins: [glpk(missing)] }).load("glpk")).rejects.toThrow(
    /glpk\.js \(GPL-3\.0\).*choose the optimizer "highs".*browser.*"lp-solver"/,
  );
});
