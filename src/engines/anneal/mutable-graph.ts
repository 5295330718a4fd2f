import { range } from "../../base/subsets";
import { firstVertices, reachOf, WORD } from "../../graph/generation/bits";
import { Graph } from "../../graph/graph";
import { Subject } from "../../graph/invariants/subject";

const UNREACHED = -1;

/** A graph that changes an edge at a time, and can go back to how it was when last kept. */
export class MutableGraph {
  /** In no particular order. Only the graph writes to them. */
  readonly neighbours: readonly number[][];
  edgeCount = 0;
  readonly #rows = new Int32Array(WORD);
  readonly #subject = new Subject();
  /** The ends of the pairs that were toggled since it was kept. */
  readonly #changes: number[] = [];
  /** For each vertex that the last search reached, the one that it came from. */
  readonly #cameFrom: Int32Array;
  readonly #distance: Int32Array;
  readonly #queue: Int32Array;

  /** Given a permutation of the vertices, it changes whole orbits of edges, so that this stays an automorphism. */
  constructor(
    readonly order: number,
    private readonly rotation?: readonly number[],
  ) {
    this.neighbours = range(order).map(() => []);
    [this.#cameFrom, this.#distance, this.#queue] = range(3).map(() => new Int32Array(order));
  }

  get isChanged(): boolean {
    return this.#changes.length > 0;
  }

  /** It lasts until the next change. */
  get subject(): Subject {
    return this.order <= WORD ? this.#subject.setRows(this.#rows, this.order) : this.#subject.setGraph(this.toGraph());
  }

  toGraph(): Graph {
    const ends: number[] = [];
    for (let v = 0; v < this.order; v++) for (const u of this.neighbours[v]) if (u < v) ends.push(u, v);
    return Graph.fromEnds(this.order, ends);
  }

  degree(v: number): number {
    return this.neighbours[v].length;
  }

  joins(u: number, v: number): boolean {
    return this.neighbours[u].includes(v);
  }

  toggle(u: number, v: number): void {
    const { rotation } = this;
    let [a, b] = [u, v];
    do {
      this.#flip(a, b);
      this.#changes.push(a, b);
      if (rotation) [a, b] = [rotation[a], rotation[b]];
    } while ((a !== u || b !== v) && (a !== v || b !== u));
  }

  keep(): void {
    this.#changes.length = 0;
  }

  undo(): void {
    while (this.isChanged) this.#flip(this.#changes.pop() as number, this.#changes.pop() as number);
  }

  /** The vertices of a shortest path, if it has at most so many edges. */
  path(from: number, to: number, longest: number): number[] | undefined {
    this.#distance.fill(UNREACHED);
    this.#search(to, longest);
    if (this.#distance[from] === UNREACHED) return undefined;
    const path = [from];
    for (let at = from; at !== to; path.push(at)) at = this.#cameFrom[at];
    return path;
  }

  /** The vertices that no path joins to v. */
  apartFrom(v: number): number[] {
    if (this.#isSmallAndConnected()) return [];
    this.#distance.fill(UNREACHED);
    this.#search(v, this.order);
    return range(this.order).filter((w) => this.#distance[w] === UNREACHED);
  }

  countComponents(): number {
    if (this.#isSmallAndConnected()) return 1;
    this.#distance.fill(UNREACHED);
    let count = 0;
    for (let v = 0; v < this.order; v++) {
      if (this.#distance[v] !== UNREACHED) continue;
      this.#search(v, this.order);
      count++;
    }
    return count;
  }

  #isSmallAndConnected(): boolean {
    return this.order <= WORD && reachOf(this.#rows, 1) === firstVertices(this.order);
  }

  #search(start: number, radius: number): void {
    const distance = this.#distance;
    const queue = this.#queue;
    distance[start] = 0;
    queue[0] = start;
    for (let next = 0, end = 1; next < end && distance[queue[next]] < radius; next++) {
      for (const w of this.neighbours[queue[next]]) {
        if (distance[w] !== UNREACHED) continue;
        distance[w] = distance[queue[next]] + 1;
        this.#cameFrom[w] = queue[next];
        queue[end++] = w;
      }
    }
  }

  #flip(u: number, v: number): void {
    this.#flipEnd(v, u);
    this.edgeCount += this.#flipEnd(u, v);
  }

  /** Returns the change in the degree of u. */
  #flipEnd(u: number, v: number): number {
    if (this.order <= WORD) this.#rows[u] ^= 1 << v;
    const list = this.neighbours[u];
    const at = list.indexOf(v);
    if (at < 0) list.push(v);
    else {
      list[at] = list[list.length - 1];
      list.pop();
    }
    return at < 0 ? 1 : -1;
  }
}
