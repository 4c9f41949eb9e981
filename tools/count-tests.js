// Prints CI's closing line. Arguments: the failed checks, then each suite's JUnit report and status.
import { existsSync, readFileSync } from "node:fs";

function totalIn(report, attribute) {
  const counts = report.matchAll(new RegExp(`<testsuite\\b[^>]* ${attribute}="(\\d+)"`, "g"));
  return [...counts].reduce((sum, [, count]) => sum + Number(count), 0);
}

const [failedChecks, ...suites] = process.argv.slice(2);
let [passed, failed] = [0, Number(failedChecks)];
while (suites.length > 0) {
  const [path, status] = suites.splice(0, 2);
  const report = existsSync(path) ? readFileSync(path, "utf8") : "";
  const failures = totalIn(report, "failures") + totalIn(report, "errors");
  passed += totalIn(report, "tests") - totalIn(report, "skipped") - failures;
  // A run can fail with no failed test, as when a test file does not load.
  failed += Math.max(failures, status === "0" ? 0 : 1);
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
