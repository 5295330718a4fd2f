import { enlarged } from "./literals";

const DECAY = 0.95;
const TOO_LARGE = 1e100;
const ABSENT = -1;

/** The variables in a heap, with that on top which has been in the most conflicts of late (VSIDS). */
export class Order {
  private activity = new Float64Array(0);
  private heap = new Int32Array(0);
  private place = new Int32Array(0);
  private size = 0;
  private gain = 1;

  /** Pre: variables come in order. Until there are conflicts, the first ones are on top. */
  add(variable: number): void {
    if (variable >= this.place.length) {
      this.activity = enlarged(this.activity, 2 * variable);
      this.heap = enlarged(this.heap, 2 * variable);
      this.place = enlarged(this.place, 2 * variable);
    }
    this.activity[variable] = 1e-3 / variable;
    this.place[variable] = ABSENT;
    this.insert(variable);
  }

  insert(variable: number): void {
    if (this.place[variable] === ABSENT) this.rise(variable, this.size++);
  }

  bump(variable: number): void {
    this.activity[variable] += this.gain;
    if (this.place[variable] !== ABSENT) this.rise(variable, this.place[variable]);
  }

  decay(): void {
    this.gain /= DECAY;
    if (this.gain < TOO_LARGE) return;
    this.gain /= TOO_LARGE;
    for (let v = 0; v < this.activity.length; v++) this.activity[v] /= TOO_LARGE;
  }

  /** It gives 0 if there is none. */
  pop(): number {
    if (this.size === 0) return 0;
    const { activity, heap, place } = this;
    const top = heap[0];
    const size = --this.size;
    const last = heap[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= activity[last]) break;
      heap[at] = heap[child];
      place[heap[at]] = at;
      at = child;
    }
    heap[at] = last;
    place[last] = at;
    place[top] = ABSENT;
    return top;
  }

  private rise(variable: number, from: number): void {
    const { activity, heap, place } = this;
    let at = from;
    for (let parent = (at - 1) >> 1; at > 0 && activity[heap[parent]] < activity[variable]; parent = (at - 1) >> 1) {
      heap[at] = heap[parent];
      place[heap[at]] = at;
      at = parent;
    }
    heap[at] = variable;
    place[variable] = at;
  }
}
