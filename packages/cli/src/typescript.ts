// A plugin's template in TypeScript. The templates are JavaScript with their types in comments, so
// there is one of each. Only the few forms of comment that they use are moved into the code.

const TSCONFIG = {
  compilerOptions: {
    target: "es2023",
    module: "nodenext",
    strict: true,
    experimentalDecorators: true,
    declaration: true,
    outDir: "dist",
  },
  files: ["index.ts"],
};

const IMPORTED = /import\("nearpoly\/plugin"\)\.(\w+)/g;
const TYPEDEF = /\/\*\* @typedef \{(.*)\} (\w+) +(.*) \*\//g;
const VARIABLE = /\/\*\* @type \{(.*)\} \*\/\s+((?:const|let) \w+)/g;
const FUNCTION = /\/\*\*\s+(?:\* )?(@(?:param|returns)[^]*?)\*\/\n(.*function\*? \w+)\((.*)\) \{/g;

export function inTypeScript({
  "index.js": source,
  ...others
}: Record<string, string>): Record<string, string> {
  const pointed = Object.entries(others).map(([file, text]) => [
    file,
    text
      .replace('"./index.js"', '"./index.ts"')
      .replace("[./index.js]", "[./dist/index.js]")
      .replace(
        "`index.js`.",
        "`index.ts`.\nAfter a change, `npm run build` or `npm test` compiles it.",
      ),
  ]);
  return {
    ...Object.fromEntries(pointed),
    "index.ts": annotated(source),
    "tsconfig.json": `${JSON.stringify(TSCONFIG, null, 2)}\n`,
  };
}

function annotated(source: string): string {
  const names = new Set(Array.from(source.matchAll(IMPORTED), ([, name]) => name));
  return source
    .replace(IMPORTED, "$1")
    .replace(
      /^(\/\/.*\n)+/,
      `$&import type { ${[...names].sort().join(", ")} } from "nearpoly/plugin";\n`,
    )
    .replace(TYPEDEF, "/** $3 */\ntype $2 = $1;")
    .replace(VARIABLE, "$2: $1")
    .replace(FUNCTION, (_, tags: string, head: string, list: string) => {
      const types = Array.from(tags.matchAll(/@param \{(.*)\}/g), ([, type]) => type);
      const parameters = (list.match(/\{.*\}|\w+/g) ?? []).map((name, i) => `${name}: ${types[i]}`);
      const returned = /@returns \{(.*)\}/.exec(tags)?.[1];
      const inside =
        parameters.length > 3 ? `\n  ${parameters.join(",\n  ")},\n` : parameters.join(", ");
      return `${head}(${inside})${returned ? `: ${returned}` : ""} {`;
    });
}
