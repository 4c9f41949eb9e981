import { describe, it } from "vitest";
import { jobs, solvers } from "@nearpoly/library";
import { conformanceChecks } from "./index.js";

describe("every built-in solver and job", () => {
  for (const id of new Set([...solvers(), ...jobs()].map((info) => info.id))) {
    for (const { name, run } of conformanceChecks(id)) it(name, run);
  }
});
