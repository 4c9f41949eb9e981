// Every export that is promised, and then the types that those mention.
import ts from "typescript";
import { code, list } from "./markdown.js";
import { checker, commentOn, headOf, isHidden, isOurs, MODULES, original } from "./source.js";

const NAMED = ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias;
/** Types that a schema or a job's fields define, and the page that has them. */
const ELSEWHERE = [
  [/\bz\./, "See [Experiments](experiments.md)."],
  [/typeof FIELDS/, "See [Jobs](jobs.md)."],
];

export function libraryPage() {
  const shown = new Set(MODULES.flatMap(([, exports]) => exports.map(([, symbol]) => symbol)));
  const mentioned = [];
  const mention = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const type = symbol && original(symbol);
    if (type?.flags & NAMED && isOurs(type) && !shown.has(type)) {
      shown.add(type);
      mentioned.push(type);
    }
    if (!ts.isBlock(node)) node.forEachChild(mention);
  };
  const earlier = new Set();
  const sections = MODULES.flatMap(([entry, exports]) => {
    const symbols = exports.map(([, symbol]) => symbol);
    const repeated = symbols.filter((symbol) => earlier.has(symbol)).map(({ name }) => code(name));
    const own = symbols.filter((symbol) => !earlier.has(symbol));
    own.forEach((symbol) => earlier.add(symbol));
    // The jobs' functions are the fields of one object.
    const fields = own.filter(({ declarations }) => ts.isBindingElement(declarations[0]));
    return [
      `## ${code(entry === "index" ? "nearpoly" : `nearpoly/${entry}`)}`,
      fields.length > 0 &&
        `${fields.map(({ name }) => code(name)).join(", ")}: the functions of [Nearpoly](#nearpoly-1), under the default configuration.`,
      repeated.length > 0 && `Also, as above: ${repeated.join(", ")}.`,
      ...own
        .filter((symbol) => !fields.includes(symbol))
        .flatMap((symbol) => described(symbol, mention)),
    ];
  });
  // The list grows as it is read.
  const others = [];
  for (const symbol of mentioned) others.push(described(symbol, mention));
  return [
    "# Library",
    "Every export here works in every later release. `nearpoly/unstable` is left out: it promises nothing.",
    ...sections,
    "## Types that are not exported",
    ...others.sort(([a], [b]) => (a < b ? -1 : 1)).flat(),
  ];
}

function described({ name, declarations }, mention) {
  return [
    `### ${name}`,
    ...declarations.flatMap((node) => {
      const [, link] = ELSEWHERE.find(([pattern]) => pattern.test(node.getText())) ?? [];
      if (link && ts.isTypeAliasDeclaration(node)) return link;
      const parts = node.members ?? propertiesOf(node);
      const words = ts.isTypeAliasDeclaration(node) && checker.getTypeAtLocation(node).types;
      if (words?.every?.((word) => word.isStringLiteral())) {
        const union = words
          .map(({ value }) => `"${value}"`)
          .sort()
          .join(" | ");
        return [code(`type ${name} = ${union}`), commentOn(node)];
      }
      if (!parts) {
        mention(node);
        const end = ts.isVariableDeclaration(node) ? { pos: node.end } : undefined;
        return [code(headOf(node, end)), commentOn(node)];
      }
      const members = parts.filter((member) => !isHidden(member) && !implementsOverloads(member));
      [...(node.heritageClauses ?? []), ...members].forEach(mention);
      return [
        node.members && code(headOf(node, { pos: node.members.pos - 1 })),
        commentOn(node),
        list(members.map((member) => [memberHead(member), commentOn(member)])),
      ];
    }),
  ];
}

function implementsOverloads(member) {
  return ts.isMethodDeclaration(member) && checker.isImplementationOfOverload(member);
}

/** Of a constant that is an object. */
function propertiesOf({ initializer }) {
  return (initializer?.expression ?? initializer)?.properties;
}

function memberHead(member) {
  if (ts.isPropertyAssignment(member)) {
    const type = checker.typeToString(
      checker.getTypeAtLocation(member),
      undefined,
      ts.TypeFormatFlags.NoTruncation,
    );
    return `${member.name.getText()}: ${type}`;
  }
  // A constructor's private parameters are parameters like any other to its caller.
  return headOf(member).replace(/(?<=[( ])(private |readonly )+(?=\w+\??:)/g, "");
}
