import { isDeepStrictEqual } from "node:util";
import { type Certificate, type ColouredGraph, claim, colouredGraphs, each, part, subsets } from "../../src";
import { certificateOn } from "../../src/paper";
import { BFS_FIGURES, type BfsFigure } from "./bfs-figures";
import { hasRedUnderRed, isRootedForest, listing } from "./bfs-listing";
import { isCycleOf, isDominated } from "./dominated-cycles";
import { agreesWith, namesOf, roots, searchFrom } from "./proof-stages";

const smallGraphs = colouredGraphs({ maxVertices: 5 });

function rootSets(coloured: ColouredGraph): number[][] {
  return roots(coloured).flatMap((size) => [...subsets(coloured.graph.vertexCount, size + 1)]);
}

/** Roots from which the printed listing fails, and the vertices that it visits but does not join to its forest. */
function certifyLoose(coloured: ColouredGraph): Certificate {
  const set = rootSets(coloured).find((Z) => !isRootedForest(coloured, Z, listing(coloured, Z, "printed"))) ?? [];
  const { marks, parents } = listing(coloured, set, "printed");
  const loose = [...marks.keys()].filter((v) => !set.includes(v) && !parents.has(v));
  return certificateOn(coloured, "witness", {
    values: { sets: { roots: namesOf(coloured, set), loose: namesOf(coloured, loose) } },
  });
}

function isAsCaptioned(figure: BfsFigure): boolean {
  const { forest, blocking } = searchFrom(figure, 0);
  const captioned = figure.blocking.map(([u, v]) => figure.graph.edgeBetween(u, v));
  if (!isDeepStrictEqual(blocking, new Set(captioned))) return false;
  if (!figure.cycle) return true;
  const cycle = forest.walkThrough([...blocking][0]);
  const green = cycle.edges.filter((e) => figure.green.includes(e)).length;
  return (
    isDeepStrictEqual(cycle.vertices, figure.cycle) && isDominated(figure, cycle) && 2 * green < cycle.edges.length
  );
}

function isShadedAsMarked(figure: BfsFigure): boolean {
  const { GREEN, RED } = figure.shading;
  const shaded = new Map([...GREEN.map((v) => [v, "GREEN"] as const), ...RED.map((v) => [v, "RED"] as const)]);
  return isDeepStrictEqual(listing(figure, [0], "repaired").marks, shaded);
}

export default [
  claim({
    id: "bfs-forest",
    source: "alg:BFS",
    statement: "No root-to-leaf path of the BFS forest has two red edges in a row, and both figures are as captioned.",
    forAll: smallGraphs,
    holds: (coloured: ColouredGraph) =>
      rootSets(coloured).every((set) => !hasRedUnderRed(coloured, listing(coloured, set, "repaired"))),
    parts: [
      part({ name: "the captions", forAll: each("both BFS figures", BFS_FIGURES), holds: isAsCaptioned }),
      part({
        name: "the construction runs this BFS",
        forAll: smallGraphs,
        holds: (coloured) =>
          roots(coloured).every((root) => agreesWith(coloured, root, listing(coloured, [root], "repaired"))),
      }),
    ],
  }),

  claim({
    id: "bfs-listing",
    source: "alg:BFS",
    statement: "The listing returns a forest on the visited vertices that is rooted at Z.",
    expected: "refuted",
    finding: {
      class: "misprint",
      summary: "The listing marks the far end of a red edge, but never adds that edge to the forest.",
      repair: "Add {v, w} to the forest in the else branch too.",
      survives: "The prose and the figures have the red edges, and the proofs follow them.",
    },
    forAll: smallGraphs,
    holds: (coloured) =>
      rootSets(coloured).every((set) => isRootedForest(coloured, set, listing(coloured, set, "printed"))),
    certify: certifyLoose,
  }),

  claim({
    id: "bfs-listing-repaired",
    source: "alg:BFS",
    statement: "With its red edges added, the listing returns a forest on the visited vertices that is rooted at Z.",
    forAll: smallGraphs,
    holds: (coloured) =>
      rootSets(coloured).every((set) => isRootedForest(coloured, set, listing(coloured, set, "repaired"))),
  }),

  claim({
    id: "bfs-figure-shading",
    source: "fig:BFStree, fig:green-dominated",
    statement: "The vertices of both figures are shaded as BFS from v0 marks them.",
    expected: "refuted",
    finding: {
      class: "misprint",
      summary:
        "The second figure shades v4 red, but BFS never visits it: it hangs by a red edge from the RED vertex v1.",
      repair: "Leave v4 unshaded, as v7 is.",
      survives: "The caption is right, and no proof uses the figure.",
    },
    forAll: each("both BFS figures", BFS_FIGURES),
    holds: isShadedAsMarked,
  }),

  claim({
    id: "bfs-figure-shading-repaired",
    source: "fig:BFStree, fig:green-dominated",
    statement: "With v4 of the second figure unshaded, both are shaded as BFS from v0 marks them.",
    forAll: each("both BFS figures", [
      BFS_FIGURES[0],
      { ...BFS_FIGURES[1], shading: { ...BFS_FIGURES[1].shading, RED: [1, 2] } },
    ]),
    holds: isShadedAsMarked,
  }),

  claim({
    id: "blocking-edge-cycle",
    source: "proof of lm:hasnocycle",
    statement: "From every root, every blocking edge closes a green-dominated cycle with the tree.",
    forAll: smallGraphs,
    holds: (coloured) =>
      roots(coloured).every((root) => {
        const { forest, blocking } = searchFrom(coloured, root);
        const cycles = [...blocking].map((e) => forest.walkThrough(e));
        return cycles.every((cycle) => isCycleOf(coloured.graph, cycle) && isDominated(coloured, cycle));
      }),
  }),
];
