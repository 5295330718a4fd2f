// What the claims about words share: the check of a scheme on a small universe, in the simulator.

import { type Log, subsets } from "../../src";
import { type Layout, Memory, Oracle, range } from "../../src/paper";

export const BEYOND_XOR = "thm:result2, strengthened by probes that read a word";

export interface Sizes {
  readonly universe: number;
  readonly maxSize: number;
  readonly bits: number;
  readonly probes: number;
}

/** A memory of exactly this many bits. */
class Bounded extends Memory {
  constructor(readonly bits: number) {
    super(new Uint8Array(Math.ceil(bits / 8)));
  }

  override get(address: number): 0 | 1 {
    if (address < this.bits) return super.get(address);
    throw new Error(`the scheme uses bit ${address}, but is said to have only ${this.bits}`);
  }
}

export function setsOf({ universe, maxSize }: Pick<Sizes, "universe" | "maxSize">): number[][] {
  return range(maxSize + 1).flatMap((size) => [...subsets(universe, size)]);
}

/** The set is written within the stated bits, and every query is right within the stated probes. */
export function stores(layout: Pick<Layout, "write" | "answer">, sizes: Sizes, set: readonly number[]): boolean {
  const memory = new Bounded(sizes.bits);
  return (
    layout.write(memory, set) &&
    range(sizes.universe).every((x) => {
      const oracle = new Oracle(memory);
      return layout.answer(oracle, x) === set.includes(x) && oracle.probes <= sizes.probes;
    })
  );
}

export function storesAll(layout: Pick<Layout, "write" | "answer">, sizes: Sizes, log: Log): boolean {
  return setsOf(sizes).every((set) => {
    log.count("sets");
    return stores(layout, sizes, set);
  });
}
