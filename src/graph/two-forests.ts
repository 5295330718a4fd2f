import type { Edge } from "./graph";

type Side = 0 | 1;

/** The forest of each edge; or a set X of vertices that spans more than 2(|X| − 1) edges, so that there are none. */
export type ForestPartition = { readonly forestOf: readonly Side[] } | { readonly dense: readonly number[] };

/** A forest whose trees only ever merge: an exchange swaps edges within a tree. */
class Forest {
  readonly #edgesAt = new Map<number, Set<number>>();
  readonly #leader = new Map<number, number>();

  constructor(private readonly edges: readonly Edge[]) {}

  joins(e: number): boolean {
    const [u, v] = this.edges[e];
    return this.#tree(u) === this.#tree(v);
  }

  add(e: number): void {
    const [u, v] = this.edges[e];
    if (!this.joins(e)) this.#leader.set(this.#tree(u), this.#tree(v));
    for (const end of [u, v]) this.#edgesAt.set(end, (this.#edgesAt.get(end) ?? new Set<number>()).add(e));
  }

  remove(e: number): void {
    for (const end of this.edges[e]) this.#edgesAt.get(end)?.delete(e);
  }

  /** Pre: `joins(e)`. Post: the edges of the path between the ends of e. */
  path(e: number): number[] {
    const [from, to] = this.edges[e];
    const paths = new Map([[from, -1]]);
    const across = (f: number, v: number): number => this.edges[f][this.edges[f][0] === v ? 1 : 0];
    for (const v of paths.keys()) {
      if (paths.has(to)) break;
      for (const f of this.#edgesAt.get(v) ?? []) if (!paths.has(across(f, v))) paths.set(across(f, v), f);
    }
    const path: number[] = [];
    for (let v = to; v !== from; v = across(path[path.length - 1], v)) path.push(paths.get(v) as number);
    return path;
  }

  #tree(v: number): number {
    const below: number[] = [];
    let root = v;
    for (; this.#leader.has(root); root = this.#leader.get(root) as number) below.push(root);
    for (const w of below) this.#leader.set(w, root);
    return root;
  }
}

/**
 * Matroid partition. A new edge takes the place of an edge on the cycle that it would close, which moves to the other
 * forest, and so on; a shortest such chain that ends in a free place leaves both forests free of cycles. If there is no
 * chain, each forest spans the ends of the edges that were tried, and the new edge is one too many for them.
 */
export function twoForests(edges: readonly Edge[]): ForestPartition {
  const forests = [new Forest(edges), new Forest(edges)];
  const forestOf: Side[] = [];

  const augment = (displacedBy: ReadonlyMap<number, number>, last: number, free: Side): void => {
    for (let [e, side] = [last, free]; e >= 0; e = displacedBy.get(e) as number) {
      const vacated = forestOf[e];
      forests[vacated]?.remove(e);
      forests[side].add(e);
      [forestOf[e], side] = [side, vacated];
    }
  };

  for (let next = 0; next < edges.length; next++) {
    const displacedBy = new Map([[next, -1]]);
    for (const e of displacedBy.keys()) {
      const others = ([0, 1] as const).filter((side) => side !== forestOf[e]);
      const free = others.find((side) => !forests[side].joins(e));
      if (free !== undefined) {
        augment(displacedBy, e, free);
        break;
      }
      for (const side of others) for (const f of forests[side].path(e)) if (!displacedBy.has(f)) displacedBy.set(f, e);
    }
    if (forestOf.length === next) return { dense: [...new Set([...displacedBy.keys()].flatMap((e) => edges[e]))] };
  }
  return { forestOf };
}
