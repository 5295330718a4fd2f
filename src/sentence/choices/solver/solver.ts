import type { Clause, Literal, Sink } from "../../../graph/clauses/circuit";
import type { Meter } from "../meter";
import { Audit } from "./audit";
import { withRoom } from "./grow";
import { Learner } from "./learn";
import { GLUE, LITERALS, NONE, SIZE, Trail } from "./trail";

const RESTART_UNIT = 64;
/** To show that no more wishes can be granted is often far harder than the question. */
const CONFLICTS_FOR_WISHES = 3;
/** Learnt clauses over so few levels are never dropped. */
const KEPT_GLUE = 2;

const inner = (literal: Literal): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

/** 1, 1, 2, 1, 1, 2, 4, …, from i = 1. */
function luby(i: number): number {
  const half = 1 << (31 - Math.clz32(i));
  return i === 2 * half - 1 ? half : luby(i - half + 1);
}

let scratch: Int32Array = new Int32Array(64);

/**
 * A small incremental clause-learning solver. One graph needs hundreds of calls with tens of variables each, where to cross
 * into CaDiCaL would take longer than the answer.
 */
export class SmallSolver implements Sink {
  readonly #trail = new Trail();
  readonly #learner = new Learner(this.#trail);
  readonly #audit = new Audit();
  readonly #meter: Meter;
  #wishes: readonly Literal[] = [];
  #isRefuted = false;
  #conflicts = 0;
  #reductions = 0;
  readonly #firstReduction: number;
  #nextReduction: number;

  /** Learnt clauses are first thinned out after `firstReduction` conflicts, and then ever more seldom. */
  constructor(meter: Meter, firstReduction = 1500) {
    this.#meter = meter;
    this.#firstReduction = this.#nextReduction = firstReduction;
  }

  clear(): this {
    this.#trail.clear();
    this.#audit.clear();
    this.#isRefuted = false;
    this.#conflicts = this.#reductions = 0;
    this.#nextReduction = this.#firstReduction;
    return this;
  }

  variable(): Literal {
    this.#meter.hold(32);
    return this.#trail.newVariable();
  }

  add(clause: Clause): void {
    const trail = this.#trail;
    trail.backtrack(0);
    this.#meter.hold(clause.length + 10);
    this.#audit.given(clause);
    const { values } = trail;
    scratch = withRoom(scratch, clause.length);
    let size = 0;
    for (const each of clause) {
      const literal = inner(each);
      if (values[literal] === 1) return;
      if (values[literal] === -1) continue;
      let earlier = 0;
      while (earlier < size && scratch[earlier] >> 1 !== literal >> 1) earlier++;
      if (earlier === size) scratch[size++] = literal;
      else if (scratch[earlier] !== literal) return;
    }
    if (size === 0) this.#isRefuted = true;
    else if (size === 1) trail.assign(scratch[0], NONE);
    else trail.store(scratch, size, 0);
  }

  /** The next search tries to make these true before it decides anything else, and gives them up if that is hard. */
  prefer(literals: readonly Literal[]): void {
    const trail = this.#trail;
    trail.backtrack(0);
    this.#wishes = literals;
    for (const literal of literals) {
      const variable = Math.abs(literal);
      trail.phases[variable] = inner(literal);
      trail.queue.moveToFront(variable);
      trail.queue.release(variable);
    }
  }

  /** Only after a model was found, and before the next clause is added. */
  isTrue(literal: Literal): boolean {
    return this.#trail.values[inner(literal)] === 1;
  }

  /** Whether the clauses have a model in which the assumptions hold. */
  solve(assumptions: readonly Literal[]): boolean {
    const hasModel = this.#search(assumptions);
    this.#audit.earn(this.#trail.variables);
    if (hasModel) this.#audit.expectModel(assumptions, this);
    else this.#audit.expectRefuted(assumptions);
    return hasModel;
  }

  #search(assumptions: readonly Literal[]): boolean {
    const trail = this.#trail;
    trail.backtrack(0);
    const wishes = this.#wishes;
    this.#wishes = [];
    let restarts = 1;
    let wishingEnds = wishes.length > 0 ? this.#conflicts + CONFLICTS_FOR_WISHES : Infinity;
    let nextRestart = this.#conflicts + RESTART_UNIT;
    while (!this.#isRefuted) {
      const conflict = trail.propagate();
      if (conflict !== NONE) {
        // All assumptions share level 1.
        if (trail.level === 0) this.#isRefuted = true;
        if (trail.level <= 1) return false;
        this.#audit.learnt(this.#learner.learnFrom(conflict));
        this.#conflicts++;
        this.#meter.spend(64);
      } else if (trail.level === 0) {
        if (this.#conflicts >= this.#nextReduction) this.#reduce();
        if (!this.#assume(assumptions)) return false;
      } else if (this.#conflicts >= wishingEnds) {
        wishingEnds = Infinity;
        trail.backtrack(1);
        for (const wish of wishes) trail.phases[Math.abs(wish)] = inner(-wish);
      } else if (this.#conflicts >= nextRestart) {
        nextRestart = this.#conflicts + RESTART_UNIT * luby(++restarts);
        trail.backtrack(0);
      } else {
        const variable = trail.queue.firstFree(trail.values);
        if (variable === 0) return true;
        trail.openLevel();
        trail.assign(trail.phases[variable], NONE);
      }
    }
    return false;
  }

  #assume(assumptions: readonly Literal[]): boolean {
    const trail = this.#trail;
    trail.openLevel();
    for (const each of assumptions) {
      const literal = inner(each);
      if (trail.values[literal] === -1) return false;
      if (trail.values[literal] === 0) trail.assign(literal, NONE);
    }
    return true;
  }

  /** Drops the half of the learnt clauses that spans the most levels, the older ones first. */
  #reduce(): void {
    const { arena, arenaEnd } = this.#trail;
    const learnt: number[] = [];
    for (let clause = 1; clause < arenaEnd; clause += LITERALS + arena[clause + SIZE])
      if (arena[clause + GLUE] > KEPT_GLUE) learnt.push(clause);
    learnt.sort((a, b) => arena[b + GLUE] - arena[a + GLUE] || a - b);
    const dropped = new Set(learnt.slice(0, learnt.length >> 1));
    this.#trail.keepClauses((clause) => !dropped.has(clause));
    this.#nextReduction = this.#conflicts + this.#firstReduction * (1 + ++this.#reductions / 5);
  }
}
