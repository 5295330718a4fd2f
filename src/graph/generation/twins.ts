// Two vertices are twins if exchanging them is an automorphism. This is an equivalence relation.
import { lowest } from "./bits";
import type { Partition } from "./partition";

/**
 * Precondition: twins share a cell. Postcondition: `twins[v]` holds v and its twins, and the cells are split by the
 * rank of each vertex among its twins, the first staying in place.
 */
export function separateTwins(rows: Int32Array, partition: Partition, twins: Int32Array): void {
  let later = 0;
  for (let i = 0; i < partition.count; i++) {
    for (let rest = partition.cells[i]; rest !== 0; ) {
      const v = lowest(rest);
      let alike = 1 << v;
      for (let others = rest & (rest - 1); others !== 0; others &= others - 1) {
        const w = lowest(others);
        if (((rows[v] ^ rows[w]) & ~((1 << v) | (1 << w))) === 0) alike |= 1 << w;
      }
      for (let each = alike; each !== 0; each &= each - 1) twins[lowest(each)] = alike;
      later |= alike & (alike - 1);
      rest &= ~alike;
    }
  }
  while (later !== 0) {
    partition.split(later);
    for (let rest = later; rest !== 0; rest &= ~twins[lowest(rest)]) later ^= 1 << lowest(rest);
  }
}
