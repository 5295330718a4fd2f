import { unlessUndecided } from "../../base/errors";
import type { Graph } from "../../graph/graph";
import { edgeCount, triangleCount } from "../../graph/invariants/degrees";
import { extremeEccentricity } from "../../graph/invariants/distances";
import type { Subject } from "../../graph/invariants/subject";
import { Judge } from "../../sentence/judge";
import { FAILS, type Sentence, UNDEFINED } from "../../sentence/sentence";
import { FAR, Margin } from "./margin";
import { Moves, type Shape } from "./moves";
import type { MutableGraph } from "./mutable-graph";
import type { SeededRandom } from "./random";
import { Thermostat } from "./thermostat";
import { narrowed, rotationFor } from "./variations";

/** A move that is refused before any invariant is computed counts as this much of a step. */
const IDLE_STEP = 0.2;
/** The temperature at which a graph is brought into shape. */
const MENDING = 0.3;

/** What differs from run to run, since no one choice suits all sentences. */
interface Style {
  /** The weight of the hypotheses. If it is FAR, they are never given up once they are met. */
  readonly strictness: number;
  readonly drift: Drift;
}

/** A slight slope for where the margin is flat. Without it, the search would see only graphs that look random. */
type Drift = (subject: Subject) => number;

const SLOPE = 0.02;
const NO_DRIFT: Drift = () => 0;
const DRIFTS: readonly Drift[] = [
  (subject) => edgeCount(subject),
  (subject) => -edgeCount(subject),
  (subject) => -triangleCount(subject),
  (subject) => -Math.min(subject.order, extremeEccentricity(subject, 1)),
];

/** Runs of annealing on one sentence. */
export class Annealer {
  /** The evaluations of graphs that seemed to meet the hypotheses. */
  cases = 0;
  /** The graph on which the sentence turned out to have no value. */
  undefinedOn: Graph | undefined;
  readonly #margin: Margin;
  readonly #judge: Judge;
  #isSuspect = false;

  constructor(
    readonly sentence: Sentence,
    readonly random: SeededRandom,
  ) {
    this.#margin = new Margin(sentence);
    this.#judge = new Judge(sentence);
  }

  /** Exact. A graph that cannot be judged is passed over. It throws if the sentence has no value. */
  refutes(subject: Subject): boolean {
    const outcome = unlessUndecided(() => this.#judge.outcome(subject));
    if (outcome !== UNDEFINED) return outcome === FAILS;
    this.undefinedOn = subject.graph;
    throw this.sentence.noValue(subject.graph);
  }

  /** A counterexample of this shape, if one run finds one. A run from a given graph starts cool, to stay near it. */
  run(shape: Shape, steps: number, start?: Graph): Graph | undefined {
    const within = start ? shape : narrowed(shape, this.random);
    const moves = new Moves(within, this.random, start ? undefined : rotationFor(shape, this.random));
    if (start) moves.copy(start);
    else moves.scatter();
    const spent = this.#bringIntoShape(moves, steps);
    if (spent >= steps) return undefined;
    return this.#descend(moves, steps - spent, start ? 0.5 : 0) ? moves.working.toGraph() : undefined;
  }

  /** Returns the steps that it took. */
  #bringIntoShape(moves: Moves, steps: number): number {
    let spent = 0;
    for (let shortfall = moves.shortfall(); shortfall > 0 && spent < steps; spent += IDLE_STEP) {
      moves.mend();
      const next = moves.shortfall();
      if (this.random.fraction() < Math.exp((shortfall - next) / MENDING)) {
        shortfall = next;
        moves.working.keep();
      } else moves.working.undo();
    }
    return spent;
  }

  /** Pre and post: the graph has the shape. Returns whether it has become a counterexample. */
  #descend(moves: Moves, steps: number, firstProgress: number): boolean {
    const { working } = moves;
    const thermostat = new Thermostat(this.random);
    const style: Style = {
      strictness: this.random.among([1, 3, FAR, FAR]),
      drift: this.random.below(2) === 0 ? NO_DRIFT : this.random.among(DRIFTS),
    };
    let energy = this.#energy(working, style, Infinity);
    for (let spent = 0; spent < steps; spent += IDLE_STEP) {
      if (this.#isSuspect && this.refutes(working.subject)) return true;
      this.#isSuspect = false;
      moves.wander();
      if (!working.isChanged || moves.shortfall() > 0) {
        working.undo();
        continue;
      }
      const next = this.#energy(working, style, energy + FAR / 2);
      spent += 1 - IDLE_STEP;
      if (this.#isSuspect || thermostat.takes(next - energy, firstProgress + ((1 - firstProgress) * spent) / steps)) {
        energy = next;
        working.keep();
      } else working.undo();
    }
    return this.#isSuspect && this.refutes(working.subject);
  }

  /** Above the ceiling it need not be exact. */
  #energy(working: MutableGraph, { strictness, drift }: Style, ceiling: number): number {
    const margin = this.#margin;
    const { subject } = working;
    margin.lookAt(subject);
    const outside = margin.toHypotheses();
    const penalty = outside === 0 ? 0 : strictness === FAR ? FAR + outside : strictness * outside;
    if (outside === 0) this.cases++;
    const distance = penalty > ceiling ? penalty : penalty + margin.toFailure();
    this.#isSuspect = distance === 0;
    return distance + SLOPE * drift(subject);
  }
}
