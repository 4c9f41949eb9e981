import { NOTHING } from "../table.js";
import { all, make } from "./dom.js";

const collator = new Intl.Collator("en", { numeric: true });

/** Of a cell that opens with a figure. A size such as 12x3 is left to the collator. */
function valueOf(text: string): number {
  const [, figure, unit] = /^<?(-?[\d.]+(?:e-?\d+)?)(x\d| ms| digits)?/.exec(text) ?? [];
  if (unit === " digits") return Number(`5e-${figure}`);
  return unit?.startsWith("x") ? NaN : Number(figure) / (unit ? 1000 : 1);
}

function compare(a: string, b: string): number {
  const difference = valueOf(a) - valueOf(b);
  return Number.isNaN(difference) ? collator.compare(a, b) : difference;
}

/** A column's head sorts up, then down, and then restores the order. Empty cells stay last. */
export function addSorting(table: HTMLTableElement): void {
  const [body] = table.tBodies;
  const original = Array.from(body.rows);
  const heads = all("th", table);
  for (const [column, head] of heads.entries()) {
    const textOf = (row: HTMLTableRowElement): string => row.cells[column].textContent ?? "";
    const isEmpty = (row: HTMLTableRowElement): number => Number(textOf(row) === NOTHING);
    const onclick = (): void => {
      const sign = head.ariaSort === "ascending" ? -1 : head.ariaSort ? 0 : 1;
      for (const other of heads) other.ariaSort = null;
      if (sign !== 0) head.ariaSort = sign > 0 ? "ascending" : "descending";
      table.classList.toggle("sorted", sign !== 0);
      const sorted = original.toSorted(
        (a, b) => sign && (isEmpty(a) - isEmpty(b) || sign * compare(textOf(a), textOf(b))),
      );
      for (const row of sorted) body.append(row);
    };
    head.replaceChildren(make("button", { onclick }, head.textContent ?? ""));
  }
}
