import { sizeOf, WORD } from "../../../graph/generation/bits";
import { Estimate } from "./estimate";

// The sets that are not one word. Each is a register: `union(a, b)` and the like write their result into it.

/** Edges among at most 32 vertices, as the rows of a graph. The edge between u < v is `32·u + v`. */
export class EdgeRows {
  size = 0;

  constructor(
    private readonly graph: { readonly order: number },
    readonly rows: Int32Array = new Int32Array(WORD),
  ) {}

  clear(): void {
    for (let v = 0; v < this.graph.order; v++) this.rows[v] = 0;
    this.size = 0;
  }

  has(edge: number): boolean {
    return (this.rows[edge >> 5] & (1 << edge)) !== 0;
  }

  add(edge: number): void {
    if (!this.has(edge)) this.size++;
    this.rows[edge >> 5] |= 1 << edge;
    this.rows[edge & 31] |= 1 << (edge >> 5);
  }

  copy(a: EdgeRows): void {
    for (let v = 0; v < this.graph.order; v++) this.rows[v] = a.rows[v];
    this.size = a.size;
  }

  union(a: EdgeRows, b: EdgeRows): void {
    this.#combine(a, b, -1, -1, -1);
  }

  intersection(a: EdgeRows, b: EdgeRows): void {
    this.#combine(a, b, 0, -1, 0);
  }

  difference(a: EdgeRows, b: EdgeRows): void {
    this.#combine(a, b, -1, 0, 0);
  }

  equals(other: EdgeRows): boolean {
    for (let v = 0; v < this.graph.order; v++) if (this.rows[v] !== other.rows[v]) return false;
    return true;
  }

  /** Each mask says whether to keep the edges of only the first, of both, and of only the second. */
  #combine(a: EdgeRows, b: EdgeRows, first: number, both: number, second: number): void {
    let ends = 0;
    for (let v = 0; v < this.graph.order; v++) {
      const x = a.rows[v];
      const y = b.rows[v];
      this.rows[v] = (x & ~y & first) | (x & y & both) | (~x & y & second);
      ends += sizeOf(this.rows[v]);
    }
    this.size = ends >> 1;
  }
}

/** Vertices or edges of a graph of any size. */
export class Members extends Set<number> {
  copy(a: Members): void {
    this.clear();
    this.union(this, a);
  }

  union(a: Members, b: Members): void {
    if (a !== this) this.copy(a);
    for (const member of b) this.add(member);
  }

  intersection(a: Members, b: Members): void {
    const [fewer, more] = a.size <= b.size ? [a, b] : [b, a];
    this.clear();
    for (const member of fewer) if (more.has(member)) this.add(member);
  }

  difference(a: Members, b: Members): void {
    this.clear();
    for (const member of a) if (!b.has(member)) this.add(member);
  }

  equals(other: Members): boolean {
    return this.size === other.size && [...this].every((member) => other.has(member));
  }
}

const LONGEST_RANGE = 2 ** 20;

/** Numbers that are certainly different. A method gives undefined where it cannot tell two numbers apart. */
export class Numbers {
  size = 0;
  readonly members: Estimate[] = [];

  clear(): void {
    this.size = 0;
  }

  has(number: Estimate): boolean | undefined {
    for (let i = 0; i < this.size; i++) {
      const order = this.members[i].compare(number);
      if (!order) return order === 0 ? true : undefined;
    }
    return false;
  }

  add(number: Estimate): true | undefined {
    const isIn = this.has(number);
    if (isIn === false) this.#next().copy(number);
    return isIn === undefined ? undefined : true;
  }

  range(lo: number, hi: number): true | undefined {
    if (hi - lo > LONGEST_RANGE) return undefined;
    this.clear();
    for (let k = lo; k <= hi; k++) this.#next().whole(k);
    return true;
  }

  copy(a: Numbers): void {
    this.clear();
    for (let i = 0; i < a.size; i++) this.#next().copy(a.members[i]);
  }

  union(a: Numbers, b: Numbers): true | undefined {
    if (a !== this) this.copy(a);
    for (let i = 0; i < b.size; i++) if (!this.add(b.members[i])) return undefined;
    return true;
  }

  intersection(a: Numbers, b: Numbers): true | undefined {
    return this.#filter(a, b, true);
  }

  difference(a: Numbers, b: Numbers): true | undefined {
    return this.#filter(a, b, false);
  }

  equals(other: Numbers): boolean | undefined {
    let same: boolean | undefined = this.size === other.size;
    for (let i = 0; same && i < this.size; i++) same = other.has(this.members[i]);
    return same;
  }

  #filter(a: Numbers, b: Numbers, wanted: boolean): true | undefined {
    this.clear();
    for (let i = 0; i < a.size; i++) {
      const isIn = b.has(a.members[i]);
      if (isIn === undefined) return undefined;
      if (isIn === wanted) this.#next().copy(a.members[i]);
    }
    return true;
  }

  #next(): Estimate {
    this.members[this.size] ??= new Estimate();
    return this.members[this.size++];
  }
}
