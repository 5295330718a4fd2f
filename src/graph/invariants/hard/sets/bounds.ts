import { range } from "../../../../base/subsets";
import type { Graph } from "../../../graph";
import { degrees } from "../../../properties";
import { Spectrum } from "../../../spectra/spectrum";
import { Subject } from "../../subject";
import { randomFrom } from "../race";

// Upper bounds on the independence number.

const [MOST_ROUNDS, EDGES_TO_READ] = [200, 10_000_000];
const MOST_FOR_EIGENVALUES = 600;

/** Puts each vertex in the first clique that it fits. */
function firstFit(graph: Graph, order: readonly number[]): number[][] {
  const { start, neighbour } = graph.incidence;
  const cliques: number[][] = [];
  const home = new Int32Array(graph.vertexCount).fill(-1);
  const met = new Int32Array(graph.vertexCount);
  for (const v of order) {
    let first = cliques.length;
    for (let slot = start[v]; slot < start[v + 1]; slot++) {
      const c = home[neighbour[slot]];
      if (c >= 0 && ++met[c] === cliques[c].length && c < first) first = c;
    }
    for (let slot = start[v]; slot < start[v + 1]; slot++) met[Math.max(0, home[neighbour[slot]])] = 0;
    if (first === cliques.length) cliques.push([]);
    cliques[first].push(v);
    home[v] = first;
  }
  return cliques;
}

/**
 * Few cliques that share out the vertices, largest first. Refitting them clique by clique, in any order, never takes more
 * (Culberson's iterated greedy).
 */
export function cliqueCover(graph: Graph): number[][] {
  const random = randomFrom(1);
  const largestFirst = (a: number[], b: number[]): number => b.length - a.length;
  let cliques = firstFit(graph, range(graph.vertexCount));
  for (let round = 0; round < MOST_ROUNDS && round * graph.edgeCount < EDGES_TO_READ; round++) {
    for (let i = 1; i < cliques.length; i++) {
      const j = random(i + 1);
      [cliques[i], cliques[j]] = [cliques[j], cliques[i]];
    }
    if (round % 3 > 0) cliques.sort(largestFirst);
    cliques = firstFit(graph, cliques.flat());
  }
  return cliques.sort(largestFirst);
}

/**
 * Hoffman's ratio bound, in its form for any graph: n(1 − δ/μ), where μ is the greatest eigenvalue of the Laplacian.
 * Pre: the graph has an edge.
 */
export function ratioBound(graph: Graph): number {
  const n = graph.vertexCount;
  if (n > MOST_FOR_EIGENVALUES) return n;
  const spectrum = new Spectrum();
  spectrum.setGraph("laplacian", Subject.of(graph));
  const greatest = spectrum.value(1) + spectrum.error(1);
  // The margin is far above the rounding, so the bound errs only upwards.
  return Math.floor(n * (1 - Math.min(...degrees(graph)) / greatest) + 1e-6);
}
