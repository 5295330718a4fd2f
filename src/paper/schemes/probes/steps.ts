import { counted } from "../../../base/text";
import type { Step } from "../../../claim/divisible";
import type { CheckedScheme } from "./scheme";
import { type Shape, setCount, setsOfSize } from "./sets";

/** The sets of one size, from place `from` up to but not including `to`, in lexicographic order. */
export interface SetRange {
  readonly size: number;
  readonly from: number;
  readonly to: number;
}

const SETS_PER_PIECE = 10_000;
const MOST_PIECES = 4096;
/** With more sets than this a run takes hours, so a hunt goes with each long step. */
const TOO_MANY_SETS = 1e9;
/** A long step has one hunt for every so many sets, which take several times as long as it does. */
const SETS_PER_HUNT = 500_000;
/** For sets that no run could get through. */
const LAST_HUNTS: Step = { pieces: 0, hunts: 128, covers: "", method: "where the sets are too many, only a hunt" };

/** The smallest sizes share the first step, while they fit in one piece. Each size after them has its own. */
function firstSizes({ universe, maxSize }: Shape): number {
  let [sizes, sets] = [0, 0];
  while (sizes <= maxSize) {
    sets += Number(setsOfSize(universe, sizes));
    if (sets > SETS_PER_PIECE) break;
    sizes++;
  }
  return sizes;
}

export function stepsOf(shape: Shape & Pick<CheckedScheme, "sets">): Step[] {
  if (shape.sets)
    return [
      {
        pieces: 1,
        covers: `the ${counted(shape.sets.length, "listed set")}`,
        method: "only the sets that the scheme lists",
      },
    ];
  const count = setCount(shape);
  const steps: Step[] = [];
  for (let size = firstSizes(shape) - 1; size <= shape.maxSize; size++) {
    const sets = Number(setsOfSize(shape.universe, size));
    const isLong = count > TOO_MANY_SETS && sets > SETS_PER_HUNT;
    if (isLong && count === Infinity) return [...steps, LAST_HUNTS];
    const pieces = Math.ceil(sets / SETS_PER_PIECE);
    const hunts = isLong ? { hunts: Math.min(Math.ceil(sets / SETS_PER_HUNT), MOST_PIECES) } : {};
    const covers = size === 0 ? "the empty set" : `the sets of at most ${counted(size, "element")}`;
    steps.push({ pieces: Math.min(pieces, MOST_PIECES), covers, ...hunts });
  }
  return steps;
}

export function rangesUpTo(universe: number, maxSize: number): SetRange[] {
  return Array.from({ length: maxSize + 1 }, (_, size) => ({ size, from: 0, to: Number(setsOfSize(universe, size)) }));
}

/** The sets of piece `index` of a step. All the pieces of all the steps hold each set once, in order. */
export function rangesOf(shape: Shape, step: number, index: number): SetRange[] {
  const size = firstSizes(shape) - 1 + step;
  if (step === 0) return rangesUpTo(shape.universe, size);
  const pieces = BigInt(stepsOf(shape)[step].pieces);
  const [from, to] = [index, index + 1].map((i) => Number((setsOfSize(shape.universe, size) * BigInt(i)) / pieces));
  return [{ size, from, to }];
}
