import { range } from "../../../../base/subsets";
import { count } from "../../../clauses/count";
import type { Graph } from "../../../graph";
import { byClauses } from "../clauses";
import { narrowOrder } from "../frontier";
import { fading, type Method, PASS } from "../race";
import { bestSetBySweep, type ChoiceAt } from "./by-sweep";
import { coverByBranching } from "./cover";
import { coverByWalking } from "./cover-walk";

// Ways to find a dominating set of at most `most` vertices.

type Found = Method<number[] | undefined>;

const [DOMINATED, WAITING, CHOSEN] = [0, 1, 2];
const SWAPS_PER_VERTEX = 200;

const dominates: ChoiceAt = (own, near, freed) => (state, takes) => {
  state[own] = takes ? CHOSEN : WAITING;
  for (const at of near) {
    if (takes && state[at] === WAITING) state[at] = DOMINATED;
    else if (!takes && state[at] === CHOSEN) state[own] = DOMINATED;
  }
  for (const at of freed) {
    if (state[at] === WAITING) return false;
    state[at] = 0;
  }
  return true;
};

export function* dominatingBySweep(graph: Graph, most: number): Found {
  const set = yield* bestSetBySweep(graph, dominates, -1);
  if (set === PASS) return PASS;
  return set && set.length <= most ? set : undefined;
}

export function* dominatingByClauses(graph: Graph, most: number): Found {
  // The counter adds up vertices that lie together.
  const order = yield* narrowOrder(graph);
  if (order === PASS) return PASS;
  return yield* byClauses(graph.vertexCount * most, (circuit) => {
    const chosen = circuit.variables(graph.vertexCount);
    for (const v of order) circuit.add(chosen[v], ...graph.neighbours(v).map((w) => chosen[w]));
    const inOrder = order.map((v) => chosen[v]);
    circuit.add(count(circuit, inOrder).atMost(most));
    return (isTrue) => order.filter((v) => isTrue(chosen[v]));
  });
}

export function dominatingMethods(graph: Graph, most: number): Found[] {
  const n = graph.vertexCount;
  const sets = range(n).map((v) => [v, ...graph.neighbours(v)]);
  const walk = fading(coverByWalking(n, sets, most, SWAPS_PER_VERTEX * Math.min(n, 500)));
  // With no real bound yet, the others would answer at once with a poor set.
  if (most >= n - 1) return [walk];
  return [walk, coverByBranching(n, sets, most), dominatingBySweep(graph, most), dominatingByClauses(graph, most)];
}
