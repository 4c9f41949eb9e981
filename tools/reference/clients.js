// The clients' docstrings and help. Both are laid out regularly enough to need no parser.
import { readdirSync, readFileSync } from "node:fs";
import { code } from "./markdown.js";

const PYTHON = "packages/python/nearpoly";
const OCTAVE = "packages/octave/@nearpoly";

const read = (folder, name) => readFileSync(`${folder}/${name}`, "utf8");
const filesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .sort();
const verbatim = (text) => `\`\`\`text\n${text.trim()}\n\`\`\``;

export function clientsPage() {
  return [
    "# Python and MATLAB",
    "The options, and the fields of each result, are those of the [jobs](jobs.md).",
    ...python(),
    ...octave(),
  ];
}

function python() {
  const [, overview, rest] = read(PYTHON, "__init__.py").split('"""');
  const source = filesIn(PYTHON, ".py")
    .map((name) => read(PYTHON, name))
    .join("\n");
  const names = rest.match(/(?<=^ {4}")\w+/gm).filter((name) => !name.endsWith("Result"));
  const entries = names.flatMap((name) => {
    // An overload has no docstring, so this finds the definition itself.
    const pattern = `^(?:def|class) (${name}\\((?:(?!\\n[@dc])[^])*?):\\n {4}"""([^]*?)"""`;
    const [, head, docstring] = new RegExp(pattern, "m").exec(source);
    const signature = head.replace(/\s+/g, " ").replace(/(?<=\() |,? (?=\))/g, "");
    return [`### ${name}`, code(signature), docstring.replace(/^ {4}/gm, "")];
  });
  return ["## Python", verbatim(overview), ...entries];
}

function octave() {
  const entries = filesIn(OCTAVE, ".m").flatMap((file) => {
    const [help] = /(^%.*\n)+/m.exec(read(OCTAVE, file));
    const text = help.replace(/^% ?/gm, "").replace(/^See also[^]*/m, "");
    return file === "nearpoly.m" ? [] : [`### nearpoly.${file.slice(0, -2)}`, verbatim(text)];
  });
  return ["## MATLAB and Octave", ...entries];
}
