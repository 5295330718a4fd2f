import { type GraphClass, isSlicedAsRegular, sliceCount } from "../../graph/generate";
import type { Stage } from "../scope";

/** The slices of some classes, one class after another, as the units of one stage. */
export class Slices {
  readonly #counts: readonly number[];

  constructor(readonly classes: readonly GraphClass[]) {
    this.#counts = classes.map((each) => sliceCount(each));
  }

  /** A stage with no class still has a unit, which finds nothing. */
  get units(): number {
    return Math.max(
      1,
      this.#counts.reduce((sum, count) => sum + count, 0),
    );
  }

  stage(covers: string): Stage {
    return { units: this.units, covers, ...(this.classes.some(isSlicedAsRegular) && { slicing: "regular" }) };
  }

  at(unit: number): readonly [graphClass: GraphClass, slice: number] | undefined {
    let slice = unit;
    for (const [i, count] of this.#counts.entries()) {
      if (slice < count) return [this.classes[i], slice];
      slice -= count;
    }
    return undefined;
  }
}
