import { copyRows, firstVertices, WORD } from "../bits";
import type { RowTest } from "../class";
import type { Cursor } from "../cursor";
import type { Branches, Layout } from "./layout";

/**
 * The trees of some layouts whose ranks lie in a range. Mostly the next tree differs only in the last branch, and there
 * only in the last few vertices, so a tree costs constant time on average.
 */
export class TreeCursor implements Cursor {
  readonly rows = new Int32Array(WORD);
  /** Each vertex but the first has an earlier one as its parent. */
  readonly parents = new Uint8Array(WORD);
  sameParent = false;
  changed = 0;
  private readonly picks = new Int32Array(WORD);
  private readonly prefix = new Int32Array(WORD);
  private at = 0;
  /** The rank at which the current layout begins. */
  private base = 0;
  /** The trees that follow by changing only the last branch. */
  private inRun = 0;
  private last = 0;
  private lastStart = 0;
  private lastBranches!: Branches;

  /** Precondition: the layouts have `order` vertices, which is at least 2. The test is hereditary. */
  constructor(
    private readonly layouts: readonly Layout[],
    private readonly order: number,
    private readonly test: RowTest | undefined,
    /** Of the first tree after the current run. */
    private rank: number,
    private readonly end: number,
  ) {
    this.rows.fill(1, 1, order)[0] = firstVertices(order) ^ 1;
  }

  next(): boolean {
    const { test, order } = this;
    let unchanged = order;
    this.changed = 0;
    do {
      if (this.inRun > 0) {
        const { lastBranches, lastStart } = this;
        const pick = ++this.picks[this.last];
        const from = lastBranches.firstChange[pick];
        this.inRun--;
        this.hang(lastBranches, pick, lastStart, from);
        unchanged = Math.min(unchanged, lastStart + from);
      } else if (this.enterRun()) unchanged = 0;
      else return false;
    } while (test !== undefined && !test(this.rows, order));
    this.sameParent = unchanged === order - 1;
    return true;
  }

  countRest(): number {
    let count = 0;
    if (this.test !== undefined) while (this.next()) count++;
    else [count, this.inRun, this.rank] = [this.inRun + Math.max(0, this.end - this.rank), 0, this.end];
    return count;
  }

  /** Moves to the next tree whose branches before the last pass the test. */
  private enterRun(): boolean {
    const { picks } = this;
    for (let moved = this.last; this.rank < this.end; ) {
      const from = this.advance(moved);
      const layout = this.layouts[this.at];
      moved = this.hangFrom(layout, from);
      if (moved === this.last) {
        this.inRun = Math.min(this.lastBranches.count - picks[moved], this.end - this.rank) - 1;
        this.rank += this.inRun + 1;
        return true;
      }
      this.rank = this.base + layout.rankAfter(moved, picks);
      moved++;
    }
    return false;
  }

  /** Sets the picks to those of the rank, and returns the first place that changes. It comes before `spent`. */
  private advance(spent: number): number {
    const { picks, layouts } = this;
    let layout = layouts[this.at];
    for (let place = spent - 1; place >= 0; place--) {
      if (++picks[place] === layout.places[place].count) continue;
      for (let later = place + 1; later <= this.last; later++) picks[later] = layout.firstPick(later, picks);
      return place;
    }
    for (; this.rank >= this.base + layout.count; layout = layouts[++this.at]) this.base += layout.count;
    layout.unrank(this.rank - this.base, picks);
    this.last = layout.places.length - 1;
    this.lastStart = layout.starts[this.last];
    this.lastBranches = layout.places[this.last];
    return 0;
  }

  /** Hangs the branches from a place on. It returns the last place, or the first at which the test fails. */
  private hangFrom({ places, starts }: Layout, from: number): number {
    const { test, prefix } = this;
    for (let place = from; ; place++) {
      if (starts[place] > 0) this.setParent(starts[place], 0);
      this.hang(places[place], this.picks[place], starts[place], 1);
      if (place === this.last) return place;
      if (test === undefined) continue;
      copyRows(this.rows, starts[place + 1], false, prefix);
      if (!test(prefix, starts[place + 1])) return place;
    }
  }

  private hang({ size, parents }: Branches, pick: number, start: number, from: number): void {
    const offset = pick * size;
    for (let v = from; v < size; v++) this.setParent(start + v, start + parents[offset + v]);
  }

  private setParent(v: number, parent: number): void {
    const { rows, parents } = this;
    const old = parents[v];
    rows[old] ^= 1 << v;
    rows[parent] ^= 1 << v;
    rows[v] ^= (1 << old) ^ (1 << parent);
    parents[v] = parent;
    this.changed |= (1 << v) | (1 << old) | (1 << parent);
  }
}
