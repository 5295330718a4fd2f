import { range } from "../../base/subsets";
import type { Graph } from "../graph";
import { randomFrom } from "./hard/race";

const NONE = -1;

/** A proper colouring of some of the edges, which grows by Vizing's fans and Kempe's chains. */
export class Palette {
  readonly colour: number[];
  /** For each vertex, its edge of each colour. */
  readonly #at: Map<number, number>[];
  readonly #below = randomFrom(1);

  constructor(
    private readonly graph: Graph,
    private readonly colours: number,
  ) {
    this.colour = new Array<number>(graph.edgeCount).fill(NONE);
    this.#at = range(graph.vertexCount).map(() => new Map());
  }

  set(e: number, c: number): void {
    for (let end = 0; end < 2; end++) {
      const at = this.#at[this.graph.ends[2 * e + end]];
      at.delete(this.colour[e]);
      if (c !== NONE) at.set(c, e);
    }
    this.colour[e] = c;
  }

  /**
   * Colours e by a fan at its end u, recolouring others. It fails only if no two of u and the fan's vertices lack the same
   * colour, which takes the many neighbours of full degree that `easyEdges` rules out.
   */
  extend(e: number, u: number): boolean {
    const { graph } = this;
    /** For each colour, the edge of the fan whose far end lacks it. */
    const lackedBy = new Map<number, number>();
    const shift = (last: number, c: number): true => {
      for (let [f, next] = [last, c]; next !== NONE; ) {
        const old = this.colour[f];
        this.set(f, next);
        [f, next] = [lackedBy.get(old) as number, old];
      }
      return true;
    };
    const fan = [e];
    for (const f of fan) {
      const w = graph.otherEnd(f, u);
      const shared = this.#lacking(u, w);
      if (shared !== NONE) return shift(f, shared);
      for (let c = 0; c < this.colours; c++) {
        if (this.#at[w].has(c)) continue;
        const earlier = lackedBy.get(c);
        if (earlier !== undefined) {
          const free = this.#lacking(u, u);
          const chosen = this.#chain(u, c, free).end === graph.otherEnd(earlier, u) ? f : earlier;
          this.#swap(graph.otherEnd(chosen, u), free, c);
          return shift(chosen, free);
        }
        lackedBy.set(c, f);
        fan.push(this.#at[u].get(c) as number);
      }
    }
    return false;
  }

  /** Swaps a random chain at an end of e, or moves the gap to a neighbouring edge. Returns the edge with no colour. */
  shake(e: number): number {
    const u = this.graph.ends[2 * e + this.#below(2)];
    const free = this.#lacking(u, u, this.#below(this.colours));
    const other = this.#below(this.colours);
    if (other !== free && this.#below(2) === 0) {
      this.#swap(u, other, free);
      return e;
    }
    const f = this.#at[this.graph.otherEnd(e, u)].get(free) ?? e;
    this.set(f, NONE);
    if (f !== e) this.set(e, free);
    return f;
  }

  /** A colour that both lack. The search starts where a vertex that took the colours in order has its first gap. */
  #lacking(u: number, v: number, from = Math.max(this.#at[u].size, this.#at[v].size)): number {
    for (let i = 0; i < this.colours; i++) {
      const c = (from + i) % this.colours;
      if (!this.#at[u].has(c) && !this.#at[v].has(c)) return c;
    }
    return NONE;
  }

  /** The path from v whose edges have the colours a and b in turn. Pre: v lacks b. */
  #chain(v: number, a: number, b: number): { edges: number[]; end: number } {
    const edges: number[] = [];
    let end = v;
    for (let e = this.#at[v].get(a); e !== undefined; e = this.#at[end].get(edges.length % 2 ? b : a)) {
      edges.push(e);
      end = this.graph.otherEnd(e, end);
    }
    return { edges, end };
  }

  #swap(v: number, a: number, b: number): void {
    const { edges } = this.#chain(v, a, b);
    for (const e of edges) this.set(e, NONE);
    for (const [i, e] of edges.entries()) this.set(e, i % 2 ? a : b);
  }
}
