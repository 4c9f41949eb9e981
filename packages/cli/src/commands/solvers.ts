import { KIND_NAMES } from "@nearpoly/core";
import type { SolverInfo } from "@nearpoly/core/engine";
import { aligned, capitalised } from "@nearpoly/formats";
import type { Command } from "commander";
import { print } from "../context.js";
import {
  addConfigurationFlags,
  loadEngine,
  solversNamed,
  type ConfigurationFlags,
} from "../flags.js";

export function addSolversCommand(program: Command): void {
  const command = program
    .command("solvers")
    .description("list the solvers, or describe one with its options")
    .argument("[id]", "the solver to describe")
    .option("--json", "print everything about each, as JSON")
    .action(async (id: string | undefined, flags: ConfigurationFlags & { json?: boolean }) => {
      const all = (await loadEngine(flags)).solvers();
      const shown = id === undefined ? all : solversNamed(id, all);
      if (flags.json) return print(JSON.stringify(shown));
      return print(id === undefined ? overview(all) : shown.map(description).join("\n\n"));
    });
  addConfigurationFlags(command);
}

function overview(solvers: SolverInfo[]): string {
  const sections = Object.entries(KIND_NAMES).map(([kind, name]) => {
    const rows = solvers.filter((info) => info.kind === kind).map((s) => [`  ${s.id}`, s.summary]);
    return `${capitalised(name)}s\n${aligned(rows)}`;
  });
  return [...sections, "`nearpoly solvers ID` shows the options of one."].join("\n\n");
}

function description(info: SolverInfo): string {
  const { id, kind, summary, reference, plugin, accepts, uses = {}, options = {} } = info;
  const listed = (facts: object): string =>
    Object.entries(facts)
      .map(([name, value]) => `${name}: ${value}`)
      .join("; ");
  const facts = [
    ["  reference", reference ?? ""],
    ["  plugin", plugin],
    ["  accepts", listed(accepts)],
    ["  uses", listed(uses)],
  ].filter(([, text]) => text !== "");
  const rows = Object.entries(options).map(([name, spec]) => [
    `  --option ${name}=${spec.default ?? "…"}`,
    spec.description + (spec.choices ? ` (${spec.choices.join(", ")})` : ""),
  ]);
  return `${id} (${KIND_NAMES[kind]}): ${summary}\n${aligned(facts)}\n${aligned(rows)}`.trimEnd();
}
