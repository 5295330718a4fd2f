import { Undecided } from "../../base/errors";

export type Pair = readonly [number, number];

/** A graph for the plain definitions. They count their steps on it, so that they can give up. */
export class PlainGraph {
  readonly vertices: readonly number[];
  readonly neighbours: readonly (readonly number[])[];
  #adjacent: readonly ReadonlySet<number>[] | undefined;

  constructor(
    count: number,
    readonly edges: readonly Pair[],
    public stepsLeft: number = Infinity,
  ) {
    this.vertices = [...Array(count).keys()];
    const neighbours = this.vertices.map((): number[] => []);
    for (const [u, v] of edges) {
      neighbours[u].push(v);
      neighbours[v].push(u);
    }
    this.neighbours = neighbours;
  }

  adjacent(u: number, v: number): boolean {
    // Made late, since on a large graph they take more room than all else.
    this.#adjacent ??= this.neighbours.map((list) => new Set(list));
    return this.#adjacent[u].has(v);
  }

  /** Whether there were steps enough. */
  charge(steps: number): boolean {
    this.stepsLeft -= steps;
    return this.stepsLeft >= 0;
  }

  spend(steps: number): void {
    if (!this.charge(steps)) throw new Undecided("the graph is too large for the plain definition");
  }

  /** The vertices that can be reached from `root` along the steps allowed, nearest first, with their distances. */
  distances(root: number, mayStep: (from: number, to: number) => boolean = () => true): Map<number, number> {
    const distance = new Map([[root, 0]]);
    for (const [v, steps] of distance) {
      this.spend(8 + this.neighbours[v].length);
      for (const w of this.neighbours[v]) if (!distance.has(w) && mayStep(v, w)) distance.set(w, steps + 1);
    }
    return distance;
  }

  /** The components, each with its distances from its first vertex. */
  components(): Map<number, number>[] {
    const seen = new Set<number>();
    return this.vertices.flatMap((root) => {
      if (seen.has(root)) return [];
      const component = this.distances(root);
      for (const v of component.keys()) seen.add(v);
      return [component];
    });
  }

  edgesAmong(vertices: readonly number[]): number {
    const inside = new Set(vertices);
    this.spend(this.edges.length + 4 * vertices.length);
    return this.edges.filter(([u, v]) => inside.has(u) && inside.has(v)).length;
  }
}
