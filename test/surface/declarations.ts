// What the entry points declare, as the compiler sees it: types too, and fields that few results have.
import ts from "typescript";
import { checker, isOurs, isPublic, MODULES } from "../../tools/reference/source.js";

/** The fields of the types in `listedElsewhere` are left to `fieldsOf`. */
export function declaredSurface(listedElsewhere) {
  const symbols = new Map(MODULES.flatMap(([, exports]) => exports));
  const typeOf = (symbol) => checker.getDeclaredTypeOfSymbol(symbol);
  const exportedTypes = [...symbols.values()].map(typeOf);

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
      MODULES.map(([entry, list]) => [entry, list.flatMap(factsOfExport)]),
    ),
    fieldsOf: (name) => factsOf(typeOf(symbols.get(name)), "", []).map((fact) => fact.slice(1)),
  };
}
