import {
  type ColouredGraph,
  canonicalKey,
  claim,
  colouredGraphs,
  degrees,
  each,
  hasSafeOrientation,
  isConnected,
  part,
} from "../../src";
import { cores, findThreshold, generate, range, TRUSTED } from "../../src/paper";
import { provedInCoq, SAFETY } from "../coq/proofs";
import { touchesEveryVertex } from "./kernel-formulas";
import { LOWER_BOUND_TRUSTS, lowerBound, THRESHOLD } from "./lower-bound";
import { keeping, reduction } from "./reduction";
import { functionOf } from "./safety-formulas";
import { UPPER_BOUND_TRUSTS, upperBoundProof } from "./upper-bound";

const threshold = functionOf(THRESHOLD);

function isMinimalUnsafe(coloured: ColouredGraph): boolean {
  const { graph } = coloured;
  const isNeeded = (e: number): boolean => hasSafeOrientation(keeping(coloured, (f) => f !== e));
  return !degrees(graph).includes(0) && !hasSafeOrientation(coloured) && range(graph.edgeCount).every(isNeeded);
}

/** The search knows no formula, and the proof does not run the search: so each checks the other. */
const thresholds = part({
  name: "thresholds",
  forAll: each("the complete search at each girth from 3 to 24", range(22, 3)),
  holds: (g, log) => {
    const { leastUnsafe, witness } = findThreshold(g);
    log.exhibit(`girth-${g}`, witness);
    return leastUnsafe === threshold(g);
  },
});

/** Every size that the search looks at, up to the girth at which the general generator runs out of vertices. */
const coresAgree = part({
  name: "subdivisions against the general generator",
  forAll: each(
    "the graphs of the search at each girth from 3 to 21",
    range(19, 3).flatMap((g) => range(Math.max(4, 2 * threshold(g) - 2), 1).map((vertices) => ({ g, vertices }))),
  ),
  holds: ({ g, vertices }) => {
    const generated = [...generate({ vertices, connected: true, minGirth: g, minDegree: 2 })];
    const expected = generated.filter((graph) => graph.edgeCount > vertices);
    return String(cores(g, vertices).map(canonicalKey).sort()) === String(expected.map(canonicalKey).sort());
  },
});

export default [
  claim({
    id: "minimal-unsafe",
    source: "defn:safe",
    statement:
      "A minimal unsafe graph is connected, has no degree below 2 and is not a cycle. " +
      "Its n green edges touch every vertex, so it has at most 2n.",
    forAll: colouredGraphs({ maxVertices: 5 }),
    given: isMinimalUnsafe,
    holds: ({ graph, green }) =>
      isConnected(graph) &&
      degrees(graph).every((degree) => degree >= 2) &&
      graph.edgeCount > graph.vertexCount &&
      touchesEveryVertex({ graph, green }),
    proof: [reduction],
    trusted: [TRUSTED.reduction],
  }),

  claim({
    id: "safe-orientation-sharp",
    source: "a sharpening of lm:safe",
    statement:
      "The fewest green edges that make some graph of girth at least g unsafe is ⌊(3g + 5)/4⌋ for every g ≥ 4, " +
      "odd or even, and 2 for g = 3.",
    forAll: colouredGraphs({
      connected: true,
      where: (graph) => Number.isFinite(graph.girth),
      maxGreen: (graph) => threshold(graph.girth) - 1,
      described: "finite girth, fewer green edges than its threshold",
      maxVertices: 7,
    }),
    holds: hasSafeOrientation,
    monotone: true,
    parts: [thresholds, coresAgree],
    proof: [...lowerBound, ...upperBoundProof(THRESHOLD)],
    trusted: [...LOWER_BOUND_TRUSTS, ...UPPER_BOUND_TRUSTS],
    ...provedInCoq("lower_bound and upper_bound", SAFETY),
  }),
];
