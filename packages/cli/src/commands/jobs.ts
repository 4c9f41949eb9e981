import { aligned } from "@nearpoly/formats";
import type { Command } from "commander";
import { print } from "../context.js";
import { addConfigurationFlags, loadEngine, type ConfigurationFlags } from "../flags.js";

export function addJobsCommand(program: Command): void {
  const command = program
    .command("jobs")
    .description("list the jobs, those of plugins too")
    .option("--json", "print everything about each, as JSON")
    .action(async (flags: ConfigurationFlags & { json?: boolean }) => {
      const jobs = (await loadEngine(flags)).describeJobs();
      if (flags.json) return print(JSON.stringify(jobs));
      const rows = aligned(jobs.map(({ id, summary }) => [id, summary]));
      return print(`${rows}\n\n\`nearpoly ID --help\` shows the arguments and the flags of one.`);
    });
  addConfigurationFlags(command);
}
