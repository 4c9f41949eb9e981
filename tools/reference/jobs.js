// What each job takes, from its definition, and what it gives, from the type of its result.
import ts from "typescript";
import { jobs } from "../../dist/index.js";
import { flagOf } from "../../dist/unstable.js";
import { code, list, rangeOf, sentence } from "./markdown.js";
import { checker, commentOn, headOf, MODULES } from "./source.js";

const INPUTS = /^(polynomials?|roots|taps|transferFunction)$/;
/** These interfaces are shared, and have their fields listed once. */
const SHARED = ["Report", "Judgement"];

export function jobsPage() {
  const results = jobs().map(({ id }) => resultFieldsOf(id));
  const ownerOf = (node) => node.parent.name?.text;
  const described = (nodes) =>
    list([...new Set(nodes)].map((node) => [headOf(node), commentOn(node)]));
  return [
    "# Jobs",
    "A field has one name in JavaScript, in a batch line and in MATLAB, and is in snake_case in Python. Every job also takes the [settings](../configuration.md) and the [options for reading text](../input.md).",
    ...jobs().flatMap(({ id, summary, fields, solver, plots }, i) => [
      `## ${id}`,
      `${sentence(summary)} ${solver ? `It asks a ${code(solver)}. ` : ""}Plots: ${plots.map(code).join(", ")}.`,
      "It takes:",
      list(
        Object.entries(fields).map(([name, field]) => {
          const flag =
            INPUTS.test(field.type) && !field.insteadOf
              ? ""
              : `${code(`--${flagOf(name, field)}`)} `;
          return [name, `${flag}${rangeOf(field)} ${sentence(field.description)}`];
        }),
      ),
      "It gives:",
      described(results[i].filter((node) => !SHARED.includes(ownerOf(node)))),
    ]),
    "## Every result of a job with a solver",
    described(results.flat().filter((node) => ownerOf(node) === "Report")),
    "## A result that the judge decided",
    described(results.flat().filter((node) => ownerOf(node) === "Judgement")),
  ];
}

/** Their declarations. */
function resultFieldsOf(id) {
  const [, symbol] = MODULES[0][1].find(([name]) => name.toLowerCase() === `${id}result`);
  const fields = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
  return fields.map(({ declarations }) => declarations.find(ts.isPropertySignature));
}
