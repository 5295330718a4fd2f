import { range } from "../../../../base/subsets";
import { type Method, PASS, randomFrom, TURN } from "../race";
import type { Sets } from "./cover";

/**
 * A local search for a cover by at most `most` sets, which never says that there is none. It swaps sets, and a target weighs more the
 * longer it is left out. Once it has a cover it tries for smaller ones, until `patience` swaps have brought none.
 */
export function* coverByWalking(targets: number, sets: Sets, most: number, patience: number): Method<number[]> {
  const holders = range(targets).map((): number[] => []);
  for (const [s, set] of sets.entries()) for (const t of set) holders[t].push(s);
  if (most < 1 || holders.some(({ length }) => length === 0)) return PASS;
  const random = randomFrom(most);
  const [times, weight] = [new Int32Array(targets), new Float64Array(targets).fill(1)];
  const lastMoved = new Float64Array(sets.length);
  const missed = new Set(range(targets));
  const chosen: number[] = [];
  let [steps, swaps] = [0, 0];
  /** Of these sets, the one whose targets that are covered `count` times weigh the most, or with sign −1 the least. */
  const pick = (among: readonly number[], count: number, sign: number, barred: number): number => {
    let [best, bestWorth] = [among[0], -Infinity];
    for (const s of among) {
      let worth = 0;
      for (const t of sets[s]) if (times[t] === count) worth += sign * weight[t];
      steps += 10 + 4 * sets[s].length;
      if (s === barred || worth < bestWorth || (worth === bestWorth && lastMoved[s] >= lastMoved[best])) continue;
      best = s;
      bestWorth = worth;
    }
    return best;
  };
  const drop = (barred: number): number => {
    const [s] = chosen.splice(chosen.indexOf(pick(chosen, 1, -1, barred)), 1);
    for (const t of sets[s]) if (--times[t] === 0) missed.add(t);
    lastMoved[s] = swaps;
    return s;
  };
  let best: number[] | undefined;
  for (let added = -1, until = Infinity; swaps < until; swaps++) {
    while (missed.size === 0) {
      [best, until] = [chosen.slice(), swaps + patience];
      if (best.length <= 1) return best;
      drop(-1);
    }
    const dropped = chosen.length >= (best ? best.length - 1 : most) ? drop(added) : -1;
    added = pick(holders[[...missed][random(missed.size)]], 0, 1, dropped);
    chosen.push(added);
    lastMoved[added] = swaps;
    for (const t of sets[added]) if (times[t]++ === 0) missed.delete(t);
    for (const t of missed) weight[t]++;
    steps += 500 + 20 * missed.size;
    if (steps < TURN) continue;
    yield steps;
    steps = 0;
  }
  return best as number[];
}
