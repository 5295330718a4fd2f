import { range } from "../../base/subsets";
import type { Graph } from "../graph";
import { bySize, induced, inWhole, joinParts } from "./hard/parts";
import { headStart, PASS, race, within } from "./hard/race";
import { remembered } from "./hard/remembered";
import { cliqueCover, ratioBound } from "./hard/sets/bounds";
import { independentByClauses, independentBySweep, independentByWalking } from "./hard/sets/independent";
import { byOrbits } from "./hard/sets/orbits";
import { byBranching, kernelOf } from "./independence-search";

/** Finds larger and larger sets, until one meets a bound or a search shows that it is the largest. */
function byRaces(graph: Graph, enough: number): number[] {
  const cliques = cliqueCover(graph);
  const most = Math.min(enough, cliques.length, ratioBound(graph));
  // In this order a greedy cover finds the same cliques again, whatever the labels were.
  const byCliques = induced(graph, cliques.flat());
  let best: number[] = [];
  while (best.length < most) {
    const toBeat = best.length;
    const larger = race(
      0,
      (spend) => {
        const set = byOrbits(byCliques.graph, toBeat, spend);
        return set && inWhole(byCliques, set);
      },
      () => [
        independentByWalking(graph, toBeat),
        ...(toBeat > 0 ? [independentBySweep(graph, toBeat), independentByClauses(graph, toBeat, cliques)] : []),
      ],
    );
    if (!larger) break;
    best = larger;
  }
  return best;
}

function inComponent(graph: Graph, enough: number): number[] {
  const parts = joinParts(graph);
  if (parts.length === 1) return byRaces(graph, enough);
  return parts
    .map((part) => inWhole(part, independentSet(part.graph, enough)))
    .reduce((a, b) => (b.length > a.length ? b : a));
}

/** A largest independent set, or any that is large enough. */
export function independentSet(graph: Graph, enough: number): number[] {
  const quickly = (some: Graph): number[] | typeof PASS =>
    within(headStart(some), (spend) => byBranching(some, 0, spend) ?? []);
  const quick = quickly(graph);
  if (quick !== PASS) return quick;
  const { parts, gain, unfold } = kernelOf(graph);
  const set: number[] = [];
  for (const part of parts.sort(bySize)) {
    const easy = parts.length > 1 ? quickly(part.graph) : PASS;
    for (const v of easy === PASS ? inComponent(part.graph, enough - gain - set.length) : easy)
      set.push(part.vertices[v]);
  }
  return unfold(set);
}

export const largestIndependentSet: (graph: Graph, enough?: number) => readonly number[] = remembered(
  (graph, enough: number = Infinity) => independentSet(graph, enough).sort((u, v) => u - v),
);

/** The size of an independent set that takes vertices of low degree first. */
export function greedyIndependence(graph: Graph): number {
  const barred = new Uint8Array(graph.vertexCount);
  let size = 0;
  for (const v of range(graph.vertexCount).sort((u, w) => graph.degree(u) - graph.degree(w))) {
    if (barred[v]) continue;
    for (const w of graph.neighbours(v)) barred[w] = 1;
    size++;
  }
  return size;
}
