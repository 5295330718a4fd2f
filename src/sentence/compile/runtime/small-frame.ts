import { copyRows, firstVertices, lowest, sizeOf, WORD } from "../../../graph/generation/bits";
import { Subject } from "../../../graph/invariants/subject";
import { SmallDistances } from "../../../graph/small-distances";
import { EdgeRows } from "./sets";

/** The graph that compiled code speaks of, if it has at most 32 vertices. It is loaded again for each graph. */
export class SmallFrame {
  readonly #own = new Subject();
  subject = this.#own;
  order = 0;
  vertices = 0;
  /** Counts the graphs. What is cached for one graph bears this number. */
  epoch = 0;
  #serial = 0;
  readonly rows = new Int32Array(WORD);
  readonly degrees = new Int32Array(WORD);
  readonly edges = new EdgeRows(this, this.rows);
  readonly #places = new Int32Array(WORD);
  readonly distances = new SmallDistances();
  #isMeasured = false;
  readonly #incident = new Int32Array(WORD);

  enter(subject: Subject): void {
    if (subject.changed !== -1 && subject === this.subject && subject.serial === this.#serial + 1)
      this.#update(subject);
    else this.#load(subject);
    this.#serial = subject.serial;
    this.#isMeasured = false;
    this.epoch++;
  }

  /** Pre: it holds the subject's graph before this one. */
  #update({ rows, changed }: Subject): void {
    let ends = 0;
    for (let rest = changed; rest !== 0; rest &= rest - 1) {
      const v = lowest(rest);
      const degree = sizeOf(rows[v]);
      ends += degree - this.degrees[v];
      this.rows[v] = rows[v];
      this.degrees[v] = degree;
    }
    this.edges.size += ends >> 1;
  }

  #load(subject: Subject): void {
    const { rows, order } = subject;
    let ends = 0;
    for (let v = 0; v < order; v++) {
      const degree = sizeOf(rows[v]);
      this.rows[v] = rows[v];
      this.degrees[v] = degree;
      ends += degree;
    }
    this.edges.size = ends >> 1;
    this.subject = subject;
    this.order = order;
    this.vertices = firstVertices(order);
  }

  complement(outer: SmallFrame): void {
    copyRows(outer.rows, outer.order, true, this.rows);
    this.#enterOwn(outer.order);
  }

  span(outer: SmallFrame, edges: EdgeRows): void {
    copyRows(edges.rows, outer.order, false, this.rows);
    this.#enterOwn(outer.order);
  }

  induce(outer: SmallFrame, set: number): void {
    const { rows } = this;
    const places = this.#places;
    let order = 0;
    for (let v = 0; v < outer.order; v++) places[v] = (set & (1 << v)) === 0 ? -1 : order++;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const v = lowest(rest);
      let row = 0;
      for (let near = outer.rows[v] & set; near !== 0; near &= near - 1) row |= 1 << places[lowest(near)];
      rows[places[v]] = row;
    }
    this.#enterOwn(order);
  }

  /** After `induce`: where a vertex of the outer graph went, or −1. */
  placeOf(v: number): number {
    return this.#places[v];
  }

  /** Pre: the outer graph has at most 32 edges. */
  lineGraph({ rows, order }: SmallFrame): void {
    const incident = this.#incident;
    let count = 0;
    for (let v = 0; v < order; v++) {
      incident[v] = 0;
      for (let rest = rows[v] & firstVertices(v); rest !== 0; rest &= rest - 1) {
        incident[v] |= 1 << count;
        incident[lowest(rest)] |= 1 << count++;
      }
    }
    count = 0;
    for (let v = 0; v < order; v++) {
      for (let rest = rows[v] & firstVertices(v); rest !== 0; rest &= rest - 1)
        this.rows[count++] = incident[v] ^ incident[lowest(rest)];
    }
    this.#enterOwn(count);
  }

  /** Fills `distances`, once for each graph. */
  measure(): void {
    if (!this.#isMeasured) this.distances.find(this.rows, this.order);
    this.#isMeasured = true;
  }

  #enterOwn(order: number): void {
    this.enter(this.#own.setRows(this.rows, order));
  }
}
