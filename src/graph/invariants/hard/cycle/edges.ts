import { range } from "../../../../base/subsets";
import { confined, count } from "../../../clauses/count";
import { Graph } from "../../../graph";
import { components } from "../../../properties";
import { byClauses } from "../clauses";
import { narrowOrder, placingsOf } from "../frontier";
import { type Method, PASS } from "../race";
import { type Choice, sweep } from "../sweep";

// Ways to choose the edges of a Hamiltonian cycle. Pre: the graph is 2-connected.

type Found = Method<number[] | undefined>;

/** A vertex has no edge yet, or both; or it ends a path, and its state is END plus the slot of the other end. */
const [UNTOUCHED, FULL, END] = [0, 1, 2];
/** A cut with more edges than this is only told to have one on the cycle. */
const SMALL_CUT = 12;

/** The vertices in order, given the two ends of each edge. */
export function cycleOf(vertices: number, ends: readonly number[]): number[] {
  const ring = Graph.fromEnds(vertices, ends);
  const cycle = [0];
  while (cycle.length < vertices)
    cycle.push(ring.neighbours(cycle[cycle.length - 1]).find((w) => w !== cycle[cycle.length - 2]) as number);
  return cycle;
}

/** Whether the vertex in a slot can still get two edges, with so many to come. After its last, the slot is cleared. */
function canFinish(state: Uint8Array, at: number, toCome: number): boolean {
  if (toCome > 0) return toCome > 1 || state[at] !== UNTOUCHED;
  const isFull = state[at] === FULL;
  state[at] = 0;
  return isFull;
}

function link(state: Uint8Array, a: number, b: number, mayClose: boolean): boolean {
  if (state[a] === FULL || state[b] === FULL) return false;
  const farA = state[a] === UNTOUCHED ? a : state[a] - END;
  const farB = state[b] === UNTOUCHED ? b : state[b] - END;
  state[a] = state[b] = FULL;
  if (farA === b) return mayClose;
  state[farA] = END + farB;
  state[farB] = END + farA;
  return true;
}

/** The state says how the paths pair off the frontier. Only an edge at the last vertex may close a cycle, so there is one. */
export function* cycleBySweep(graph: Graph): Found {
  const order = yield* narrowOrder(graph);
  if (order === PASS) return PASS;
  const { placings, slot } = placingsOf(graph, order);
  const pairs = placings.flatMap(({ vertex, earlier }) => earlier.map((w) => [vertex, w]));
  const left = range(graph.vertexCount).map((v) => graph.degree(v));
  const choices = pairs.map(([v, w]): Choice => {
    const [a, b, afterA, afterB, mayClose] = [slot[v], slot[w], --left[v], --left[w], v === order[order.length - 1]];
    return (state, takes) =>
      (!takes || link(state, a, b, mayClose)) && canFinish(state, a, afterA) && canFinish(state, b, afterB);
  });
  const taken = yield* sweep(slot, choices, 0);
  if (taken === PASS || taken === undefined) return taken;
  const ends = taken.flatMap((i) => pairs[i]);
  return cycleOf(graph.vertexCount, ends);
}

/** The solver finds 2-factors, and is told of each short cycle that edges must leave it. */
export function cycleByClauses(graph: Graph): Found {
  return byClauses(12 * graph.edgeCount, (circuit) => {
    const taken = circuit.variables(graph.edgeCount);
    for (let v = 0; v < graph.vertexCount; v++) {
      const own = graph.edgesAt(v).map((e) => taken[e]);
      confined(circuit, count(circuit, own), 2, 2);
    }
    return (isTrue) => {
      const ends = graph.ends.filter((_, i) => isTrue(taken[i >> 1]));
      const cycles = components(Graph.fromEnds(graph.vertexCount, ends));
      if (cycles.length === 1) return cycleOf(graph.vertexCount, ends);
      for (const cycle of cycles) {
        const inside = new Set(cycle);
        const out = cycle.flatMap((v) => graph.edgesAt(v).filter((e) => !inside.has(graph.otherEnd(e, v))));
        for (const spared of out.length <= SMALL_CUT ? out : [-1])
          circuit.add(...out.filter((e) => e !== spared).map((e) => taken[e]));
      }
      return undefined;
    };
  });
}
