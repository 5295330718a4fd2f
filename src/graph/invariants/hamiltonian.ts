import { range } from "../../base/subsets";
import type { Graph } from "../graph";
import { degrees } from "../properties";
import { weakSpots } from "./cuts";
import { sidesOrOddCycle } from "./distances";
import { cycleByClauses, cycleBySweep, cycleOf } from "./hard/cycle/edges";
import { refutedByObstacles } from "./hard/cycle/obstacles";
import { fading, headStart, race, randomFrom, type Spend } from "./hard/race";
import { remembered } from "./hard/remembered";
import { greedyIndependence } from "./independence";

const [OPEN, TAKEN, DROPPED] = [0, 1, 2];
const ROTATIONS_PER_VERTEX = 200;

/** Grows a path, and when it is stuck turns its tail round to get another end (Pósa). It never says that there is no cycle. */
function* byRotations(graph: Graph): Generator<number, number[]> {
  const n = graph.vertexCount;
  const place = new Int32Array(n).fill(-1);
  const path = [0];
  place[0] = 0;
  const random = randomFrom(1);
  for (let rotations = 1; ; rotations++) {
    if (rotations % (ROTATIONS_PER_VERTEX * n) === 0) yield ROTATIONS_PER_VERTEX * n * (200 + 4 * n);
    const near = graph.neighbours(path[path.length - 1]);
    if (path.length === n && near.includes(path[0])) return path;
    const fresh = near.find((w) => place[w] < 0);
    if (fresh !== undefined) {
      place[fresh] = path.push(fresh) - 1;
      continue;
    }
    const pivot = near[random(near.length)];
    // Going back along the path would change nothing, so it is the other end's turn.
    for (let i = place[pivot] === path.length - 2 ? 0 : place[pivot] + 1, j = path.length - 1; i < j; i++, j--) {
      const v = path[i];
      path[i] = path[j];
      path[j] = v;
      place[path[i]] = i;
      place[v] = j;
    }
  }
}

/** Takes or drops one edge after another, and draws the consequences at their ends. */
class CycleSearch {
  /** The state of each edge; then for each vertex its edges taken, its edges not dropped, and the far end of its path. */
  readonly #cells: Int32Array;
  readonly #trail: number[] = [];
  readonly #taken: number;
  readonly #alive: number;
  readonly #far: number;
  readonly #total: number;

  constructor(private readonly graph: Graph) {
    const { vertexCount: n, edgeCount: m } = graph;
    [this.#taken, this.#alive, this.#far, this.#total] = range(4).map((i) => m + i * n);
    this.#cells = new Int32Array(this.#total + 1);
    this.#cells.set(degrees(graph), this.#alive);
    this.#cells.set(range(n), this.#far);
  }

  run(spend: Spend): number[] | undefined {
    const { graph } = this;
    const choices: [edge: number, trail: number][] = [];
    for (let fits = this.#settle(range(graph.vertexCount)); ; ) {
      if (fits && this.#cells[this.#total] === graph.vertexCount) return this.#cycle();
      const [e, trail] = fits ? [this.#nextEdge(), this.#trail.length] : (choices.pop() ?? []);
      if (e === undefined || trail === undefined) return undefined;
      spend(2000 + 30 * (graph.vertexCount + graph.edgeCount));
      if (fits) choices.push([e, trail]);
      while (this.#trail.length > trail) this.#cells[this.#trail.pop() as number] = this.#trail.pop() as number;
      const changed: number[] = [];
      fits = this.#decide(e, fits ? TAKEN : DROPPED, changed) && this.#settle(changed);
    }
  }

  #write(cell: number, value: number): void {
    this.#trail.push(this.#cells[cell], cell);
    this.#cells[cell] = value;
  }

  /** Pre: the edge is open. */
  #decide(e: number, state: number, changed: number[]): boolean {
    const [cells, { graph }] = [this.#cells, this];
    const [u, v] = graph.edges[e];
    this.#write(e, state);
    changed.push(u, v);
    const [counts, change] = state === TAKEN ? [this.#taken, 1] : [this.#alive, -1];
    for (const end of [u, v]) this.#write(counts + end, cells[counts + end] + change);
    if (state === DROPPED) return true;
    if (cells[this.#taken + u] > 2 || cells[this.#taken + v] > 2) return false;
    const [a, b] = [cells[this.#far + u], cells[this.#far + v]];
    this.#write(this.#far + a, b);
    this.#write(this.#far + b, a);
    this.#write(this.#total, cells[this.#total] + 1);
    // The edge that would close the path too soon.
    const closing = cells[this.#total] < graph.vertexCount - 1 ? graph.edgeBetween(a, b) : undefined;
    return closing === undefined || cells[closing] !== OPEN || this.#decide(closing, DROPPED, changed);
  }

  #settle(changed: number[]): boolean {
    const [cells, { graph }] = [this.#cells, this];
    for (const v of changed) {
      const [taken, alive] = [cells[this.#taken + v], cells[this.#alive + v]];
      if (alive < 2) return false;
      if (taken === alive || (taken < 2 && alive > 2)) continue;
      for (const e of graph.edgesAt(v))
        if (cells[e] === OPEN && !this.#decide(e, taken === 2 ? DROPPED : TAKEN, changed)) return false;
    }
    const { reachesAll, cutVertex } = weakSpots(graph, (e) => cells[e] !== DROPPED);
    return reachesAll && cutVertex === undefined;
  }

  /** From the end of a path that has the fewest ways on, to the neighbour that has the fewest. */
  #nextEdge(): number {
    const [cells, { graph }] = [this.#cells, this];
    const ways = (v: number): number =>
      cells[this.#alive + v] + [1, 0, Infinity][cells[this.#taken + v]] * graph.vertexCount;
    let v = 0;
    for (let w = 1; w < graph.vertexCount; w++) if (ways(w) < ways(v)) v = w;
    const open = graph.edgesAt(v).filter((e) => cells[e] === OPEN);
    return open.reduce((e, f) => (ways(graph.otherEnd(f, v)) < ways(graph.otherEnd(e, v)) ? f : e));
  }

  #cycle(): number[] {
    const ends = this.graph.ends.filter((_, i) => this.#cells[i >> 1] === TAKEN);
    return cycleOf(this.graph.vertexCount, ends);
  }
}

/** The vertices of a cycle through them all, in order, if there is one. */
export const hamiltonianCycle: (graph: Graph) => readonly number[] | undefined = remembered((graph) => {
  const n = graph.vertexCount;
  if (n < 3) return undefined;
  const { reachesAll, cutVertex } = weakSpots(graph);
  // A cycle has no independent set of more than half its vertices.
  if (!reachesAll || cutVertex !== undefined || 2 * greedyIndependence(graph) > n) return undefined;
  const sides = sidesOrOddCycle(graph);
  if ("colours" in sides && 2 * sides.colours.filter(Boolean).length !== n) return undefined;
  const rotations = byRotations(graph);
  const quick = rotations.next();
  if (quick.done) return quick.value;
  return race(
    headStart(graph),
    (spend) => new CycleSearch(graph).run(spend),
    () => [refutedByObstacles(graph), fading(rotations), cycleBySweep(graph), cycleByClauses(graph)],
  );
});
