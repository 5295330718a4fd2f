import { range } from "../../../../base/subsets";
import { count } from "../../../clauses/count";
import type { Graph } from "../../../graph";
import { byClauses } from "../clauses";
import { type Method, PASS, randomFrom, TURN } from "../race";
import { bestSetBySweep, type ChoiceAt } from "./by-sweep";

// Ways to find an independent set of more than `toBeat` vertices.

type Found = Method<number[] | undefined>;

const MOVES_PER_VERTEX = 200;
/** Counting is hard for a SAT solver, so it is asked only where few cliques of the cover may be missed. */
const MOST_MISSED = 16;

/**
 * A tabu search. It adds a vertex that has the fewest neighbours in the set, and drops those. It gives the best set that it
 * has seen once it has made no progress for long.
 */
export function* independentByWalking(graph: Graph, toBeat: number): Method<number[]> {
  const { vertexCount: n, incidence } = graph;
  const { start, neighbour } = incidence;
  const random = randomFrom(toBeat);
  const [inside, near, barredUntil] = range(3).map(() => new Int32Array(n));
  let [size, best] = [0, [] as number[]];
  const move = (v: number, change: number): void => {
    inside[v] += change;
    size += change;
    for (let slot = start[v]; slot < start[v + 1]; slot++) near[neighbour[slot]] += change;
  };
  const next = (moves: number): number => {
    let pick = random(n);
    // Now and then any vertex is forced in.
    if (random(4 * n) === 0) return pick;
    for (let i = 0, v = pick, fewest = n; i < n && fewest > 0; i++, v = v + 1 === n ? 0 : v + 1) {
      if (inside[v] || barredUntil[v] > moves || near[v] >= fewest) continue;
      pick = v;
      fewest = near[v];
    }
    return pick;
  };
  const patience = MOVES_PER_VERTEX * Math.min(n, 1000);
  const stepsOfMove = 100 + 3 * n + Math.ceil((10 * graph.edgeCount) / n);
  for (let moves = 1, until = patience; moves < until; moves++) {
    if (moves % Math.ceil(TURN / stepsOfMove) === 0) yield TURN;
    const v = next(moves);
    if (inside[v]) continue;
    for (let slot = start[v]; near[v] > 0; slot++) {
      if (!inside[neighbour[slot]]) continue;
      move(neighbour[slot], -1);
      barredUntil[neighbour[slot]] = moves + 2 + random(10);
    }
    move(v, 1);
    if (size > best.length) [best, until] = [range(n).filter((w) => inside[w]), moves + patience];
  }
  return best.length > toBeat ? best : PASS;
}

const staysIndependent: ChoiceAt = (own, near, freed) => (state, takes) => {
  if (takes) for (const at of near) if (state[at] === 1) return false;
  state[own] = Number(takes);
  for (const at of freed) state[at] = 0;
  return true;
};

export function* independentBySweep(graph: Graph, toBeat: number): Found {
  const set = yield* bestSetBySweep(graph, staysIndependent, 1);
  if (set === PASS) return PASS;
  return set && set.length > toBeat ? set : undefined;
}

/** The cliques share out the vertices, and the set must meet enough of them. */
export function* independentByClauses(graph: Graph, toBeat: number, cliques: readonly number[][]): Found {
  if (cliques.length - toBeat > MOST_MISSED) return PASS;
  return yield* byClauses(graph.edgeCount + cliques.length * MOST_MISSED, (circuit) => {
    const chosen = circuit.variables(graph.vertexCount);
    for (const [u, v] of graph.edges) circuit.add(-chosen[u], -chosen[v]);
    const met = circuit.variables(cliques.length);
    for (const [i, clique] of cliques.entries()) circuit.add(-met[i], ...clique.map((v) => chosen[v]));
    circuit.add(count(circuit, met).atLeast(toBeat + 1));
    return (isTrue) => range(graph.vertexCount).filter((v) => isTrue(chosen[v]));
  });
}
