import {
  type ColouredGraph,
  claim,
  each,
  type Graph,
  hasSafeOrientation,
  integers,
  isBipartite,
  type Log,
  part,
  subsets,
} from "../../src";
import { certifySafety, greenBound, orientByZ3, range, withZ3, type Z3 } from "../../src/paper";
import { colouredPaths, TIGHT_FIGURES } from "./drawn";
import { family, UPPER_BOUND_TRUSTS } from "./upper-bound";

const threePaths = each(
  "three paths of length g/2 for each even g from 4 to 12",
  range(5, 2).map((half) => ({ g: 2 * half, graph: colouredPaths(...Array<string>(3).fill("R".repeat(half))).graph })),
);

function findUnsafe(graph: Graph, size: number): ColouredGraph | undefined {
  for (const green of subsets(graph.edgeCount, size))
    if (!hasSafeOrientation({ graph, green })) return { graph, green };
  return undefined;
}

function showsTightness(name: string, g: number, coloured: ColouredGraph | undefined, z3: Z3, log: Log): boolean {
  if (!coloured || coloured.graph.girth !== g || !isBipartite(coloured.graph)) return false;
  if (coloured.green.length !== greenBound(g) + 1 || orientByZ3(z3, coloured) !== null) return false;
  log.exhibit(name, certifySafety(coloured));
  return !hasSafeOrientation(coloured);
}

/** The appendix counts 3k + 1 green edges in its example of girth 4k. */
const example = { forAll: integers({ k: { min: 1 }, g: {} }), given: "g == 4*k" };

export default [
  claim({
    id: "tightness",
    source: "fig:tight",
    statement: "For each even g ≥ 4, three paths of length g/2 have an unsafe set of ⌊3g/4⌋ + 1 green edges.",
    forAll: threePaths,
    holds: withZ3(({ g, graph }, z3, log) =>
      showsTightness(`girth-${g}`, g, findUnsafe(graph, greenBound(g) + 1), z3, log),
    ),
    parts: [
      part({
        name: "no set of ⌊3g/4⌋ is unsafe there",
        forAll: threePaths,
        holds: ({ g, graph }) => findUnsafe(graph, greenBound(g)) === undefined,
      }),
      part({
        name: "the figures",
        forAll: each("both graphs of fig:tight as drawn", TIGHT_FIGURES),
        holds: withZ3(({ g, graph, green }, z3, log) => showsTightness(`figure-${g}`, g, { graph, green }, z3, log)),
      }),
    ],
    proof: [
      part({
        name: "attained at every even girth",
        needs: family.needs,
        forAll: integers({ g: { min: 4 } }),
        given: "g % 2 == 0",
        holds: family.hasMember("floor(3*g/4) + 1", "g/2"),
      }),
    ],
    trusted: UPPER_BOUND_TRUSTS,
    seeAlso:
      "That this many can be unsafe, on three paths whose lengths may differ, has a proof in Coq: see `safe-orientation-sharp`.",
  }),

  claim({
    id: "tightness-count",
    source: "appendix with fig:tight",
    statement: "The examples that show tightness have ⌊4g/3⌋ + 1 green edges.",
    expected: "refuted",
    finding: {
      class: "misprint",
      summary:
        "The fraction is upside down. The example of girth 4k has 3k + 1 green edges, as the same paragraph says.",
      repair: "Read ⌊3g/4⌋ + 1, for even g ≥ 4.",
      survives: "The examples are right, and lm:safe is tight.",
    },
    ...example,
    holds: "3*k + 1 == floor(4*g/3) + 1",
  }),

  claim({
    id: "tightness-count-repaired",
    source: "appendix with fig:tight",
    statement: "The example of girth g = 4k has ⌊3g/4⌋ + 1 green edges.",
    ...example,
    holds: "3*k + 1 == floor(3*g/4) + 1",
  }),
];
