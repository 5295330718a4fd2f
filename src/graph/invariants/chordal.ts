import { lowest } from "../generation/bits";
import type { Graph } from "../graph";
import type { Subject } from "./subject";

function isClique(rows: Int32Array, set: number): boolean {
  for (let rest = set; rest !== 0; rest &= rest - 1) if ((rest & (rest - 1) & ~rows[lowest(rest)]) !== 0) return false;
  return true;
}

/** Deletes vertices whose neighbours are a clique. Only in a chordal graph does that leave nothing. */
export function isSmallChordal(rows: Int32Array, all: number): boolean {
  let left = all;
  for (let pending = all; pending !== 0; ) {
    const v = lowest(pending);
    pending &= pending - 1;
    if (!isClique(rows, rows[v] & left)) continue;
    left ^= 1 << v;
    pending |= rows[v] & left;
  }
  return left === 0;
}

/** The turn of each vertex, when the next is always one with the most neighbours that have had theirs. */
function turnsByCardinality(graph: Graph): Int32Array {
  const turn = new Int32Array(graph.vertexCount).fill(-1);
  const earlier = new Int32Array(graph.vertexCount);
  const waiting: number[][] = [[...turn.keys()]];
  for (let next = 0; waiting.length > 0; ) {
    const v = waiting[waiting.length - 1].pop();
    if (v === undefined) waiting.pop();
    else if (turn[v] < 0) {
      turn[v] = next++;
      for (const w of graph.neighbours(v).filter((each) => turn[each] < 0)) {
        waiting[++earlier[w]] ??= [];
        waiting[earlier[w]].push(w);
      }
    }
  }
  return turn;
}

/** In the order of that search, the earlier neighbours of each vertex are a clique (Tarjan and Yannakakis). */
function isLargeChordal(graph: Graph): boolean {
  const turn = turnsByCardinality(graph);
  return turn.every((own, v) => {
    const before = graph.neighbours(v).filter((w) => turn[w] < own);
    const last = before.reduce((a, b) => (turn[b] > turn[a] ? b : a), before[0]);
    return before.every((w) => w === last || graph.edgeBetween(w, last) !== undefined);
  });
}

export function isChordal(subject: Subject): boolean {
  return subject.isSmall ? isSmallChordal(subject.rows, subject.all) : isLargeChordal(subject.graph);
}
