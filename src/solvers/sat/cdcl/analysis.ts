import { enlarged } from "./literals";
import type { Order } from "./order";
import { FIRST, ID, NONE, SIZE, type Trail, USED } from "./trail";

// What is known of a variable during one analysis.
const MET = 1;
const IMPLIED = 2;
const NEEDED = 3;
const HINTED = 4;
const MOST_DEPTH = 200;

/** Turns a conflict into a lemma: the first cut with one literal of the last level, less what its other literals imply. */
export class Analysis {
  /** The first literal is that of the last level, and the second is of the latest level among the rest. */
  lemma: number[] = [];
  /** The numbers of the clauses that lead from the lemma's negation to the conflict, in order. */
  hints: number[] = [];
  /** How many levels the lemma has. */
  glue = 0;
  private mark = new Int8Array(0);
  private readonly marked: number[] = [];
  /** By level: the last analysis whose lemma had a literal of it. */
  private stamp = new Int32Array(0);
  private analyses = 0;

  constructor(
    private readonly trail: Trail,
    private readonly order: Order,
  ) {}

  /** Pre: the clause is false, and has a literal of the last level, which is not 0. */
  run(conflict: number): void {
    const { level, decisions } = this.trail;
    if (this.mark.length < level.length) this.mark = enlarged(this.mark, level.length);
    if (this.stamp.length <= decisions.length) this.stamp = enlarged(this.stamp, 2 * decisions.length);
    const { mark, marked, stamp } = this;
    const resolved: number[] = [];
    const cut = this.cut(conflict, resolved);
    const now = ++this.analyses;
    this.glue = 0;
    for (let i = 0; i < cut.length; i++) {
      if (stamp[level[cut[i] >> 1]] !== now) this.glue++;
      stamp[level[cut[i] >> 1]] = now;
    }
    const lemma = [cut[0]];
    const dropped: number[] = [];
    for (let i = 1; i < cut.length; i++) {
      if (this.isImplied(cut[i] >> 1, 0)) dropped.push(cut[i] >> 1);
      else if (lemma.push(cut[i]) > 2 && level[cut[i] >> 1] > level[lemma[1] >> 1]) {
        lemma[lemma.length - 1] = lemma[1];
        lemma[1] = cut[i];
      }
    }
    this.lemma = lemma;
    this.hints = [];
    for (let i = 0; i < dropped.length; i++) mark[dropped[i]] = IMPLIED;
    for (let i = 0; i < dropped.length; i++) this.hint(dropped[i]);
    for (let i = resolved.length - 1; i >= 0; i--) this.hints.push(resolved[i]);
    while (marked.length > 0) mark[marked.pop() as number] = 0;
  }

  private cut(conflict: number, resolved: number[]): number[] {
    const { store, level, reason, literals, decisions } = this.trail;
    const { mark, marked, order } = this;
    const last = decisions.length;
    const cut = [0];
    let at = this.trail.size;
    for (let clause = conflict, open = 0; ; clause = reason[literals[at] >> 1]) {
      resolved.push(store[clause + ID]);
      store[clause + USED] = 1;
      for (let k = clause + FIRST, end = k + store[clause + SIZE]; k < end; k++) {
        const variable = store[k] >> 1;
        if (mark[variable] !== 0 || level[variable] === 0) continue;
        mark[variable] = MET;
        marked.push(variable);
        order.bump(variable);
        if (level[variable] === last) open++;
        else cut.push(store[k]);
      }
      do at--;
      while (mark[literals[at] >> 1] === 0);
      if (--open === 0) break;
    }
    cut[0] = literals[at] ^ 1;
    return cut;
  }

  /** Whether the literals of the cut force this variable. */
  private isImplied(variable: number, depth: number): boolean {
    const { store, level, reason } = this.trail;
    const { mark } = this;
    const clause = reason[variable];
    if (clause === NONE || depth > MOST_DEPTH || this.stamp[level[variable]] !== this.analyses) return false;
    for (let k = clause + FIRST, end = k + store[clause + SIZE]; k < end; k++) {
      const other = store[k] >> 1;
      if (other === variable || level[other] === 0) continue;
      if (mark[other] === 0) {
        mark[other] = this.isImplied(other, depth + 1) ? IMPLIED : NEEDED;
        this.marked.push(other);
      }
      if (mark[other] === NEEDED) return false;
    }
    return true;
  }

  private hint(variable: number): void {
    const { store, reason } = this.trail;
    if (this.mark[variable] !== IMPLIED) return;
    this.mark[variable] = HINTED;
    const clause = reason[variable];
    for (let k = clause + FIRST, end = k + store[clause + SIZE]; k < end; k++)
      if (this.mark[store[k] >> 1] === IMPLIED) this.hint(store[k] >> 1);
    this.hints.push(store[clause + ID]);
  }
}
