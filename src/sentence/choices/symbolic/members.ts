import { FALSE, type Gates, TRUE, type Wire } from "../circuit/gates";

/** A set that depends on the inputs: all that may be in it, in rising order, each with the wire on which it is. */
export class Members {
  constructor(
    readonly keys: readonly number[],
    readonly wires: readonly Wire[],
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
  return Members.of(
    keys,
    keys.map((key) => gates.any(ways.get(key) as Wire[])),
  );
}

export function contains(gates: Gates, set: Members, point: Point): Wire {
  if (typeof point === "number") return set.wireOf(point);
  let found = FALSE;
  for (let i = 0; i < point.keys.length; i++)
    found = gates.or(found, gates.and(point.wires[i], set.wireOf(point.keys[i])));
  return found;
}

export function areSameSets(gates: Gates, a: Members, b: Members): Wire {
  return gates.all([...new Set([...a.keys, ...b.keys])].map((key) => gates.equal(a.wireOf(key), b.wireOf(key))));
}
