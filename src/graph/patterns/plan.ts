import { range } from "../../base/subsets";
import type { Graph } from "../graph";

/** What the image of one vertex of a pattern must meet. Steps are known by their place in the plan. */
export interface Step {
  readonly vertex: number;
  readonly degree: number;
  /** The earlier steps whose images it must be joined to, and must not be joined to. */
  readonly joined: readonly number[];
  readonly apart: readonly number[];
  /** An earlier step whose image must be less, or −1. Exchanging twins gives the same copy, so they are taken in order. */
  readonly twin: number;
}

/** An order in which to place the vertices of a pattern. */
export type Plan = readonly Step[];

/** It starts at the root, and goes on with the vertex that those before it restrict most. */
export function planFrom(pattern: Graph, root: number, induced: boolean): Plan {
  const neighbours = range(pattern.vertexCount).map((v) => new Set(pattern.neighbours(v)));
  const areTwins = (u: number, v: number): boolean =>
    neighbours[u].size === neighbours[v].size && [...neighbours[u]].every((w) => w === v || neighbours[v].has(w));
  const urgency = neighbours.map(({ size }) => size);
  const placed: number[] = [];
  const steps: Step[] = [];
  for (let vertex = root; placed.length < pattern.vertexCount; vertex = urgency.indexOf(Math.max(...urgency))) {
    const earlier = range(placed.length);
    steps.push({
      vertex,
      degree: neighbours[vertex].size,
      joined: earlier.filter((i) => neighbours[vertex].has(placed[i])),
      apart: earlier.filter((i) => induced && !neighbours[vertex].has(placed[i])),
      // The root's image is given, so it has no place in the order of its twins.
      twin: placed.findLastIndex((other, i) => i > 0 && areTwins(other, vertex)),
    });
    placed.push(vertex);
    urgency[vertex] = -Infinity;
    for (const w of neighbours[vertex]) urgency[w] += pattern.vertexCount;
  }
  return steps;
}
