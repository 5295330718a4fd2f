import { firstVertices, lowest, neighbourhood, WORD } from "./generation/bits";
import { Parent } from "./parent";

/** Stands for an infinite distance. It exceeds the sum of any two finite ones. */
export const APART = 2 * WORD;

/** With no branch that the processor could guess wrongly. */
const lesser = (a: number, b: number): number => a + ((b - a) & ((b - a) >> 31));

/** All distances in one small graph after another. A shortest path lies in the parent, or passes the last vertex. */
export class SmallDistances {
  /** That of u and v is at `u · WORD + v`. */
  readonly table = new Int32Array(WORD * WORD);
  readonly #parent = new Parent();
  readonly #inParent = new Int32Array(WORD * WORD);
  #isSearched = false;

  /** Returns whether all are finite. */
  find(rows: Int32Array, order: number): boolean {
    if (order === 0) return true;
    const { table } = this;
    const inParent = this.#inParent;
    const last = order - 1;
    if (!this.#isSearched || !this.#parent.isOf(rows, order)) {
      this.#isSearched = false;
      this.#parent.becomeOf(rows, order);
      for (let u = 0; u < last; u++) this.#search(u);
      this.#isSearched = true;
    }
    let all = 0;
    for (let u = 0; u < last; u++) {
      let nearest = APART - 1;
      for (let rest = rows[last]; rest !== 0; rest &= rest - 1)
        nearest = lesser(nearest, inParent[u * WORD + lowest(rest)]);
      table[last * WORD + u] = table[u * WORD + last] = ++nearest;
      all |= nearest;
      for (let v = 0; v < u; v++)
        table[u * WORD + v] = table[v * WORD + u] = lesser(inParent[u * WORD + v], nearest + table[last * WORD + v]);
    }
    return all < APART;
  }

  #search(u: number): void {
    const { rows, order } = this.#parent;
    let unseen = firstVertices(order);
    for (let rim = 1 << u, distance = 0; rim !== 0; distance++) {
      unseen ^= rim;
      for (let rest = rim; rest !== 0; rest &= rest - 1) this.#inParent[u * WORD + lowest(rest)] = distance;
      rim = unseen && neighbourhood(rows, rim) & unseen;
    }
    for (; unseen !== 0; unseen &= unseen - 1) this.#inParent[u * WORD + lowest(unseen)] = APART;
  }
}
