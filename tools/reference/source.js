// The source, as the compiler sees it. The test of the public surface reads it in the same way.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { ENTRY_POINTS } from "../entry-points.js";
import { unwrapped } from "./markdown.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const readJson = (name) => JSON.parse(readFileSync(join(ROOT, name), "utf8"));

const targets = Object.values(readJson("package.json").exports).map((entry) => entry.default);
// Nothing in nearpoly/unstable is promised.
const sources = Object.entries(ENTRY_POINTS).filter(
  ([name]) => targets.includes(`./dist/${name}.js`) && name !== "unstable",
);
const { options } = ts.parseJsonConfigFileContent(readJson("tsconfig.json"), ts.sys, ROOT);
const program = ts.createProgram(
  sources.map(([, path]) => join(ROOT, path)),
  { ...options, types: [] },
);

export const checker = program.getTypeChecker();
export const fileAt = (path) => program.getSourceFile(join(ROOT, path));
export const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** Each entry point with its exports: the name, the symbol, and whether it is only a type. */
export const MODULES = sources.map(([entry, path]) => [
  entry,
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(fileAt(path)))
    .map((exported) => [
      exported.name,
      original(exported),
      exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration),
    ]),
]);

export const isOurs = ({ declarations = [] }) =>
  !declarations.some((node) => node.getSourceFile().fileName.includes("/node_modules/"));

export const isHidden = (node) =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;

export const isPublic = ({ name, valueDeclaration: node }) =>
  !name.startsWith("#") && !(node && isHidden(node));

/** The comment on a declaration. */
export function commentOn(node) {
  return unwrapped(
    ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node).at(-1)?.comment) ?? "",
  );
}

/** Its text on one line, without comments, and up to its body if it has one. */
export function headOf(node, end = node.body ?? node.initializer) {
  return node
    .getSourceFile()
    .text.slice(node.getStart(), end?.pos ?? node.end)
    .replace(/\/\*[^]*?\*\/|\/\/ .*/g, "")
    .replace(/\s+/g, " ")
    .replace(/^(export |async |function\*? )+|[;= ]+$/g, "")
    .replace(/(?<=[(<]) |,? (?=\))| (?=>(?!=))(?<!= )|(?<==) \|/g, "");
}
