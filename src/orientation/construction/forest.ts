import type { Graph } from "../../graph/graph";
import type { Walk } from "./walk";

export const NONE = -1;
export const UNMARKED = 0;
export const GREEN = 1;
export const RED = 2;

/**
 * The coloured BFS of `alg:BFS`, on what is left of a graph. An edge counts as deleted once it has a head, so the
 * paper's "orient, then delete" is one step. One object serves any number of colourings of its graph.
 */
export class Forest {
  readonly graph: Graph;
  /** GREEN or RED, by edge. */
  readonly colour: number[];
  /** UNMARKED, GREEN or RED, by vertex. A vertex that the induction has deleted keeps its mark. */
  readonly mark: number[];
  /** The tree edge that leads to a marked vertex; NONE at a root. */
  readonly parent: number[];
  /** The first `size` entries are V′, in the order of the visit. */
  readonly queue: number[];
  size = 0;
  /** The head of each edge; NONE while it has none. */
  heads: number[] = [];
  green: readonly number[] = [];
  readonly #noHeads: readonly number[];

  constructor(graph: Graph) {
    this.graph = graph;
    this.colour = new Array<number>(graph.edgeCount).fill(RED);
    this.mark = new Array<number>(graph.vertexCount).fill(UNMARKED);
    this.parent = new Array<number>(graph.vertexCount).fill(NONE);
    this.queue = new Array<number>(graph.vertexCount).fill(0);
    this.#noHeads = new Array<number>(graph.edgeCount).fill(NONE);
  }

  /** Starts again on the whole graph with these green edges. `heads` is a new array, so the old one may be kept. */
  reset(green: readonly number[]): this {
    const { colour, mark } = this;
    for (let e = 0; e < colour.length; e++) colour[e] = RED;
    for (let i = 0; i < green.length; i++) colour[green[i]] = GREEN;
    for (let v = 0; v < mark.length; v++) mark[v] = UNMARKED;
    this.green = green;
    this.heads = this.#noHeads.slice();
    this.size = 0;
    return this;
  }

  /** Pre: the root is unmarked. Post: V′ is the tree that BFS visits from it. Returns as `#grow` does. */
  growFromRoot(root: number): number {
    this.size = 0;
    this.#visit(root, NONE, GREEN);
    return this.#grow();
  }

  /** Pre: the cycle is unmarked. Post: it is directed, hence deleted, and V′ is the forest rooted at its vertices. */
  growFromCycle(cycle: Walk): number {
    this.direct(cycle, cycle.edges.length);
    this.size = 0;
    for (let i = 0; i < cycle.edges.length; i++) this.#visit(cycle.vertices[i], NONE, GREEN);
    return this.#grow();
  }

  /** Takes back the last search. */
  unmark(): void {
    for (let i = 0; i < this.size; i++) this.mark[this.queue[i]] = UNMARKED;
    this.size = 0;
  }

  /** Points the edges of a walk at its vertex number `sink`: 0 runs it backwards, its length forwards. */
  direct({ vertices, edges }: Walk, sink: number): void {
    for (let i = 0; i < edges.length; i++) this.heads[edges[i]] = vertices[i < sink ? i + 1 : i];
  }

  /**
   * Pre: the last search met no blocking edge. Post: every edge at V′ points into V′, safely: a tree edge away from
   * its root, and any other edge, which is red and has a RED end, at such an end.
   */
  orient(): void {
    const { start, edge } = this.graph.incidence;
    const { queue, size, mark, parent, heads } = this;
    for (let i = 0; i < size; i++) {
      const v = queue[i];
      if (parent[v] !== NONE) heads[parent[v]] = v;
      if (mark[v] !== RED) continue;
      // This also takes the tree edges to v's children, which come later in the queue and take them back.
      for (let slot = start[v]; slot < start[v + 1]; slot++) if (heads[edge[slot]] === NONE) heads[edge[slot]] = v;
    }
  }

  /**
   * Pre: e is a non-tree edge between marked vertices. Returns the walk down the forest to one end of e, across, and
   * up again: a cycle through their least common ancestor if they share a tree, or else a path from root to root.
   */
  walkThrough(e: number): Walk {
    const down = this.#ancestors(this.graph.ends[2 * e]);
    const up = this.#ancestors(this.graph.ends[2 * e + 1]);
    while (down.length > 1 && up.length > 1 && down[down.length - 2] === up[up.length - 2]) {
      down.pop();
      up.pop();
    }
    const vertices = down.reverse();
    const edges: number[] = [];
    for (let i = 1; i < vertices.length; i++) edges.push(this.parent[vertices[i]]);
    for (let i = 0; i < up.length; i++) {
      edges.push(i === 0 ? e : this.parent[up[i - 1]]);
      vertices.push(up[i]);
    }
    return { vertices, edges };
  }

  #ancestors(first: number): number[] {
    const line = [first];
    for (let v = first; this.parent[v] !== NONE; line.push(v)) v = this.graph.otherEnd(this.parent[v], v);
    return line;
  }

  #visit(v: number, through: number, mark: number): void {
    this.mark[v] = mark;
    this.parent[v] = through;
    this.queue[this.size++] = v;
  }

  /** Runs the search to its end, and returns the first blocking edge that it met, or NONE. */
  #grow(): number {
    const { start, edge, neighbour } = this.graph.incidence;
    const { queue, mark, parent, colour, heads } = this;
    let blocking = NONE;
    for (let next = 0; next < this.size; next++) {
      const v = queue[next];
      for (let slot = start[v]; slot < start[v + 1]; slot++) {
        const e = edge[slot];
        if (mark[v] === RED && colour[e] === RED) continue;
        if (heads[e] !== NONE || e === parent[v]) continue;
        const w = neighbour[slot];
        if (mark[w] === UNMARKED) this.#visit(w, e, colour[e]);
        else if (blocking === NONE && (colour[e] === GREEN || mark[w] === GREEN)) blocking = e;
      }
    }
    return blocking;
  }
}
