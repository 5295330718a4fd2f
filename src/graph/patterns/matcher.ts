import { range } from "../../base/subsets";
import { firstVertices, sizeOf, WORD } from "../generation/bits";
import { type Edge, Graph } from "../graph";
import type { Subject } from "../invariants/subject";
import { isBipartite } from "../properties";
import { type Plan, planFrom } from "./plan";
import { extendsInGraph, extendsInRows } from "./search";

/** Up to this many vertices, a fruitless search costs less than to ask whether the graph is bipartite. */
const FEW = 14;

/** Looks for one pattern in graph after graph, as a subgraph or as an induced one. */
export class PatternMatcher {
  private readonly pattern: Graph;
  private readonly hasOddCycle: boolean;
  private readonly image: Int32Array;
  /** One from each orbit of the pattern's vertices. */
  private plans: readonly Plan[] | undefined;
  /** The edges from each vertex to earlier ones, as last seen. Graphs from the generator mostly begin alike. */
  private readonly seen = new Int32Array(WORD);
  /** There is no copy among so many of those vertices; with the next there is one, if `hasCopyNext`. */
  private clear = 0;
  private hasCopyNext = false;

  /** Pre: the pattern has a vertex. */
  constructor(
    private readonly order: number,
    edges: readonly Edge[],
    private readonly induced: boolean,
  ) {
    this.pattern = Graph.fromEnds(order, edges.flat());
    this.hasOddCycle = !isBipartite(this.pattern);
    this.image = new Int32Array(order);
  }

  isIn(subject: Subject): boolean {
    if (subject.order < this.order) return false;
    if (this.order > 4 && subject.order > FEW && this.hasOddCycle && isBipartite(subject.graph)) return false;
    return subject.isSmall ? this.isInRows(subject.rows, subject.order) : this.isInGraph(subject.graph);
  }

  /** Some copies, at least one if there is any. Each lists the images of the pattern's vertices. */
  copiesIn(rows: Int32Array, order: number): number[][] {
    return range(order).flatMap((last) => {
      const plan = this.planEndingAt(rows, last);
      const copy: number[] = [];
      for (const [at, { vertex }] of plan?.entries() ?? []) copy[vertex] = this.image[at];
      return plan ? [copy] : [];
    });
  }

  private isInRows(rows: Int32Array, order: number): boolean {
    const { seen, clear } = this;
    let v = 0;
    while (v < order && v < clear && seen[v] === (rows[v] & firstVertices(v))) v++;
    if (v === order) return false;
    if (v === clear && this.hasCopyNext && seen[v] === (rows[v] & firstVertices(v))) return true;
    for (; v < order; v++) {
      seen[v] = rows[v] & firstVertices(v);
      if (this.planEndingAt(rows, v) !== undefined) break;
    }
    this.clear = v;
    this.hasCopyNext = v < order;
    return this.hasCopyNext;
  }

  /** The plan by which a copy is found whose last vertex is this one. */
  private planEndingAt(rows: Int32Array, last: number): Plan | undefined {
    if (last + 1 < this.order) return undefined;
    const plans = this.plans ?? this.findPlans();
    const before = firstVertices(last);
    const degree = sizeOf(rows[last] & before);
    this.image[0] = last;
    for (let i = 0; i < plans.length; i++) {
      if (plans[i][0].degree <= degree && extendsInRows(plans[i], this.image, 1, rows, before)) return plans[i];
    }
    return undefined;
  }

  /** A vertex that is in no copy is left out of the later searches. Those of high degree go first, as they cost most. */
  private isInGraph(graph: Graph): boolean {
    const plans = this.plans ?? this.findPlans();
    const used = new Uint8Array(graph.vertexCount);
    return range(graph.vertexCount)
      .sort((u, v) => graph.degree(v) - graph.degree(u))
      .some((v) => plans.some((plan) => this.startsAt(plan, graph, v, used)));
  }

  /** It leaves v marked as used. */
  private startsAt(plan: Plan, graph: Graph, v: number, used: Uint8Array): boolean {
    [this.image[0], used[v]] = [v, 1];
    return plan[0].degree <= graph.degree(v) && extendsInGraph(plan, this.image, 1, graph, used);
  }

  private findPlans(): readonly Plan[] {
    const { pattern, order } = this;
    const roots: Plan[] = [];
    for (const v of range(order)) {
      const isCovered = (plan: Plan): boolean =>
        plan[0].degree === pattern.degree(v) && this.startsAt(plan, pattern, v, new Uint8Array(order));
      if (!roots.some(isCovered)) roots.push(planFrom(pattern, v, true));
    }
    this.plans = roots.map(([{ vertex }]) => planFrom(pattern, vertex, this.induced));
    return this.plans;
  }
}
