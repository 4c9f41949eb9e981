// What shows only from outside a process: its peak memory and its start-up.
import { execFileSync } from "node:child_process";
import { kernelStatus } from "../../packages/kernels/src/index.ts";
import { gcdProblem, normal, rootsProblem, systemProblems } from "./problems.js";
import { figure, table, time } from "./timing.js";

// Node's own settings, such as extra certificates to read, would flatter the ratio.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")),
);
const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8", env });

const LARGE_JOBS = {
  gcd: gcdProblem,
  roots: (degree) => rootsProblem(normal(degree)),
  reduce: (degree, common) => systemProblems(degree, common).reduce,
};

export function oneLargeJob(job, degree, common) {
  const [work, isRight] = LARGE_JOBS[job](degree, common);
  const result = work();
  if (!isRight(result)) throw new Error(`The ${job} job at degree ${degree} gave a wrong answer`);
  console.log(JSON.stringify([result.seconds, process.resourceUsage().maxRSS / 1024]));
}

export function memory() {
  const row = table("job", "degree", "divisor", "seconds", "peak memory of the process, MB");
  for (const [job, degree, common = ""] of [
    ["gcd", 5000, 20],
    ["gcd", 20000, 20],
    ["gcd", 10000, 5000],
    ["roots", 5000],
    ["roots", 20000],
    ["reduce", 5000, 20],
    ["reduce", 20000, 20],
  ]) {
    const measured = JSON.parse(node(process.argv[1], "--one-large-job", job, degree, common));
    row(job, degree, common, ...measured.map((value) => figure(value)));
  }
  const problems = Array.from({ length: 10 }, () => gcdProblem(3, 1));
  const bytesAfter = (jobs) => {
    for (let job = 0; job < jobs; job++) {
      const [work, isRight] = problems[job % problems.length];
      if (!isRight(work())) throw new Error("A small GCD gave a wrong answer");
    }
    return kernelStatus().bytes;
  };
  console.log(
    `\nWebAssembly memory: ${bytesAfter(10)} bytes after 10 small jobs, ${bytesAfter(100_000)} after 100,000 more.`,
  );
}

export function startUp() {
  const bare = time(
    "node",
    () => node("-e", "0"),
    (output) => output === "",
    20,
  );
  const command = () => node("dist/cli.js", "gcd", "1 -3.3 2.42", "1 0.9 -2.2");
  const ours = time("nearpoly gcd", command, (output) => output.includes("1.1"), 20);
  console.log(
    `A small nearpoly gcd takes ${figure(ours)} ms, ${figure(ours / bare, "×")} the ${figure(bare)} ms of node -e 0.`,
  );
}
