import { kindOf, noNumber, refuse } from "../base/arguments";
import { InputError } from "../base/errors";
import { checkGraph6, endsInGraph6, toGraph6 } from "../base/graph6";
import { numberedIn } from "./from-json";
import { type Incidence, incidenceOf } from "./incidence";
import { girthOf } from "./invariants/girth";
import { SMALL, smallGirthOf } from "./invariants/small-girth";

/** The numbers of an edge's two ends. */
export type Edge = readonly [number, number];

/** A graph with some edges green, listed by index without repeats. All other edges are red. */
export interface ColouredGraph {
  readonly graph: Graph;
  readonly green: readonly number[];
}

/** A simple undirected graph that never changes. Vertices and edges are numbered from 0. */
export class Graph {
  /** The vertices are 0 to `vertexCount` − 1. */
  readonly vertexCount: number;
  /** The edges have the indices 0 to `edgeCount` − 1. */
  readonly edgeCount: number;
  /** @internal Edge e joins `ends[2e]` and `ends[2e + 1]`. */
  readonly ends: readonly number[];
  /** @internal */
  readonly names: readonly string[] | undefined;
  #incidence: Incidence | undefined;
  #edges: readonly Edge[] | undefined;
  #girth: number | undefined;

  private constructor(vertexCount: number, ends: readonly number[], names: readonly string[] | undefined) {
    this.vertexCount = vertexCount;
    this.edgeCount = ends.length / 2;
    this.ends = ends;
    this.names = names;
  }

  /** As in `Graph.of(3, [[0, 1], [1, 2]])`. Refuses loops, repeated edges, repeated names and ends that are not vertices. */
  static of(vertexCount: number, edges: readonly Edge[], names?: readonly string[]): Graph {
    if (typeof vertexCount !== "number")
      refuse("the first argument of Graph.of()", "the number of vertices", vertexCount);
    if (typeof edges?.[Symbol.iterator] !== "function") refuse("the edges of Graph.of()", "a list of pairs", edges);
    if (names && !Array.isArray(names)) refuse("the names of Graph.of()", "a list of strings", names);
    if (!Number.isInteger(vertexCount) || vertexCount < 0) throw new InputError(`${vertexCount} is not a vertex count`);
    if (names && (names.length !== vertexCount || new Set(names).size !== vertexCount)) {
      throw new InputError(`a graph on ${vertexCount} vertices needs ${vertexCount} different names`);
    }
    const seen = new Set<number>();
    const ends: number[] = [];
    for (const edge of edges) {
      if (typeof edge !== "object" || edge?.length !== 2) refuse("each edge of Graph.of()", "a pair [u, v]", edge);
      const [u, v] = edge;
      for (const end of edge)
        if (typeof end !== "number")
          refuse("an edge's end", "a vertex's number", end, "names go in the third argument");
      if (![u, v].every((end) => Number.isInteger(end) && end >= 0 && end < vertexCount)) {
        throw new InputError(`edge ${u}–${v} has an end outside 0…${vertexCount - 1}`);
      }
      if (u === v) throw new InputError(`edge ${u}–${v} is a loop`);
      const key = Math.min(u, v) * vertexCount + Math.max(u, v);
      if (seen.has(key)) throw new InputError(`edge ${u}–${v} is listed twice`);
      seen.add(key);
      ends.push(u, v);
    }
    return new Graph(vertexCount, ends, names?.slice());
  }

  /**
   * Reads `{ vertices, edges }`, as a counterexample's `graph` has them. It keeps the names, and the order of the vertices,
   * of the edges and of each edge's ends. Green edges are read as plain ones.
   */
  static fromJson(json: unknown): Graph {
    return Graph.of(...numberedIn(json));
  }

  /** Reads one line of nauty's graph6. The edges come in order of their larger end, and then of their smaller. */
  static fromGraph6(text: string): Graph {
    if (typeof text !== "string") refuse("the argument of Graph.fromGraph6()", "a line of graph6", text);
    const line = text.trim().replace(/^>>graph6<</, "");
    if (/^(:|>>sparse6)/.test(line)) throw new InputError('this is sparse6; "bitprobe convert" turns it into graph6');
    const count = checkGraph6(line);
    return new Graph(count, endsInGraph6(line, count), undefined);
  }

  /** @internal Takes over `ends` unchecked: the caller vouches that the graph is simple. */
  static fromEnds(vertexCount: number, ends: readonly number[], names?: readonly string[]): Graph {
    return new Graph(vertexCount, ends, names);
  }

  /** @internal */
  get incidence(): Incidence {
    this.#incidence ??= incidenceOf(this.vertexCount, this.ends);
    return this.#incidence;
  }

  /** The ends of each edge, by its index. */
  get edges(): readonly Edge[] {
    // All the cases on a graph share this list, and a spec may ignore its types.
    this.#edges ??= Object.freeze(
      Array.from({ length: this.edgeCount }, (_, e): Edge => Object.freeze([this.ends[2 * e], this.ends[2 * e + 1]])),
    );
    return this.#edges;
  }

  /** The length of a shortest cycle; Infinity for a forest. */
  get girth(): number {
    this.#girth ??= this.vertexCount <= SMALL ? smallGirthOf(this.vertexCount, this.ends) : girthOf(this.incidence);
    return this.#girth;
  }

  /** The user's name for v, or its number. */
  name(v: number): string {
    this.#expectVertex("name", v);
    return this.names?.[v] ?? String(v);
  }

  /** The number of edges at v. */
  degree(v: number): number {
    this.#expectVertex("degree", v);
    const { start } = this.incidence;
    return start[v + 1] - start[v];
  }

  /** The vertices that are joined to v, in the order of `edgesAt(v)`. */
  neighbours(v: number): number[] {
    this.#expectVertex("neighbours", v);
    const { start, neighbour } = this.incidence;
    return neighbour.slice(start[v], start[v + 1]);
  }

  /** The indices of the edges at v. */
  edgesAt(v: number): number[] {
    this.#expectVertex("edgesAt", v);
    const { start, edge } = this.incidence;
    return edge.slice(start[v], start[v + 1]);
  }

  /** The end of edge e that is not v. */
  otherEnd(e: number, v: number): number {
    if (e >>> 0 === e && e < this.edgeCount) {
      if (this.ends[2 * e] === v) return this.ends[2 * e + 1];
      if (this.ends[2 * e + 1] === v) return this.ends[2 * e];
    }
    throw new InputError(
      `otherEnd() takes an edge's index and then one of its ends, not ${kindOf(e)} and ${kindOf(v)}`,
    );
  }

  /** The index of the edge that joins u and v, if there is one. */
  edgeBetween(u: number, v: number): number | undefined {
    if (!Number.isInteger(u) || !Number.isInteger(v))
      throw new InputError(`edgeBetween() takes the numbers of two vertices, not ${kindOf(u)} and ${kindOf(v)}`);
    const { start, edge, neighbour } = this.incidence;
    const from = start[u + 1] - start[u] <= start[v + 1] - start[v] ? u : v;
    const to = from === u ? v : u;
    for (let slot = start[from]; slot < start[from + 1]; slot++) if (neighbour[slot] === to) return edge[slot];
    return undefined;
  }

  /** Whether an edge joins u and v. */
  hasEdge(u: number, v: number): boolean {
    this.#expectVertex("hasEdge", u);
    this.#expectVertex("hasEdge", v);
    return this.edgeBetween(u, v) !== undefined;
  }

  /** One line of nauty's graph6. It keeps the numbers of the vertices, but neither names nor the order of the edges. */
  toGraph6(): string {
    return toGraph6(this);
  }

  /** The call of `Graph.of` that builds this very graph. No two graphs have the same, so a graph can be an object's key. */
  toString(): string {
    const names = this.names ? `, ${JSON.stringify(this.names)}` : "";
    return `Graph.of(${this.vertexCount}, ${JSON.stringify(this.edges)}${names})`;
  }

  #expectVertex(method: string, v: number): void {
    if (v >>> 0 !== v || v >= this.vertexCount)
      refuse(`the argument of ${method}()`, `a vertex's number, from 0 to ${this.vertexCount - 1}`, v);
  }
}

noNumber(Graph.prototype.degree, "graph.degree is a method, not a number; call it with a vertex");
