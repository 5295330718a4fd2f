import type { Proof } from "./proof";
import { FIRST, GLUE, ID, SIZE, type Trail, USED } from "./trail";

/** A lemma with so few levels is kept for ever. */
const PRECIOUS = 2;
const SHARE_DROPPED = 0.75;

/**
 * Drops the clauses that the facts make true, and the worst of those that may be forgotten and have lain unused.
 * Pre: there is nothing to propagate.
 */
export function thin(trail: Trail, proof: Proof): void {
  const { store, stored, value, level } = trail;
  const isIdle = (clause: number): boolean => store[clause + GLUE] > PRECIOUS && store[clause + USED] === 0;
  const badness = (clause: number): number => 1024 * store[clause + GLUE] + Math.min(1023, store[clause + SIZE]);
  const idle: number[] = [];
  for (let clause = 0; clause < stored; clause += FIRST + store[clause + SIZE])
    if (isIdle(clause)) idle.push(badness(clause));
  const tooBad = Int32Array.from(idle).sort()[Math.floor(idle.length * (1 - SHARE_DROPPED))];
  trail.retain((clause) => {
    let isKept = !isIdle(clause) || badness(clause) < tooBad;
    for (let k = clause + FIRST, end = k + store[clause + SIZE]; isKept && k < end; k++)
      isKept = value[store[k]] <= 0 || level[store[k] >> 1] > 0;
    store[clause + USED] = 0;
    if (!isKept) proof.forget(store[clause + ID]);
    return isKept;
  });
}
