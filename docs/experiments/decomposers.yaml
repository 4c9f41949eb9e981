# The figures of docs/figures.md.
version: 1
name: The default decomposer
samples: 100
timeLimit: 60
solvers: [auto]
problems:
  - name: noisy
    family: composition
    sizes: [2x2, 3x3, 3x4, 4x4, 4x5, 5x5, 5x6, 6x6, 6x7, 7x7, 10x10, 15x15, 20x20]
    noiseLevels: 0.01
    success: { timesNoise: 1 }
  - name: noisy, many
    family: composition
    sizes: [7x7]
    noiseLevels: 0.01
    success: { timesNoise: 1 }
    samples: 2000
  - name: exact
    family: composition
    options: { zeroConstant: true }
    sizes: [10x10, 20x20, 30x30, 40x40, 50x50]
    success: { forwardError: 1.0e-4 }
  - name: exact and larger
    family: composition
    options: { zeroConstant: true }
    sizes: [60x60]
    success: { forwardError: 1.0e-4 }
    samples: 20
  - name: random
    family: indecomposable
    sizes: [6, 12, 24, 60]
