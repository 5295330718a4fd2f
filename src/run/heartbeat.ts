/**
 * Where a unit is at, as four integers that another thread can watch: if the worker hangs or dies, they name the case.
 * TICK moves when the same position is evaluated again, and while a long case gets on.
 */
export const [GROUP, LAYER, INDEX, TICK] = [0, 1, 2, 3];
/** In GROUP: no code of the spec's is running, so there is nothing to time. */
export const IDLE = -1;
/** In LAYER: the group as a whole is being looked at. */
export const WHOLE_GROUP = -1;

export function newHeartbeat(): Int32Array {
  const heartbeat = new Int32Array(new SharedArrayBuffer(16));
  heartbeat[GROUP] = IDLE;
  return heartbeat;
}
