import { range } from "../../src/base/subsets";
import { drawing } from "../../src/graph/families/random";
import { Graph } from "../../src/graph/graph";

/** Whole numbers below a bound, from a seed. */
export function seeded(seed: number) {
  const draw = drawing(`test ${seed}`);
  return (bound: number) => draw() % bound;
}

export function shuffle<T>(items: readonly T[], random: (bound: number) => number) {
  const left = [...items];
  return items.map(() => left.splice(random(left.length), 1)[0]);
}

/** The same graph, with its vertices and its edges in another order. */
export function shuffled(graph: Graph, seed: number) {
  const random = seeded(seed);
  const to = shuffle(range(graph.vertexCount), random);
  return Graph.of(
    graph.vertexCount,
    shuffle(graph.edges, random).map(([u, v]) => [to[u], to[v]]),
  );
}
