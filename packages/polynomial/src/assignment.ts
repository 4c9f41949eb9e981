// The assignment problem, by shortest augmenting paths with prices on the columns (Jonker and
// Volgenant, "A shortest augmenting path algorithm for dense and sparse linear assignment
// problems", 1987). Costs are asked for, never stored: O(n) memory, and O(n²) time when most rows
// can have their cheapest column.
import { spend } from "@nearpoly/kernels";

const FREE = -1;

/** The column for each row that makes the total of the finite costs least. */
export function assign(size: number, cost: (row: number, column: number) => number): Int32Array {
  const columnOf = new Int32Array(size).fill(FREE);
  const rowOf = new Int32Array(size).fill(FREE);
  const price = new Float64Array(size);
  const reach = new Float64Array(size);
  const cameFrom = new Int32Array(size);
  const settled = new Uint8Array(size);

  /** Dijkstra's search over reduced costs. Returns the nearest free column. */
  function search(start: number): number {
    settled.fill(0);
    for (let row = start, offset = 0; ;) {
      spend(4 * size, "matching roots", start / size);
      let nearest = FREE;
      for (let j = 0; j < size; j++) {
        if (settled[j]) continue;
        const length = offset + cost(row, j) - price[j];
        if (row === start || length < reach[j]) {
          reach[j] = length;
          cameFrom[j] = row;
        }
        const winsTie = reach[j] === reach[Math.max(nearest, 0)] && rowOf[j] === FREE;
        if (nearest === FREE || reach[j] < reach[nearest] || winsTie) nearest = j;
      }
      if (rowOf[nearest] === FREE) return nearest;
      settled[nearest] = 1;
      row = rowOf[nearest];
      offset = reach[nearest] - (cost(row, nearest) - price[nearest]);
    }
  }

  for (let start = 0; start < size; start++) {
    let column = search(start);
    for (let j = 0; j < size; j++) if (settled[j]) price[j] += reach[j] - reach[column];
    while (column !== FREE) {
      const row = cameFrom[column];
      rowOf[column] = row;
      [columnOf[row], column] = [column, columnOf[row]];
    }
  }
  return columnOf;
}
