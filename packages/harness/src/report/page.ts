// report.html. It fetches nothing, and its policy allows no script but its own.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { escaped } from "@nearpoly/plots/svg";
import { stringify } from "yaml";
import { installedFile } from "../installation.js";
import type { ComparisonRun } from "../run.js";
import { Charts } from "./charts.js";
import { chartsOf, element, folded, tableOf, titled } from "./markup.js";
import { profileCharts } from "./profiles.js";
import { STYLE } from "./style.js";
import { tablesOf, warningsOf } from "./tables.js";
import { packedTrials } from "./trial-rows.js";

interface Section {
  title: string;
  set?: string;
  parts: string[];
}

const PROFILES =
  "The share of its problems that a solver got right, at no more than a given multiple of the least cost among all the solvers that got that problem right. Higher and further left is better.";
const CHARTS =
  "In every chart, curves are moved a few pixels apart, so that tied ones show. An answer of the wrong structure counts as an infinite error, so a curve of errors ends where half the answers are such.";

function sectionsOf(run: ComparisonRun): Section[] {
  const { sets, rankings, pairs, faults, makers } = tablesOf(run);
  const charts = new Charts(run);
  const overall: Section[] = [
    { title: "Ranking", parts: rankings.map((table, i) => titled(table) + folded(pairs[i])) },
    {
      title: "Performance profiles",
      parts: [element("p", `${PROFILES} ${CHARTS}`, "note"), chartsOf(profileCharts(run))],
    },
  ];
  return [
    ...(rankings.length > 0 ? overall : []),
    ...sets.map(({ name, results, measures, published, rankings: own }) => ({
      title: name,
      set: name,
      parts: [
        ...own.map(tableOf),
        published ? element("h3", "Beside the published figures") + tableOf(published) : "",
        results ? chartsOf(charts.ofSet(name)) + tableOf(results) : "",
        measures ? tableOf(measures) : "",
      ],
    })),
    ...(faults ? [{ title: faults.title, parts: [tableOf(faults)] }] : []),
    { title: "The experiment", parts: [titled(makers), element("pre", definitionOf(run))] },
  ];
}

export function pageOf(run: ComparisonRun): string {
  const { experiment, results } = run;
  const sections = sectionsOf(run);
  const releases = [...new Set(results.map(({ nearpoly }) => nearpoly))].join(", ");
  const script = readFileSync(installedFile("report.js"), "utf8");
  const hash = createHash("sha256").update(script).digest("base64");
  const solvers = experiment.solvers.map(({ label }) => label);
  const data = JSON.stringify({ solvers, trials: packedTrials(results) });
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    element("title", experiment.name),
    `<style>${STYLE}</style>\n<body>`,
    element("h1", experiment.name),
    element("p", experiment.description),
    element(
      "p",
      `${results.length} trials, seed ${experiment.seed}, at most ${experiment.timeLimit} s each, nearpoly ${releases}.`,
      "note",
    ),
    ...warningsOf(run).map((warning) => element("p", warning, "warning")),
    `<nav>${sections.map(({ title }, i) => `<a href="#s${i}">${escaped(title)}</a>`).join("")}</nav>`,
    '<div id="filters"></div>',
    element("p", "Click a cell for its trials, and a column's head to sort.", "note hint"),
    element(
      "p",
      "To run a trial again: nearpoly compare --out FOLDER --replay ID",
      "note unscripted",
    ),
    ...sections.flatMap(({ title, set, parts }, i) => [
      `<section${set === undefined ? "" : ` data-set="${escaped(set)}"`}>`,
      `<h2 id="s${i}">${escaped(title)}</h2>`,
      ...parts,
      "</section>",
    ]),
    `<script type="application/json" id="data">${data.replaceAll("<", "\\u003c")}</script>`,
    `<script>${script}</script>`,
    "</body>\n</html>\n",
  ].join("\n");
}

/** Without what the page shows already, and without a user's own data. */
function definitionOf({ experiment, configuration }: ComparisonRun): string {
  const { seed, timeLimit, solvers } = experiment;
  const problems = experiment.problems.map((set) => ({
    ...set,
    sizes: set.sizes?.map((size) => size.join("x")).join(", ") || undefined,
    list: set.list && `${set.list.length} problems`,
    published: undefined,
  }));
  return stringify(
    { seed, timeLimit, solvers, problems, configuration },
    { aliasDuplicateObjects: false },
  );
}
