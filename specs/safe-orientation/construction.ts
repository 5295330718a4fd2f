import { type Certificate, type ColouredGraph, claim, colouredGraphs, Graph, isSafe, type Log, part } from "../../src";
import {
  certificateOn,
  directThreeGreenEdges,
  greenBound,
  LEMMA_CASES,
  namedEdge,
  type Observer,
  orientByInduction,
  orientFromCycle,
  orientFromRoot,
  orientThreePaths,
  type ThreePaths,
  UNMARKED,
} from "../../src/paper";
import { chordsOf, dominatedCycles } from "./dominated-cycles";
import { allThreePaths, fresh, isSafeInto, namesOf, roots, searchFrom, visited } from "./proof-stages";

/** A conclusion, whose certificate holds the objects of the proof at which it fails. */
interface Checked {
  readonly holds: (coloured: ColouredGraph) => boolean;
  readonly certify: (coloured: ColouredGraph) => Certificate;
}

const smallCases = colouredGraphs({ ...LEMMA_CASES, maxVertices: 8 });
const highGirth = colouredGraphs({ ...LEMMA_CASES, minGirth: 6, minDegree: 2, maxVertices: 11 });

const hasDominatedCycle = (coloured: ColouredGraph): boolean => dominatedCycles(coloured).length > 0;
const reachesThreePaths = (coloured: ColouredGraph): boolean => allThreePaths(coloured).length > 0;

function everyRootWorks(coloured: ColouredGraph): boolean {
  return roots(coloured).every((root) => {
    const forest = fresh(coloured);
    return orientFromRoot(forest, root) === undefined && isSafeInto(coloured, forest.heads, visited(forest));
  });
}

/** Where there is a blocking edge the proof takes V′ to be every vertex, and it may pick any blocking edge. */
function everyCycleWorks(coloured: ColouredGraph, log: Log): boolean {
  const observer: Observer = (branch) => log.count(branch);
  const fromEveryCycle = dominatedCycles(coloured).every((cycle) => {
    const { forest, blocking } = searchFrom(coloured, cycle);
    const set = blocking.size === 0 ? visited(forest) : roots(coloured);
    const again = fresh(coloured);
    orientFromCycle(again, cycle, blocking.size === 0 ? observer : undefined);
    return isSafeInto(coloured, again.heads, set);
  });
  return (
    fromEveryCycle &&
    allThreePaths(coloured).every(({ cycle, paths }) => {
      const { forest } = searchFrom(coloured, cycle);
      orientThreePaths(forest, paths, observer);
      return isSafe(coloured, forest.heads);
    })
  );
}

/** A set V′ whose deletion leaves odd girth, from any root or cycle that the proof may start from. */
function leavingOddGirth(coloured: ColouredGraph): number[] | undefined {
  const { graph } = coloured;
  const cycles = dominatedCycles(coloured);
  for (const start of cycles.length > 0 ? cycles : roots(coloured)) {
    const { forest, blocking } = searchFrom(coloured, start);
    const stays = (v: number): boolean => blocking.size === 0 && forest.mark[v] === UNMARKED;
    const { girth } = Graph.fromEnds(graph.vertexCount, graph.edges.filter((ends) => ends.every(stays)).flat());
    if (girth % 2 === 1) return roots(coloured).filter((v) => !stays(v));
  }
  return undefined;
}

function redIsFollowedBy(colour: "red" | "green"): Checked {
  const isRight = ({ green }: ColouredGraph, [, , path]: ThreePaths): boolean => {
    const colours = path.edges.map((e) => (green.includes(e) ? "green" : "red"));
    return colours.slice(1).every((next, i) => colours[i] === "green" || next === colour);
  };
  return {
    holds: (coloured) => allThreePaths(coloured).every(({ paths }) => isRight(coloured, paths)),
    certify(coloured) {
      const found = allThreePaths(coloured).find(({ paths }) => !isRight(coloured, paths));
      const paths = found?.paths.map(({ vertices }) => namesOf(coloured, vertices));
      return certificateOn(coloured, "witness", { values: { paths } });
    },
  };
}

function arcsAreShort(coloured: ColouredGraph): boolean {
  return allThreePaths(coloured)
    .flatMap(({ paths }) => paths.slice(0, 2))
    .every(({ edges }) => edges.length <= 2 * edges.filter((e) => coloured.green.includes(e)).length + 2);
}

type Chords = (graph: Graph, paths: ThreePaths) => number[];
const chordsOfC: Chords = (graph, [p1, p2]) => chordsOf(graph, p1, p2);
const chordsOfOthers: Chords = (graph, [p1, p2, p3]) => [...chordsOf(graph, p1, p3), ...chordsOf(graph, p2, p3)];

/** The statement that `chords` finds nothing in any C ∪ P*. */
function noneOf(chords: Chords): Checked {
  const withChord = (coloured: ColouredGraph): ThreePaths[] =>
    allThreePaths(coloured)
      .map(({ paths }) => paths)
      .filter((paths) => chords(coloured.graph, paths).length > 0);
  return {
    holds: (coloured) => withChord(coloured).length === 0,
    certify(coloured) {
      const { graph } = coloured;
      const [found] = withChord(coloured);
      const paths = found.map(({ vertices }) => namesOf(coloured, vertices));
      return certificateOn(coloured, "witness", {
        values: { paths, chord: namedEdge(graph, chords(graph, found)[0]) },
      });
    },
  };
}

function threeEdgeRuleWorks(coloured: ColouredGraph, log: Log): boolean {
  const { graph, green } = coloured;
  const forest = fresh(coloured);
  log.count(directThreeGreenEdges(forest));
  const taken = green.map((e) => forest.heads[e]);
  return isSafe(
    coloured,
    graph.edges.map(([u, v], e) => (green.includes(e) ? forest.heads[e] : taken.includes(u) ? v : u)),
  );
}

export default [
  claim({
    id: "no-dominated-cycle",
    source: "lm:hasnocycle",
    statement:
      "With no green-dominated cycle, the edges at the set V′ that BFS visits from any root point safely into V′.",
    forAll: smallCases,
    given: (coloured) => !hasDominatedCycle(coloured),
    holds: everyRootWorks,
  }),

  claim({
    id: "dominated-cycle",
    source: "lm:hascycle",
    statement:
      "From any green-dominated cycle and any blocking edge, the edges at V′ point safely into V′ (g = 4 repaired).",
    forAll: smallCases,
    given: hasDominatedCycle,
    holds: everyCycleWorks,
    parts: [part({ name: "girth 6 and up", forAll: highGirth, given: hasDominatedCycle, holds: everyCycleWorks })],
  }),

  claim({
    id: "induction-hypothesis",
    source: "proof of lm:safe",
    statement: "Deleting V′ leaves a forest or a graph of even girth, to which the lemma applies again.",
    expected: "refuted",
    finding: {
      class: "gap in a proof",
      summary: "Deleting V′ can leave a graph of odd girth, of which the lemma as stated says nothing.",
      repair: 'Fix the even number g, and run the induction on "girth at least g".',
      survives: "The lemma stands: its proof uses only that g is even and that no cycle is shorter.",
    },
    forAll: smallCases,
    holds: (coloured) => leavingOddGirth(coloured) === undefined,
    certify: (coloured) =>
      certificateOn(coloured, "witness", {
        values: { sets: { deleted: namesOf(coloured, leavingOddGirth(coloured) ?? []) } },
      }),
  }),

  claim({
    id: "induction-hypothesis-repaired",
    source: "proof of lm:safe",
    statement: "For even g ≥ 4, the construction also works at the odd girth g + 1, with at most ⌊3g/4⌋ green edges.",
    forAll: colouredGraphs({
      connected: true,
      minGirth: 5,
      where: ({ girth }) => girth % 2 === 1,
      maxGreen: ({ girth }) => greenBound(girth - 1),
      described: "odd girth g + 1, at most ⌊3g/4⌋ green edges",
      maxVertices: 10,
    }),
    holds(coloured) {
      const forest = fresh(coloured);
      orientByInduction(forest);
      return isSafe(coloured, forest.heads);
    },
  }),

  claim({
    id: "path-colours",
    source: "proof of lm:hascycle",
    statement: "On P*, every red edge but the last is followed by a red edge.",
    expected: "refuted",
    finding: {
      class: "misprint",
      summary: "The sentence ends in RED where it means GREEN, as its own first half shows.",
      repair: "Read GREEN.",
      survives: "eq:cycle4 uses the intended reading.",
    },
    forAll: smallCases,
    given: reachesThreePaths,
    ...redIsFollowedBy("red"),
  }),

  claim({
    id: "path-colours-repaired",
    source: "proof of lm:hascycle",
    statement: "On P*, every red edge but the last is followed by a green edge.",
    forAll: smallCases,
    given: reachesThreePaths,
    ...redIsFollowedBy("green"),
  }),

  claim({
    id: "path-length-repaired",
    source: "proof of lm:hascycle",
    statement: "P2 has at most 2k₂ + 2 edges, where k₂ counts its own green edges; and likewise P1.",
    forAll: smallCases,
    given: reachesThreePaths,
    holds: arcsAreShort,
    parts: [part({ name: "girth 6 and up", forAll: highGirth, given: reachesThreePaths, holds: arcsAreShort })],
  }),

  claim({
    id: "chordless-cycles",
    source: "proof of lm:hascycle",
    statement: "None of the three cycles of C ∪ P* has a chord.",
    expected: "refuted",
    finding: {
      class: "gap in a proof",
      summary:
        "At g = 4 a cycle of six or seven edges can have a chord: C can, and so can the other two when C has none.",
      repair: "Keep the argument for g ≥ 6. At g = 4 there are three green edges, and a direct rule gives them heads.",
      survives: "The lemma stands.",
    },
    parts: [
      // First, because a chord that is itself one of the three paths does the proof no harm.
      part({
        name: "a chord outside C ∪ P*",
        forAll: smallCases,
        given: reachesThreePaths,
        ...noneOf((graph, paths) => chordsOf(graph, ...paths)),
      }),
      part({ name: "C", forAll: smallCases, given: reachesThreePaths, ...noneOf(chordsOfC) }),
      part({
        name: "the other two cycles, where C has no chord",
        forAll: smallCases,
        given: reachesThreePaths,
        ...noneOf((graph, paths) => (chordsOfC(graph, paths).length > 0 ? [] : chordsOfOthers(graph, paths))),
      }),
    ],
  }),

  claim({
    id: "chordless-cycles-repaired",
    source: "proof of lm:hascycle",
    statement:
      "For g ≥ 6 no cycle of C ∪ P* has a chord; for g = 4 the rule for three green edges is safe, chords or not.",
    forAll: highGirth,
    given: reachesThreePaths,
    ...noneOf((graph, paths) => [...chordsOfC(graph, paths), ...chordsOfOthers(graph, paths)]),
    parts: [
      part({
        // Three edges have at most six ends, and the rule looks at no other vertex.
        name: "three green edges and no triangle",
        forAll: colouredGraphs({ minGirth: 4, maxGreen: 3, maxVertices: 6 }),
        given: ({ green }) => green.length === 3,
        holds: threeEdgeRuleWorks,
      }),
    ],
  }),
];
