/** The rooted trees of one size that may hang from a vertex, each numbered so that parents come before children. */
export interface Branches {
  readonly size: number;
  readonly count: number;
  /** Vertex v of tree t has the parent `parents[t * size + v]`. The root's entry means nothing. */
  readonly parents: Uint8Array;
  /** The first vertex whose parent differs from that in the tree before. */
  readonly firstChange: Uint8Array;
}

/** The multisets of so many members from so many kinds. */
function multisets(kinds: number, members: number): number {
  let count = 1;
  for (let i = 1; i <= members; i++) count = (count * (kinds + i - 1)) / i;
  return count;
}

/**
 * The trees whose branches have given sizes. A tree is a pick for each place, and picks never fall within a run of
 * equal sizes, so no tree comes twice. Trees are ranked in the lexicographic order of their picks.
 */
export class Layout {
  /** The first vertex of each place, and then the number of vertices. */
  readonly starts: readonly number[];
  readonly count: number;
  /** For each place: the places from it to the end of its run, and the ways to fill those after that. */
  private readonly run: number[] = [];
  private readonly later: number[] = [];

  /** The branches hang from vertex 0. That is a vertex of its own if there is a hub, and else the first one's root. */
  constructor(
    readonly places: readonly Branches[],
    hasHub: boolean,
  ) {
    const starts = [Number(hasHub)];
    for (const [i, { size }] of places.entries()) starts.push(starts[i] + size);
    this.starts = starts;
    for (let i = places.length - 1; i >= 0; i--) {
      const goesOn = places[i] === places[i + 1];
      this.run[i] = goesOn ? this.run[i + 1] + 1 : 1;
      this.later[i] = goesOn ? this.later[i + 1] : this.waysFrom(i + 1, 0);
    }
    this.count = this.waysFrom(0, 0);
  }

  /** The ways to fill a place with this pick or a later one, and all places after it. */
  waysFrom(place: number, pick: number): number {
    if (place === this.places.length) return 1;
    return multisets(this.places[place].count - pick, this.run[place]) * this.later[place];
  }

  /** The first pick that a place may have, after those before it. */
  firstPick(place: number, picks: Int32Array): number {
    return place > 0 && this.places[place] === this.places[place - 1] ? picks[place - 1] : 0;
  }

  /** Writes the picks of the tree with this rank. */
  unrank(rank: number, picks: Int32Array): void {
    let left = rank;
    for (const [place, { count }] of this.places.entries()) {
      let [pick, beyond] = [this.firstPick(place, picks), count];
      const all = this.waysFrom(place, pick);
      while (beyond - pick > 1) {
        const middle = (pick + beyond) >> 1;
        if (all - this.waysFrom(place, middle) <= left) pick = middle;
        else beyond = middle;
      }
      picks[place] = pick;
      left -= all - this.waysFrom(place, pick);
    }
  }

  /** The rank of the first tree that differs from the picks at this place or before it. */
  rankAfter(place: number, picks: Int32Array): number {
    let rank = 0;
    for (let i = 0; i <= place; i++) {
      rank += this.waysFrom(i, this.firstPick(i, picks)) - this.waysFrom(i, picks[i] + Number(i === place));
    }
    return rank;
  }
}

/**
 * The ways to hang at most `most` branches, with `total` vertices in all, from a hub. The largest comes last, where picks
 * change fastest. `bySize[s - 1]` are the branches of size s.
 */
export function layoutsOf(bySize: readonly Branches[], total: number, most: number): Layout[] {
  const layouts: Layout[] = [];
  const extend = (places: readonly Branches[], left: number, largest: number): void => {
    if (left === 0) layouts.push(new Layout(places, true));
    for (let size = Math.min(left, largest); size > 0 && size * (most - places.length) >= left; size--) {
      if (bySize[size - 1].count > 0) extend([bySize[size - 1], ...places], left - size, size);
    }
  };
  extend([], total, bySize.length);
  return layouts;
}
