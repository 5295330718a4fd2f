// Graphs on which refinement alone decides nothing.
import { range } from "../../src/base/subsets";
import { Graph } from "../../src/graph/graph";
import { pairs } from "./naive";

export const graphWhere = (n: number, joined: (u: number, v: number) => boolean) =>
  Graph.of(
    n,
    pairs(n).filter(([u, v]) => joined(u, v)),
  );

export const union = (...parts: Graph[]) =>
  parts.reduce((a, b) =>
    Graph.of(a.vertexCount + b.vertexCount, [
      ...a.edges,
      ...b.edges.map(([u, v]) => [u + a.vertexCount, v + a.vertexCount] as const),
    ]),
  );

export const cycle = (n: number) => graphWhere(n, (u, v) => v - u === 1 || v - u === n - 1);
export const cube = (d: number) => graphWhere(2 ** d, (u, v) => range(d).some((i) => (u ^ v) === 1 << i));

// These two are strongly regular with the same parameters.
export const rook = graphWhere(16, (u, v) => u >> 2 === v >> 2 || u % 4 === v % 4);
export const shrikhande = graphWhere(16, (u, v) =>
  ["01", "03", "10", "30", "11", "33"].includes(`${((v >> 2) - (u >> 2)) & 3}${(v - u) & 3}`),
);
