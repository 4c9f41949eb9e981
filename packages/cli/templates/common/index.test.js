import { conformanceChecks } from "nearpoly/conformance";
import { test } from "vitest";
import plugin from "./index.js";

// Known answers, determinism, unchanged input, the time limit, and all that it declares.
for (const { name, run } of conformanceChecks(plugin())) test(name, run, 60_000);
