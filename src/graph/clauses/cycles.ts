import { subsets } from "../../base/subsets";
import { canBeDrawn } from "../invariants/planarity";
import { Subject } from "../invariants/subject";
import type { Literal } from "./circuit";
import type { Clauses, Watch } from "./clauses";
import { count } from "./count";
import type { PartialGraph } from "./partial";
import { allDegreesAtLeast, chooseCore, noTriangle } from "./sizes";
import type { UnknownGraph } from "./unknown";
import { againstWitness } from "./value";

/** Longer cycles are learnt: their clauses would be many, and seldom used. */
const LONGEST_WRITTEN = 12;

/** The three cycles through four vertices. */
const ROUNDS = [
  [0, 1, 2, 3],
  [0, 1, 3, 2],
  [0, 2, 1, 3],
];

function noSquare({ circuit, edge, n }: UnknownGraph, when: Literal): void {
  for (const set of subsets(n, 4))
    for (const round of ROUNDS) {
      const clause = [-when];
      for (let i = 0; i < 4; i++) clause.push(-edge[set[round[i]]][set[round[(i + 1) % 4]]]);
      circuit.add(...clause);
    }
}

/** Pre: `when` also rules out the shorter cycles. */
function noCycleOf(graph: UnknownGraph, length: number, when: Literal): void {
  const { circuit, edge, pairs, vertices } = graph;
  const half = length >> 1;
  if (length === 3) noTriangle(graph, when);
  else if (length === 4) noSquare(graph, when);
  else if (length % 2 === 1) {
    // A closed walk of odd length holds an odd cycle.
    const walk = graph.walk(half);
    for (const [v, w] of pairs) for (const u of vertices) circuit.add(-when, -walk[u][v], -walk[u][w], -edge[v][w]);
  } else {
    // Two shortest walks that end differently close a cycle.
    for (const [u, v] of pairs)
      circuit.add(-when, graph.walk(half - 2)[u][v], count(circuit, graph.lastSteps(u, v, half)).atMost(1));
  }
}

export function noCycleBelow(graph: UnknownGraph, girth: number, when: Literal): void {
  for (let length = 3; length < girth && length <= Math.min(graph.n, LONGEST_WRITTEN); length++)
    noCycleOf(graph, length, when);
}

export const girth: Clauses = {
  atLeast: { write: noCycleBelow },
  atMost: {
    write: (graph, k, when) => graph.circuit.add(-when, count(graph.circuit, chooseCore(graph, 2, when)).atMost(k)),
  },
};

export const forest: Clauses = {
  atLeast: { write: (graph, _, when) => noCycleBelow(graph, Infinity, when) },
  atMost: { write: (graph, _, when) => chooseCore(graph, 2, when) },
};

/** Puts the vertices in a row, each joined to the next. A closed row starts at vertex 0, and its last is joined to that. */
function lineUp({ circuit, edge, n, vertices }: UnknownGraph, isClosed: boolean, when: Literal): void {
  const at = vertices.map(() => circuit.variables(n));
  if (isClosed) circuit.add(-when, at[0][0]);
  for (const i of vertices) {
    for (const line of [at[i], at.map((place) => place[i])]) {
      circuit.add(-when, ...line);
      circuit.add(count(circuit, line).atMost(1));
    }
    if (!isClosed && i === n - 1) continue;
    for (const u of vertices) for (const v of vertices) circuit.add(-at[i][u], -at[(i + 1) % n][v], edge[u][v]);
  }
}

export const hamiltonian: Clauses = {
  atLeast: {
    write(graph, _, when) {
      allDegreesAtLeast(graph, 2, when);
      lineUp(graph, true, when);
    },
  },
};

export const traceable: Clauses = { atLeast: { write: (graph, _, when) => lineUp(graph, false, when) } };

/** A subdivided K₅ or K₃,₃ among the edges that have been chosen so far. */
function againstCrossings(graph: UnknownGraph, { joined, news }: PartialGraph): Watch {
  const subject = new Subject();
  const crosses = (each: Subject): boolean => !canBeDrawn(each);
  return {
    clauses: () =>
      news.some((literal) => literal > 0) && crosses(subject.setRows(joined, graph.n))
        ? [againstWitness(graph, joined, true, crosses)]
        : [],
  };
}

export const planar: Clauses = {
  // Euler's formula. Each subdivided K₅ or K₃,₃ is learnt.
  atLeast: {
    write: ({ circuit, degreeSum, n }, _, when) => circuit.add(-when, degreeSum.atMost(Math.max(2, 6 * n - 12))),
    watch: (graph, _, partial) => againstCrossings(graph, partial),
  },
};
