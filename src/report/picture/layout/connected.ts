import { range } from "../../../base/subsets";
import { facesOf, triangulationOf } from "../../../graph/embedding";
import type { Graph } from "../../../graph/graph";
import { canBeDrawn } from "../../../graph/invariants/planarity";
import { Subject } from "../../../graph/invariants/subject";
import { degrees, isBipartite } from "../../../graph/properties";
import { annealed } from "./anneal";
import { barycentricPlots } from "./barycentric";
import { levelled } from "./isometries";
import { type Candidate, judged, ranked } from "./merit";
import { noPattern, type Pattern, patternsOf, windingsOf } from "./patterns";
import { type Plot, type Random, seeded } from "./plot";
import { relaxed } from "./relax";
import { roundPlot } from "./round";
import { bipartitePlot, fannedOut, pathPlot, sidesOf, treePlot } from "./rows";
import { schnyderPlot } from "./schnyder";
import { springPlot } from "./springs";
import { thetaLayout } from "./theta";

const MOST_LEAVES_IN_A_ROW = 12;
const MOST_RELAXED = 4;
/** For all the annealing of one kind, in the units of `annealed`. */
const WORK = 8e6;
const RUNS = 4;
/** Past this, a planar graph is seldom annealed into a drawing with no crossing. */
const MOST_PLANAR_ORBITS = 8;

function symmetricPlots(graph: Graph, patterns: readonly Pattern[], random: Random): Plot[] {
  return patterns.flatMap((pattern) => {
    const windings = windingsOf(pattern);
    const runs = Math.max(RUNS, windings.length);
    return range(runs).map((run) =>
      annealed(graph, windings[run % windings.length], random, WORK / patterns.length / runs),
    );
  });
}

function roundPlots(graph: Graph, patterns: readonly Pattern[]): Plot[] {
  return patterns.flatMap((pattern) =>
    pattern.isMirror ? [] : windingsOf(pattern).map((each) => roundPlot(graph, each)),
  );
}

function shortlist(graph: Graph, plots: readonly Plot[], isPlanar = false): Candidate[] {
  return ranked(plots.map((plot) => judged(graph, plot)).filter(({ crossings }) => !isPlanar || crossings === 0));
}

function polished(graph: Graph, candidates: readonly Candidate[], most = MOST_RELAXED): Candidate[] {
  return candidates.slice(0, most).map(({ plot }) => judged(graph, relaxed(graph, plot)));
}

function planarPlot(graph: Graph, random: Random): Plot {
  const patterns = patternsOf(graph, random).filter(({ orbits }) => orbits.length <= MOST_PLANAR_ORBITS);
  const lucky = [
    ...symmetricPlots(graph, patterns, random),
    ...roundPlots(graph, patterns),
    springPlot(graph, random),
    ...(graph.edgeCount < graph.vertexCount ? [fannedOut(treePlot(graph))] : []),
  ];
  const triangulation = triangulationOf(graph);
  // Schnyder's drawing is never pretty, but always has room.
  const kinds = [barycentricPlots(graph, facesOf(graph, triangulation)), [schnyderPlot(triangulation)], lucky];
  const [best] = ranked(kinds.flatMap((plots) => polished(graph, shortlist(graph, plots, true))));
  // A crowded start takes longer to open out than each candidate is given.
  return ranked([best, ...polished(graph, [best])])[0].plot;
}

/** Two rows say more than a turn does, if the graph is complete bipartite or lopsided, or has no turn to speak of. */
function hasSmallSide(graph: Graph, highestOrder: number): boolean {
  if (!isBipartite(graph)) return false;
  const [small, large] = sidesOf(graph).map(({ length }) => length);
  if (small > 8) return false;
  return small <= 4 || graph.edgeCount === small * large || 2 * small <= large || (small <= 6 && highestOrder < 3);
}

/** Pre: the graph is connected. The result depends on its numbering. */
export function connectedPlot(graph: Graph): Plot {
  const { vertexCount, edgeCount } = graph;
  const random = seeded();
  if (edgeCount < vertexCount) {
    const leaves = degrees(graph).filter((degree) => degree === 1).length;
    if (leaves <= 2) return pathPlot(graph);
    if (leaves <= MOST_LEAVES_IN_A_ROW && leaves < edgeCount) return treePlot(graph);
  }
  const theta = thetaLayout(graph);
  if (theta) return Float64Array.from(theta.flatMap(({ x, y }) => [x, y]));
  if (canBeDrawn(Subject.of(graph))) return levelled(graph, planarPlot(graph, random));

  const patterns = patternsOf(graph, random);
  if (hasSmallSide(graph, patterns[0]?.order ?? 1)) return bipartitePlot(graph);
  // A circulant is always round.
  if (patterns[0]?.order === vertexCount)
    return levelled(graph, shortlist(graph, roundPlots(graph, [patterns[0]]))[0].plot);
  const plain = noPattern(graph);
  const symmetric = [
    ...shortlist(graph, roundPlots(graph, [...patterns, plain])),
    ...polished(graph, shortlist(graph, symmetricPlots(graph, patterns, random))),
  ];
  const [best] = ranked(symmetric);
  if (best.turns > 2) return levelled(graph, best.plot);
  const free = range(RUNS).map(() => annealed(graph, plain, random, WORK / RUNS, springPlot(graph, random)));
  return levelled(graph, ranked([best, ...polished(graph, shortlist(graph, free), 2)])[0].plot);
}
