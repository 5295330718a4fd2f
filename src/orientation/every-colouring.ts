import type { Graph } from "../graph/graph";

// An orientation of the green edges extends to a safe one exactly when no two of their heads are equal, or joined by
// any third edge: a red edge then has an end that is no head, and points there. So safety is a matter of pairs of arcs,
// and the arcs that a choice of heads still allows are two words, one for each direction, with a bit for each edge.

const WORD = 32;
const MOST_GREEN = 12;

/** By vertex: the edges whose first end it is, and whose second. */
const starting = new Int32Array(WORD);
const ending = new Int32Array(WORD);
/** By vertex: the edges whose first end is a neighbour of it, and whose second. */
const startingNear = new Int32Array(WORD);
const endingNear = new Int32Array(WORD);
/** At 4e + 2d + c: with e pointing at its end d, the other edges that may point at their end c. */
const allowed = new Int32Array(4 * WORD);
/** Pairs of words as in `allowed`: one pair for each safe choice of heads for the green edges so far, level by level. */
const choices = new Int32Array(2 << MOST_GREEN);

function tabulate({ vertexCount, edgeCount, ends }: Graph): void {
  for (let v = 0; v < vertexCount; v++) starting[v] = ending[v] = startingNear[v] = endingNear[v] = 0;
  for (let e = 0; e < edgeCount; e++) {
    starting[ends[2 * e]] |= 1 << e;
    ending[ends[2 * e + 1]] |= 1 << e;
  }
  for (let arc = 0; arc < 2 * edgeCount; arc++) {
    startingNear[ends[arc]] |= starting[ends[arc ^ 1]];
    endingNear[ends[arc]] |= ending[ends[arc ^ 1]];
  }
  for (let arc = 0; arc < 2 * edgeCount; arc++) {
    const head = ends[arc];
    const tail = ends[arc ^ 1];
    // An edge may point at a neighbour of the head if it is what joins them, or if the neighbour is this edge's tail.
    allowed[2 * arc] = ~(starting[head] | (startingNear[head] & ~ending[head] & ~starting[tail]));
    allowed[2 * arc + 1] = ~(ending[head] | (endingNear[head] & ~starting[head] & ~ending[tail]));
  }
}

/** Whether some choice in `choices[from…to]` takes each `left` more green edges, from `first` on. Pre: left ≥ 2. */
function allExtend(edgeCount: number, from: number, to: number, first: number, left: number): boolean {
  const everyEdge = -1 >>> (WORD - edgeCount);
  for (let e = first; e + left <= edgeCount; e++) {
    let size = to;
    let uncovered = everyEdge & (-2 << e);
    for (let at = from; at < to && uncovered !== 0; at += 2) {
      for (let end = 0; end < 2; end++) {
        if (((choices[at + end] >> e) & 1) === 0) continue;
        const toFirst = choices[at] & allowed[4 * e + 2 * end];
        const toSecond = choices[at + 1] & allowed[4 * e + 2 * end + 1];
        if (left === 2) uncovered &= ~(toFirst | toSecond);
        else {
          choices[size++] = toFirst;
          choices[size++] = toSecond;
        }
      }
    }
    if (left === 2 ? uncovered !== 0 : !allExtend(edgeCount, to, size, e + 1, left - 1)) return false;
  }
  return true;
}

/**
 * Decides every colouring with exactly this many green edges, trying all heads and settling the last green edge 32
 * colourings at a time. True if all are safe; false if one is not, or if the graph or the count is out of its range.
 */
export function isSafeOnEveryColouring(graph: Graph, green: number): boolean {
  if (graph.vertexCount > WORD || graph.edgeCount > WORD || green < 2 || green > MOST_GREEN) return false;
  tabulate(graph);
  choices[0] = choices[1] = -1;
  return allExtend(graph.edgeCount, 0, 2, 0, green);
}
