// Tables to paste into a paper. The page's script uses these too.
import { figureColumns, type Table } from "./table.js";

type Exported = Pick<Table, "title" | "note" | "rows" | "paperColumns">;

/** The first ten are LaTeX's own. The rest print wrongly, or not at all, without a package. */
const LATEX: Record<string, string> = {
  ...Object.fromEntries([..."#$%&_{}"].map((sign) => [sign, `\\${sign}`])),
  ...{ "\\": "\\textbackslash{}", "^": "\\textasciicircum{}", "~": "\\textasciitilde{}" },
  ...{ "<": "$<$", ">": "$>$", "|": "$|$", "[": "{[}", "]": "{]}", "*": "{*}", '"': "''" },
  ...{ "–": "--", "−": "$-$", "×": "$\\times$", "†": "$\\dagger$", "‖": "$\\|$", "…": "\\ldots{}" },
  ...{ "′": "$'$", "≤": "$\\le$", "≥": "$\\ge$", "≈": "$\\approx$", "√": "$\\surd$" },
  ...{ α: "$\\alpha$", γ: "$\\gamma$", ε: "$\\varepsilon$", σ: "$\\sigma$", Δ: "$\\Delta$" },
};

const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, " ");
const narrowed = ({ rows, paperColumns }: Exported): string[][] =>
  rows.map((row) => row.slice(0, paperColumns));

function latexText(text: string): string {
  return Array.from(oneLine(text), (letter) => LATEX[letter] ?? letter).join("");
}

function latexFigure(text: string): string {
  return latexText(text)
    .replace(/(?<=^|[ (])-(?=\d)/g, "$-$")
    .replace(/([\d.]+)e(-?\d+)/g, (_, digits, power) => `$${digits}{\\cdot}10^{${power}}$`)
    .replace(/(?<=\d)x(?=\d)/g, "$\\times$");
}

/** It needs no package. To fit a page, intervals go on a line of their own, under their figures. */
export function toLatex(table: Exported): string {
  const rows = narrowed(table);
  const isFigure = figureColumns(rows);
  const lineOf = (cells: string[]): string => `    ${cells.join(" & ")} \\\\`;
  const head = rows[0].map((name, j) => {
    const [first, ...rest] = latexText(name).split(" ");
    return isFigure[j] && rest.length > 0
      ? `\\shortstack[r]{${first}\\\\${rest.join(" ")}}`
      : latexText(name);
  });
  const body = rows.slice(1).flatMap((row) => {
    const intervals = row.map((text, j) => (isFigure[j] && / \(.*\)/.exec(text)?.[0]) || "");
    const cells = row.map((text, j) =>
      isFigure[j] ? latexFigure(text.replace(intervals[j], "")) : latexText(text),
    );
    const below = intervals.map((text) => latexFigure(text.trim()));
    return intervals.some(Boolean) ? [lineOf(cells), lineOf(below)] : [lineOf(cells)];
  });
  return [
    "\\begin{table*}",
    `  \\caption{${latexText(table.title)}}\\label{tab:${table.title.match(/[a-z\d]+/gi)?.join("-") ?? ""}}`,
    "  \\medskip\\centering\\scriptsize\\setlength{\\tabcolsep}{3pt}\\renewcommand{\\arraystretch}{1.2}",
    `  \\begin{tabular}{${isFigure.map((figure) => (figure ? "r" : "l")).join("")}}`,
    ...["    \\hline", lineOf(head), "    \\hline", ...body, "    \\hline"],
    "  \\end{tabular}",
    ...(table.note ? [`  \\par\\medskip\\raggedright ${latexText(table.note)}`] : []),
    "\\end{table*}",
  ].join("\n");
}

export function toMarkdown(table: Exported): string {
  const text = (given: string): string =>
    oneLine(given).replace(/[\\`*_[\]<>|&$~]|^[#+-](?!\d)|(?<=^\d+)[.)](?= )/g, "\\$&");
  const rows = narrowed(table);
  const rule = figureColumns(rows).map((figure) => (figure ? "--:" : ":--"));
  const [head, ...body] = rows.map((row) => row.map(text));
  const lines = [head, rule, ...body].map((row) => `| ${row.join(" | ")} |`);
  return [`**${text(table.title)}**`, lines.join("\n"), text(table.note ?? "")]
    .filter(Boolean)
    .join("\n\n");
}

export const EXPORTS = { latex: toLatex, markdown: toMarkdown };
