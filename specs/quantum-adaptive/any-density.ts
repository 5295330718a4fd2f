// Our own form of lm:main_quantum_adaptive, which docs/density.md states. Throughout, α = a/b.
//
// An edge is green if it carries an element. Start the set D with the ends of the ℓ ≤ n green edges, and keep adding a
// vertex that has two edges into D. After j steps D has at most 2ℓ + j vertices and at least ℓ + 2j edges, so it spans
// at least 2|D| − 3n. Hence every set is stored if, for some k > 2n:
//   1. no k vertices span 2k − 3n edges, so that D stops below k vertices;
//   2. no x < k vertices span 2x − 1 edges, so that D splits into two forests, by Nash-Williams.
// The hypothesis gives both, since 2k − 3n > αk. The rest is as in the paper. One forest and the edges that leave D go
// to B₀; they have no cycle, as a vertex outside D has at most one edge into it. The other forest goes to B₁, with the
// edges outside D, whose rows are zero. The XOR equations of a forest always have a solution.
//
// For α < 9/5 the hypothesis is just (k, α)-local sparsity, and at α = 5/4 it has k = 4n + 1. That k is tight only for
// this construction: in the graphs that show it, the green edges are a matching, which other arrays can always store.

import {
  type ColouredGraph,
  claim,
  colouredGraphs,
  each,
  type Graph,
  integers,
  type Log,
  part,
  subsets,
} from "../../src";
import {
  Closure,
  densityByGirth,
  familyGraph,
  indexed,
  inMemory,
  isLocallySparse,
  range,
  sparseUpTo,
  storeByTwoForests,
  storesAdaptively,
  wholeAdaptive,
} from "../../src/paper";
import { closureOf, denseIn, hardestSet } from "./closure-cases";
import { alongWalk, grown, leastK, type Setting } from "./density-cases";

const source = "lm:main_quantum_adaptive, strengthened";

const settingsFor = (n: number, ...alphas: Setting["alpha"][]): Setting[] => alphas.map((alpha) => ({ n, alpha }));
const SETTINGS = [
  ...settingsFor(1, [6, 5], [5, 4], [4, 3], [7, 5], [3, 2], [8, 5], [5, 3], [7, 4]),
  ...settingsFor(2, [6, 5], [5, 4], [4, 3], [7, 5], [3, 2]),
];
const SETTINGS_IN_WORDS = "n = 1 at 8 densities from 6/5 to 7/4, and n = 2 at 5 from 6/5 to 3/2";

const COUNTS = ["D grows", "D has k − 1 vertices", "G itself has too many edges for two forests"];

/** The paper's construction with no second rule, held to |D| < k; and then every query. */
function isStoredBelow(k: number, coloured: ColouredGraph, log: Log): boolean {
  const { graph } = coloured;
  const D = closureOf(coloured);
  const seen = [D.added > 0, D.vertices.size === k - 1, graph.edgeCount > 2 * (graph.vertexCount - 1)];
  for (const [i, label] of COUNTS.entries()) if (seen[i]) log.count(label);
  const stored = hardestSet(coloured);
  const arrays = storeByTwoForests(indexed(graph), stored.set);
  return D.vertices.size < k && !("outside" in arrays) && storesAdaptively(stored, wholeAdaptive(stored, arrays));
}

const ALPHA = { a: { min: 3 }, b: { min: 2 } };
const IS_K = ["b < a < 2*b", "k == floor(3*n / (2 - a/b)) + 1"];

const spansMany = part({
  name: "if D reaches k vertices, it spans at least 2k − 3n edges",
  // There are l green edges, with d ends in all, and j vertices have been added.
  forAll: integers({ n: { min: 1 }, k: {}, l: { min: 0 }, d: { min: 0 }, j: { min: 0 } }),
  given: ["l <= n", "d <= 2*l", "d + j == k"],
  holds: "l + 2*j >= 2*k - 3*n",
});

const staysSmall = part({
  name: "D starts below k vertices and 2k − 3n > αk, so it stays below",
  needs: [spansMany],
  forAll: integers({ ...ALPHA, n: { min: 1 }, k: {} }),
  given: IS_K,
  holds: "2*n < k && 2*k - 3*n > a/b * k",
});

const meetsNashWilliams = part({
  name: "x vertices of D span at most 2(x − 1) edges",
  needs: [staysSmall],
  forAll: integers({ ...ALPHA, k: {}, x: { min: 1 }, edges: {} }),
  given: ["x < k", "edges <= x*(x - 1)/2", "implies(2 <= x <= k, edges <= min(a/b * x, 2*x - 2))"],
  holds: "edges <= 2*(x - 1)",
});

const isLocalSparsity = part({
  name: "for α < 9/5 the hypothesis is (k, α)-local sparsity",
  forAll: integers({ ...ALPHA, x: { min: 2 }, edges: {} }),
  given: ["b < a", "a/b < 9/5", "edges <= x*(x - 1)/2"],
  holds: "iff(implies(x >= 4, edges <= a/b * x), edges <= min(a/b * x, 2*x - 2))",
});

/** The largest n that each girth serves. */
const SERVED = [
  { girth: 10, n: 11 },
  { girth: 12, n: 27 },
  { girth: 14, n: 67 },
  { girth: 16, n: 173 },
];

/** The Moore bound for girth 2r and average degree d, as a formula. */
const moore = (girth: number, d: string): string =>
  `2 * (${range(girth / 2)
    .map((i) => `(${d} - 1)**${i}`)
    .join(" + ")})`;

export default [
  claim({
    id: "any-density-lemma",
    source,
    statement:
      "Let 1 < α < 2 and k = ⌊3n/(2 − α)⌋ + 1. If every set X of 2 to k vertices spans at most min(α|X|, 2|X| − 2) edges, the quantum (G, K)-scheme stores every set of at most n elements.",
    parts: [
      part({
        name: "small graphs, with a column for each element",
        forAll: colouredGraphs({
          maxVertices: 7,
          connected: true,
          maxGreen: (graph: Graph) => [1, 2].filter((n) => leastK(graph, n) < Infinity).length,
          described: "n ≤ 2 green edges, the hypothesis met at some α with a denominator up to 20",
        }),
        given: ({ green }) => green.length > 0,
        holds: (coloured, log) => isStoredBelow(leastK(coloured.graph, coloured.green.length), coloured, log),
        counts: COUNTS,
      }),
      // Up to 7 vertices no graph of the first part has too many edges for two forests. This one has.
      part({
        name: "a denser graph, at α = 3/2",
        forAll: each("all pairs of green edges on Wenger's H_2(4)", function* () {
          const graph = inMemory(familyGraph({ family: "wenger", k: 2, q: 4 }));
          for (const green of subsets(graph.edgeCount, 2)) yield { graph, green };
        }),
        given: ({ graph }) => isLocallySparse(graph, sparseUpTo(2, [3, 2]), 3 / 2),
        holds: (coloured, log) => isStoredBelow(sparseUpTo(2, [3, 2]), coloured, log),
      }),
      part({
        name: "graphs grown to make D large",
        forAll: each(
          `10 graphs each for ${SETTINGS_IN_WORDS}`,
          SETTINGS.flatMap((setting) => range(10).map((seed) => ({ ...setting, seed }))),
        ),
        holds: (setting, log) => {
          const k = sparseUpTo(setting.n, setting.alpha);
          return isStoredBelow(k, grown(setting, k, setting.seed), log);
        },
      }),
      part({
        name: "on any graph, after j steps D spans at least ℓ + 2j edges",
        forAll: colouredGraphs({ maxVertices: 6, connected: true, maxGreen: 3 }),
        holds: ({ graph, green }) => {
          const D = new Closure(indexed(graph), green);
          const spanned = (): number => graph.edges.filter((ends) => ends.every((v) => D.vertices.has(v))).length;
          while (D.step()) if (spanned() < green.length + 2 * D.added) return false;
          return true;
        },
      }),
    ],
    proof: [meetsNashWilliams, isLocalSparsity],
    trusted: [
      "D grows one vertex at a time, and each brings at least two edges, so that after j steps it spans at least ℓ + 2j.",
      "Cited: thm:nash, which `nash-williams` checks on small graphs.",
      "If D is two forests, the arrays of the paper's proof answer every query rightly. That step does not involve α.",
      "An irrational α has the same k and the same hypothesis as a fraction just above it.",
    ],
  }),

  claim({
    id: "any-density-tight",
    source,
    statement:
      "The construction needs all of k: in each setting searched, some graph is sparse up to k − 1 vertices and has a D that is not two forests.",
    forAll: each(SETTINGS_IN_WORDS, SETTINGS),
    holds: (setting, log) => {
      const { n, alpha } = setting;
      const k = sparseUpTo(n, alpha);
      return range(20).some((seed) => {
        const coloured = grown(setting, k - 1, seed);
        if (denseIn(coloured) === undefined) return false;
        log.note(`n = ${n}, α = ${alpha.join("/")}, k = ${k}: a graph on ${coloured.graph.vertexCount} vertices`);
        return true;
      });
    },
  }),

  claim({
    id: "any-density-girth",
    source,
    statement: "Girth 10, 12, 14 and 16 give the lemma's hypothesis for every n up to 11, 27, 67 and 173.",
    trusted: ["Cited: the Moore bound for irregular graphs (Alon, Hoory and Linial 2002)."],
    parts: [
      ...SERVED.map(({ girth, n }) => {
        const alpha = densityByGirth(n, girth)?.join("/") ?? "1";
        return part({
          name: `girth ${girth} and n = ${n}, at α = ${alpha}`,
          forAll: integers({ x: { min: 2 } }),
          given: `x <= floor(3*${n} / (2 - ${alpha})) + 1`,
          // Fewer vertices than the girth span a forest.
          holds: `x <= ${moore(girth, `2*${alpha}`)} && (x < ${girth} || ${alpha} * x < 2*x - 1)`,
        });
      }),
      part({
        name: "the construction at n = 27, on Benson's hexagon of order 3",
        forAll: each("10 seeded sets, each along a walk", range(10)),
        holds: (seed, log) => {
          const graph = inMemory(familyGraph({ family: "benson", q: 3 }));
          const alpha = densityByGirth(27, graph.girth);
          return alpha !== undefined && isStoredBelow(sparseUpTo(27, alpha), alongWalk(graph, 27, seed), log);
        },
      }),
    ],
  }),
];
