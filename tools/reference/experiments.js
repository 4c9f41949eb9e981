// The fields of an experiment, from the comments on its schema.
import ts from "typescript";
import { printed } from "./commands.js";
import { code, list } from "./markdown.js";
import { commentOn, fileAt } from "./source.js";

/** Each with the schemas that hold its fields. */
const SECTIONS = {
  "An experiment": ["experiment"],
  "A set of problems": ["problemSet"],
  "The bounds on a success": ["criterion"],
  "An entry": ["settings", "labelled"],
  "An entry that is a program": ["program"],
  "A published figure": ["published"],
  "A trial, as each line of results.jsonl starts": ["trial"],
};

const firstObjectIn = (node) =>
  ts.isObjectLiteralExpression(node) ? node : node.forEachChild(firstObjectIn);

export function experimentsPage() {
  const { statements } = fileAt("packages/harness/src/experiment/schema.ts");
  const constants = statements.flatMap(
    (statement) => statement.declarationList?.declarations ?? [],
  );
  const fieldsOf = (schema) =>
    firstObjectIn(constants.find(({ name }) => name.text === schema))
      .properties.filter(({ name }) => name)
      .map((field) => {
        const usual = /\.default\(([\d"][^)]*)\)/.exec(field.getText())?.[1];
        return [
          field.name.text,
          `${commentOn(field)} ${usual ? `The default is ${code(usual)}.` : ""}`.trim(),
        ];
      });
  return [
    "# Experiments",
    "Where a list is wanted, a lone value will do. The rest of a line of results.jsonl is its [Score](library.md#score), with one [Outcome](library.md#outcome).",
    ...Object.entries(SECTIONS).flatMap(([title, schemas]) => [
      `## ${title}`,
      list(schemas.flatMap(fieldsOf)),
    ]),
    "## Presets and families",
    printed("compare", "--list", "--no-config"),
  ];
}
