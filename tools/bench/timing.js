import { spawnSync } from "node:child_process";
import { Bench } from "tinybench";

/** The median milliseconds of `work`. A wrong answer has no speed, so `isRight` must accept it. */
export function time(name, work, isRight, iterations = 5) {
  if (!isRight(work())) throw new Error(`${name} gave a wrong answer`);
  const bench = new Bench({
    time: 400,
    iterations,
    warmupTime: 200,
    warmupIterations: 1,
    throws: true,
  });
  const [task] = bench.add(name, work, { async: false }).runSync();
  return task.result.latency.p50;
}

const LAPACK = `
import sys, timeit, numpy, scipy.linalg as linalg
job, n = sys.argv[1], int(sys.argv[2])
draw = numpy.random.default_rng(1).standard_normal
if job == "sylvester":
    a = numpy.hstack([linalg.convolution_matrix(draw(n + 1), n) for _ in range(2)])
else:
    a = draw((n, n))
work = (lambda: linalg.qr(a, mode="r")) if job == "qr" else (lambda: linalg.svdvals(a))
print(1000 * min(timeit.repeat(work, number=1, repeat=2 if n > 500 else 5)))
`;

const NUMPY_ROOTS = `
import json, sys, timeit, numpy
p = json.load(sys.stdin)
print(1000 * min(timeit.repeat(lambda: numpy.roots(p), number=1, repeat=2 if len(p) > 500 else 5)))
`;

/** The number that a script prints on one thread, or NaN without Python and its packages. */
function python(script, args, input) {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", MKL_NUM_THREADS: "1" };
  // These would hold OpenBLAS to an older processor's kernels.
  delete env.OPENBLAS_CORETYPE;
  delete env.OPENBLAS_L2_SIZE;
  const { status, stdout } = spawnSync("python3", ["-c", script, ...args], { env, input });
  return status === 0 ? Number(stdout) : NaN;
}

/** Milliseconds for "qr", "svd" or "sylvester". */
export const lapack = (job, size) => python(LAPACK, [job, String(size)]);

export const numpyRoots = (coefficients) => python(NUMPY_ROOTS, [], JSON.stringify(coefficients));

/** Milliseconds for 16 digits of every root on one thread, less its start-up; or NaN where it is missing. */
export function mpsolve(coefficients) {
  const timeOf = (p) => {
    const terms = p.toReversed().join("\n");
    const input = `Degree=${p.length - 1};\nMonomial;\nReal;\nFloatingPoint;\n\n${terms}\n`;
    const start = performance.now();
    const { status, stdout } = spawnSync("mpsolve", ["-Ga", "-o16", "-j1"], { input });
    const isWhole = status === 0 && `${stdout}`.trim().split("\n").length === p.length - 1;
    return isWhole ? performance.now() - start : NaN;
  };
  const best = (p) => Math.min(timeOf(p), timeOf(p));
  return best(coefficients) - best([1, 2, 3]);
}

export const figure = (value, unit = "") =>
  Number.isFinite(value) ? Number(value.toPrecision(value < 10 ? 2 : 3)) + unit : "";

/** As Markdown, a row at a time. */
export function table(...headings) {
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  row(...headings);
  row(...headings.map(() => "---"));
  return row;
}
