// Writes the manual's tables of published figures from the presets, between the comments
// <!-- figures: PRESET --> and <!-- end -->.
//
//   npm run figures               the quick tables
//   npm run figures -- PRESET…    these, quick or not
//   npm run figures -- --check    writes nothing, and fails if a quick table is stale
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { compare, preset } from "../../dist/compare.js";
import { blockOf } from "./markdown.js";
import { TABLES } from "./tables.js";

const PAGE = "docs/papers.md";

async function measure(name, { samples, timeLimit, sets, sizes, columns = [] }) {
  const experiment = preset(name);
  experiment.problems = experiment.problems.slice(0, sets);
  const measures = [...new Set(columns.map((column) => column.measure))];
  for (const set of measures.length > 0 ? experiment.problems : []) {
    set.measures = measures;
    if (sizes) set.sizes = set.sizes.filter((size) => sizes.includes(size));
  }
  const out = mkdtempSync(join(tmpdir(), "nearpoly-figures-"));
  try {
    return await compare(experiment, { out, samples, timeLimit, config: false });
  } finally {
    rmSync(out, { recursive: true });
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { check: { type: "boolean" } },
});
const known = Object.keys(TABLES);
const names = positionals.length > 0 ? positionals : known.filter((name) => TABLES[name].quick);
for (const name of names) {
  if (!known.includes(name)) throw new Error(`No table ${name}: choose from ${known.join(", ")}.`);
  const table = TABLES[name];
  const run = await measure(name, table);
  const filepath = join(import.meta.dirname, "../..", PAGE);
  const page = readFileSync(filepath, "utf8");
  const place = new RegExp(`(?<=<!-- figures: ${name} -->)[^]*?(?=<!-- end -->)`);
  if (!place.test(page)) throw new Error(`${PAGE} has no place for the figures of ${name}.`);
  const written = page.replace(place, (old) => `\n\n${blockOf(run, table, old)}\n\n`);
  const fresh = await format(written, { ...(await resolveConfig(filepath)), filepath });
  if (fresh === page) continue;
  if (values.check) {
    console.error(`The figures of ${name} in ${PAGE} are stale: npm run figures -- ${name}`);
    process.exitCode = 1;
  } else writeFileSync(filepath, fresh);
}
