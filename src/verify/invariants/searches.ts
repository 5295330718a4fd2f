import type { PlainGraph } from "./plain-graph";

// The invariants that are defined by trying every way. A step that recurs costs the size of the graph, so that a search
// with few steps left runs out of them before it runs out of stack.

/** Each way to choose `size` of the numbers that are at least `from` and below `count`. */
function* subsets(count: number, size: number, from = 0): Generator<number[]> {
  if (size === 0) return yield [];
  for (let first = from; first + size <= count; first++)
    for (const rest of subsets(count, size - 1, first + 1)) yield [first, ...rest];
}

/** The most vertices that are `related` in pairs. */
export function largestSet(graph: PlainGraph, related: (u: number, v: number) => boolean): number {
  let best = 0;
  const extend = (size: number, candidates: readonly number[]): void => {
    best = Math.max(best, size);
    for (let i = 0; size + candidates.length - i > best; i++) {
      graph.spend(candidates.length + 4 * size);
      extend(
        size + 1,
        candidates.slice(i + 1).filter((w) => related(candidates[i], w)),
      );
    }
  };
  extend(0, graph.vertices);
  return best;
}

/** The fewest colours, from `least` up, for items of which each must differ from the earlier ones that it lists. */
function fewestColours(graph: PlainGraph, earlier: readonly (readonly number[])[], least: number): number {
  const colour: number[] = [];
  const canColour = (item: number, used: number, colours: number): boolean => {
    if (item === earlier.length) return true;
    for (let c = 0; c <= used && c < colours; c++) {
      graph.spend(earlier[item].length + 1 + (item >> 6) ** 2 * 64);
      colour[item] = c;
      if (earlier[item].every((other) => colour[other] !== c) && canColour(item + 1, Math.max(used, c + 1), colours))
        return true;
    }
    return false;
  };
  let colours = least;
  while (!canColour(0, 0, colours)) colours++;
  return colours;
}

export function chromaticNumber(graph: PlainGraph): number {
  return graph.components().reduce((least, component) => {
    const place = new Map([...component.keys()].map((v, i) => [v, i]));
    const earlier = [...place].map(([v, i]) =>
      graph.neighbours[v].map((w) => place.get(w) as number).filter((j) => j < i),
    );
    return fewestColours(graph, earlier, least);
  }, 0);
}

export function chromaticIndex(graph: PlainGraph): number {
  const { edges, neighbours } = graph;
  graph.spend(edges.length ** 2);
  const sorted = edges.toSorted((e, f) => Math.min(...e) - Math.min(...f));
  const earlier = sorted.map((edge, e) => [...Array(e).keys()].filter((f) => sorted[f].some((v) => edge.includes(v))));
  // A colour takes one edge at a vertex, and half as many edges as there are vertices.
  const crowded = edges.length && Math.ceil(edges.length / Math.floor(neighbours.length / 2));
  return fewestColours(
    graph,
    earlier,
    neighbours.reduce((most, { length }) => Math.max(most, length), crowded),
  );
}

export function matchingNumber(graph: PlainGraph): number {
  let best = 0;
  const extend = (size: number, free: readonly number[]): void => {
    best = Math.max(best, size);
    for (let i = 0; size + ((free.length - i) >> 1) > best; i++) {
      graph.spend(graph.vertices.length + 4 * size);
      const later = free.slice(i + 1);
      const mates = later.filter((w) => graph.adjacent(free[i], w));
      for (const mate of mates)
        extend(
          size + 1,
          later.filter((w) => w !== mate),
        );
      // A matching that misses this vertex can be made to meet it, by moving one edge.
      if (mates.length > 0) return;
    }
  };
  extend(
    0,
    graph.vertices.toSorted((u, v) => graph.neighbours[u].length - graph.neighbours[v].length),
  );
  return best;
}

export function dominationNumber(graph: PlainGraph): number {
  const canDominate = (left: readonly number[], size: number): boolean => {
    graph.spend(4 * left.length + size);
    if (left.length === 0 || size === 0) return left.length === 0;
    return [left[0], ...graph.neighbours[left[0]]].some((v) =>
      canDominate(
        left.filter((w) => w !== v && !graph.adjacent(v, w)),
        size - 1,
      ),
    );
  };
  let size = 0;
  while (!canDominate(graph.vertices, size)) size++;
  return size;
}

export function isHamiltonian(graph: PlainGraph): boolean {
  const { length } = graph.vertices;
  const path = new Set<number>();
  const closes = (v: number): boolean => {
    graph.spend(8 + graph.neighbours[v].length + 8 * (path.size >> 6) ** 2 * 64);
    path.add(v);
    const found =
      path.size === length ? graph.adjacent(v, 0) : graph.neighbours[v].some((w) => !path.has(w) && closes(w));
    path.delete(v);
    return found;
  };
  return length >= 3 && graph.neighbours.every((list) => list.length >= 2) && closes(0);
}

export function isTraceable(graph: PlainGraph): boolean {
  const path = new Set<number>();
  const goesOn = (v: number): boolean => {
    graph.spend(8 + graph.neighbours[v].length + 8 * (path.size >> 6) ** 2 * 64);
    path.add(v);
    const found = path.size === graph.vertices.length || graph.neighbours[v].some((w) => !path.has(w) && goesOn(w));
    path.delete(v);
    return found;
  };
  return graph.components().length === 1 && graph.vertices.some(goesOn);
}

/** A long cycle with no chord passes u, v, w, and gets back from w to u through no other neighbour of v. */
export function isChordal(graph: PlainGraph): boolean {
  const goesRound = (u: number, v: number, w: number): boolean =>
    graph.distances(w, (_, to) => to === u || (to !== v && !graph.adjacent(v, to))).has(u);
  return graph.neighbours.every((near, v) => {
    graph.spend(near.length ** 2);
    return near.every((u) => near.every((w) => u <= w || graph.adjacent(u, w) || !goesRound(u, v, w)));
  });
}

/** By the formula of Nash-Williams: k forests have room for k(|S| − 1) edges on each set S. */
export function arboricity(graph: PlainGraph): number {
  let most = 0;
  for (let size = 2; size <= graph.vertices.length; size++) {
    for (const set of subsets(graph.vertices.length, size))
      most = Math.max(most, Math.ceil(graph.edgesAmong(set) / (size - 1)));
  }
  return most;
}

/** Whether the green edges can be given heads that no other edge need enter. */
export function isSafe(graph: PlainGraph, green: readonly number[]): boolean {
  const { edges } = graph;
  const owner = new Map<number, number>();
  const canDirect = (next: number): boolean => {
    graph.spend(4 * edges.length);
    if (edges.some((ends, e) => ends.every((v) => (owner.get(v) ?? e) !== e))) return false;
    if (next === green.length) return true;
    return edges[green[next]].some((head) => {
      if (owner.has(head)) return false;
      owner.set(head, green[next]);
      const safe = canDirect(next + 1);
      owner.delete(head);
      return safe;
    });
  };
  return canDirect(0);
}

export function capacity(graph: PlainGraph): number {
  // With no more edges than vertices in any component, every edge can have a head to itself.
  if (graph.components().every((part) => graph.edgesAmong([...part.keys()]) <= part.size)) return Infinity;
  for (let size = 1; ; size++) {
    for (const green of subsets(graph.edges.length, size)) if (!isSafe(graph, green)) return size - 1;
  }
}
