# The figures of docs/figures.md for the default solver.
version: 1
name: Decomposition from roots
timeLimit: 30
solvers: [root-assignment]
problems:
  - name: noisy
    family: composition-roots
    sizes: [2x2, 3x3, 3x4, 4x3, 4x4, 4x5, 5x4, 5x5, 3x9, 9x3, 5x6, 6x5]
    noiseLevels: 0.01
    success: { timesNoise: 1 }
    samples: 100
  - name: exact
    family: composition-roots
    options: { zeroConstant: true }
    sizes: [50x50, 75x75]
    success: { forwardError: 1.0e-4 }
    samples: 10
