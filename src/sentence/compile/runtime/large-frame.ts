import { Undecided } from "../../../base/errors";
import { range } from "../../../base/subsets";
import { grouped } from "../../../base/text";
import { Graph } from "../../../graph/graph";
import { Subject } from "../../../graph/invariants/subject";
import { fillDistances } from "../../../graph/metric";
import { Members } from "./sets";

/** The edge between u < v is `STRIDE·u + v`. */
export const STRIDE = 2 ** 26;

const MOST_EDGES = 10_000_000;
const MOST_DISTANCES_KEPT = 2 ** 25;

export const edgeOf = (u: number, v: number): number => Math.min(u, v) * STRIDE + Math.max(u, v);
export const endsOf = (edge: number): [number, number] => [Math.floor(edge / STRIDE), edge % STRIDE];

function expectRoom(name: string, edges: number): void {
  if (edges > MOST_EDGES) throw new Undecided(`the ${name} would have more than ${grouped(MOST_EDGES)} edges`);
}

interface Outer {
  readonly subject: Subject;
}

/** What `SmallFrame` is, for a graph of any size. It allocates freely. */
export class LargeFrame {
  readonly #own = new Subject();
  subject = this.#own;
  order = 0;
  epoch = 0;
  #places = new Map<number, number>();
  #vertices: Members | undefined;
  #edges: Members | undefined;
  #neighbours: Members[] = [];
  readonly #distances = new Map<number, Int32Array>();

  enter(subject: Subject): void {
    this.subject = subject;
    this.order = subject.order;
    [this.#vertices, this.#edges, this.#neighbours] = [undefined, undefined, []];
    this.#distances.clear();
    this.epoch++;
  }

  get vertices(): Members {
    this.#vertices ??= new Members(range(this.order));
    return this.#vertices;
  }

  get edges(): Members {
    if (this.#edges) return this.#edges;
    const { ends } = this.subject.graph;
    this.#edges = new Members();
    for (let i = 0; i < ends.length; i += 2) this.#edges.add(edgeOf(ends[i], ends[i + 1]));
    return this.#edges;
  }

  neighbours(v: number): Members {
    this.#neighbours[v] ??= new Members(this.subject.graph.neighbours(v));
    return this.#neighbours[v];
  }

  complement({ subject: { graph, order } }: Outer): void {
    expectRoom("complement", (order * (order - 1)) / 2 - graph.edgeCount);
    const ends: number[] = [];
    for (let v = 0; v < order; v++) {
      const near = new Set(graph.neighbours(v));
      for (let u = 0; u < v; u++) if (!near.has(u)) ends.push(u, v);
    }
    this.#enterOwn(order, ends);
  }

  span(outer: Outer, edges: Members): void {
    this.#enterOwn(outer.subject.order, [...edges].flatMap(endsOf));
  }

  induce({ subject: { graph } }: Outer, set: Members): void {
    const ends: number[] = [];
    this.#places = new Map();
    for (const [place, v] of [...set].entries()) {
      for (const w of graph.neighbours(v)) if (this.#places.has(w)) ends.push(this.placeOf(w), place);
      this.#places.set(v, place);
    }
    this.#enterOwn(set.size, ends);
  }

  placeOf(v: number): number {
    return this.#places.get(v) ?? -1;
  }

  lineGraph({ subject: { graph, order } }: Outer): void {
    const stars = range(order).map((v) => graph.edgesAt(v));
    const count = stars.reduce((sum, { length }) => sum + (length * (length - 1)) / 2, 0);
    expectRoom("line graph", count);
    const ends: number[] = [];
    for (const star of stars) for (const e of star) for (const f of star) if (e < f) ends.push(e, f);
    this.#enterOwn(graph.edgeCount, ends);
  }

  distance(u: number, v: number): number {
    const distance = this.#distances.get(v)?.[u] ?? (this.#distances.get(u) ?? this.#search(u))[v];
    return distance < 0 ? Infinity : distance;
  }

  #search(source: number): Int32Array {
    const distances = fillDistances(this.subject.graph, source, new Int32Array(this.order));
    if (this.#distances.size * this.order > MOST_DISTANCES_KEPT) this.#distances.clear();
    this.#distances.set(source, distances);
    return distances;
  }

  #enterOwn(order: number, ends: readonly number[]): void {
    this.enter(this.#own.setGraph(Graph.fromEnds(order, ends)));
  }
}
