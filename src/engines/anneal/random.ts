import { DRAWS, drawing } from "../../graph/families/random";

/** Random choices that depend on a label alone. */
export class SeededRandom {
  readonly #draw: () => number;

  constructor(label: string) {
    this.#draw = drawing(label);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return this.#draw() / DRAWS;
  }

  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  /** Pre: the list is not empty. */
  among<T>(values: readonly T[]): T {
    return values[this.below(values.length)];
  }
}
