// A solver that learns from conflicts, and that an observer can teach in the middle of its search. CaDiCaL's WebAssembly
// build has no door for that: it shows only whole models, and starts afresh after each new clause.
import { Fault } from "../../../base/errors";
import type { Clause, Literal } from "../../encoding";
import type { Answer, Limits, Observer, Refutation, Solving } from "../solving";
import { Analysis } from "./analysis";
import { coded, decoded, enlarged } from "./literals";
import { Order } from "./order";
import { Proof } from "./proof";
import { thin } from "./thinning";
import { FIRST, ID, NONE, Trail } from "./trail";

const CONFLICTS_PER_RESTART = 100;
const CONFLICTS_PER_THINNING = 150;
const CONFLICTS_PER_LOOK = 16;

export class Cdcl implements Solving {
  readonly #trail = new Trail();
  readonly #order = new Order();
  readonly #analysis = new Analysis(this.#trail, this.#order);
  readonly #proof: Proof;
  /** Clauses that have been added but not yet taken in, each with its glue. */
  readonly #pending: number[][] = [];
  readonly #pendingGlue: number[] = [];
  readonly #scratch: number[] = [];
  /** By variable: 1 if it was true last time. By literal: the last clause that was seen to have it. */
  #phase = new Int8Array(0);
  #seenIn = new Int32Array(0);
  #taken = 0;
  #variables = 0;
  #observer: Observer | undefined;
  #observed = 0;
  #ordered = 0;
  /** How many literals of the trail the observer has heard of, and how many the proof has as facts. */
  #told = 0;
  #proved = 0;
  #assumed: readonly Literal[] = [];
  #isRefuted = false;
  #conflicts = 0;
  #restartAt = CONFLICTS_PER_RESTART;
  #thinAt = CONFLICTS_PER_THINNING;
  #thinnings = 0;

  constructor(keepsProof = false) {
    this.#proof = new Proof(keepsProof);
  }

  variable(): Literal {
    const variable = ++this.#variables;
    this.#trail.makeRoomFor(variable);
    this.#order.add(variable);
    if (variable >= this.#phase.length) {
      this.#phase = enlarged(this.#phase, 2 * variable);
      this.#seenIn = enlarged(this.#seenIn, 4 * variable);
    }
    return variable;
  }

  observe(variables: number, observer: Observer, inOrder: number): void {
    [this.#observed, this.#observer, this.#ordered] = [variables, observer, inOrder];
  }

  add(clause: Clause, glue = 0): void {
    const codes: number[] = [];
    for (let i = 0; i < clause.length; i++) {
      const literal = clause[i];
      if (literal === 0 || literal !== (literal | 0) || Math.abs(literal) > this.#variables)
        throw new Fault(`${literal} is not a literal`);
      codes.push(coded(literal));
    }
    this.#pending.push(codes);
    this.#pendingGlue.push(glue);
  }

  get lemmas(): number {
    return this.#conflicts;
  }

  get literals(): number {
    return this.#trail.stored + this.#proof.literals;
  }

  /** With the same assumptions as last time, it goes on from where it was. */
  solve({ assume = [], conflicts = Infinity, decides, stop }: Limits = {}): Answer {
    const trail = this.#trail;
    const end = this.#conflicts + conflicts;
    let shared = 0;
    while (shared < assume.length && assume[shared] === this.#assumed[shared]) shared++;
    if (shared < assume.length || decides === false) this.#undoTo(shared);
    this.#assumed = assume;
    for (let lookAt = this.#conflicts + CONFLICTS_PER_LOOK; !this.#isRefuted; ) {
      if (this.#pending.length > 0) this.#takeInPending();
      if (this.#isRefuted) break;
      const conflict = trail.propagate();
      if (trail.decisions.length === 0) this.#proveFacts();
      if (conflict !== NONE) this.#learnFrom(conflict);
      else if (this.#conflicts > end) return "unknown";
      else if (this.#conflicts >= lookAt) {
        if (stop?.()) return "unknown";
        lookAt = this.#conflicts + CONFLICTS_PER_LOOK;
      } else if (this.#conflicts >= this.#restartAt) this.#restart();
      else if (this.#conflicts >= this.#thinAt) this.#thin();
      else if (trail.decisions.length < assume.length) {
        const literal = coded(assume[trail.decisions.length]);
        if (trail.value[literal] < 0) return "none";
        trail.decisions.push(trail.size);
        if (trail.value[literal] === 0) trail.set(literal, NONE);
      } else if (!this.#isTaught()) {
        if (decides === false) return "unknown";
        if (!this.#decide()) return "model";
      }
    }
    return "none";
  }

  isTrue(literal: Literal): boolean {
    return this.#trail.value[coded(literal)] > 0;
  }

  refutation(assumed?: Literal): Refutation {
    return this.#proof.refutation(this.#variables, assumed);
  }

  release(): void {}

  #isTaught(): boolean {
    const { literals, size } = this.#trail;
    const observer = this.#observer;
    if (!observer) return false;
    for (let i = this.#told; i < size; i++) if (literals[i] >> 1 <= this.#observed) observer.set(decoded(literals[i]));
    this.#told = size;
    observer.inspect();
    return this.#pending.length > 0;
  }

  #decide(): boolean {
    const trail = this.#trail;
    if (trail.size === this.#variables) return false;
    let variable = 0;
    for (let v = 1; v <= this.#ordered && variable === 0; v++) if (trail.value[2 * v] === 0) variable = v;
    while (variable === 0 || trail.value[2 * variable] !== 0) variable = this.#order.pop();
    trail.decisions.push(trail.size);
    trail.set(2 * variable + 1 - this.#phase[variable], NONE);
    return true;
  }

  #undoTo(level: number): void {
    const { decisions, literals, size } = this.#trail;
    if (level >= decisions.length) return;
    for (let i = size - 1; i >= decisions[level]; i--) {
      const variable = literals[i] >> 1;
      this.#phase[variable] = 1 - (literals[i] & 1);
      this.#order.insert(variable);
      if (variable <= this.#observed && i < this.#told) this.#observer?.unset(variable);
    }
    this.#told = Math.min(this.#told, decisions[level]);
    this.#trail.undoTo(level);
  }

  #restart(): void {
    // Decisions that are made in order would only be made again.
    if (this.#ordered === 0) this.#undoTo(this.#assumed.length);
    this.#restartAt = this.#conflicts + CONFLICTS_PER_RESTART;
  }

  #thin(): void {
    thin(this.#trail, this.#proof);
    // A search in order never comes back to where it was, so it needs fewer lemmas.
    this.#thinAt =
      this.#conflicts + CONFLICTS_PER_THINNING * Math.sqrt((this.#ordered === 0 ? 16 : 1) * ++this.#thinnings + 20);
  }

  /** What is forced with no decision becomes a lemma, so that hints need not name it. */
  #proveFacts(): void {
    const { literals, reason, store, size } = this.#trail;
    for (; this.#proved < size; this.#proved++) {
      const clause = reason[literals[this.#proved] >> 1];
      if (clause !== NONE) this.#proof.derive([literals[this.#proved]], [store[clause + ID]]);
    }
  }

  #learnFrom(conflict: number): void {
    const trail = this.#trail;
    if (trail.decisions.length === 0) {
      this.#conclude([], [trail.store[conflict + ID]]);
      return;
    }
    this.#conflicts++;
    this.#analysis.run(conflict);
    this.#order.decay();
    const { lemma, hints, glue } = this.#analysis;
    if (lemma.length === 1) this.#conclude(lemma, hints);
    else {
      this.#undoTo(trail.level[lemma[1] >> 1]);
      trail.set(lemma[0], trail.attach(lemma, lemma.length, this.#proof.derive(lemma, hints), glue));
    }
  }

  /** Takes a lemma of one literal, or none. */
  #conclude(lemma: number[], hints: number[]): void {
    this.#proof.derive(lemma, hints);
    this.#undoTo(0);
    if (lemma.length === 0) this.#isRefuted = true;
    else this.#trail.set(lemma[0], NONE);
  }

  #takeInPending(): void {
    for (let i = 0; i < this.#pending.length && !this.#isRefuted; i++)
      this.#takeIn(this.#pending[i], this.#pendingGlue[i]);
    this.#pending.length = this.#pendingGlue.length = 0;
  }

  /** Undoes no more decisions than the clause asks for. */
  #takeIn(clause: number[], glue: number): void {
    const trail = this.#trail;
    const open = this.#scratch;
    const seenIn = this.#seenIn;
    const now = ++this.#taken;
    const { value, level } = trail;
    let size = 0;
    for (let i = 0; i < clause.length; i++) {
      const literal = clause[i];
      const isFact = value[literal] !== 0 && level[literal >> 1] === 0;
      if ((isFact && value[literal] > 0) || seenIn[literal ^ 1] === now) return;
      if (!isFact && seenIn[literal] !== now) open[size++] = literal;
      seenIn[literal] = now;
    }
    const id = this.#proof.give(clause);
    if (size < 2) {
      this.#conclude(open.slice(0, size), [id]);
      return;
    }
    const first = this.#bringForward(0, size);
    const second = this.#bringForward(1, size);
    const stored = trail.attach(open, size, id, glue);
    if (value[second] >= 0 || value[first] > 0) return;
    this.#undoTo(level[second >> 1]);
    if (value[first] < 0) this.#learnFrom(stored);
    else trail.set(trail.store[stored + FIRST], stored);
  }

  /** Moves to a place the best literal to watch from there on: one that is not false, or else the last to become so. */
  #bringForward(place: number, size: number): number {
    const { value, level } = this.#trail;
    const open = this.#scratch;
    let best = place;
    for (let i = place + 1; i < size && value[open[best]] < 0; i++)
      if (value[open[i]] >= 0 || level[open[i] >> 1] > level[open[best] >> 1]) best = i;
    const literal = open[best];
    open[best] = open[place];
    open[place] = literal;
    return literal;
  }
}
