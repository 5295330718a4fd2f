import { counted } from "../../../base/text";
import type { Round } from "../../../claim/divisible";
import type { CheckedScheme } from "./scheme";
import { type Shape, setCount, setsOfSize } from "./sets";

/** The sets of one size, from place `from` up to but not including `to`, in lexicographic order. */
export interface Slice {
  readonly size: number;
  readonly from: number;
  readonly to: number;
}

const SETS_PER_PIECE = 10_000;
const MOST_PIECES = 4096;
/** With more sets than this a run takes hours, so a hunt goes with each long round. */
const TOO_MANY_SETS = 1e9;
/** A long round has one hunt for every so many sets, which take several times as long as it does. */
const SETS_PER_HUNT = 500_000;
/** For sets that no run could get through. */
const LAST_HUNTS: Round = { pieces: 0, hunts: 128, covers: "", method: "where the sets are too many, only a hunt" };

/** The smallest sizes share the first round, while they fit in one piece. Each size after them has its own. */
function firstSizes({ universe, maxSize }: Shape): number {
  let [sizes, sets] = [0, 0];
  while (sizes <= maxSize) {
    sets += Number(setsOfSize(universe, sizes));
    if (sets > SETS_PER_PIECE) break;
    sizes++;
  }
  return sizes;
}

export function roundsOf(shape: Shape & Pick<CheckedScheme, "sets">): Round[] {
  if (shape.sets)
    return [
      {
        pieces: 1,
        covers: `the ${counted(shape.sets.length, "listed set")}`,
        method: "only the sets that the scheme lists",
      },
    ];
  const count = setCount(shape);
  const rounds: Round[] = [];
  for (let size = firstSizes(shape) - 1; size <= shape.maxSize; size++) {
    const sets = Number(setsOfSize(shape.universe, size));
    const isLong = count > TOO_MANY_SETS && sets > SETS_PER_HUNT;
    if (isLong && count === Infinity) return [...rounds, LAST_HUNTS];
    const pieces = Math.ceil(sets / SETS_PER_PIECE);
    const hunts = isLong ? { hunts: Math.min(Math.ceil(sets / SETS_PER_HUNT), MOST_PIECES) } : {};
    const covers = size === 0 ? "the empty set" : `the sets of at most ${counted(size, "element")}`;
    rounds.push({ pieces: Math.min(pieces, MOST_PIECES), covers, ...hunts });
  }
  return rounds;
}

export function slicesUpTo(universe: number, maxSize: number): Slice[] {
  return Array.from({ length: maxSize + 1 }, (_, size) => ({ size, from: 0, to: Number(setsOfSize(universe, size)) }));
}

/** The sets of piece `index` of a round. All the pieces of all the rounds hold each set once, in order. */
export function slicesOf(shape: Shape, round: number, index: number): Slice[] {
  const size = firstSizes(shape) - 1 + round;
  if (round === 0) return slicesUpTo(shape.universe, size);
  const pieces = BigInt(roundsOf(shape)[round].pieces);
  const [from, to] = [index, index + 1].map((i) => Number((setsOfSize(shape.universe, size) * BigInt(i)) / pieces));
  return [{ size, from, to }];
}
