import { cpus } from "node:os";
import { decompositions, gcds, publishedSolvers } from "./jobs.js";
import { kernels } from "./kernels.js";
import { memory, oneLargeJob, startUp } from "./process.js";
import { rootFinding, systems } from "./roots.js";

const SECTIONS = {
  kernels,
  roots: rootFinding,
  gcd: gcds,
  systems,
  decompose: decompositions,
  published: publishedSolvers,
  memory,
  "start-up": startUp,
};
const [first, ...rest] = process.argv.slice(2);

if (first === "--one-large-job") {
  oneLargeJob(rest[0], ...rest.slice(1).map(Number));
} else {
  console.log(`${cpus()[0].model}, one thread, Node ${process.versions.node}`);
  for (const name of first ? [first, ...rest] : Object.keys(SECTIONS)) {
    if (!Object.hasOwn(SECTIONS, name)) {
      console.error(
        `Unknown section "${name}": the valid ones are ${Object.keys(SECTIONS).join(", ")}.`,
      );
      process.exit(2);
    }
    console.log(`\n## ${name}\n`);
    SECTIONS[name]();
  }
}
