import { Undecided } from "../../base/errors";
import type { Matrix } from "../../formula/tree";
import { sizeOf, WORD } from "../generation/bits";
import type { Subject } from "../invariants/subject";
import { fillDistances } from "../metric";
import { SmallDistances } from "../small-distances";

export type GraphMatrix = Extract<Matrix, string>;

export const MOST_VERTICES = 2000;

/** Room for a square matrix: the same array if it is large enough. */
export function roomFor(order: number, old?: Float64Array): Float64Array {
  if (old !== undefined && old.length >= order * order) return old;
  if (order > MOST_VERTICES) throw new Undecided(`eigenvalues are found on at most ${MOST_VERTICES} vertices`);
  return new Float64Array(order * order);
}

/**
 * Writes the entry of u and v at `u · order + v`, for each v ≤ u. That is the form of every matrix in this folder.
 * Returns false if a distance is infinite.
 */
export function writeMatrix(matrix: GraphMatrix, subject: Subject, into: Float64Array): boolean {
  if (matrix === "distance")
    return subject.isSmall ? writeSmallDistances(subject, into) : writeDistances(subject, into);
  if (matrix === "normalizedLaplacian") return writeNormalized(subject, into);
  const { order, rows } = subject;
  const ofEdge = matrix === "laplacian" ? -1 : 1;
  const ofDegree = matrix === "adjacency" ? 0 : 1;
  if (subject.isSmall) {
    for (let u = 0; u < order; u++) {
      const row = rows[u];
      for (let v = 0; v < u; v++) into[u * order + v] = ofEdge & -((row >> v) & 1);
      into[u * order + u] = ofDegree * sizeOf(row);
    }
    return true;
  }
  const { graph } = subject;
  into.fill(0, 0, order * order);
  for (let u = 0; u < order; u++) {
    for (const v of graph.neighbours(u)) into[u * order + v] = ofEdge;
    into[u * order + u] = ofDegree * graph.degree(u);
  }
  return true;
}

/** The Laplacian's entry of u and v, over the root of the product of their degrees. An isolated vertex keeps its zeros. */
function writeNormalized(subject: Subject, into: Float64Array): boolean {
  const { order } = subject;
  writeMatrix("laplacian", subject, into);
  for (let u = order - 1; u >= 0; u--)
    for (let v = 0; v <= u; v++) into[u * order + v] /= Math.sqrt(into[u * order + u] * into[v * order + v]) || 1;
  return true;
}

/** With 1 for a degree of 0. It leads det(xD − L), whose roots are the eigenvalues of the normalized Laplacian. */
export function productOfDegrees(subject: Subject): number {
  let product = 1;
  for (let v = 0; v < subject.order; v++)
    product *= (subject.isSmall ? sizeOf(subject.rows[v]) : subject.graph.degree(v)) || 1;
  return product;
}

const smallDistances = new SmallDistances();

function writeSmallDistances({ order, rows }: Subject, into: Float64Array): boolean {
  if (!smallDistances.find(rows, order)) return false;
  for (let u = 0; u < order; u++) for (let v = 0; v <= u; v++) into[u * order + v] = smallDistances.table[u * WORD + v];
  return true;
}

function writeDistances(subject: Subject, into: Float64Array): boolean {
  for (let u = 0; u < subject.order; u++) {
    const row = distancesFrom(subject, u);
    if (row.includes(Infinity)) return false;
    into.set(row, u * subject.order);
  }
  return true;
}

export function distancesFrom({ order, graph }: Subject, source: number): number[] {
  return Array.from(fillDistances(graph, source, new Int32Array(order)), (steps) => (steps < 0 ? Infinity : steps));
}
