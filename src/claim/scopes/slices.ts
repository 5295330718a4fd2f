import { type GraphClass, type SlicingName, sliceCount, slicingName } from "../../graph/generate";

/** The slices of some classes, one class after another, as the units of one stage. */
export class Slices {
  readonly #counts: readonly number[];
  readonly classes: readonly GraphClass[];

  /** No generator that is newer than `slicing` is used. */
  constructor(classes: readonly GraphClass[], slicing?: SlicingName) {
    this.classes = classes.map((each) => ({ ...each, slicing }));
    this.#counts = this.classes.map((each) => sliceCount(each));
  }

  /** A stage with no class still has a unit, which finds nothing. */
  get units(): number {
    return Math.max(
      1,
      this.#counts.reduce((sum, count) => sum + count, 0),
    );
  }

  get slicing(): SlicingName {
    return slicingName(...this.classes);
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
