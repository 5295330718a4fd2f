import { range } from "../../base/subsets";
import { Graph } from "../graph";
import { CliqueSearch } from "./clique-search";
import { sidesOrOddCycle } from "./distances";
import type { Part } from "./hard/parts";
import type { Spend } from "./hard/race";
import { maximumMatching } from "./matching";

// Branch and reduce, for a largest independent set.

/** The neighbours of each vertex that is left. */
type Rest = Map<number, Set<number>>;

/** From this average degree on, the reductions do little and the clique search on the complement does better. */
const DENSE = 7;
const MOST_IN_COMPLEMENT = 4096;

/** Returns the neighbours that it had. */
function remove(rest: Rest, v: number): number[] {
  const near = [...(rest.get(v) ?? [])];
  for (const w of near) rest.get(w)?.delete(v);
  rest.delete(v);
  return near;
}

/**
 * Settles every vertex of degree up to 2. One whose neighbours are a clique is taken. Otherwise it is folded: its
 * neighbours become one vertex, which stands for taking both, and leaving that out stands for taking it.
 */
function reduce(rest: Rest): { gain: number; unfold(set: number[]): number[] } {
  const steps: number[][] = [];
  const pending = new Set(rest.keys());
  for (const v of pending) {
    pending.delete(v);
    if ((rest.get(v)?.size ?? 3) > 2) continue;
    const near = remove(rest, v).sort((a, b) => (rest.get(b)?.size ?? 0) - (rest.get(a)?.size ?? 0));
    const kept = rest.get(near[0]) as Set<number>;
    const folds = near.length === 2 && !kept.has(near[1]);
    steps.push(folds ? [v, ...near] : [v]);
    for (const w of folds ? remove(rest, near[1]) : near.flatMap((u) => remove(rest, u))) {
      pending.add(w);
      if (!folds) continue;
      kept.add(w);
      rest.get(w)?.add(near[0]);
    }
    if (folds) pending.add(near[0]);
  }
  const unfold = (set: number[]): number[] => {
    const taken = new Set(set);
    for (const [v, kept, merged] of steps.toReversed()) taken.add(taken.has(kept) ? merged : v);
    return [...taken];
  };
  return { gain: steps.length, unfold };
}

function partsOf(rest: Rest): Rest[] {
  const seen = new Set<number>();
  return [...rest].flatMap(([root, near]) => {
    if (seen.has(root)) return [];
    const part: Rest = new Map([[root, near]]);
    for (const [v, others] of part) {
      seen.add(v);
      for (const w of others) part.set(w, rest.get(w) as Set<number>);
    }
    return [part];
  });
}

/** An independent set takes one vertex at most from each clique of a greedy cover. */
function cliquesToCover(rest: Rest): number {
  const covered = new Set<number>();
  let count = 0;
  for (const [v, near] of rest) {
    if (covered.has(v)) continue;
    const clique = [v];
    for (const w of near) if (!covered.has(w) && clique.every((u) => rest.get(u)?.has(w))) clique.push(w);
    for (const u of clique) covered.add(u);
    count++;
  }
  return count;
}

/** König's construction: of one side, what alternating paths from its unmatched vertices reach, and of the other, the rest. */
function inBipartite(graph: Graph, side: readonly number[]): number[] {
  const mate = new Map(
    maximumMatching(graph).flatMap((e) => [graph.edges[e], [graph.edges[e][1], graph.edges[e][0]] as const]),
  );
  const reached = new Set(range(graph.vertexCount).filter((v) => side[v] === 0 && !mate.has(v)));
  for (const v of reached)
    for (const w of side[v] === 0 ? graph.neighbours(v) : [mate.get(v) as number]) reached.add(w);
  return range(graph.vertexCount).filter((v) => reached.has(v) === (side[v] === 0));
}

/** With the vertices of low degree first. */
function numbered(part: Rest): Part {
  const vertices = [...part].sort(([, a], [, b]) => a.size - b.size).map(([v]) => v);
  const index = new Map(vertices.map((v, i) => [v, i]));
  const ends = [...part].flatMap(([v, near]) => [...near].flatMap((w) => (v < w ? [index.get(v), index.get(w)] : [])));
  return { graph: Graph.fromEnds(part.size, ends as number[]), vertices };
}

/** Pre: the part is connected. */
function inPart(part: Rest, toBeat: number, spend: Spend): number[] {
  if (cliquesToCover(part) <= toBeat) return [];
  const { graph, vertices } = numbered(part);
  const sides = sidesOrOddCycle(graph);
  if ("colours" in sides) return inBipartite(graph, sides.colours).map((i) => vertices[i]);
  if (2 * graph.edgeCount >= DENSE * part.size && part.size <= MOST_IN_COMPLEMENT) {
    const search = new CliqueSearch(part.size);
    for (const [i, v] of vertices.entries())
      for (let j = 0; j < i; j++) if (!part.get(v)?.has(vertices[j])) search.join(i, j);
    return (search.run(Math.max(0, toBeat), Infinity, spend) ?? []).map((i) => vertices[i]);
  }
  spend(1000 * (part.size + graph.edgeCount));
  const hub = vertices[vertices.length - 1];
  const near = remove(part, hub);
  const without = largest(new Map([...part].map(([v, others]) => [v, new Set(others)])), toBeat, spend);
  for (const w of near) remove(part, w);
  const holding = [hub, ...largest(part, Math.max(toBeat, without.length) - 1, spend)];
  return holding.length > without.length ? holding : without;
}

/** A largest independent set if that is larger than `toBeat`, and otherwise any. It uses up `rest`. */
function largest(rest: Rest, toBeat: number, spend: Spend): number[] {
  const { gain, unfold } = reduce(rest);
  const parts = partsOf(rest).sort((a, b) => a.size - b.size);
  const last = parts.pop();
  const set = parts.flatMap((part) => inPart(part, 0, spend));
  return unfold(last ? set.concat(inPart(last, toBeat - gain - set.length, spend)) : set);
}

const restOf = (graph: Graph): Rest => new Map(range(graph.vertexCount).map((v) => [v, new Set(graph.neighbours(v))]));

/** A largest independent set, if that is larger than `toBeat`. The numbering breaks ties between degrees. */
export function byBranching(graph: Graph, toBeat: number, spend: Spend): number[] | undefined {
  const set = largest(restOf(graph), toBeat, spend);
  return set.length > toBeat ? set : undefined;
}

/** The components that the reductions leave. `unfold` adds `gain` vertices to an independent set of those. */
export function kernelOf(graph: Graph): { parts: Part[]; gain: number; unfold(set: number[]): number[] } {
  const rest = restOf(graph);
  const reduction = reduce(rest);
  return { ...reduction, parts: partsOf(rest).map(numbered) };
}
