import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Undecided } from "../../../src/base/errors";
import { range } from "../../../src/base/subsets";
import { approximately, compare, exact } from "../../../src/formula/numbers/exact";
import { rational } from "../../../src/formula/numbers/rational";
import { written } from "../../../src/formula/numbers/written";
import { Graph } from "../../../src/graph/graph";
import { Subject } from "../../../src/graph/invariants/subject";
import { characteristicPolynomial } from "../../../src/graph/spectra/characteristic";
import { exactEigenvalue, exactSpectrum, rationalSpectrum } from "../../../src/graph/spectra/exact";
import { LEAST_DEPTH, MOST_DEPTH } from "../../../src/graph/spectra/grid";
import { Spectrum, TOO_CLOSE } from "../../../src/graph/spectra/spectrum";
import { complete, cycle, grid, path, petersen } from "../invariants/named";
import { distances, smallGraphs } from "../naive";

const MATRICES = ["adjacency", "laplacian", "signlessLaplacian", "distance"] as const;
const spectrum = new Spectrum();

function entriesOf(matrix: (typeof MATRICES)[number], graph: Graph) {
  const vertices = range(graph.vertexCount);
  if (matrix === "distance") return vertices.map((u) => distances(vertices.length, graph.edges, u));
  const entry = (u: number, v: number) => {
    if (u === v) return matrix === "adjacency" ? 0 : graph.degree(u);
    return graph.edgeBetween(u, v) === undefined ? 0 : matrix === "laplacian" ? -1 : 1;
  };
  return vertices.map((u) => vertices.map((v) => entry(u, v)));
}

/** Holds every answer about the k-th eigenvalue to the exact one. `set` starts the spectrum afresh. */
function expectCertain(set: () => unknown, k: number, truth) {
  const isWithin = (lo: number, hi: number) => compare(exact(lo), truth) <= 0 && compare(truth, exact(hi)) <= 0;
  set();
  expect(isWithin(spectrum.lower(k), spectrum.upper(k))).toBe(true);
  for (const depth of [LEAST_DEPTH, MOST_DEPTH]) {
    set();
    const rough = spectrum.roughValue(k, depth);
    expect(isWithin(rough - spectrum.roughError(k), rough + spectrum.roughError(k))).toBe(true);
  }
  expect(isWithin(spectrum.value(k) - spectrum.error(k), spectrum.value(k) + spectrum.error(k))).toBe(true);
  expect(spectrum.error(k)).toBeLessThan(1e-9);
  const near = approximately(truth);
  for (const x of [near, Math.round(near), near - 1e-7, near + 1e-7, near - 0.01, near + 0.01]) {
    set();
    const side = spectrum.side(k, x, x);
    if (side !== TOO_CLOSE || Math.abs(x - near) > 1e-8) expect(side).toBe(compare(truth, exact(x)));
  }
}

describe("floating point", () => {
  test("is certain on graphs", () => {
    fc.assert(
      fc.property(smallGraphs(17), fc.constantFrom(...MATRICES), fc.nat(), (graph, matrix, index) => {
        fc.pre(graph.vertexCount > 0);
        const entries = entriesOf(matrix, graph);
        const set = () => spectrum.setGraph(matrix, Subject.of(graph));
        expect(set()).toBe(entries.flat().every(Number.isFinite));
        if (!set()) return;
        const truth = rationalSpectrum(entries.map((row) => row.map((entry) => rational(entry))));
        for (const k of [1, 1 + (index % graph.vertexCount), graph.vertexCount]) expectCertain(set, k, truth(k));
        for (let [k, sum] = [0, 0]; k <= graph.vertexCount; k++) {
          if (k > 0) sum += approximately(truth(k));
          const { lo, hi } = spectrum.boundSum(k);
          expect(lo - 1e-10 <= sum && sum <= hi + 1e-10).toBe(true);
        }
      }),
      { numRuns: 150 },
    );
  });

  test("is certain on matrices whose entries were rounded", () => {
    const entry = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 7 }));
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 6 }), fc.array(entry, { minLength: 36, maxLength: 36 }), (n, all) => {
        const rows = range(n).map((u) => range(n).map((v) => rational(...all[6 * Math.max(u, v) + Math.min(u, v)])));
        const set = () => spectrum.setMatrix(n, 1e-14).set(rows.flat().map(Number));
        for (const k of range(n, 1)) expectCertain(set, k, rationalSpectrum(rows)(k));
      }),
      { numRuns: 25 },
    );
  });

  test("proves whole eigenvalues whole", () => {
    spectrum.setGraph("adjacency", Subject.of(petersen(5, 2)));
    expect(range(10, 1).map((k) => spectrum.value(k) + spectrum.error(k))).toEqual([3, 1, 1, 1, 1, 1, -2, -2, -2, -2]);
  });

  test.each([1e200, Infinity, Number.NaN])("claims nothing of a matrix with the entry %s", (entry) => {
    spectrum.setMatrix(2).set([entry, 0, 1, 1]);
    expect([spectrum.roughValue(2, LEAST_DEPTH), spectrum.roughError(2)]).toEqual([0, Infinity]);
    expect([spectrum.side(2, 0, 0), spectrum.error(2)]).toEqual([TOO_CLOSE, Infinity]);
  });

  test("takes hundreds of vertices, and refuses thousands", () => {
    spectrum.setGraph("laplacian", Subject.of(path(200)));
    expect([1.99, 2.01].map((x) => spectrum.side(100, x, x))).toEqual([1, -1]);
    for (const k of range(200, 1)) {
      expect(Math.abs(spectrum.value(k) - 2 - 2 * Math.cos((Math.PI * k) / 200))).toBeLessThan(
        spectrum.error(k) + 1e-15,
      );
      expect(spectrum.error(k)).toBeLessThan(1e-8);
    }
    spectrum.setGraph("adjacency", Subject.of(path(3000)));
    expect(() => spectrum.value(2)).toThrow(Undecided);
  });
});

describe("exactly", () => {
  test("the characteristic polynomial of J − I is (x − n + 1)(x + 1)^(n − 1)", () => {
    const p = characteristicPolynomial(entriesOf("adjacency", complete(40)));
    for (const x of [-3n, 7n]) expect(p.reduceRight((sum, c) => sum * x + c)).toBe((x - 39n) * (x + 1n) ** 39n);
  });

  test("the spectrum of a pentagon", () => {
    const at = exactSpectrum("adjacency", Subject.of(cycle(5)));
    expect([1, 2, 3, 4, 5].map((k) => written(at(k)))).toEqual([
      "2",
      "(√5 − 1)/2",
      "(√5 − 1)/2",
      "(−1 − √5)/2",
      "(−1 − √5)/2",
    ]);
  });

  test.each([
    ["adjacency", cycle(5000), 1, "2"],
    ["adjacency", grid(11), 1, "√2 + √6"],
    ["adjacency", cycle(96), 25, "√2"],
    ["laplacian", path(60), 30, "2"],
    ["distance", Graph.of(40, []), 1, undefined],
  ] as const)("on a large graph: %s", (matrix, graph, k, expected) => {
    const value = exactEigenvalue(matrix, Subject.of(graph), k);
    expect(value && written(value)).toBe(expected);
  });

  test("gives up on a matrix that is too large", () => {
    expect(() => exactEigenvalue("adjacency", Subject.of(path(1500)), 1)).toThrow(/too near/);
  });
});
