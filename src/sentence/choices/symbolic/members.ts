import { FALSE, type Gates, TRUE, type Wire } from "../circuit/gates";
import { atMostOne, countOf } from "./arithmetic";
import { type Amount, atLeast, ladder } from "./ladder";
import { wholeNumbers } from "./tables";

/** A set that depends on the inputs: all that may be in it, in rising order, each with the wire on which it is. */
export class Members {
  #size: Amount | undefined;

  /** `sizing` gives its size, where there is a better way than to count the wires. */
  constructor(
    readonly keys: readonly number[],
    readonly wires: readonly Wire[],
    private readonly sizing?: () => Amount,
  ) {}

  static certain(keys: readonly number[]): Members {
    return new Members(
      keys,
      keys.map(() => TRUE),
    );
  }

  /** Leaves out those that cannot be in it. */
  static of(keys: readonly number[], wires: readonly Wire[]): Members {
    if (!wires.includes(FALSE)) return new Members(keys, wires);
    return new Members(
      keys.filter((_, i) => wires[i] !== FALSE),
      wires.filter((wire) => wire !== FALSE),
    );
  }

  sizeIn(gates: Gates): Amount {
    this.#size ??= this.sizing?.() ?? countOf(gates, this.wires);
    return this.#size;
  }

  get isCertain(): boolean {
    return this.wires.every((wire) => wire === TRUE);
  }

  /** Gives −1 for what cannot be in it. */
  placeOf(key: number): number {
    const { keys } = this;
    for (let low = 0, high = keys.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (keys[middle] === key) return middle;
      if (keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return -1;
  }

  wireOf(key: number): Wire {
    const place = this.placeOf(key);
    return place < 0 ? FALSE : this.wires[place];
  }

  /** The same candidates, with other wires. */
  map(wireOf: (wire: Wire, key: number) => Wire): Members {
    return Members.of(
      this.keys,
      this.wires.map((wire, i) => wireOf(wire, this.keys[i])),
    );
  }
}

/** The set of some terms, each of which is given as the set of which it is the one member. */
export class Image extends Members {
  constructor(
    gates: Gates,
    set: Members,
    readonly terms: readonly Members[],
  ) {
    super(set.keys, set.wires, () => sizeOfImage(gates, set, terms));
  }
}

/** It has as many members as terms exactly if no two terms are equal. A solver makes far more of that than of a count. */
function sizeOfImage(gates: Gates, set: Members, terms: readonly Members[]): Amount {
  const values = wholeNumbers(Math.min(1, terms.length), Math.min(terms.length, set.keys.length));
  const waysTo = (key: number): Wire[] => terms.map((term) => term.wireOf(key));
  const areDistinct = (): Wire => gates.all(set.keys.map((key) => atMostOne(gates, waysTo(key))));
  const reaches = (k: number): Wire =>
    gates.and(atLeast(set.sizeIn(gates), k), k === terms.length ? areDistinct() : TRUE);
  return ladder(gates, values, { reaches: (place) => reaches(values[place]) });
}

export const NOTHING = new Members([], []);

/** A vertex or an edge. If it depends on the inputs, it is the set of which it is the one member. */
export type Point = number | Members;

export const asSet = (point: Point): Members => (typeof point === "number" ? new Members([point], [TRUE]) : point);

export function unionOf(gates: Gates, sets: readonly Members[]): Members {
  if (sets.length === 1) return sets[0];
  const ways = new Map<number, Wire[]>();
  for (const { keys, wires } of sets)
    keys.forEach((key, i) => {
      if (!ways.get(key)?.push(wires[i])) ways.set(key, [wires[i]]);
    });
  const keys = [...ways.keys()].sort((a, b) => a - b);
  const union = Members.of(
    keys,
    keys.map((key) => gates.any(ways.get(key) as Wire[])),
  );
  const isImage = sets.every((set): set is Image => set instanceof Image);
  return isImage
    ? new Image(
        gates,
        union,
        sets.flatMap(({ terms }) => terms),
      )
    : union;
}

export function contains(gates: Gates, set: Members, point: Point): Wire {
  if (typeof point === "number") return set.wireOf(point);
  let found = FALSE;
  for (let i = 0; i < point.keys.length; i++) {
    const isMember = set.wireOf(point.keys[i]);
    if (isMember !== FALSE) found = gates.or(found, gates.and(point.wires[i], isMember));
  }
  return found;
}

export function areSameSets(gates: Gates, a: Members, b: Members): Wire {
  return gates.all([...new Set([...a.keys, ...b.keys])].map((key) => gates.equal(a.wireOf(key), b.wireOf(key))));
}
