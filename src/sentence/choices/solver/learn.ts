import { withRoom } from "./grow";
import { LITERALS, NONE, SIZE, type Trail } from "./trail";

const [UNSEEN, SEEN, NEEDED] = [0, 1, 2];
const DEEPEST = 32;

// One conflict is analysed at a time, so all solvers share these.
let marks: Int32Array = new Int32Array(64);
let learnt: Int32Array = new Int32Array(64);
let marked: Int32Array = new Int32Array(64);
let markedCount = 0;
let levelSeenAt: Int32Array = new Int32Array(64);
let conflicts = 0;

function mark(variable: number, as: number): void {
  marks[variable] = as;
  marked[markedCount++] = variable;
}

/** Whether the variable's value follows from those of the learnt clause. */
function isImplied(trail: Trail, variable: number, depth: number): boolean {
  const { arena, levels } = trail;
  const reason = trail.reasons[variable];
  if (reason === NONE || depth > DEEPEST || levelSeenAt[levels[variable]] !== conflicts) return false;
  for (let at = reason + LITERALS, end = at + arena[reason + SIZE]; at < end; at++) {
    const other = arena[at] >> 1;
    if (other === variable || levels[other] === 0 || marks[other] === SEEN) continue;
    if (marks[other] === UNSEEN) mark(other, isImplied(trail, other, depth + 1) ? SEEN : NEEDED);
    if (marks[other] === NEEDED) return false;
  }
  return true;
}

/** Resolves back to the first unique implication point, which goes first in `learnt`. Gives the size. */
function resolve(trail: Trail, conflict: number): number {
  const { arena, levels, literals, level } = trail;
  let size = 1;
  let open = 0;
  let place = trail.length;
  for (let clause = conflict; ; clause = trail.reasons[literals[place] >> 1]) {
    for (let at = clause + LITERALS, end = at + arena[clause + SIZE]; at < end; at++) {
      const variable = arena[at] >> 1;
      if (marks[variable] !== UNSEEN || levels[variable] === 0) continue;
      mark(variable, SEEN);
      if (levels[variable] === level) open++;
      else learnt[size++] = arena[at];
    }
    do place--;
    while (marks[literals[place] >> 1] === UNSEEN);
    if (--open === 0) break;
  }
  learnt[0] = literals[place] ^ 1;
  return size;
}

/** Moves the variables of the conflict to the front of the queue, in the order that they had. */
function bump({ queue }: Trail): void {
  const { stamp } = queue;
  for (let gap = 13; gap > 0; gap = (gap / 3) | 0) {
    for (let i = gap; i < markedCount; i++) {
      const variable = marked[i];
      let at = i;
      for (; at >= gap && stamp[marked[at - gap]] > stamp[variable]; at -= gap) marked[at] = marked[at - gap];
      marked[at] = variable;
    }
  }
  for (let i = 0; i < markedCount; i++) queue.moveToFront(marked[i]);
}

/** Learns a clause from a conflict, backtracks to where it is a unit, and assigns that. */
export function learnFrom(trail: Trail, conflict: number): void {
  const room = trail.variables + 2;
  if (room > marks.length)
    [marks, learnt, marked, levelSeenAt] = [marks, learnt, marked, levelSeenAt].map((each) => withRoom(each, room));
  const { levels } = trail;
  const resolved = resolve(trail, conflict);
  bump(trail);

  conflicts = (conflicts + 1) | 0;
  let glue = 1;
  for (let i = 1; i < resolved; i++) {
    if (levelSeenAt[levels[learnt[i] >> 1]] !== conflicts) glue++;
    levelSeenAt[levels[learnt[i] >> 1]] = conflicts;
  }
  let size = 1;
  for (let i = 1; i < resolved; i++) {
    const literal = learnt[i];
    if (isImplied(trail, literal >> 1, 0)) continue;
    const isLatest = size > 1 && levels[literal >> 1] > levels[learnt[1] >> 1];
    learnt[size++] = isLatest ? learnt[1] : literal;
    if (isLatest) learnt[1] = literal;
  }
  while (markedCount > 0) marks[marked[--markedCount]] = UNSEEN;

  trail.backtrack(size === 1 ? 0 : levels[learnt[1] >> 1]);
  trail.assign(learnt[0], size === 1 ? NONE : trail.store(learnt, size, glue));
}
