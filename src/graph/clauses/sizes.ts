import { range, subsets } from "../../base/subsets";
import type { Literal } from "./circuit";
import type { Clauses } from "./clauses";
import { type Count, count } from "./count";
import type { UnknownGraph } from "./unknown";

export const edges: Clauses = {
  atLeast: { write: ({ circuit, degreeSum }, k, when) => circuit.add(-when, degreeSum.atLeast(2 * k)) },
  atMost: { write: ({ circuit, degreeSum }, k, when) => circuit.add(-when, degreeSum.atMost(2 * k)) },
};

export function allDegreesAtLeast({ circuit, degrees }: UnknownGraph, k: number, when: Literal): void {
  for (const degree of degrees) circuit.add(-when, degree.atLeast(k));
}

export function allDegreesAtMost({ circuit, degrees }: UnknownGraph, k: number, when: Literal): void {
  for (const degree of degrees) circuit.add(-when, degree.atMost(k));
}

export const minDegree: Clauses = {
  atLeast: { write: allDegreesAtLeast },
  atMost: { write: ({ circuit, degrees }, k, when) => circuit.add(-when, ...degrees.map((each) => each.atMost(k))) },
};

export const maxDegree: Clauses = {
  atLeast: { write: ({ circuit, degrees }, k, when) => circuit.add(-when, ...degrees.map((each) => each.atLeast(k))) },
  atMost: { write: allDegreesAtMost },
};

export const regular: Clauses = {
  atLeast: {
    write({ circuit, degrees, n }, _, when) {
      for (let v = 0; v < n; v++)
        for (let k = 1; k < n; k++) circuit.add(-when, degrees[v].atMost(k - 1), degrees[(v + 1) % n].atLeast(k));
    },
  },
  atMost: {
    write(graph, _, when) {
      const { circuit, n } = graph;
      const parted = circuit.variables(n - 1);
      circuit.add(-when, ...parted);
      for (const k of range(n - 1)) {
        minDegree.atMost?.write?.(graph, k, parted[k]);
        maxDegree.atLeast?.write?.(graph, k + 1, parted[k]);
      }
    },
  },
};

const triangleCounts = new WeakMap<UnknownGraph, Count>();

function triangleCount(graph: UnknownGraph): Count {
  const { circuit, n } = graph;
  const each = (): Literal[] => [...subsets(n, 3)].map((triple) => circuit.exactlyAll(graph.within(triple)));
  const found = triangleCounts.get(graph) ?? count(circuit, each());
  triangleCounts.set(graph, found);
  return found;
}

export function noTriangle(graph: UnknownGraph, when: Literal): void {
  for (const triple of subsets(graph.n, 3)) graph.circuit.add(-when, ...graph.within(triple, graph.nonEdge));
}

export const triangles: Clauses = {
  atLeast: { write: (graph, k, when) => graph.circuit.add(-when, triangleCount(graph).atLeast(k)) },
  atMost: {
    write: (graph, k, when) =>
      k === 0 ? noTriangle(graph, when) : graph.circuit.add(-when, triangleCount(graph).atMost(k)),
  },
};

/** Chooses some vertices, of which each has at least k neighbours among the others. */
export function chooseCore({ circuit, edge, n }: UnknownGraph, k: number, when: Literal): Literal[] {
  const chosen = circuit.variables(n);
  circuit.add(-when, count(circuit, chosen).atLeast(k + 1));
  edge.forEach((row, v) => {
    const inside = row.map((literal, w) => circuit.all([literal, chosen[w]]));
    circuit.add(-chosen[v], count(circuit, inside).atLeast(k));
  });
  return chosen;
}

export const degeneracy: Clauses = { atLeast: { write: chooseCore } };
