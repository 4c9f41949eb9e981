import type { Accuracy } from "../interfaces/comparison.js";

/** Where only the verdict is known: "found", unless the problem says otherwise. */
export function accuracyOfVerdict(isFound: boolean, verdict: string = "found"): Accuracy {
  const found = isFound ? "found" : "none";
  const mismatch = { found: `the verdict "${found}"`, expected: `the verdict "${verdict}"` };
  return { rightDegree: found === verdict, mismatch };
}
