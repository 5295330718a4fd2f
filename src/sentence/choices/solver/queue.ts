import { withRoom } from "./grow";

/** Stamps are kept in 32 bits, which a long search would outrun. */
const MOST_STAMP = 2 ** 30;

/** The order of decisions: variables that took part in recent conflicts come first (Ryan's move-to-front). */
export class Queue {
  /** Later in the queue is lower. */
  stamp: Int32Array = new Int32Array(64);
  #next: Int32Array = new Int32Array(64);
  #previous: Int32Array = new Int32Array(64);
  #first = 0;
  #last = 0;
  /** Every variable before this one has a value. */
  #search = 0;
  #highest = 0;
  #lowest = 0;

  constructor(private readonly mostStamp = MOST_STAMP) {}

  clear(): void {
    this.#first = this.#last = this.#search = this.#highest = this.#lowest = 0;
  }

  append(variable: number): void {
    if (variable >= this.stamp.length) {
      this.stamp = withRoom(this.stamp, variable + 1);
      this.#next = withRoom(this.#next, variable + 1);
      this.#previous = withRoom(this.#previous, variable + 1);
    }
    this.stamp[variable] = --this.#lowest;
    this.#next[variable] = 0;
    this.#previous[variable] = this.#last;
    if (this.#last === 0) this.#first = variable;
    else this.#next[this.#last] = variable;
    this.#last = variable;
    if (this.#search === 0) this.#search = variable;
  }

  /** If the variable has no value, call `release` next. */
  moveToFront(variable: number): void {
    if (this.#highest === this.mostStamp) this.#renumber();
    this.stamp[variable] = ++this.#highest;
    if (variable === this.#first) return;
    const next = this.#next;
    const previous = this.#previous;
    if (this.#search === variable) this.#search = previous[variable];
    next[previous[variable]] = next[variable];
    if (variable === this.#last) this.#last = previous[variable];
    else previous[next[variable]] = previous[variable];
    previous[variable] = 0;
    next[variable] = this.#first;
    previous[this.#first] = variable;
    this.#first = variable;
  }

  /** Call it when a variable loses its value. */
  release(variable: number): void {
    if (this.#search === 0 || this.stamp[variable] > this.stamp[this.#search]) this.#search = variable;
  }

  /** The first variable with no value, or 0. `values` is indexed by twice the variable. */
  firstFree(values: Int32Array): number {
    let variable = this.#search;
    while (variable !== 0 && values[2 * variable] !== 0) variable = this.#next[variable];
    this.#search = variable;
    return variable;
  }

  #renumber(): void {
    this.#highest = this.#lowest = 0;
    for (let variable = this.#first; variable !== 0; variable = this.#next[variable])
      this.stamp[variable] = --this.#lowest;
  }
}
