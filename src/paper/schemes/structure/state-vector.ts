import { Fault } from "../../../base/errors";
import type { Bit } from "../stored-set";

/**
 * A state of the address register, exact and sparse: |addresses[k]⟩ has the amplitude weights[k] / √2^hadamards, and
 * every other address has none. So its size does not depend on that of the memory.
 */
export class StateVector {
  readonly addresses: readonly number[];
  readonly #weights: number[];
  #hadamards = 0;

  /** The first of these states, in the space that they span. Pre: they differ, and their number is a power of two. */
  constructor(...addresses: number[]) {
    this.addresses = addresses;
    this.#weights = addresses.map(() => 0);
    this.#weights[0] = 1;
  }

  /** A Hadamard gate on each bit of k. With two addresses, |i⟩ ↦ (|i⟩ + |j⟩)/√2 and |j⟩ ↦ (|i⟩ − |j⟩)/√2. */
  hadamard(): void {
    const weights = this.#weights;
    for (let bit = 1; bit < weights.length; bit *= 2) {
      for (let k = bit; k < weights.length; k = (k + 1) | bit) {
        const sum = weights[k - bit] + weights[k];
        weights[k] = weights[k - bit] - weights[k];
        weights[k - bit] = sum;
      }
      this.#hadamards++;
    }
  }

  /** The phase oracle: |i⟩ ↦ (−1)^b_i |i⟩. */
  phase(b: { get(address: number): Bit }): void {
    const weights = this.#weights;
    for (let k = 0; k < weights.length; k++) if (b.get(this.addresses[k]) === 1) weights[k] = 0 - weights[k];
  }

  amplitude(address: number): number {
    return (this.#weights[this.addresses.indexOf(address)] ?? 0) / Math.sqrt(2 ** this.#hadamards);
  }

  /** The k for which a measurement gives addresses[k] with probability exactly 1, if there is one. */
  certain(): number | undefined {
    const weights = this.#weights;
    let k = 0;
    while (weights[k] === 0) k++;
    return weights[k] * weights[k] === 2 ** this.#hadamards ? k : undefined;
  }

  /** The address that a measurement gives. Pre: it is certain. */
  measure(): number {
    const k = this.certain();
    if (k === undefined) throw new Fault("the outcome of a quantum probe is not certain");
    return this.addresses[k];
  }
}
