type Neighbours = readonly (readonly number[])[];

function hasOddCycle(neighbours: Neighbours): boolean {
  const parity = new Int8Array(neighbours.length).fill(-1);
  return neighbours.some((_, root) => {
    if (parity[root] >= 0) return false;
    parity[root] = 0;
    const reached = [root];
    for (const v of reached) {
      for (const w of neighbours[v]) {
        if (parity[w] === parity[v]) return true;
        if (parity[w] < 0) reached.push(w);
        parity[w] = 1 - parity[v];
      }
    }
    return false;
  });
}

/**
 * The girth of a simple graph, or Infinity. A breadth-first search from a vertex finds no cycle shorter than the girth,
 * and one as short as any through that vertex. The vertex is then discarded, as is any left with under two neighbours.
 */
export function shortestCycle(neighbours: Neighbours): number {
  const remaining = Int32Array.from(neighbours, (list) => list.length);
  const discarded = new Uint8Array(neighbours.length);
  const distance = new Int32Array(neighbours.length).fill(-1);
  // An edge from distance d closes a new cycle of length 2d + 2, or of 2d + 1 if cycles can be odd.
  const closing = hasOddCycle(neighbours) ? 1 : 2;
  let girth = Number.POSITIVE_INFINITY;

  const discard = (doomed: number[]): void => {
    for (const v of doomed) {
      discarded[v] = 1;
      for (const w of neighbours[v]) if (!discarded[w] && --remaining[w] === 1) doomed.push(w);
    }
  };

  const vertices = [...neighbours.keys()];
  discard(vertices.filter((v) => remaining[v] < 2));
  for (const root of vertices.sort((v, w) => remaining[w] - remaining[v])) {
    if (discarded[root]) continue;
    distance[root] = 0;
    const reached = [root];
    for (const v of reached) {
      if (2 * distance[v] + closing >= girth) break;
      for (const w of neighbours[v]) {
        if (discarded[w]) continue;
        if (distance[w] >= distance[v]) girth = Math.min(girth, distance[v] + distance[w] + 1);
        if (distance[w] >= 0) continue;
        distance[w] = distance[v] + 1;
        reached.push(w);
      }
    }
    for (const v of reached) distance[v] = -1;
    if (girth === 2 + closing) break;
    discard([root]);
  }
  return girth;
}
