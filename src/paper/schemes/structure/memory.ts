import type { Bit } from "../stored-set";

export function bytesFor(bits: number): number {
  return Math.ceil(bits / 8);
}

/** A bit string, packed: the bit at address i has weight 2^(i mod 8) in byte ⌊i/8⌋. Addresses are below 2^32. */
export class Memory {
  constructor(readonly bytes: Uint8Array) {}

  get(address: number): Bit {
    return ((this.bytes[address >>> 3] >> (address & 7)) & 1) as Bit;
  }

  flip(address: number): void {
    this.bytes[address >>> 3] ^= 1 << (address & 7);
  }

  set(address: number, bit: Bit): void {
    if (this.get(address) !== bit) this.flip(address);
  }

  /** Sets the bits from `start` up to, but not including, `end`. */
  fill(start: number, end: number): void {
    let [low, high] = [start, end];
    while (low < high && low % 8 !== 0) this.set(low++, 1);
    while (low < high && high % 8 !== 0) this.set(--high, 1);
    if (low < high) this.bytes.fill(0xff, low / 8, high / 8);
  }

  /** The addresses that hold `bit`, from `start` up to `end`. It is quick where they are few. */
  *find(bit: Bit, start: number, end: number): Generator<number> {
    for (let at = this.#next(bit, start, end); at < end; at = this.#next(bit, at + 1, end)) yield at;
  }

  #next(bit: Bit, start: number, end: number): number {
    const { bytes } = this;
    const without = bit === 1 ? 0 : 0xff;
    let address = start;
    while (address < end && this.get(address) !== bit) {
      let byte = address >>> 3;
      while (8 * byte < end && bytes[byte] === without) byte++;
      address = Math.max(address + 1, 8 * byte);
    }
    return address;
  }
}
