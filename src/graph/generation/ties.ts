import { firstVertices } from "./bits";
import { Partition } from "./partition";
import { Symmetry } from "./symmetry";

const partition = new Partition();
const symmetry = new Symmetry();

/**
 * Picks one orbit among tied vertices, the same for every labelling, and says whether it is that of vertex `last`.
 * Precondition: the graph is on 0…last, `tied` is a union of orbits, and its subset `twins` is `last` and its twins.
 */
export function winsTie(rows: Int32Array, last: number, tied: number, twins: number): boolean {
  partition.clear();
  partition.add(tied);
  partition.add(firstVertices(last + 1) ^ tied);
  // The winner stays in the first cell, so refinement mostly settles the tie long before it ends.
  for (let i = 0; i < partition.count; i++) {
    partition.splitByNeighbours(rows, i);
    if ((partition.cells[0] & twins) === 0) return false;
    if (partition.cells[0] === twins) return true;
  }
  symmetry.analyse(rows, last + 1, partition);
  return symmetry.isFirst(last);
}
