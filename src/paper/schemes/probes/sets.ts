/** The sets of at most `maxSize` of the elements 0…universe−1, and the bits that are to hold each. */
export interface Shape {
  readonly universe: number;
  readonly maxSize: number;
  readonly bits: number;
}

export function setsOfSize(universe: number, size: number): bigint {
  if (size > universe) return 0n;
  let count = 1n;
  for (let i = 1; i <= size; i++) count = (count * BigInt(universe - i + 1)) / BigInt(i);
  return count;
}

export function setsUpTo(universe: number, maxSize: number): bigint {
  let [total, ofSize] = [0n, 1n];
  for (let size = 0; size <= Math.min(universe, maxSize); size++) {
    total += ofSize;
    ofSize = (ofSize * BigInt(universe - size)) / BigInt(size + 1);
  }
  return total;
}

/** The set at this place, from 0, among those of its size in lexicographic order. */
export function setAt(universe: number, size: number, place: number): number[] {
  const set: number[] = [];
  let later = setsOfSize(universe, size) - BigInt(place);
  for (let left = size; left > 0; left--) {
    // The least x such that fewer than `later` sets lie wholly above it.
    let [low, high] = [0, universe - left];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (setsOfSize(universe - 1 - middle, left) < later) high = middle;
      else low = middle + 1;
    }
    set.push(low);
    later -= setsOfSize(universe - 1 - low, left);
  }
  return set;
}

/** Pre: the set is not the last of its size. Turns it into the next, and returns how many elements stay in place. */
export function advance(set: number[], universe: number): number {
  let kept = set.length - 1;
  while (set[kept] === universe - set.length + kept) kept--;
  set[kept]++;
  for (let i = kept + 1; i < set.length; i++) set[i] = set[i - 1] + 1;
  return kept;
}

/** How many sets the shape has; Infinity if they are too many to number. */
export function setCount({ universe, maxSize }: Shape): number {
  // The sets of up to 54 elements are already too many, wherever there are larger ones.
  const count = setsUpTo(universe, Math.min(maxSize, 54));
  return count > Number.MAX_SAFE_INTEGER ? Infinity : Number(count);
}
