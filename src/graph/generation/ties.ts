import { firstVertices, lowest, WORD } from "./bits";
import { splitByNeighbours } from "./partition";
import { Symmetry } from "./symmetry";

const cells = new Int32Array(WORD);
const symmetry = new Symmetry();

/**
 * Picks one orbit among tied vertices, the same for every labelling, and says whether it is that of vertex `last`.
 * Precondition: the graph is on 0…last, and `tied` is a union of orbits that holds `last`.
 */
export function winsTie(rows: Int32Array, last: number, tied: number): boolean {
  let twins = 1 << last;
  for (let rest = tied ^ twins; rest !== 0; rest &= rest - 1) {
    const v = lowest(rest);
    if (((rows[v] ^ rows[last]) & ~((1 << v) | (1 << last))) === 0) twins |= 1 << v;
  }
  if (tied === twins) return true;
  cells[0] = tied;
  cells[1] = firstVertices(last + 1) ^ tied;
  let count = cells[1] === 0 ? 1 : 2;
  // The winner stays in the first cell, so refinement mostly settles the tie long before it ends.
  for (let next = 0; next < count; next++) {
    count = splitByNeighbours(rows, cells, count, cells[next]);
    if ((cells[0] & twins) === 0) return false;
    if (cells[0] === twins) return true;
  }
  symmetry.analyse(rows, last + 1, cells, count);
  return symmetry.isFirst(last);
}
