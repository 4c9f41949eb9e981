// Tables and charts as HTML. Every text goes through `escaped`.
import { escaped } from "@nearpoly/plots/svg";
import type { Chart } from "./frame.js";
import { figureColumns, type Table } from "./table.js";

export function element(name: string, text?: string, className?: string): string {
  return text
    ? `<${name}${className ? ` class="${className}"` : ""}>${escaped(text)}</${name}>`
    : "";
}

export function chartsOf(charts: readonly Chart[]): string {
  const figures = charts.map(
    ({ file, svg }) => `<figure class="chart" data-file="${escaped(file)}">${svg}</figure>`,
  );
  return `<div class="charts">${figures.join("")}</div>`;
}

export function tableOf(table: Table): string {
  const { title, note, keyColumns, paperColumns, scopes } = table;
  const [head, ...rows] = table.rows;
  const isFigure = figureColumns(table.rows);
  const keyOf = (row?: string[]): string => JSON.stringify(row?.slice(0, keyColumns));
  const heads = head.map((text, i) => element("th", text, isFigure[i] ? "number" : undefined));
  const body = rows.map((row, k) => {
    const isFirst = keyOf(row) !== keyOf(rows[k - 1]);
    const cells = row.map((text, i) => {
      const isFaint = i < keyColumns ? !isFirst : /^[0–]$/.test(text);
      const faint = isFaint ? (i < keyColumns ? " repeated" : " nothing") : "";
      // Only a block can be held to a width, so that long text wraps and leaves room for the figures.
      return isFigure[i]
        ? `<td class="number${faint}">${escaped(text)}</td>`
        : `<td class="text${faint}">${element("div", text)}</td>`;
    });
    const scope = scopes ? ` data-scope="${escaped(JSON.stringify(scopes[k]))}"` : "";
    return `<tr${isFirst ? ' class="first"' : ""}${scope}>${cells.join("")}</tr>`;
  });
  return [
    `<figure class="table" data-title="${escaped(title)}"${paperColumns ? ` data-columns="${paperColumns}"` : ""}>`,
    `<div class="scroll"><table><thead><tr>${heads.join("")}</tr></thead><tbody>`,
    ...body,
    `</tbody></table></div>${element("figcaption", note)}</figure>`,
  ].join("\n");
}

export function titled(table?: Table): string {
  return table ? element("h3", table.title) + tableOf(table) : "";
}

export function folded(table?: Table): string {
  return table ? `<details>${element("summary", table.title)}${tableOf(table)}</details>` : "";
}
