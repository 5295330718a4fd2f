import type { Watcher } from "../claim/own/calls";
import { graphOfRows } from "../graph/generate";
import { WORD } from "../graph/generation/bits";
import type { Graph } from "../graph/graph";

/**
 * Where a unit is at, as four integers that another thread can watch: if the worker hangs or dies, they name the case.
 * TICK moves when the same position is evaluated again, and while a long case gets on.
 */
export const [GROUP, LAYER, INDEX, TICK] = [0, 1, 2, 3];
/** In GROUP: no code of the spec's is running, so there is nothing to time. */
export const IDLE = -1;
/** In LAYER: the group as a whole is being looked at. */
export const WHOLE_GROUP = -1;

/** After those four: the order and the bit rows of the small graph that a user's invariant is at work on, or 0. */
const [ORDER, ROWS] = [4, 5];

export function newHeartbeat(): Int32Array {
  const heartbeat = new Int32Array(new SharedArrayBuffer(4 * (ROWS + WORD)));
  heartbeat[GROUP] = IDLE;
  return heartbeat;
}

/** Makes each call of a user's invariant a case that is timed, in an engine that otherwise runs no code of theirs. */
export function timingIn(heartbeat: Int32Array): Watcher {
  const done = (): void => {
    [heartbeat[GROUP], heartbeat[ORDER]] = [IDLE, 0];
  };
  return ({ vertexCount, ends }) => {
    if (heartbeat[GROUP] !== IDLE) return undefined;
    heartbeat.fill(0, ORDER);
    if (vertexCount <= WORD) {
      heartbeat[ORDER] = vertexCount;
      for (let i = 0; i < ends.length; i++) heartbeat[ROWS + ends[i]] |= 1 << ends[i ^ 1];
    }
    heartbeat[TICK]++;
    heartbeat[GROUP] = 0;
    return done;
  };
}

export const graphIn = (heartbeat: Int32Array): Graph | undefined =>
  heartbeat[ORDER] > 0 ? graphOfRows(heartbeat.slice(ROWS), heartbeat[ORDER]) : undefined;
