import type { Group, Scope } from "../../claim/scope";
import type { Certificate } from "../../verify/certificate";
import { MOST_DRAWS, relabelled } from "./labels";

/**
 * Where a unit is at, as four integers that another thread can watch: if the worker hangs or dies, they name the case.
 * TICK moves when the same position is evaluated again, and while a long case gets on.
 */
export const [GROUP, LAYER, INDEX, TICK] = [0, 1, 2, 3];
/** In GROUP: no code of the spec's is running, so there is nothing to time. */
export const IDLE = -1;
/** In LAYER: the group as a whole is being looked at. */
export const WHOLE_GROUP = -1;

export function newPulse(): Int32Array {
  const pulse = new Int32Array(new SharedArrayBuffer(16));
  pulse[GROUP] = IDLE;
  return pulse;
}

export function nth<T>(values: Iterable<T>, index: number): T | undefined {
  let passed = 0;
  for (const value of values) if (passed++ === index) return value;
  return undefined;
}

/** A case in its group. The indices −1, −2, … are the cases that are drawn from the layer under other labellings. */
export interface Position {
  readonly layer: number;
  readonly index: number;
}

/** The case at a position, built afresh. */
export function valueAt<T>(scope: Scope<T>, group: Group<T>, { layer, index }: Position, seed: number): T {
  if (index >= 0) return nth(group.cases(layer), index) as T;
  return relabelled(scope, group, Math.floor(~index / MOST_DRAWS), seed).draw(layer, ~index % MOST_DRAWS);
}

/** The case that the pulse names in a group, with its rank. */
export function caseAt<T>(
  scope: Scope<T>,
  group: Group<T>,
  pulse: Int32Array,
  seed: number,
): { rank: number[]; input: Certificate } {
  const at = pulse[LAYER] === WHOLE_GROUP ? { layer: 0, index: 0 } : { layer: pulse[LAYER], index: pulse[INDEX] };
  return { rank: [...group.rank, at.layer], input: scope.witness(valueAt(scope, group, at, seed)) };
}
