// The same call in each language. The user's text is only ever the inside of a string.
import { flagsOf, inWords } from "@nearpoly/formats";
import type { Call } from "./call.js";
import { schemaOf } from "./forms.js";

type Pair = [name: string, value: unknown];

export function linesOf(call: Call): Record<string, string> {
  const { id, fields } = call.job;
  const inputs = Object.entries(call.inputs);
  const options = Object.entries(call.options);
  // An input that replaces the usual one goes by its name.
  const named = inputs.filter(([name]) => fields[name].insteadOf);
  const unnamed = inputs.filter(([name]) => !fields[name].insteadOf).map(([, text]) => text);
  const keywords = [...named, ...options];

  const words = [
    ...Object.values(call.inputs).flat(),
    ...flagsOf(schemaOf(call.job), { ...call.inputs, ...call.options }),
  ];
  const inJavaScript = [...unnamed.map(literal), ...[named, options].flatMap(objectOf)];
  const inPython = [
    ...unnamed.map(literal),
    ...keywords.map(
      ([name, value]) =>
        `${inWords(name).replaceAll(" ", "_")}=${value === true ? "True" : literal(value)}`,
    ),
  ];
  const inMatlab = [...unnamed, ...keywords.flat()].map(matlabLiteral);
  return {
    Shell: ["nearpoly", id, ...words.map(shellWord)].join(" "),
    JavaScript: `import { ${id} } from "nearpoly";\n\nconsole.log(${id}(${inJavaScript.join(", ")}));`,
    Python: `import nearpoly\n\nprint(nearpoly.${id}(${inPython.join(", ")}))`,
    MATLAB: `result = nearpoly.${id}(${inMatlab.join(", ")})`,
  };
}

function shellWord(text: string): string {
  return /^[\w.,+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** JSON's strings, numbers and lists are Python's too. */
function literal(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(literal).join(", ")}]` : JSON.stringify(value);
}

function objectOf(pairs: Pair[]): string[] {
  const properties = pairs.map(([name, value]) => `${name}: ${literal(value)}`);
  return pairs.length > 0 ? [`{ ${properties.join(", ")} }`] : [];
}

function matlabLiteral(value: unknown): string {
  if (Array.isArray(value)) {
    const items = value.map(matlabLiteral).join(", ");
    return typeof value[0] === "string" ? `{${items}}` : `[${items}]`;
  }
  if (typeof value !== "string") return String(value);
  const lines = value.split("\n").map((line) => `'${line.replaceAll("'", "''")}'`);
  return lines.length > 1 ? `strjoin({ ...\n  ${lines.join(", ...\n  ")}}, newline)` : lines[0];
}
