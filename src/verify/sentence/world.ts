import { type Exact, exact } from "../../formula/numbers/exact";
import type { Matrix, Pattern } from "../../formula/tree";
import { plainValue } from "../invariants/definitions";
import { type Pair, PlainGraph } from "../invariants/plain-graph";
import { point, type Span } from "./spans";
import { type Edge, edgeOf, endsOf } from "./values";

/** On no vertices, every other invariant is 0 or false. */
const ON_NO_VERTICES: Readonly<Record<string, number>> = {
  girth: Infinity,
  capacity: Infinity,
  bipartite: 1,
  forest: 1,
  regular: 1,
  planar: 1,
  chordal: 1,
};

/** The value of an invariant that has no definition here, such as a user's own; nothing for one that has. */
export type Given = (name: string, graph: PlainGraph) => Span | undefined;

/** Spends the steps of the graph that it was derived from. */
class DerivedGraph extends PlainGraph {
  constructor(
    count: number,
    edges: readonly Pair[],
    private readonly parent: PlainGraph,
  ) {
    parent.spend(20 * (count + edges.length));
    super(count, edges);
  }

  override charge(steps: number): boolean {
    return this.parent.charge(steps);
  }
}

/** The graph that a term speaks of: the certificate's, or one that `on` makes. A vertex keeps its number in a subgraph. */
export class World {
  /** What is known of the invariants, with a truth as 0 or 1. Any other is computed when it is first needed. */
  readonly invariants = new Map<string, Span>();
  readonly spectra = new Map<Matrix, readonly Exact[] | undefined>();
  readonly #place: ReadonlyMap<number, number>;
  readonly #distances = new Map<number, ReadonlyMap<number, number>>();
  #edges: readonly Edge[] | undefined;

  constructor(
    readonly plain: PlainGraph,
    private readonly given?: Given,
    readonly vertices: readonly number[] = plain.vertices,
  ) {
    this.#place = new Map(vertices.map((v, i) => [v, i]));
  }

  get edges(): readonly Edge[] {
    this.#edges ??= this.plain.edges.map(([i, j]) => edgeOf(this.vertices[i], this.vertices[j]));
    return this.#edges;
  }

  #at(v: number): number {
    return this.#place.get(v) as number;
  }

  has(v: number): boolean {
    return this.#place.has(v);
  }

  adjacent(u: number, v: number): boolean {
    return this.plain.adjacent(this.#at(u), this.#at(v));
  }

  neighbours(v: number): number[] {
    return this.plain.neighbours[this.#at(v)].map((i) => this.vertices[i]);
  }

  distance(u: number, v: number): number {
    const from = this.#distances.get(u) ?? this.plain.distances(this.#at(u));
    this.#distances.set(u, from);
    return from.get(this.#at(v)) ?? Infinity;
  }

  invariant(name: string): Span {
    const span =
      this.invariants.get(name) ??
      this.given?.(name, this.plain) ??
      point(this.vertices.length === 0 ? exact(ON_NO_VERTICES[name] ?? 0) : plainValue(name, this.plain));
    this.invariants.set(name, span);
    return span;
  }

  /** The graph on these vertices, with the pairs that `isEdge` accepts. */
  derive(vertices: readonly number[], isEdge: (u: number, v: number) => boolean): World {
    this.plain.spend(4 * vertices.length ** 2);
    const edges = vertices.flatMap((v, j) =>
      vertices.slice(0, j).flatMap((u, i): Pair[] => (isEdge(u, v) ? [[i, j]] : [])),
    );
    return new World(new DerivedGraph(vertices.length, edges, this.plain), this.given, vertices);
  }

  lineGraph(): World {
    const ends = this.edges.map(endsOf);
    return this.derive([...ends.keys()], (e, f) => ends[e].some((v) => ends[f].includes(v)));
  }

  /** Tries every one-to-one map from the pattern's vertices. */
  contains({ order, edges }: Pattern, induced: boolean): boolean {
    const { plain } = this;
    const pattern = new PlainGraph(order, edges);
    const extend = (images: readonly number[]): boolean => {
      const next = images.length;
      if (next === order) return true;
      plain.spend(plain.vertices.length * (next + 1));
      const fits = (v: number, image: number, i: number): boolean =>
        v !== image && (pattern.adjacent(i, next) ? plain.adjacent(image, v) : !(induced && plain.adjacent(image, v)));
      return plain.vertices.some((v) => images.every((image, i) => fits(v, image, i)) && extend([...images, v]));
    };
    return order <= plain.vertices.length && extend([]);
  }
}
