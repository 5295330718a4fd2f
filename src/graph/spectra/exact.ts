import { range } from "../../base/subsets";
import { type Exact, exact, operate } from "../../formula/numbers/exact";
import { lcm } from "../../formula/numbers/integers";
import { numeratorOf, type Rational, rational } from "../../formula/numbers/rational";
import { realRoots } from "../../formula/numbers/roots";
import type { Graph } from "../graph";
import type { Subject } from "../invariants/subject";
import { characteristicPolynomial, expectWithinReach, type IntegerMatrix } from "./characteristic";
import { type GraphMatrix, roomFor, writeMatrix } from "./matrix";
import { Spectrum } from "./spectrum";

/** A quotient matrix is used if it has no more rows than this. */
const MOST_CELLS = 100;

const spectrum = new Spectrum();
let entries = roomFor(0);

/** The k-th largest eigenvalue, or nothing if the matrix has no value. Pre: 1 ≤ k ≤ order. */
export type ExactSpectrum = (k: number) => Exact | undefined;

/** Borrows the subject. The characteristic polynomial is found at most once, and only if nothing cheaper will do. */
export function exactSpectrum(matrix: GraphMatrix, subject: Subject): ExactSpectrum {
  let all: ExactSpectrum | undefined;
  return (k) => {
    if (all) return all(k);
    if (!spectrum.setGraph(matrix, subject)) return undefined;
    if (spectrum.lower(k) === spectrum.upper(k)) return exact(spectrum.lower(k));
    if (subject.isSmall && spectrum.error(k) === 0) return exact(spectrum.value(k));
    const quotient = k === 1 && matrix === "adjacency" && !subject.isSmall && quotientOf(subject.graph);
    if (quotient) return realRoots(characteristicPolynomial(quotient))[0];
    all = matrix === "normalizedLaplacian" ? normalizedSpectrum(subject) : eigenvaluesOf(matrixOf(matrix, subject));
    return all(k);
  };
}

/** The matrix is similar to D⁻¹L, whose entries are rational. */
function normalizedSpectrum(subject: Subject): ExactSpectrum {
  const rows = matrixOf("laplacian", subject).map((row, u) => row.map((entry) => rational(entry, row[u] || 1)));
  return rationalSpectrum(rows, (scale) => {
    spectrum.setGraph("normalizedLaplacian", subject);
    return range(subject.order, 1).map((k) => scale * spectrum.value(k));
  });
}

export function exactEigenvalue(matrix: GraphMatrix, subject: Subject, k: number): Exact | undefined {
  return exactSpectrum(matrix, subject)(k);
}

function matrixOf(matrix: GraphMatrix, subject: Subject): IntegerMatrix {
  const { order } = subject;
  expectWithinReach(order);
  entries = roomFor(order, entries);
  writeMatrix(matrix, subject, entries);
  const vertices = range(order);
  return vertices.map((u) => vertices.map((v) => entries[u < v ? v * order + u : u * order + v]));
}

/** Pre: the matrix is symmetric, or else its eigenvalues are real and `hints` gives doubles near their multiples. */
export function rationalSpectrum(
  matrix: readonly (readonly Rational[])[],
  hints?: (scale: number) => number[],
): ExactSpectrum {
  const scale = matrix.flat().reduce((common, { d }) => lcm(common, d), 1n);
  const whole = matrix.map((row) => row.map((entry) => numeratorOf(entry) * (scale / entry.d)));
  const all = eigenvaluesOf(whole, hints && (() => hints(Number(scale))));
  return (k) => operate("/", all(k), rational(scale));
}

function eigenvaluesOf(matrix: IntegerMatrix, hints = (): number[] => hintsFor(matrix)): (k: number) => Exact {
  const all = realRoots(characteristicPolynomial(matrix), hints);
  return (k) => all[k - 1];
}

function hintsFor(matrix: IntegerMatrix): number[] {
  spectrum.setMatrix(matrix.length).set(matrix.flatMap((row) => row.map(Number)));
  return range(matrix.length, 1).map((k) => spectrum.value(k));
}

/**
 * Splits the vertices into cells until all in a cell have the same number of neighbours in each cell. The matrix of those
 * numbers has the graph's spectral radius, and only eigenvalues of the graph.
 */
function quotientOf(graph: Graph): IntegerMatrix | undefined {
  let cell = new Array<number>(graph.vertexCount).fill(0);
  for (let count = 1; count <= MOST_CELLS; ) {
    const around = cell.map((_, v) =>
      graph
        .neighbours(v)
        .map((w) => cell[w])
        .sort((a, b) => a - b),
    );
    const keys = around.map((row, v) => `${cell[v]}:${row}`);
    const index = new Map([...new Set(keys)].sort().map((key, i) => [key, i]));
    if (index.size === count) {
      const rows = range(count).map((c) => around[cell.indexOf(c)]);
      return rows.map((row) => range(count).map((c) => row.filter((each) => each === c).length));
    }
    [cell, count] = [keys.map((key) => index.get(key) as number), index.size];
  }
  return undefined;
}
