import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../../src/base/subsets";
import { approximately } from "../../../src/formula/numbers/exact";
import { Graph } from "../../../src/graph/graph";
import { Subject } from "../../../src/graph/invariants/subject";
import { Arrowhead } from "../../../src/graph/spectra/arrowhead";
import { exactSpectrum } from "../../../src/graph/spectra/exact";
import { LEAST_DEPTH, MOST_DEPTH } from "../../../src/graph/spectra/grid";
import { Spectrum } from "../../../src/graph/spectra/spectrum";
import { complete, cycle, petersen } from "../invariants/named";
import { smallGraphs } from "../naive";

const [arrowhead, spectrum] = [new Arrowhead(), new Spectrum()];

/** Gives the parent a last vertex in many ways. The last of them is held to the exact spectrum, and the others to the precise. */
function expectEnclosed({ vertexCount, edges }: Graph, seed: number) {
  for (let i = 0; i < 24; i++) {
    const set = i === 20 ? 0 : i === 21 ? -1 : Math.imul(seed + i, 0x9e3779b1) >>> 12;
    const joined = range(vertexCount).flatMap((v) => (set & (1 << v) ? [[v, vertexCount] as const] : []));
    const subject = Subject.of(Graph.of(vertexCount + 1, [...edges, ...joined]));
    if (!arrowhead.take(subject)) {
      expect(i).toBeLessThan(10);
      continue;
    }
    spectrum.setGraph("adjacency", subject);
    const exact = i === 23 && exactSpectrum("adjacency", subject);
    const misses = range(subject.order, 1).filter((k) => {
      const truth = exact ? approximately(exact(k)) : spectrum.value(k);
      const isMissed = (depth: number) => !(Math.abs(arrowhead.value(k, depth) - truth) <= arrowhead.error);
      return [LEAST_DEPTH, 7, MOST_DEPTH].some(isMissed) || arrowhead.error > 0.04;
    });
    expect(misses).toEqual([]);
  }
}

test("each eigenvalue is within the error, on random parents", () => {
  const parents = smallGraphs(12).filter(({ vertexCount }) => vertexCount >= 2);
  fc.assert(fc.property(parents, fc.nat(), expectEnclosed), { numRuns: 15 });
});

test("and on parents whose eigenvalues repeat", () => {
  for (const parent of [Graph.of(6, []), complete(16), cycle(8), petersen(5, 2)]) expectEnclosed(parent, 1);
});

test("graphs that share no parent are left to other methods", () => {
  const fresh = new Arrowhead();
  expect(range(40).some((i) => fresh.take(Subject.of(i % 2 ? cycle(6) : complete(6))))).toBe(false);
});
