import type { Group, Scope } from "../../claim/scope";
import { GROUP, INDEX, LAYER, WHOLE_GROUP } from "../../run/heartbeat";
import type { Located } from "../../run/work";
import { MOST_DRAWS, relabelled } from "./labels";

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

/** The case that the heartbeat names in a group, with its rank. */
export function caseAt<T>(scope: Scope<T>, group: Group<T>, heartbeat: Int32Array, seed: number): Located {
  const at =
    heartbeat[LAYER] === WHOLE_GROUP ? { layer: 0, index: 0 } : { layer: heartbeat[LAYER], index: heartbeat[INDEX] };
  return { rank: [...group.rank, at.layer], input: scope.witness(valueAt(scope, group, at, seed)) };
}

export function locateAmong<T>(
  scope: Scope<T>,
  groups: Iterable<Group<T>>,
  heartbeat: Int32Array,
  seed: number,
): Located | undefined {
  const group = nth(groups, heartbeat[GROUP]);
  return group && caseAt(scope, group, heartbeat, seed);
}
