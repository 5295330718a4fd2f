import { range } from "../../../base/subsets";
import { cyclesOf } from "../../../graph/automorphisms";
import { facesOf, triangulationOf } from "../../../graph/embedding";
import type { Graph } from "../../../graph/graph";
import { canBeDrawn } from "../../../graph/invariants/planarity";
import { Subject } from "../../../graph/invariants/subject";
import { degrees, isBipartite } from "../../../graph/properties";
import { annealed } from "./anneal";
import { barycentricPlots } from "./barycentric";
import { type Candidate, judged, ranked } from "./merit";
import { noPattern, type Pattern, patternsOf, windingsOf, withMirrors } from "./patterns";
import { type Plot, type Random, seeded } from "./plot";
import { relaxed } from "./relax";
import { roundPlot } from "./round";
import { bipartitePlot, fannedOut, pathPlot, sidesOf, treePlot } from "./rows";
import { schnyderPlot } from "./schnyder";
import { springPlot } from "./springs";
import { straightened } from "./straighten";
import { chordedPlot, thetaLayout } from "./theta";

const MOST_LEAVES_IN_A_ROW = 12;
const MOST_RELAXED = 4;
/** For all the annealing of one kind, in the units of `annealed`. */
const WORK = 8e6;
const RUNS = 4;
/** With more orbits than this, annealing needs springs to start from, and seldom ends with no crossing. */
const FEW_ORBITS = 8;
/** With more edges than this to a vertex, only a circle keeps the edges clear of the vertices. */
const DENSE = 6;

const hasFewOrbits = ({ turn, mirror }: Pattern): boolean =>
  [turn, mirror ?? turn].some((map) => cyclesOf(map).length <= FEW_ORBITS);

const isDense = ({ vertexCount, edgeCount }: Graph): boolean => edgeCount > DENSE * vertexCount;

function symmetricPlots(graph: Graph, patterns: readonly Pattern[], random: Random): Plot[] {
  return patterns.flatMap((pattern) => {
    const windings = windingsOf(pattern);
    const runs = Math.max(RUNS, windings.length);
    return range(runs).map((run) => {
      const wound = windings[run % windings.length];
      const start = hasFewOrbits(wound) || run === 0 ? undefined : springPlot(graph, random, wound);
      return annealed(graph, wound, random, WORK / patterns.length / runs, start);
    });
  });
}

function roundPlots(graph: Graph, turns: readonly Pattern[]): Plot[] {
  return turns.flatMap(windingsOf).map((pattern) => roundPlot(graph, pattern));
}

function shortlist(graph: Graph, plots: readonly Plot[], isPlanar = false): Candidate[] {
  return ranked(plots.map((plot) => judged(graph, plot)).filter(({ crossings }) => !isPlanar || crossings === 0));
}

function polished(graph: Graph, candidates: readonly Candidate[], most = MOST_RELAXED): Candidate[] {
  return candidates.slice(0, most).map(({ plot }) => judged(graph, relaxed(graph, plot)));
}

function planarPlot(graph: Graph, random: Random): Plot {
  const all = patternsOf(graph, random);
  const [turns, mirrors] = [all.turns, all.mirrors].map((patterns) => patterns.filter(hasFewOrbits));
  // A wheel or a star needs no search.
  const aboutAHub = turns.filter(({ order }) => order === graph.vertexCount - 1);
  const [wheel] = shortlist(graph, roundPlots(graph, aboutAHub), true);
  if (wheel) return wheel.plot;
  const lucky = [
    ...symmetricPlots(graph, [...turns.map((turn) => withMirrors(graph, turn)[0] ?? turn), ...mirrors], random),
    ...roundPlots(graph, turns),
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

/** The best drawing with one of the turns. There is none if each puts an edge too near a vertex. */
function turnedPlot(graph: Graph, turns: readonly Pattern[], random: Random): Plot | undefined {
  // A circulant is always round.
  if (turns[0]?.order === graph.vertexCount) return shortlist(graph, roundPlots(graph, [turns[0]]))[0].plot;
  const round = shortlist(graph, roundPlots(graph, turns));
  if (round.length > 0 && isDense(graph)) return round[0].plot;
  const patterns = turns.flatMap((turn) => [...withMirrors(graph, turn), turn]);
  return ranked([...round, ...polished(graph, shortlist(graph, symmetricPlots(graph, patterns, random)))])[0]?.plot;
}

function unturnedPlot(graph: Graph, mirrors: readonly Pattern[], random: Random): Plot {
  const plain = noPattern(graph);
  const round = roundPlot(graph, plain);
  if (isDense(graph)) return round;
  const mirrored = polished(graph, shortlist(graph, symmetricPlots(graph, mirrors, random)));
  const free = range(RUNS).map(() => annealed(graph, plain, random, WORK / RUNS, springPlot(graph, random)));
  return ranked([judged(graph, round), ...mirrored, ...polished(graph, shortlist(graph, free), 2)])[0].plot;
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
  if (degrees(graph).every((degree) => degree === 2)) return straightened(graph, roundPlot(graph, noPattern(graph)));
  const chorded = chordedPlot(graph);
  if (chorded) return straightened(graph, chorded);
  const theta = thetaLayout(graph);
  if (theta) return Float64Array.from(theta.flatMap(({ x, y }) => [x, y]));
  if (canBeDrawn(Subject.of(graph))) return straightened(graph, planarPlot(graph, random));

  const { turns, mirrors } = patternsOf(graph, random);
  if (hasSmallSide(graph, turns[0]?.order ?? 1)) return bipartitePlot(graph);
  return straightened(graph, turnedPlot(graph, turns, random) ?? unturnedPlot(graph, mirrors, random));
}
