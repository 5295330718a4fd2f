import type { GraphClass } from "../../graph/generate";
import type { Graph } from "../../graph/graph";
import { MutableGraph } from "./mutable-graph";
import type { SeededRandom } from "./random";

/** The conditions of a class that moves keep to. The others are left to the margin. */
export type Shape = Readonly<
  Required<
    Pick<
      GraphClass,
      "vertices" | "connected" | "bipartite" | "minGirth" | "minDegree" | "maxDegree" | "minEdges" | "maxEdges"
    >
  >
>;

/** A move that leaves more parts than can be joined by so many edges is taken back. */
const MOST_REJOINED = 3;

/**
 * Random changes to a graph. None breaks a condition that deleting edges can meet: the girth, being bipartite, and the
 * upper bounds. What the graph lacks of the others is its shortfall. Under a rotation an edge brings others with it, so there
 * the upper bounds are part of the shortfall, and cycles are left to the margin.
 */
export class Moves {
  readonly working: MutableGraph;
  readonly #shape: Shape;
  readonly #random: SeededRandom;

  constructor(shape: Shape, random: SeededRandom, rotation?: readonly number[]) {
    this.working = new MutableGraph(shape.vertices, rotation);
    this.#shape = shape;
    this.#random = random;
  }

  /** Takes as many of the graph's edges as the shape allows. */
  copy({ edges }: Graph): void {
    for (const [u, v] of edges) this.#join(u, v);
    this.working.keep();
  }

  /** Sparse starts are the likeliest, since there a random graph is farthest from typical. */
  scatter(): void {
    const { minEdges, maxEdges } = this.#shape;
    const edges = minEdges + (maxEdges - minEdges) * this.#random.fraction() ** 3;
    for (let tries = 0; tries < 4 * edges && this.working.edgeCount < edges; tries++) this.#add();
    this.working.keep();
  }

  /** In ends of edges, roughly. It is 0 just if the graph has the shape. */
  shortfall(): number {
    const { working } = this;
    const { connected, minDegree, maxDegree, minEdges, maxEdges } = this.#shape;
    let ends = 2 * Math.max(0, minEdges - working.edgeCount, working.edgeCount - maxEdges);
    for (let v = 0; v < working.order; v++)
      ends += Math.max(0, minDegree - working.degree(v), working.degree(v) - maxDegree);
    return connected ? ends + 2 * (working.countComponents() - 1) : ends;
  }

  /** A move that is likely to lessen the shortfall, or to pass it to another vertex. */
  mend(): void {
    if (this.#random.below(4) === 0) this.wander();
    else this.#join(this.#poorVertex(), this.#random.below(2) === 0 ? this.#poorVertex() : this.#vertex());
  }

  /** A connected shape is joined up again afterwards, so a tree stays a tree. */
  wander(): void {
    const { connected, minDegree, maxDegree } = this.#shape;
    const move = minDegree === maxDegree ? 0 : this.#random.below(17);
    if (move < 2) this.#switch();
    else if (move < 5) this.#turn();
    else if (move < 7) this.#add();
    else if (move < 9) this.#remove();
    else if (move < 11) {
      this.#remove();
      this.#add();
    } else if (move < 13) this.#shift();
    else if (move < 14) this.#clone();
    else this.#relocate();
    if (connected && minDegree < maxDegree) this.#reconnect();
  }

  #reconnect(): void {
    for (let tries = 0; tries < MOST_REJOINED; tries++) {
      const v = this.#vertex();
      const apart = this.working.apartFrom(v);
      if (apart.length === 0) return;
      this.#join(v, this.#random.among(apart));
    }
  }

  /** Contracts a vertex into a neighbour, and uses it to subdivide an edge or as a leaf. So paths grow and shrink. */
  #relocate(): void {
    const { working } = this;
    const [a, b] = [this.#vertex(), this.#vertex()];
    const v = working.degree(a) < working.degree(b) ? a : b;
    const heir = this.#removeAt(v) ?? v;
    const others = working.neighbours[v].slice();
    while (working.degree(v) > 0) this.#removeAt(v);
    for (const w of others) this.#join(heir, w);
    const u = this.#hub() ?? heir;
    const w = this.#random.below(2) === 0 ? this.#removeAt(u) : undefined;
    this.#join(u, v);
    if (w !== undefined) this.#join(v, w);
  }

  #add(): void {
    this.#join(this.#vertex(), this.#vertex());
  }

  #remove(): void {
    this.#removeAt(this.#vertex());
  }

  /** Moves one end of an edge, half of the time to a hub. */
  #turn(): void {
    const u = this.#vertex();
    const hub = this.#random.below(2) === 0 ? this.#hub() : undefined;
    if (this.#removeAt(u) !== undefined) this.#join(u, hub ?? this.#vertex());
  }

  /** Exchanges the ends of two edges, which keeps every degree. */
  #switch(): void {
    const [u, v] = [this.#vertex(), this.#vertex()];
    const [x, y] = [this.#removeAt(u), this.#removeAt(v)];
    if (x === undefined || y === undefined) return;
    this.#join(u, v);
    this.#join(x, y);
  }

  /** Hands all or half of the neighbours of a vertex to another, mostly a near one. All is Kelmans's operation. */
  #shift(): void {
    const { working } = this;
    const v = this.#hub() ?? 0;
    let heir = this.#neighbour(v) ?? v;
    for (let steps = this.#random.below(3); steps > 0; steps--) heir = this.#neighbour(heir) ?? heir;
    const isAll = this.#random.below(2) === 0;
    for (const w of working.neighbours[v].slice()) {
      if (w === heir || !working.joins(v, w) || working.joins(heir, w) || (!isAll && this.#random.below(2) === 0))
        continue;
      working.toggle(v, w);
      this.#join(heir, w);
    }
    if (working.degree(v) === 0) this.#join(v, heir);
  }

  /** Makes one vertex a twin of another. Extremal graphs are often full of twins. */
  #clone(): void {
    const [model, v] = [this.#vertex(), this.#vertex()];
    while (this.working.degree(v) > 0) this.#removeAt(v);
    for (const w of this.working.neighbours[model].slice()) this.#join(v, w);
    if (this.#random.below(2) === 0) this.#join(v, model);
  }

  /** Adds an edge, and deletes others to make room for it. In a tree, that exchanges it for one on its cycle. */
  #join(u: number, v: number): void {
    const { working } = this;
    const { bipartite, minGirth, maxDegree, maxEdges } = this.#shape;
    if (u === v || working.joins(u, v) || maxDegree === 0 || maxEdges === 0) return;
    if (working.degree(u) === maxDegree) this.#removeAt(u);
    if (working.degree(v) === maxDegree) this.#removeAt(v);
    while (working.edgeCount >= maxEdges) this.#remove();
    for (let path = this.#shortPath(u, v, minGirth); path; path = this.#shortPath(u, v, minGirth)) {
      const at = this.#random.below(path.length - 1);
      working.toggle(path[at], path[at + 1]);
    }
    if (!bipartite || (working.path(u, v, working.order)?.length ?? 0) % 2 === 0) working.toggle(u, v);
  }

  #shortPath(u: number, v: number, girth: number): number[] | undefined {
    return girth > 3 ? this.working.path(u, v, girth - 2) : undefined;
  }

  /** Deletes an edge at v if it has one, and returns its other end. */
  #removeAt(v: number): number | undefined {
    const w = this.#neighbour(v);
    if (w !== undefined) this.working.toggle(v, w);
    return w;
  }

  #neighbour(v: number): number | undefined {
    return this.working.degree(v) > 0 ? this.#random.among(this.working.neighbours[v]) : undefined;
  }

  /** A vertex that is the likelier the higher its degree. */
  #hub(): number | undefined {
    return this.#neighbour(this.#vertex());
  }

  #vertex(): number {
    return this.#random.below(this.working.order);
  }

  /** One whose degree is too low, or else any. */
  #poorVertex(): number {
    const { working } = this;
    const first = this.#vertex();
    for (let i = 0; i < working.order; i++) {
      const v = (first + i) % working.order;
      if (working.degree(v) < this.#shape.minDegree) return v;
    }
    return first;
  }
}
