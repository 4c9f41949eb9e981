// Each package of solvers: the comment that heads its index.ts, and the definitions in it.
import { readdirSync, readFileSync } from "node:fs";
import { solvers } from "../../dist/index.js";
import { KIND_NAMES } from "../../dist/unstable.js";
import { code, list, rangeOf, unwrapped } from "./markdown.js";

function packageOf({ summary }) {
  const sources = (name) =>
    readdirSync(`plugins/${name}/src`, { recursive: true }).filter((file) =>
      /(?<!\.test)\.ts$/.test(file),
    );
  const defines = (name) =>
    sources(name).some((file) =>
      readFileSync(`plugins/${name}/src/${file}`, "utf8").includes(summary),
    );
  const found = readdirSync("plugins").find(defines);
  if (!found) throw new Error(`No plugin has the summary: ${summary}`);
  return found;
}

export function solversPage() {
  const all = solvers().map((solver) => ({ ...solver, home: packageOf(solver) }));
  return [
    "# Solvers",
    "By package. M×N means an outer polynomial of degree M and an inner one of degree N. A published solver minimises its paper's norm: `noise` only sets how its answer is measured.",
    ...[...new Set(all.map(({ home }) => home))].flatMap((name) => {
      const [header] = /^(\/\/.*\n)+/.exec(readFileSync(`plugins/${name}/src/index.ts`, "utf8"));
      return [
        `## plugins/${name}`,
        unwrapped(header.replace(/^\/\/ ?/gm, "")),
        ...all.filter(({ home }) => home === name).flatMap(described),
      ];
    }),
  ];
}

function described({ id, kind, summary, reference, accepts, uses = {}, options }) {
  const facts = (title, record) => {
    const each = Object.entries(record).map(([name, value]) =>
      code(value === true ? name : `${name}: ${value}`),
    );
    return each.length > 0 ? ` ${title} ${each.join(", ")}.` : "";
  };
  return [
    `### ${id} (${KIND_NAMES[kind]})`,
    `${summary}${reference ? ` ${reference}.` : ""}${facts("Accepts", accepts)}${facts("Uses", uses)}`,
    list(
      Object.entries(options).map(([name, option]) => [
        name,
        `${rangeOf(option)} ${option.description}`,
      ]),
    ),
  ];
}
