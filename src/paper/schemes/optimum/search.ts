// Chooses the queries one at a time, among all functions of depth 2. With r still to choose, it prunes by three facts.
// Counting: a cell whose set may take j more elements needs a memory for each set of at most j of the r.
// Rank: on a cell with j ≥ 1, the r queries and the constant 1 are linearly independent over GF(2), since each query has
// a memory to itself and one memory has none.
// Symmetry: once a query has led nowhere, so do its images under every renaming and negation of bits that keeps the
// chosen queries.

import { Undecided } from "../../../base/errors";
import { range } from "../../../base/subsets";
import { sizeOf } from "../../../graph/generation/bits";
import { type Shape, setsUpTo } from "../probes/sets";
import type { Tree } from "../probes/tree";
import { Queries } from "./queries";
import { Rank } from "./rank";
import { Stabiliser } from "./symmetry";

/** A truth table has 2^bits entries, and one step of the search at this size can already take a second. */
export const MOST_BITS = 12;
const WORK_BETWEEN_LOOKS = 1e7;

/**
 * The state once some queries are chosen. Each set of at most n of them has a cell: the memories on which exactly
 * those say yes. The queries are a scheme if no cell is empty.
 */
interface Level {
  /** For each cell, how many more elements its set may take. */
  readonly room: readonly number[];
  readonly cells: Int32Array;
  readonly sizes: Int32Array;
  /** The queries that may still join, and how many memories each would leave to the sets that lack it. */
  readonly candidates: Int32Array;
  readonly leaves: Int32Array;
  count: number;
}

/**
 * Tries every family of queries, one query at a time. It prunes by three facts, with r queries still to choose:
 * - Counting. A cell with room for j needs a memory for each set of at most j of the r.
 * - Rank. On a cell with room for one, the r and the constant 1 are linearly independent.
 * - Symmetry. If no scheme has the chosen queries and q, none has them and an image of q under what keeps them.
 */
class Search {
  /** The families that were tried, the empty one among them. */
  steps = 1;
  readonly chosen: number[] = [];
  readonly #levels: Level[] = [];
  readonly #rank: Rank;
  /** By r, then by j + 1: the number of sets of at most j of r elements. */
  readonly #sets: number[][];
  #work = 0;

  constructor(
    private readonly queries: Queries,
    private readonly shape: Shape,
    private readonly deadline: number,
  ) {
    const { universe, maxSize } = shape;
    this.#rank = new Rank(queries, universe + 1);
    this.#sets = range(universe).map((r) => range(maxSize + 2, -1).map((j) => Number(setsUpTo(r, j))));
  }

  run(): boolean {
    const { queries } = this;
    const first = this.#level(0);
    first.cells.set(queries.allMemories());
    first.sizes[0] = 2 ** queries.bits;
    this.#sift(0, Int32Array.from(range(queries.count)), queries.count);
    return this.#extend(0, Stabiliser.ofNothing(queries));
  }

  #extend(depth: number, symmetries: Stabiliser): boolean {
    const level = this.#level(depth);
    const { candidates, leaves } = level;
    const missing = this.shape.universe - depth;
    while (level.count >= missing && this.#hasRank(level, missing)) {
      // The query that leaves least is refuted soonest, and then the others go on without it.
      let best = 0;
      for (let i = 1; i < level.count; i++) if (leaves[i] < leaves[best]) best = i;
      const query = candidates[best];
      candidates[best] = candidates[--level.count];
      leaves[best] = leaves[level.count];
      this.chosen[depth] = query;
      this.steps++;
      if (missing === 1) return true;

      this.#split(depth, query);
      if (this.#sift(depth + 1, candidates, level.count) && this.#extend(depth + 1, symmetries.keeping(query)))
        return true;
      if (!symmetries.isTrivial) drop(level, symmetries.orbit(query));
    }
    return false;
  }

  #hasRank({ room, cells, candidates, count }: Level, missing: number): boolean {
    const { words } = this.queries;
    return room.every((j, cell) => j !== 1 || this.#rank.reaches(missing + 1, cells, cell * words, candidates, count));
  }

  /** Fills the next level's cells: first the sets without the query, then those with it. */
  #split(depth: number, query: number): void {
    const { words, yes } = this.queries;
    const { room, cells } = this.#level(depth);
    const next = this.#level(depth + 1);
    let target = 0;
    for (let negation = -1; negation <= 0; negation++) {
      for (let cell = 0; cell < room.length; cell++) {
        if (negation === 0 && room[cell] === 0) continue;
        let size = 0;
        for (let w = 0; w < words; w++) {
          const word = cells[cell * words + w] & (yes[query * words + w] ^ negation);
          next.cells[target * words + w] = word;
          size += sizeOf(word);
        }
        next.sizes[target++] = size;
      }
    }
  }

  /** Gives a level those of the queries that pass the counting. Returns whether they are enough. */
  #sift(depth: number, from: Int32Array, count: number): boolean {
    const { words, yes } = this.queries;
    const level = this.#level(depth);
    const { room, cells, sizes, candidates, leaves } = level;
    const missing = this.shape.universe - depth;
    const sets = this.#sets[missing - 1];
    this.#spend(count * cells.length);
    let kept = 0;
    sifting: for (let i = 0; i < count && kept + count - i >= missing; i++) {
      const table = from[i] * words;
      let left = 0;
      for (let cell = 0, at = 0; cell < room.length; cell++, at += words) {
        const j = room[cell];
        if (j === 0) {
          let w = 0;
          while (w < words && (cells[at + w] & ~yes[table + w]) === 0) w++;
          if (w === words) continue sifting;
        } else {
          let taken = 0;
          for (let w = 0; w < words; w++) taken += sizeOf(cells[at + w] & yes[table + w]);
          if (taken < sets[j] || sizes[cell] - taken < sets[j + 1]) continue sifting;
          left += sizes[cell] - taken;
        }
      }
      candidates[kept] = from[i];
      leaves[kept++] = left;
    }
    level.count = kept;
    return kept >= missing;
  }

  #level(depth: number): Level {
    if (depth === this.#levels.length) {
      const { words, count } = this.queries;
      const last = this.#levels[depth - 1]?.room;
      const room = last ? [...last, ...last.filter((j) => j > 0).map((j) => j - 1)] : [this.shape.maxSize];
      const [cells, sizes, candidates, leaves] = [room.length * words, room.length, count, count].map(
        (length) => new Int32Array(length),
      );
      this.#levels.push({ room, cells, sizes, candidates, leaves, count: 0 });
    }
    return this.#levels[depth];
  }

  #spend(work: number): void {
    this.#work += work;
    if (this.#work < WORK_BETWEEN_LOOKS) return;
    this.#work = 0;
    if (Date.now() > this.deadline) throw new Undecided("time ran out");
  }
}

function drop(level: Level, queries: ReadonlySet<number>): void {
  const { candidates, leaves, count } = level;
  level.count = 0;
  for (let i = 0; i < count; i++) {
    if (queries.has(candidates[i])) continue;
    candidates[level.count] = candidates[i];
    leaves[level.count++] = leaves[i];
  }
}

/**
 * Pre: 1 ≤ maxSize ≤ universe, and bits ≤ MOST_BITS.
 * Post: the trees of a scheme with two classical probes, or null if there is none. Throws Undecided after `deadline`.
 */
export function searchScheme(shape: Shape, deadline = Infinity): { trees: Tree[] | null; steps: number } {
  const queries = new Queries(shape.bits);
  const search = new Search(queries, shape, deadline);
  return { trees: search.run() ? search.chosen.map((query) => queries.tree(query)) : null, steps: search.steps };
}
