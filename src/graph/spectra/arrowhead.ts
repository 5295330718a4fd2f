import { range } from "../../base/subsets";
import { lowest } from "../generation/bits";
import type { Subject } from "../invariants/subject";
import { Parent } from "../parent";
import { Eigenbasis, MOST_ROWS } from "./eigenbasis";
import { LEAST_DEPTH, MOST_DEPTH } from "./grid";

const NODES = 2 ** (MOST_DEPTH - LEAST_DEPTH);
/** A parent's eigenvectors pay for themselves over about so many graphs. */
const LEAST_FAMILY = 10;

/** Goes down one eigenvalue's tree of halvings, and gives the first node that is at least `end`. */
type Descent = (arrowhead: Arrowhead, k: number, end: number) => number;
const unrolled: (Descent | undefined)[] = new Array(MOST_ROWS + 1).fill(undefined);

function unroll(size: number): Descent {
  const terms = range(size).map((i) => `weights[${i}] * table[row + ${i + 1}]`);
  const body = `const { weights, table, rows } = arrowhead;
    let node = 1;
    while (node < end) {
      const row = rows[k * ${NODES} + node] || arrowhead.fill(k, node);
      node = 2 * node + +(table[row] < ${terms.join(" + ")});
    }
    return node;`;
  return new Function("arrowhead", "k", "end", body) as Descent;
}

/**
 * Rough adjacency eigenvalues for runs of graphs that differ only at their last vertex, as a generator gives them.
 *
 * In the eigenbasis of the parent, which lacks that vertex, the matrix has the parent's eigenvalues μ on its diagonal, and a
 * last row z. Its k-th eigenvalue lies from μₖ to μₖ₋₁, and exceeds an x between them just if x < Σ zᵢ² / (x − μᵢ), by the
 * inertia of a Schur complement. The computed sum is exact for a z that is off by a few roundings. So an eigenvalue is found by
 * halving, and the quotients at each x serve the whole run.
 */
export class Arrowhead {
  /** The last value is within this of its eigenvalue. */
  error = 0.5;
  readonly #parent = new Parent();
  /** How many graphs have had this parent, and how many have lately had each. */
  #run = 0;
  #usualRun = 0.5;
  readonly #basis = new Eigenbasis();
  #hasBasis = false;
  /** The k-th eigenvalue lies from the k-th of these to the one before. */
  readonly #ends = new Float64Array(MOST_ROWS + 2);
  /** The squares of z. This, the next two and `fill` are public for the generated code. */
  readonly weights = new Float64Array(MOST_ROWS);
  /** For each eigenvalue and each node of its tree of halvings: where its row of the table starts, or 0. */
  readonly rows = new Int32Array((MOST_ROWS + 2) * NODES);
  /** A row has x, and then each 1 / (x − μᵢ). */
  table = new Float64Array(0);
  #descend: Descent = () => 0;
  /** The nodes that have a row. */
  readonly #filled: number[] = [];

  /** Returns false if the graph is not worth it. Pre: it is small. */
  take({ rows, order }: Subject): boolean {
    const size = order - 1;
    if (size < 2 || size > MOST_ROWS) return false;
    if (!this.#parent.isOf(rows, order)) {
      this.#hasBasis = false;
      this.#parent.becomeOf(rows, order);
      this.#usualRun += (this.#run - this.#usualRun) / 16;
      this.#run = 0;
    }
    if (++this.#run < LEAST_FAMILY && this.#usualRun < LEAST_FAMILY) return false;
    if (!this.#hasBasis) this.#findBasis();
    const { vectors, starts } = this.#basis;
    for (let i = 0; i < size; i++) {
      let z = 0;
      for (let rest = rows[size], start = starts[i]; rest !== 0; rest &= rest - 1) z += vectors[start + lowest(rest)];
      this.weights[i] = z * z;
    }
    return true;
  }

  /** The k-th largest. It is about as fine as that of a `Grid` at this depth. */
  value(k: number, depth: number): number {
    const parts = 1 << (depth - LEAST_DEPTH);
    const node = this.#descend(this, k, parts);
    const half = (this.#ends[k - 1] - this.#ends[k]) / (2 * parts);
    this.error = half + this.#basis.error;
    return this.#ends[k] + (2 * (node - parts) + 1) * half;
  }

  #findBasis(): void {
    const size = this.#parent.order;
    const { values } = this.#basis;
    this.#basis.find(this.#parent.rows, size);
    for (let i = 0; i < size; i++) this.#ends[i + 1] = values[i];
    // As |z|² ≤ size, an eigenvalue x beyond the outermost μ has x(x − μ) ≤ size.
    const first = values[0];
    const last = values[size - 1];
    this.#ends[0] = (first + Math.sqrt(first * first + 4 * size)) / 2;
    this.#ends[size + 1] = (last - Math.sqrt(last * last + 4 * size)) / 2;
    while (this.#filled.length > 0) this.rows[this.#filled.pop() as number] = 0;
    const room = (size + 1) * (size + 1) * NODES;
    if (this.table.length < room) this.table = new Float64Array(room);
    this.#descend = unrolled[size] ??= unroll(size);
    this.#hasBasis = true;
  }

  /** Where two μ all but meet, x may be one of them. Either half will then do, since both are shorter than the error. */
  fill(k: number, node: number): number {
    const size = this.#parent.order;
    const row = this.#filled.push(k * NODES + node) * (size + 1);
    const parts = 1 << (31 - Math.clz32(node));
    const x = this.#ends[k] + ((node - parts + 0.5) / parts) * (this.#ends[k - 1] - this.#ends[k]);
    this.table[row] = x;
    for (let i = 0; i < size; i++) this.table[row + 1 + i] = 1 / (x - this.#basis.values[i]);
    this.rows[k * NODES + node] = row;
    return row;
  }
}
