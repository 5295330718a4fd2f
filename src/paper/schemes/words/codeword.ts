// A number c below R = 2^r is stored as the R − 1 bits ⟨z, c⟩ mod 2, for z = 1, …, R − 1. One quantum probe reads it.

import type { Bit } from "../stored-set";
import type { Memory } from "../structure/memory";

/** ⟨z, c⟩ mod 2. */
export function codeBit(value: number, z: number): Bit {
  let parity = 0;
  for (let common = value & z; common !== 0; common &= common - 1) parity ^= 1;
  return parity as Bit;
}

export function writeWord(memory: Memory, start: number, values: number, value: number): void {
  for (let z = 1; z < values; z++) memory.set(start + z - 1, codeBit(value, z));
}

/** The least power of two above `most`: the values of a word that must hold 0…most. */
export function valuesFor(most: number): number {
  let values = 1;
  while (values <= most) values *= 2;
  return values;
}

export const isPowerOfTwo = (values: number): boolean => valuesFor(values - 1) === values;
