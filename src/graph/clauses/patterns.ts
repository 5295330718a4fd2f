import { binomial, range, subsets } from "../../base/subsets";
import type { Pattern } from "../../formula/tree";
import { PatternMatcher } from "../patterns/matcher";
import type { Clause, Literal } from "./circuit";
import type { Clauses } from "./clauses";
import { count } from "./count";
import type { UnknownGraph } from "./unknown";

/** Beyond this many places for a copy, only those that candidates have get a clause. */
const MOST_COPIES_WRITTEN = 110_000;
const MOST_VERTICES_WRITTEN = 7;

/** Two vertices of a pattern, and whether their images must be adjacent or must not. */
type Demand = readonly [a: number, b: number, isEdge: boolean];

function demandsOf({ order, edges }: Pattern, induced: boolean): Demand[] {
  const joined = new Set(edges.flatMap(([a, b]) => [a * order + b, b * order + a]));
  const pairs = [...subsets(order, 2)].map(([a, b]): Demand => [a, b, joined.has(a * order + b)]);
  return pairs.filter(([, , isEdge]) => induced || isEdge);
}

function permutationsOf(count: number): number[][] {
  if (count === 0) return [[]];
  return permutationsOf(count - 1).flatMap((rest) => range(count).map((at) => rest.toSpliced(at, 0, count - 1)));
}

/** One numbering of the pattern for each different graph that it gives. */
function numberingsOf({ order, edges }: Pattern): number[][] {
  const keyOf = (image: number[]): string => String(edges.map(([a, b]) => (1 << image[a]) | (1 << image[b])).sort());
  return [...new Map(permutationsOf(order).map((image) => [keyOf(image), image])).values()];
}

/** For the truth that a graph has the pattern. */
export function patternClauses(pattern: Pattern, induced: boolean): Clauses {
  const { order } = pattern;
  const demands = demandsOf(pattern, induced);
  const matcher = new PatternMatcher(order, pattern.edges, induced);
  const meets = ({ edge, nonEdge }: UnknownGraph, u: number, v: number, isEdge: boolean): Literal =>
    (isEdge ? edge : nonEdge)[u][v];
  const against = (graph: UnknownGraph, image: readonly number[]): Clause =>
    demands.map(([a, b, isEdge]) => -meets(graph, image[a], image[b], isEdge));
  return {
    atLeast: {
      write(graph, _, when) {
        const { circuit, n, vertices } = graph;
        const at = range(order).map(() => circuit.variables(n));
        for (const places of at) circuit.add(-when, ...places);
        for (const v of vertices) {
          const here = at.map((places) => places[v]);
          circuit.add(count(circuit, here).atMost(1));
        }
        for (const [a, b, isEdge] of demands)
          for (const u of vertices)
            for (const v of vertices) circuit.add(-at[a][u], -at[b][v], meets(graph, u, v, isEdge));
      },
    },
    atMost: {
      write(graph, _, when) {
        const numberings = order <= MOST_VERTICES_WRITTEN ? numberingsOf(pattern) : [];
        if (numberings.length === 0 || numberings.length * binomial(graph.n, order) > MOST_COPIES_WRITTEN) return;
        for (const set of subsets(graph.n, order))
          for (const numbering of numberings) {
            const image = numbering.map((i) => set[i]);
            graph.circuit.add(-when, ...against(graph, image));
          }
      },
      learn: (graph, _, { rows }) => matcher.copiesIn(rows, graph.n).map((image) => against(graph, image)),
    },
  };
}
