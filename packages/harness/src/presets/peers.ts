import type { Experiment } from "../experiment/schema.js";

const OCTAVE = ["octave-cli", "--quiet", "--norc", "--no-history"];
const scipy = {
  command: ["python3", "nearpoly:scipy_solver.py"],
  version: [
    ...["python3", "-c"],
    "import numpy, scipy; print(f'NumPy {numpy.__version__}, SciPy {scipy.__version__}')",
  ],
  jobs: ["roots", "residues"],
  optional: true,
};
const octave = {
  command: [...OCTAVE, "nearpoly:octave_solver.m"],
  // Octave reads JSON from version 7 on.
  version: [...OCTAVE, "--eval", "jsonencode(1); disp(['Octave ' version])"],
  optional: true,
};
const control = {
  ...octave,
  version: [
    ...[...OCTAVE, "--eval"],
    "jsonencode(1); pkg load control; disp(['Octave ' version ', control ' ver('control').Version])",
  ],
  jobs: ["reduce"],
};
const NOISE = { noiseLevels: [0], digits: [12, 8, 5] };

export const peers: Experiment = {
  version: 1,
  name: "nearpoly beside SciPy and Octave",
  description:
    "Each peer enters with its default tolerance, and with a loose one where it takes one. No solver is told the noise.",
  samples: 25,
  timeLimit: 10,
  solvers: [
    "auto",
    { label: "SciPy", ...scipy },
    { label: "SciPy, tol 0.05", ...scipy, options: { tol: 0.05 } },
    { label: "Octave", ...octave, jobs: ["gcd", "residues"] },
    { label: "Octave, tol 1e-3", ...octave, jobs: ["gcd"], options: { tol: 1e-3 } },
    { label: "Octave control", ...control },
    { label: "Octave control, tol 0.01", ...control, options: { tol: 0.01 } },
  ],
  problems: [
    { family: "repeated-roots", sizes: ["6x2", "10x3", "14x5"], ...NOISE },
    { family: "close-roots", sizes: [4, 8], options: { gap: 0.003 }, ...NOISE },
    { family: "repeated-poles", sizes: ["4x1", "6x2", "10x3"], ...NOISE },
    { family: "cancelling-poles", sizes: ["4x1", "8x3", "12x5"], ...NOISE },
    { family: "near-cancellation", sizes: [4, 8], options: { gap: 0.003 }, ...NOISE },
    // The bound that the other jobs have, in place of one that asks for a least-squares fit.
    {
      ...{ family: "common-divisor", sizes: ["6x0", "6x1", "12x4", "30x10"], ...NOISE },
      success: { forwardError: 0.01 },
    },
  ],
};
