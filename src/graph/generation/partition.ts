// An ordered partition of the vertices is the first `count` sets of `cells`. Nothing here looks at the numbers of the
// vertices, so an isomorphism between two inputs maps the outputs to each other, cell by cell.
import { lowest } from "./bits";

/** Moves the part in `set` of each cell that it cuts to a new cell at the end. Returns the new count. */
export function split(cells: Int32Array, count: number, set: number): number {
  let total = count;
  for (let i = 0; i < count; i++) {
    const part = cells[i] & set;
    if (part === 0 || part === cells[i]) continue;
    cells[i] ^= part;
    cells[total++] = part;
  }
  return total;
}

/** Splits the cells by the number of neighbours in `splitter`, modulo 8, counted for all vertices at once. */
export function splitByNeighbours(rows: Int32Array, cells: Int32Array, count: number, splitter: number): number {
  let ones = 0;
  let twos = 0;
  let fours = 0;
  for (let rest = splitter; rest !== 0; rest &= rest - 1) {
    const row = rows[lowest(rest)];
    const carry = ones & row;
    ones ^= row;
    fours ^= twos & carry;
    twos ^= carry;
  }
  let total = split(cells, count, ones);
  if (twos !== 0) total = split(cells, total, twos);
  return fours === 0 ? total : split(cells, total, fours);
}

/** Splits by each cell from `first` on, new ones included. Returns the new count. */
export function refine(rows: Int32Array, order: number, cells: Int32Array, count: number, first: number): number {
  let total = count;
  for (let next = first; next < total && total < order; next++) {
    total = splitByNeighbours(rows, cells, total, cells[next]);
  }
  return total;
}
