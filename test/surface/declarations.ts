// What the entry points declare, as the compiler sees it: types too, and fields that few results have.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { ENTRY_POINTS } from "../../tools/entry-points.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const readJson = (name) => JSON.parse(readFileSync(join(ROOT, name), "utf8"));

/** The fields of the types in `listedElsewhere` are left to `fieldsOf`. */
export function declaredSurface(listedElsewhere) {
  const targets = Object.values(readJson("package.json").exports).map((entry) => entry.default);
  const sources = Object.entries(ENTRY_POINTS)
    // Nothing in nearpoly/unstable is promised.
    .filter(([name]) => targets.includes(`./dist/${name}.js`) && name !== "unstable")
    .map(([name, source]) => [name, join(ROOT, source)]);
  const { options } = ts.parseJsonConfigFileContent(readJson("tsconfig.json"), ts.sys, ROOT);
  const program = ts.createProgram(
    sources.map(([, path]) => path),
    { ...options, types: [] },
  );
  const checker = program.getTypeChecker();

  const modules = sources.map(([entry, path]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path));
    const exports = checker.getExportsOfModule(module).map((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const isTypeOnly = exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      return [exported.name, isAlias ? checker.getAliasedSymbol(exported) : exported, isTypeOnly];
    });
    return [entry, exports];
  });
  const symbols = new Map(modules.flatMap(([, exports]) => exports));
  const typeOf = (symbol) => checker.getDeclaredTypeOfSymbol(symbol);
  const exportedTypes = [...symbols.values()].map(typeOf);

  const isOurs = ({ declarations = [] }) =>
    !declarations.some((node) => node.getSourceFile().fileName.includes("/node_modules/"));
  const isPublic = ({ name, valueDeclaration: node }) =>
    !name.startsWith("#") &&
    !(node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

  /** Every field below `path`, and every word that one may hold. It stops at classes and `known` types. */
  function factsOf(type, path, known) {
    const below = (inner, to) =>
      known.includes(inner) || inner.isClass() ? [] : factsOf(inner, to, [...known, inner]);
    if (type.isStringLiteral()) return [`${path} = ${type.value}`];
    if (type.isUnion()) return type.types.flatMap((member) => below(member, path));
    if (checker.isArrayType(type)) return below(checker.getTypeArguments(type)[0], path);
    if (checker.isTupleType(type) || !(type.flags & ts.TypeFlags.StructuredType)) return [];
    return type
      .getProperties()
      .filter((field) => isOurs(field) && isPublic(field) && field.name !== "prototype")
      .flatMap((field) => {
        // The compiler numbers the name of a symbol, and the number may change.
        const to = `${path}.${field.name.replace(/^__@(\w+)@\d+$/, "[$1]")}`;
        return [to, ...below(checker.getNonNullableType(checker.getTypeOfSymbol(field)), to)];
      });
  }

  function factsOfExport([name, symbol, isTypeOnly]) {
    const isValue = !isTypeOnly && symbol.flags & ts.SymbolFlags.Value;
    const isClass = symbol.flags & ts.SymbolFlags.Class;
    const own = isClass ? `${name} (static)` : name;
    return [
      isValue ? name : `${name} (type)`,
      ...(isValue ? factsOf(checker.getTypeOfSymbol(symbol), own, exportedTypes) : []),
      ...(symbol.flags & ts.SymbolFlags.Type && !listedElsewhere.includes(name)
        ? factsOf(typeOf(symbol), name, exportedTypes)
        : []),
    ];
  }

  return {
    entries: Object.fromEntries(
      modules.map(([entry, list]) => [entry, list.flatMap(factsOfExport)]),
    ),
    fieldsOf: (name) => factsOf(typeOf(symbols.get(name)), "", []).map((fact) => fact.slice(1)),
  };
}
