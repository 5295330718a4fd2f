import { hasSeveral, lowest, sizeOf, WORD } from "../generation/bits";
import { smallCore } from "./degrees";

// The hard invariants on bit rows. These run on millions of graphs, and allocate nothing.

/** Up to this many vertices, a search on bit rows beats the polynomial method. */
export const FEW = 12;

/**
 * The size of a largest clique that adds some of `candidates` to one of `size`, or `best` if none is larger. It stops
 * at `enough`. With `flip` −1 in place of 0 it seeks independent sets.
 */
export function growClique(
  rows: Int32Array,
  flip: number,
  candidates: number,
  size: number,
  best: number,
  enough: number,
): number {
  if (!hasSeveral(candidates)) return Math.max(best, candidates === 0 ? size : size + 1);
  let found = best;
  let left = candidates;
  let room = size + sizeOf(left);
  // A clique of the first candidate's neighbours alone is not the largest.
  for (
    let rest = (left & ~(rows[lowest(left)] ^ flip)) | (left & -left);
    rest !== 0 && room > found && found < enough;
    rest &= rest - 1
  ) {
    const v = lowest(rest);
    left ^= 1 << v;
    room--;
    found = growClique(rows, flip, left & (rows[v] ^ flip), size + 1, found, enough);
  }
  return found;
}

/** Colouring and dominating can take hours even on one word, so they give up after so many dead ends. */
const MOST_DEAD_ENDS = 200_000;
let deadEnds = 0;

/** For each colour, the vertices next to one of that colour. */
const barred = new Int32Array(WORD + 1);

function extendColouring(rows: Int32Array, left: number, used: number, colours: number): boolean {
  if (left === 0) return true;
  let once = 0;
  let twice = 0;
  let thrice = 0;
  for (let c = 0; c < used; c++) {
    const open = left & ~barred[c];
    thrice |= twice & open;
    twice |= once & open;
    once |= open;
  }
  const v = lowest(left ^ once || left ^ twice || left ^ thrice || left);
  for (let c = 0; c <= used && c < colours; c++) {
    const before = c < used ? barred[c] : 0;
    if (((before >> v) & 1) !== 0) continue;
    barred[c] = before | rows[v];
    if (extendColouring(rows, left ^ (1 << v), c < used ? used : used + 1, colours)) return true;
    barred[c] = before;
    if (++deadEnds > MOST_DEAD_ENDS) break;
  }
  return false;
}

/** Gives nothing if a short search does not tell. */
export function seemsColourable(rows: Int32Array, all: number, colours: number): boolean | undefined {
  const core = smallCore(rows, all, colours);
  if (core === 0) return true;
  if (growClique(rows, 0, core, 0, colours, colours + 1) > colours) return false;
  deadEnds = 0;
  return extendColouring(rows, core, 0, colours) || (deadEnds > MOST_DEAD_ENDS ? undefined : false);
}

/** Whether `size` of the vertices `allowed` dominate `left`, if none dominates more than `reach`. */
function canDominate(rows: Int32Array, left: number, allowed: number, size: number, reach: number): boolean {
  if (left === 0) return true;
  if (size * reach < sizeOf(left)) return false;
  let choices = allowed;
  for (let rest = left; rest !== 0; rest &= rest - 1) {
    const near = rows[lowest(rest)] | (rest & -rest);
    if (size === 1) choices &= near;
    else if (sizeOf(near & allowed) < sizeOf(choices)) choices = near & allowed;
  }
  if (size === 1) return choices !== 0;
  for (let others = allowed; choices !== 0; choices &= choices - 1) {
    others ^= choices & -choices;
    if (canDominate(rows, left & ~(rows[lowest(choices)] | (choices & -choices)), others, size - 1, reach)) return true;
    if (++deadEnds > MOST_DEAD_ENDS) break;
  }
  return false;
}

/** Gives nothing if a short search does not tell. */
export function seemsDominable(rows: Int32Array, all: number, size: number, reach: number): boolean | undefined {
  deadEnds = 0;
  return canDominate(rows, all, all, size, reach) || (deadEnds > MOST_DEAD_ENDS ? undefined : false);
}

/** The size of a largest matching on `free` added to one of `size`, or `best` if none is larger. */
export function growMatching(rows: Int32Array, free: number, size: number, best: number): number {
  let v = -1;
  let fewest = WORD;
  let live = free;
  for (let rest = free; rest !== 0; rest &= rest - 1) {
    const degree = sizeOf(rows[lowest(rest)] & free);
    if (degree === 0) live ^= rest & -rest;
    else if (degree < fewest) {
      v = lowest(rest);
      fewest = degree;
    }
  }
  let found = Math.max(best, size);
  const room = size + (sizeOf(live) >> 1);
  // Some largest matching meets any given vertex that has a neighbour.
  for (let rest = v < 0 ? 0 : rows[v] & live; rest !== 0 && room > found; rest &= rest - 1) {
    found = growMatching(rows, live ^ (1 << v) ^ (rest & -rest), size + 1, found);
  }
  return found;
}

const taken = new Int32Array(WORD);

/** True if giving each edge in turn its first free colour takes no more than these. False says nothing. */
export function coloursEdgesGreedily(rows: Int32Array, order: number, colours: number): boolean {
  const palette = colours >= WORD ? -1 : ~(-1 << colours);
  for (let v = 0; v < order; v++) taken[v] = 0;
  let waiting = order === WORD ? -1 : ~(-1 << order);
  while (waiting !== 0) {
    // The vertices of greatest degree have the fewest colours to spare.
    let v = lowest(waiting);
    for (let rest = waiting; rest !== 0; rest &= rest - 1)
      if (sizeOf(rows[lowest(rest)]) > sizeOf(rows[v])) v = lowest(rest);
    waiting ^= 1 << v;
    for (let rest = rows[v] & waiting; rest !== 0; rest &= rest - 1) {
      const open = palette & ~(taken[v] | taken[lowest(rest)]);
      if (open === 0) return false;
      taken[v] |= open & -open;
      taken[lowest(rest)] |= open & -open;
    }
  }
  return true;
}

const MOST_PATH_STEPS = 20_000;
let pathSteps = 0;

/** Whether a path from vertex 0 to `end` goes on through all of `left` and back to 0. */
function closesCycle(rows: Int32Array, end: number, left: number): boolean {
  if (left === 0) return (rows[end] & 1) !== 0;
  if (++pathSteps > MOST_PATH_STEPS || (rows[0] & left) === 0) return false;
  let next = rows[end] & left;
  // A neighbour of the end that is not taken now needs two other neighbours.
  for (let rest = end === 0 ? 0 : next; rest !== 0; rest &= rest - 1) {
    if (!hasSeveral(rows[lowest(rest)] & (left | 1))) next &= rest & -rest;
  }
  for (; next !== 0; next &= next - 1) if (closesCycle(rows, lowest(next), left ^ (next & -next))) return true;
  return false;
}

/** Gives nothing if a short search does not tell. Pre: the graph has three vertices or more. */
export function seemsHamiltonian(rows: Int32Array, all: number): boolean | undefined {
  pathSteps = 0;
  return closesCycle(rows, 0, all ^ 1) || (pathSteps > MOST_PATH_STEPS ? undefined : false);
}

/** Whether deleting `spare` of the vertices `open` can part some of the rest from a side that has the `rim` next to it. */
function growsToVertexCut(rows: Int32Array, rim: number, open: number, spare: number): boolean {
  if ((open & ~rim) === 0) return false;
  if (sizeOf(rim) <= spare) return true;
  const v = lowest(rim);
  const rest = open ^ (1 << v);
  return (
    growsToVertexCut(rows, (rim | rows[v]) & rest, rest, spare) ||
    (spare > 0 && growsToVertexCut(rows, rim & rest, rest, spare - 1))
  );
}

/** The first vertex outside the cut is on one side of it. */
export function hasVertexCut(rows: Int32Array, all: number, size: number): boolean {
  for (let v = 0; v <= size; v++) {
    const later = all & (-2 << v);
    if (growsToVertexCut(rows, rows[v] & later, later, size - v)) return true;
  }
  return false;
}

/** Whether the vertices `open` can be dealt to the two sides, leaving neither empty, with `spare` more edges across. */
export function growsToEdgeCut(rows: Int32Array, near: number, far: number, open: number, spare: number): boolean {
  if (spare < 0 || open === 0) return spare >= 0 && far !== 0;
  const v = lowest(open);
  const rest = open & (open - 1);
  return (
    growsToEdgeCut(rows, near, far | (1 << v), rest, spare - sizeOf(rows[v] & near)) ||
    growsToEdgeCut(rows, near | (1 << v), far, rest, spare - sizeOf(rows[v] & far))
  );
}
