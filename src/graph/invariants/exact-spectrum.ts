import { Undecided } from "../../base/errors";
import { range } from "../../base/subsets";
import { Real } from "../../formula/numbers/real";
import type { Graph } from "../graph";

const MOST_CELLS = 100;
const MOST_REMEMBERED = 10_000;

/**
 * Splits the vertices into cells until all in a cell have the same number of neighbours in each cell, and lists the cells
 * next to one vertex of each. The matrix of those numbers has the graph's spectral radius, and only eigenvalues of the graph.
 */
function quotientOf(graph: Graph): number[][] {
  let cell = new Array<number>(graph.vertexCount).fill(0);
  for (let count = 1; ; ) {
    const rows = cell.map((_, v) =>
      graph
        .neighbours(v)
        .map((w) => cell[w])
        .sort((a, b) => a - b),
    );
    const keys = rows.map((row, v) => `${cell[v]}:${row}`);
    const index = new Map([...new Set(keys)].sort().map((key, i) => [key, i]));
    if (index.size === count) return range(count).map((c) => rows[cell.indexOf(c)]);
    if (index.size > MOST_CELLS)
      throw new Undecided("spectralRadius is too near a bound to be compared exactly on so large a graph");
    [cell, count] = [keys.map((key) => index.get(key) as number), index.size];
  }
}

/** The characteristic polynomial, leading coefficient first, by the recurrence of Faddeev and LeVerrier. */
function polynomialOf(rows: readonly (readonly number[])[]): bigint[] {
  const coefficients = [1n];
  let matrix = rows.map((_, i) => rows.map((_, j) => BigInt(i === j)));
  for (let k = 1n; k <= rows.length; k++) {
    const before = matrix;
    matrix = rows.map((row) => rows.map((_, j) => row.reduce((sum, c) => sum + before[c][j], 0n)));
    const coefficient = -matrix.reduce((trace, row, i) => trace + row[i], 0n) / k;
    for (const [i, row] of matrix.entries()) row[i] += coefficient;
    coefficients.push(coefficient);
  }
  return coefficients;
}

/** All the roots are real, so x is above them exactly when the polynomial and each derivative is positive at x. */
function greatestRoot(coefficients: readonly bigint[], bound: number): Real {
  const degree = coefficients.length - 1;
  /** Once a point below the root has positive derivatives, so have all later points of a bisection. */
  let isolated = false;
  return Real.root(degree, bound, (numerator, bits) => {
    const shifted = coefficients.map((c, i) => c << (bits * BigInt(i)));
    for (let last = degree; last > (isolated ? degree - 1 : 0); last--) {
      for (let i = 1; i <= last; i++) shifted[i] += numerator * shifted[i - 1];
      if (last < degree && shifted[last] <= 0n) return false;
    }
    isolated ||= shifted[degree] <= 0n;
    return shifted[degree] > 0n;
  });
}

/** By polynomial. A number keeps the digits that have been found of it. */
const remembered = new Map<string, Real>();

/** Pre: the graph has a vertex. */
export function exactSpectralRadius(graph: Graph): Real {
  const rows = quotientOf(graph);
  const coefficients = polynomialOf(rows);
  const key = coefficients.join();
  const root = remembered.get(key) ?? greatestRoot(coefficients, Math.max(...rows.map(({ length }) => length)));
  if (remembered.size === MOST_REMEMBERED) remembered.clear();
  remembered.set(key, root);
  return root;
}
