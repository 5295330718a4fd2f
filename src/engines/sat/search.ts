import { Fault } from "../../base/errors";
import { Circuit, type Clause, type Literal, YES } from "../../graph/clauses/circuit";
import { PartialGraph } from "../../graph/clauses/partial";
import { breakSymmetry, excludeNumbering, imposeSymmetry } from "../../graph/clauses/symmetry";
import { UnknownGraph } from "../../graph/clauses/unknown";
import { againstGraph, UnknownValue } from "../../graph/clauses/value";
import type { Invariant, Range } from "../../graph/invariants/invariant";
import { Subject } from "../../graph/invariants/subject";
import type { Box } from "../../sentence/box";
import type { Judge } from "../../sentence/judge";
import type { Solving } from "../../solvers/sat/solving";
import { Lookout } from "./lookout";
import { type Skeleton, skeletonOf } from "./skeleton";
import { widened } from "./widen";

/** The graphs on one number of vertices that have a wanted outcome. All of them lie within the limits. */
export interface Goal {
  readonly judge: Judge;
  readonly wanted: number;
  readonly limits: Box;
  /** Only graphs are sought in which each degree is 0, or at least this. */
  readonly coreDegree?: number;
  /** Only graphs are sought that have this automorphism. */
  readonly symmetry?: readonly number[];
}

/** Only a guess, which costs time if it is wrong. */
function seemsDense({ vertices, edges, cliqueNumber, independenceNumber }: Box): boolean {
  const [n] = vertices;
  return independenceNumber[1] < cliqueNumber[1] || 4 * edges[0] > n * (n - 1);
}

/** Such a class is best searched row by row: each row forces much of the next, and shows early that a numbering is not the best. */
function forbidsSubgraphs({ vertices: [n], cliqueNumber, independenceNumber }: Box): boolean {
  return 2 * Math.min(cliqueNumber[1], independenceNumber[1]) < n;
}

/** The share of the pairs that such a search takes in order. The last rows force little, and are left to the solver. */
const IN_ORDER = 0.75;

/**
 * Asks the solver for candidates until one has a wanted outcome. Each other one teaches it clauses: the witness against a bound
 * that the model claimed, or else that the invariants must leave the ranges in which the candidate's lie.
 */
export class Search {
  readonly solver: Solving;
  readonly graph: UnknownGraph;
  readonly #goal: Goal;
  readonly #skeleton: Skeleton;
  readonly #values = new Map<string, UnknownValue>();
  #candidates = 0;

  /** Pre: each invariant that the sentence names outside its conditions has clauses. */
  constructor(solver: Solving, goal: Goal) {
    const { judge, wanted, coreDegree = 0, symmetry } = goal;
    this.#goal = goal;
    this.#skeleton = skeletonOf(judge.sentence, wanted, goal.limits);
    const { limits, invariants, vocabulary } = this.#skeleton;
    this.solver = solver;
    this.graph = new UnknownGraph(
      new Circuit(this.solver),
      limits.vertices[0],
      limits.minDegree[0],
      limits.maxDegree[1],
    );
    if (symmetry) imposeSymmetry(this.graph, symmetry);
    else breakSymmetry(this.graph, seemsDense(limits), solver.observe ? 1 : Infinity);
    for (const degree of coreDegree > 1 ? this.graph.degrees : [])
      this.graph.circuit.add(degree.atMost(0), degree.atLeast(coreDegree));
    for (const invariant of new Set([...invariants, vocabulary.named("edges")]))
      this.#values.set(invariant.name, new UnknownValue(this.graph, invariant, limits[invariant.name]));
    const { length } = this.graph.pairs;
    solver.observe?.(
      length,
      this.#lookout(),
      !symmetry && forbidsSubgraphs(limits) ? Math.round(IN_ORDER * length) : 0,
    );
  }

  #lookout(): Lookout {
    const { edge, nonEdge } = this.graph;
    const partial = new PartialGraph(this.graph);
    const watches = [...this.#values.values()].flatMap((value) => value.watches(partial, this.#skeleton.limits));
    const numbering = seemsDense(this.#skeleton.limits)
      ? { matrix: nonEdge, ones: partial.apart }
      : { matrix: edge, ones: partial.joined };
    return new Lookout(this.solver, partial, watches, this.#goal.symmetry ? undefined : numbering);
  }

  /** Conflicts and candidates so far. */
  get effort(): number {
    return this.solver.lemmas + this.#candidates;
  }

  requireFewerEdgesThan(edges: number, when: Literal = YES): void {
    const { circuit, degreeSum } = this.graph;
    circuit.add(-when, degreeSum.atMost(2 * edges - 2));
  }

  /** Rules out a graph that the solver gave, in this numbering. */
  exclude({ rows }: Subject): void {
    this.graph.circuit.add(...againstGraph(this.graph, rows));
    excludeNumbering(this.graph, seemsDense(this.#skeleton.limits), rows);
  }

  /** "none" is only the solver's word until its refutation has been checked. */
  next(stop: () => boolean, assumed: Literal = YES): Subject | "none" | "unknown" {
    const [{ judge, wanted }, { limits }] = [this.#goal, this.#skeleton];
    const isTrue = (literal: Literal): boolean => this.solver.isTrue(literal);
    const assume = assumed === YES ? [] : [assumed];
    while (!stop()) {
      const answer = this.solver.solve({ assume, stop });
      if (answer !== "model") return answer;
      this.#candidates++;
      const candidate = new Subject().setRows(this.graph.rowsIn(isTrue), this.graph.n);
      if (judge.outcome(candidate) & wanted) return candidate;
      // The model is lost with the first new clause, so all is read before any is written.
      const lessons = [...this.#values.values()].flatMap((value) => value.lessons(candidate, isTrue));
      const clauses = lessons.length > 0 ? lessons.flatMap((learn) => learn()) : [this.#leaving(candidate)];
      if (clauses.length === 0) throw new Fault("a candidate broke a bound, but nothing was learnt from it");
      for (const clause of clauses) this.graph.circuit.add(...clause);
      if (!this.solver.observe) excludeNumbering(this.graph, seemsDense(limits), candidate.rows);
    }
    return "unknown";
  }

  /** Pre: the candidate lies within the limits, and has no wanted outcome. */
  #leaving(candidate: Subject): Clause {
    const [{ judge, wanted }, skeleton] = [this.#goal, this.#skeleton];
    // The judge's questions find no more than is needed, but they leave out conditions and logarithms.
    const isAnswered = skeleton.isPlain && (skeleton.outcomes(judge.known) & wanted) === 0;
    const rangeOf = ({ name, value }: Invariant): Range => {
      if (isAnswered) return judge.known[name];
      const found = value(candidate);
      return [found, found];
    };
    const known = Object.fromEntries(skeleton.invariants.map((each) => [each.name, rangeOf(each)]));
    const box = widened(skeleton, wanted, known, skeleton.limits);
    if (!box) return againstGraph(this.graph, candidate.rows);
    return skeleton.invariants.flatMap(({ name }) => (this.#values.get(name) as UnknownValue).outside(box[name]));
  }
}
