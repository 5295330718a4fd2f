import { lowest, sizeOf } from "../generation/bits";
import type { Graph } from "../graph";
import type { Subject } from "./subject";

export function edgeCount(subject: Subject): number {
  if (!subject.isSmall) return subject.graph.edgeCount;
  const { rows, order } = subject;
  let ends = 0;
  for (let v = 0; v < order; v++) ends += sizeOf(rows[v]);
  return ends >> 1;
}

/** The greatest degree if `sign` is 1, and the least if it is −1. */
export function extremeDegree(subject: Subject, sign: number): number {
  const { rows, order, isSmall } = subject;
  let found = 0;
  for (let v = 0; v < order; v++) {
    const degree = isSmall ? sizeOf(rows[v]) : subject.graph.degree(v);
    if (v === 0 || sign * (degree - found) > 0) found = degree;
  }
  return found;
}

export const minDegree = (subject: Subject): number => extremeDegree(subject, -1);
export const maxDegree = (subject: Subject): number => extremeDegree(subject, 1);

export interface Peeling {
  /** Each vertex has at most `degeneracy` neighbours after it. */
  readonly order: readonly number[];
  readonly place: readonly number[];
  /** For each vertex, the greatest least degree of a subgraph that holds it. It never falls along the order. */
  readonly core: readonly number[];
  readonly degeneracy: number;
}

/** Deletes vertices of least degree in turn, in linear time (Batagelj and Zaveršnik). */
export function peel({ vertexCount, incidence: { start, neighbour } }: Graph): Peeling {
  const [core, order, place] = [0, 1, 2].map(() => new Array<number>(vertexCount).fill(0));
  /** Where the vertices of each degree start in the order. */
  const first = new Array<number>(vertexCount + 1).fill(0);
  for (let v = 0; v < vertexCount; v++) {
    core[v] = start[v + 1] - start[v];
    first[core[v]]++;
  }
  for (let d = 0; d < vertexCount; d++) first[d + 1] += first[d];
  for (let v = 0; v < vertexCount; v++) {
    place[v] = --first[core[v]];
    order[place[v]] = v;
  }
  for (let i = 0; i < vertexCount; i++) {
    const v = order[i];
    for (let slot = start[v]; slot < start[v + 1]; slot++) {
      const w = neighbour[slot];
      if (core[w] <= core[v]) continue;
      const front = first[core[w]--]++;
      order[place[w]] = order[front];
      place[order[front]] = place[w];
      order[front] = w;
      place[w] = front;
    }
  }
  return { order, place, core, degeneracy: vertexCount && core[order[vertexCount - 1]] };
}

/** What is left of a set when vertices with fewer than `least` neighbours in it are deleted while there are any. */
export function smallCore(rows: Int32Array, set: number, least: number): number {
  let core = set;
  for (let pending = set; pending !== 0; ) {
    const v = lowest(pending);
    pending &= pending - 1;
    if (sizeOf(rows[v] & core) >= least) continue;
    core ^= 1 << v;
    pending |= rows[v] & core;
  }
  return core;
}

export function degeneracyOf(subject: Subject): number {
  if (!subject.isSmall) return peel(subject.graph).degeneracy;
  let least = 0;
  for (let core = smallCore(subject.rows, subject.all, 1); core !== 0; core = smallCore(subject.rows, core, least + 1))
    least++;
  return least;
}

/** A subgraph whose least degree is the degeneracy. */
export function innermostCore(graph: Graph): number[] {
  const { core, degeneracy } = peel(graph);
  return [...core.keys()].filter((v) => core[v] === degeneracy);
}

/** The neighbours of each vertex that come after it. */
export function laterNeighbours(graph: Graph, { place }: Peeling): number[][] {
  return place.map((at, v) => graph.neighbours(v).filter((w) => place[w] > at));
}

export function triangleCount(subject: Subject): number {
  let count = 0;
  if (subject.isSmall) {
    const { rows, order } = subject;
    for (let v = 2; v < order; v++) {
      for (let rest = rows[v] & ~(-1 << v); rest !== 0; rest &= rest - 1) count += sizeOf(rest & rows[lowest(rest)]);
    }
    return count;
  }
  const later = laterNeighbours(subject.graph, peel(subject.graph));
  const seenFrom = new Int32Array(subject.order).fill(-1);
  later.forEach((ahead, v) => {
    for (const w of ahead) seenFrom[w] = v;
    for (const w of ahead) for (const x of later[w]) if (seenFrom[x] === v) count++;
  });
  return count;
}
