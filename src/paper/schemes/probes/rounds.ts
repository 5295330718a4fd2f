import { counted } from "../../../base/text";
import type { Round } from "../../../claim/divisible";
import type { CheckedScheme } from "./scheme";
import { type Shape, setsOfSize } from "./sets";

/** The sets of one size, from place `from` up to but not including `to`, in lexicographic order. */
export interface Slice {
  readonly size: number;
  readonly from: number;
  readonly to: number;
}

const SETS_PER_PIECE = 10_000;
const MOST_PIECES = 4096;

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
  if (shape.sets) return [{ pieces: 1, covers: `the ${counted(shape.sets.length, "listed set")}` }];
  const rounds: Round[] = [];
  for (let size = firstSizes(shape) - 1; size <= shape.maxSize; size++) {
    const pieces = Math.ceil(Number(setsOfSize(shape.universe, size)) / SETS_PER_PIECE);
    const covers = size === 0 ? "the empty set" : `the sets of at most ${counted(size, "element")}`;
    rounds.push({ pieces: Math.min(pieces, MOST_PIECES), covers });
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
