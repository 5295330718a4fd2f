import type { Bit } from "../stored-set";
import type { Memory } from "./memory";
import { StateVector } from "./state-vector";

/** In a memory with words, the cell that is always 0. */
export const ZERO_CELL = 0;

/** A classical probe reads one bit. A quantum probe is one use of the phase oracle: it gives the XOR of two, or a word. */
export interface Probe<Value extends number = number> {
  readonly kind: "classical" | "quantum";
  /** Places in the bit string, from 0. */
  readonly addresses: readonly number[];
  readonly value: Value;
}

export type Transcript = Probe[];

/** All that a query sees of the memory. */
export class Oracle {
  /** How often the memory has been consulted. */
  probes = 0;
  readonly #memory: Memory;
  readonly #transcript: Transcript | undefined;

  constructor(memory: Memory, transcript?: Transcript) {
    this.#memory = memory;
    this.#transcript = transcript;
  }

  read(address: number): Bit {
    this.probes++;
    const value = this.#memory.get(address);
    this.#transcript?.push({ kind: "classical", addresses: [address], value });
    return value;
  }

  /**
   * One query on the uniform superposition of these cells, up to the measurement. With two it is Deutsch's algorithm,
   * which ends in ±|i⟩ if the bits are equal, and in ±|j⟩ if not.
   */
  interfere(...addresses: number[]): StateVector {
    const state = new StateVector(...addresses);
    state.hadamard();
    this.probes++;
    state.phase(this.#memory);
    state.hadamard();
    return state;
  }

  /** Pre: i ≠ j. */
  xor(i: number, j: number): Bit {
    const value = this.interfere(i, j).measure() === i ? 0 : 1;
    this.#transcript?.push({ kind: "quantum", addresses: [i, j], value });
    return value;
  }

  /**
   * The algorithm of Bernstein and Vazirani, on the zero cell and the `values` − 1 cells from `start` on. If they hold
   * no codeword the outcome is not certain, and there is no value.
   */
  word(start: number, values: number): number | undefined {
    const addresses = [ZERO_CELL];
    for (let z = 1; z < values; z++) addresses.push(start + z - 1);
    const value = this.interfere(...addresses).certain();
    if (value !== undefined) this.#transcript?.push({ kind: "quantum", addresses, value });
    return value;
  }
}
