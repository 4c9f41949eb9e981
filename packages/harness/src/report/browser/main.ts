// The script of report.html, bundled as dist/report.js. The page reads without it.
import { toLatex, toMarkdown } from "../exports.js";
import { all, copyable, make, showDialog } from "./dom.js";
import { addFilters } from "./filters.js";
import { addSorting } from "./sorting.js";
import { addTrialLists } from "./trials.js";

/** Of the table as it stands: sorted and filtered. */
function addExports(figure: HTMLElement): void {
  const { title = "", columns } = figure.dataset;
  const buttons = Object.entries({ LaTeX: toLatex, Markdown: toMarkdown }).map(([name, write]) => {
    const onclick = (): void => {
      const rows = all("tr:not([hidden])", figure).map((row) =>
        all("th, td", row).map((cell) => cell.textContent ?? ""),
      );
      const note = figure.querySelector("figcaption")?.textContent ?? undefined;
      const paperColumns = columns === undefined ? undefined : Number(columns);
      showDialog(`${title}, as ${name}`, copyable(write({ title, note, rows, paperColumns })));
    };
    return make("button", { onclick }, name);
  });
  figure.append(make("div", { className: "actions" }, ...buttons));
}

function addDownload(figure: HTMLElement): void {
  const onclick = (): void => {
    const svg = new XMLSerializer().serializeToString(figure.querySelector("svg")!);
    const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    make("a", { href, download: figure.dataset.file }).click();
  };
  figure.append(make("div", { className: "actions" }, make("button", { onclick }, "SVG")));
}

const { solvers, trials } = JSON.parse(document.getElementById("data")!.textContent!);
addFilters(document.getElementById("filters")!, solvers);
addTrialLists(trials);
all<HTMLTableElement>("table").forEach(addSorting);
all("figure.table").forEach(addExports);
all("figure.chart").forEach(addDownload);
document.body.className = "scripted";
