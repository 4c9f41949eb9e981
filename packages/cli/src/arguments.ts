// A polynomial on the command line is text, a file's name, or "-".
import { statSync } from "node:fs";
import { invalidInput, NearpolyError, quoted } from "@nearpoly/core";
import { NamedText, parsePolynomial } from "@nearpoly/formats";
import { nameOfFile, readTextFile } from "@nearpoly/formats/files";
import { userPath } from "./context.js";

/** To commander, "-x^2+1" and "-1 2 3" are unknown flags. After a space they are arguments. */
export function withSignsGuarded(args: readonly string[]): string[] {
  return args.map((arg) => (/^-[^-]/.test(arg) && arg !== "-h" ? ` ${arg}` : arg));
}

function kindOf(path: string): "file" | "folder" | "nothing" {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return "nothing";
  }
}

/** What is shaped like a path and is no polynomial is a file that cannot be found. */
function isMeantAsPath(argument: string): boolean {
  if (!/[^-+.\d ]/.test(argument)) return false;
  const hasEnding =
    /[\p{L}\d_)]\.[a-z][a-z\d]{0,5}$/iu.test(argument) && !/\d\.[ijf]$|\.e\d+$/i.test(argument);
  const isPlain =
    /^[\p{L}_.~/][\p{L}\d_./\\:~-]*$/u.test(argument) && !/^(nan|inf|infinity)$/i.test(argument);
  if (argument.includes("\n") || !(hasEnding || isPlain)) return false;
  try {
    parsePolynomial({ text: argument, role: "It" });
    return false;
  } catch (thrown) {
    // As in 1/z or x/y: the letters are variables, and the parser has the better message.
    return thrown instanceof NearpolyError && (hasEnding || /\p{L}{2}|\p{L}\d/u.test(argument));
  }
}

export async function readArguments(args: readonly string[]): Promise<(string | NamedText)[]> {
  if (args.filter((argument) => argument === "-").length > 1) {
    throw invalidInput('Only one argument can be "-", since standard input is read once.');
  }
  const inputs: (string | NamedText)[] = [];
  for (const given of args) {
    const argument = given.replace(/^ (?=-)/, "");
    const path = userPath(argument);
    const isFile = argument === "-" || (argument !== "" && kindOf(path) === "file");
    if (isFile || isMeantAsPath(argument)) {
      inputs.push(new NamedText(await readTextFile(path), nameOfFile(argument)));
    } else inputs.push(argument);
  }
  return inputs;
}

/** The shell cuts an unquoted polynomial at its spaces. */
export function checkQuoting(args: readonly string[], most: number): void {
  const isCut = args.some((argument) => /^[+*=]$/.test(argument));
  const areNumbers = args.length > 2 && args.every((argument) => Number.isFinite(Number(argument)));
  if (args.length <= most && !isCut && !areNumbers) return;
  throw invalidInput(
    `There are too many arguments: put each polynomial in quotes, as in ${quoted(args.map((arg) => arg.trim()).join(" "))}.`,
  );
}
