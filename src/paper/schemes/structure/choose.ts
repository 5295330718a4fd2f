import { familyGirth, familySize, isPrimePower, type Size } from "../../../graph/families";
import { visitAround } from "../search";
import { chooseWordPlan } from "./choose-words";
import { girthNeeded } from "./guarantee";
import {
  bitsOnGraph,
  isProduct,
  type KnownGraph,
  MAX_PLANNED_SET_SIZE,
  type Plan,
  type Problem,
  parseProblem,
  planOnGraph,
  planOnSides,
  vertexArrayCount,
} from "./plan";

/**
 * The plan with the fewest bits among those that are known to store every set. It builds nothing, so it also answers
 * past the limit on bits. The graphs tried are the complete bipartite ones, Wenger's, Benson's, CD(k, q), and the
 * theta graphs whose paths are just long enough.
 */
export function choosePlan(given: Problem): Plan {
  const problem = parseProblem(given, MAX_PLANNED_SET_SIZE);
  const { scheme, universe, maxSize } = problem;
  if (scheme === "quantum-words") return chooseWordPlan(problem);
  if (isProduct(scheme)) return planOnSides(problem, evenSides(universe, scheme === "quantum-grid" ? 2 : 3));
  return new Search(problem, girthNeeded(scheme, maxSize)).run();
}

/** The sides with the least sum whose product reaches m. For a given sum, the product is largest when they are even. */
function evenSides(m: number, axes: number): number[] {
  const sides = new Array<number>(axes).fill(Math.max(1, Math.floor(m ** (1 / axes)) - 1));
  for (let axis = 0; sides.reduce((all, side) => all * side) < m; axis = (axis + 1) % axes) sides[axis]++;
  return sides;
}

class Search {
  #best: Plan | undefined;
  /** m, counted once for each vertex array. */
  readonly #load: number;

  constructor(
    private readonly problem: Problem,
    private readonly girth: number,
  ) {
    this.#load = vertexArrayCount(problem.scheme) * problem.universe;
  }

  run(): Plan {
    const load = this.#load;
    // A star has no cycle, so there is always a plan.
    this.#bipartite(1);
    if (this.girth <= 4) {
      const least = (left: number): number => 2 * Math.sqrt(load * left) + load / left;
      this.#around(Math.cbrt(load), 1, least, (left) => this.#bipartite(left));
    }
    for (let k = 2; this.#overFields((q) => ({ family: "wenger", k, q })); k++);
    this.#overFields((q) => ({ family: "benson", q }));
    for (let k = 2; this.#overFields((q) => ({ family: "luw", k, q })); k++);
    const length = Math.max(2, Math.ceil(this.girth / 2));
    this.#along(
      Math.sqrt(2 * load) / length,
      2,
      (paths) => ({ family: "theta", paths, length }),
      (paths) => ({ vertexCount: 2 + paths * (length - 1), edgeCount: paths * length }),
    );
    return this.#best as Plan;
  }

  get #bits(): number {
    return this.#best?.bits ?? Infinity;
  }

  #offer(graph: KnownGraph, size: Size): void {
    if (bitsOnGraph(this.problem, size) < this.#bits) this.#best = planOnGraph(this.problem, graph, size);
  }

  #bipartite(left: number): void {
    const graph = (right: number) => ({ family: "complete-bipartite", left, right }) as const;
    this.#along(Math.sqrt(this.#load / left), left, graph, (right) => familySize(graph(right)));
  }

  /** Tries every order q. Post: false if even q = 2 has too many edges, as every larger k then has. */
  #overFields(member: (q: number) => Extract<KnownGraph, { q: number }>): boolean {
    const fits = (q: number): boolean => familySize(member(q)).edgeCount < this.#bits;
    for (let q = 2; familyGirth(member(q)).atLeast >= this.girth && fits(q); q++) {
      if (isPrimePower(q)) this.#offer(member(q), familySize(member(q)));
    }
    return fits(2);
  }

  /** Graphs with one parameter, whose bits would be least at `centre` if K were not rounded up. */
  #along(centre: number, first: number, graph: (t: number) => KnownGraph, sizeAt: (t: number) => Size): void {
    const unrounded = (t: number): number => {
      const { vertexCount, edgeCount } = sizeAt(t);
      return edgeCount + (vertexCount / edgeCount) * this.#load;
    };
    this.#around(centre, first, unrounded, (t) => this.#offer(graph(t), sizeAt(t)));
  }

  /** Pre: `least` bounds the bits, and grows away from `centre`. */
  #around(centre: number, first: number, least: (t: number) => number, visit: (t: number) => void): void {
    visitAround(centre, first, (t) => least(t) < this.#bits, visit);
  }
}
