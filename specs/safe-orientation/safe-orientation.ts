import {
  arbitraryLemmaCase,
  type ColouredGraph,
  claim,
  colouredGraphs,
  hasSafeOrientation,
  isSafe,
  type Log,
  part,
  sampled,
} from "../../src";
import {
  BRANCHES,
  construct,
  greenBound,
  LEMMA_CASES,
  LEMMA_SAMPLES,
  orientByBruteForce,
  orientByZ3,
  withZ3,
} from "../../src/paper";
import { provedInCoq, SAFETY } from "../coq/proofs";
import { LOWER_BOUND_TRUSTS, lowerBound } from "../tightness/lower-bound";
import { belowThreshold } from "./below-threshold";

const smallCases = colouredGraphs({ ...LEMMA_CASES, maxVertices: 10 });
const largeCases = sampled(LEMMA_SAMPLES, arbitraryLemmaCase, { runs: 500 });

function constructionIsSafe(coloured: ColouredGraph, log: Log): boolean {
  const built = construct(coloured, log.count);
  return "heads" in built && isSafe(coloured, built.heads);
}

const enginesAgree = withZ3((coloured: ColouredGraph, z3) => {
  const byBruteForce = orientByBruteForce(coloured);
  const safe = byBruteForce !== null;
  return (
    (!safe || isSafe(coloured, byBruteForce)) &&
    hasSafeOrientation(coloured) === safe &&
    (orientByZ3(z3, coloured) !== null) === safe
  );
});

export default [
  claim({
    id: "safe-orientation",
    source: "lm:safe",
    statement: "A graph of even girth g ≥ 4 with at most ⌊3g/4⌋ green edges has a safe orientation.",
    forAll: smallCases,
    holds: hasSafeOrientation,
    monotone: true,
    parts: [part({ name: "large graphs", forAll: largeCases, holds: hasSafeOrientation })],
    proof: [belowThreshold(lowerBound)],
    trusted: LOWER_BOUND_TRUSTS,
    ...provedInCoq("a case of lower_bound", belowThreshold([SAFETY])),
  }),

  claim({
    id: "constructive-orientation",
    source: "proof of lm:safe",
    statement: "The construction in the proof, with its case g = 4 repaired, returns a safe orientation.",
    forAll: smallCases,
    holds: constructionIsSafe,
    counts: BRANCHES,
    parts: [part({ name: "large graphs", forAll: largeCases, holds: constructionIsSafe })],
  }),

  claim({
    id: "engines-agree",
    source: "defn:safe",
    statement: "Brute force, 2-SAT and z3 agree on whether a coloured graph has a safe orientation.",
    forAll: colouredGraphs({ maxVertices: 5 }),
    holds: enginesAgree,
    parts: [
      part({
        name: "the lemma's cases",
        forAll: colouredGraphs({ ...LEMMA_CASES, maxVertices: 8 }),
        holds: enginesAgree,
      }),
    ],
  }),

  claim({
    id: "safe-orientation-any-girth",
    source: "a variant of lm:safe",
    statement: "A graph of any girth g with at most ⌊3g/4⌋ green edges has a safe orientation.",
    expected: "refuted",
    finding: {
      class: "probe",
      summary:
        "The lemma fails at girth 3, and only there: `safe-orientation-sharp` proves it for every other odd girth.",
      survives: "The paper assumes even girth, so nothing in it is affected.",
    },
    forAll: colouredGraphs({
      connected: true,
      where: (graph) => Number.isFinite(graph.girth),
      maxGreen: (graph) => greenBound(graph.girth),
      described: "finite girth g, at most ⌊3g/4⌋ green edges",
      maxVertices: 7,
    }),
    holds: hasSafeOrientation,
    monotone: true,
  }),
];
