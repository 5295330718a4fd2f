import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { fromGraph6 } from "../../src/formats/graph6";
import { approximately } from "../../src/formula/numbers/exact";
import { Subject } from "../../src/graph/invariants/subject";
import { exactSpectrum } from "../../src/graph/spectra/exact";
import { Spectrum } from "../../src/graph/spectra/spectrum";
import { run } from "../support/cli";

const MATRICES = ["adjacency", "laplacian", "signlessLaplacian", "distance", "normalizedLaplacian"] as const;

const NUMPY = `
import json, sys, networkx as nx, numpy as np
for line in sys.stdin:
    graph = nx.from_graph6_bytes(line.strip().encode())
    a = nx.to_numpy_array(graph)
    d = np.diag(a.sum(axis=0))
    matrices = [a, d - a, d + a, nx.floyd_warshall_numpy(graph), nx.normalized_laplacian_matrix(graph).toarray()]
    print(json.dumps([np.linalg.eigvalsh(m)[::-1].tolist() if np.isfinite(m).all() else None for m in matrices]))
`;

function linesOf(program: string, options: string[], input?: string) {
  const { status, stdout, stderr } = run(program, options, { input });
  expect(status, stderr).toBe(0);
  return stdout.trim().split("\n");
}

test("every eigenvalue is numpy's, in floating point and exactly", () => {
  const random = ["-P2 10 60", "-t 20 10", "-P2 32 3", "-P4 33 3", "-r3 60 1", "-P8 200 1"];
  const graphs = [
    ...linesOf("nauty-geng", ["-q", "6"]),
    ...random.flatMap((options) => linesOf("nauty-genrang", ["-q", "-g", "-S1", ...options.split(" ")])),
  ];
  const theirs = linesOf("python3", ["-c", NUMPY], graphs.join("\n")).map((line) => JSON.parse(line));
  const spectrum = new Spectrum();
  const wrong = graphs.flatMap((graph6, g) =>
    MATRICES.flatMap((matrix, m) => {
      const [subject, expected] = [Subject.of(fromGraph6(graph6)), theirs[g][m]];
      expect(spectrum.setGraph(matrix, subject)).toBe(expected !== null);
      const exactly = exactSpectrum(matrix, subject);
      const agrees = (k: number) => {
        const value = expected[k - 1];
        const sides = [-0.01, 0.01].map((step) => {
          if (subject.isSmall) spectrum.setGraph(matrix, subject);
          return spectrum.side(k, value + step, value + step);
        });
        return (
          sides.join() === "1,-1" &&
          Math.abs(spectrum.value(k) - value) <= spectrum.error(k) + 1e-12 &&
          spectrum.error(k) < 1e-7 &&
          (subject.order > (m < 4 ? 60 : 6) || Math.abs(approximately(exactly(k)) - value) < 1e-11)
        );
      };
      return range(expected?.length ?? 0, 1).flatMap((k) => (agrees(k) ? [] : [[graph6, matrix, k]]));
    }),
  );
  expect([theirs.length, wrong]).toEqual([234, []]);
});
