import type { Literal } from "../../../graph/clauses/circuit";
import { Meter } from "../meter";
import { SmallSolver } from "../solver/solver";
import { type Claim, Encoder } from "./encoder";
import { constant, EXISTS, FALSE, Gates, not, type Quantifier, TRUE, type Wire } from "./gates";
import { Substitution } from "./substitute";

const MOST_SOLVERS_KEPT = 32;
const WORDS_OF_A_SOLVER = 4096;

/** A circuit, and what searches in it. It is cleared for each graph, and keeps its arrays. */
export class Workshop {
  readonly meter = new Meter();
  readonly gates = new Gates(this.meter);
  readonly substitution = new Substitution(this.gates);
  readonly #solvers: SmallSolver[] = [];
  #solversInUse = 0;

  clear(): void {
    this.meter.release();
    this.gates.clear();
    this.#solversInUse = 0;
  }

  solver(): SmallSolver {
    this.meter.hold(WORDS_OF_A_SOLVER);
    if (this.#solversInUse === MOST_SOLVERS_KEPT) return new SmallSolver(this.meter);
    this.#solvers[this.#solversInUse] ??= new SmallSolver(this.meter);
    return this.#solvers[this.#solversInUse++].clear();
  }
}

/** For all values of the inputs, the claim is false if the reason is true. */
export interface Lesson {
  readonly claim: Wire;
  readonly reason: Wire;
}

/** Those of a list from `inputsOf` that it has one way only. */
export function monotoneAmong(inputs: readonly Wire[]): Wire[] {
  const all = new Set(inputs);
  return inputs.filter((input) => !all.has(not(input)));
}

/** A setting of the outer inputs, and what is known of those that will follow. */
export interface Proposal {
  isTrue(input: Wire): boolean;
  /** It is higher if more of them have this input true. */
  demandFor(input: Wire): number;
}

/** Tries the claim that nothing meets the body of a quantifier. */
export class Opponent {
  readonly #workshop: Workshop;
  readonly #quantifier: Quantifier;
  readonly #search: Search;
  /** The inputs that it must take as they are. */
  readonly #fixed: readonly Wire[];
  /** The inputs in which the body is monotone, each as it makes the body harder to meet. */
  readonly #burdens: readonly Wire[];

  constructor(workshop: Workshop, claim: Wire) {
    this.#workshop = workshop;
    this.#quantifier = workshop.gates.quantifierAt(claim >> 1);
    const { body, free } = this.#quantifier;
    const monotone = new Set(monotoneAmong(free));
    this.#search = new Search(workshop, body);
    this.#fixed = free.filter((input) => (input & 1) === 0 && !monotone.has(input));
    this.#burdens = [...monotone].map(not);
  }

  /** The body, with a witness in place of its bound inputs, if one suits the other inputs as they are proposed. */
  reasonAgainst(proposal: Proposal): Wire | undefined {
    const { bound, body } = this.#quantifier;
    const search = this.#search;
    const assumed = this.#fixed.map((input) => (proposal.isTrue(input) ? input : not(input)));
    // A witness that bears more burdens than it must will serve more choices.
    const wished: Wire[] = [];
    const demands: number[] = [];
    for (const burden of this.#burdens) {
      if (proposal.isTrue(burden)) {
        assumed.push(burden);
        continue;
      }
      const demand = proposal.demandFor(burden);
      let at = wished.length;
      for (; at > 0 && demands[at - 1] > demand; at--) {
        wished[at] = wished[at - 1];
        demands[at] = demands[at - 1];
      }
      wished[at] = burden;
      demands[at] = demand;
    }
    if (!search.solve(assumed, wished)) return undefined;
    const witness: Wire[] = [];
    for (const input of bound) witness.push(constant(search.isTrue(input)));
    return this.#workshop.substitution.apply(body, bound, witness);
  }
}

/**
 * Looks for inputs that make wires true, with quantifiers nested to any depth. A model may claim that nothing meets the body
 * of a quantifier. Then a second search looks for something that does, and the first learns that instance of the body (after
 * Janota, Klieber, Marques-Silva and Clarke's RAReQS). One witness thus serves every outer choice that it suits.
 */
export class Search implements Proposal {
  /** Hears of each lesson. */
  listener: ((lesson: Lesson) => void) | undefined;
  readonly #workshop: Workshop;
  readonly #solver: SmallSolver;
  readonly #encoder: Encoder;
  readonly #opponents = new Map<Wire, Opponent>();

  constructor(workshop: Workshop, wire: Wire) {
    this.#workshop = workshop;
    this.#solver = workshop.solver();
    this.#encoder = new Encoder(workshop.gates, this.#solver);
    this.require(wire);
  }

  require(wire: Wire): void {
    this.#encoder.require(wire);
  }

  /** Whether some inputs make these wires true as well. It tries first for the inputs that are wished, the last most of all. */
  solve(assumed: readonly Wire[] = [], wished: readonly Wire[] = []): boolean {
    if (assumed.includes(FALSE)) return false;
    const assumptions: Literal[] = [];
    for (const wire of assumed) if (wire !== TRUE) assumptions.push(this.#encoder.literal(wire));
    const wishes: Literal[] = [];
    for (const wire of wished) wishes.push(this.#encoder.literal(wire));
    for (;;) {
      this.#workshop.meter.spend(64);
      this.#solver.prefer(wishes);
      if (!this.#solver.solve(assumptions)) return false;
      const lesson = this.#lesson();
      if (!lesson) return true;
      this.listener?.(lesson);
      this.#encoder.require(not(lesson.reason), [-this.#encoder.literal(lesson.claim)]);
    }
  }

  /** An input, in what `solve` has just found. One that nothing constrains is false. */
  isTrue(wire: Wire): boolean {
    const literal = this.#encoder.find(wire);
    return literal === 0 ? (wire & 1) === 1 : this.#solver.isTrue(literal);
  }

  demandFor(): number {
    return 0;
  }

  /** Gives nothing if the model is right in all that it claims. */
  #lesson(): Lesson | undefined {
    const { claims } = this.#encoder;
    // The newest are the least refined, and so the likeliest to be wrong.
    for (let i = claims.length - 1; i >= 0; i--) {
      const reason = this.#solver.isTrue(claims[i].literal) ? this.#reasonAgainst(claims[i]) : undefined;
      if (reason !== undefined) return { claim: claims[i].wire, reason };
    }
    return undefined;
  }

  #reasonAgainst({ wire }: Claim): Wire | undefined {
    if (this.#workshop.gates.kinds[wire >> 1] !== EXISTS) return this.#reasonAgainstTest(wire);
    const opponent = this.#opponents.get(wire) ?? new Opponent(this.#workshop, wire);
    this.#opponents.set(wire, opponent);
    return opponent.reasonAgainst(this);
  }

  /** Moves each operand the way that would help the claim, and keeps those that cannot be moved: an odd cycle, say. */
  #reasonAgainstTest(claim: Wire): Wire | undefined {
    const { gates, meter } = this.#workshop;
    const test = gates.testAt(claim >> 1);
    const operands = gates.operandsOf(claim >> 1);
    const claimed = (claim & 1) === 0;
    const values = operands.map((operand) => this.isTrue(operand));
    if (test.passes(values) === claimed) return undefined;
    const kept: Wire[] = [];
    operands.forEach((operand, i) => {
      const trend = test.trends[i];
      const helpful = trend > 0 === claimed;
      if (operand <= TRUE || (trend !== 0 && values[i] === helpful)) return;
      if (trend !== 0) {
        meter.spend(operands.length);
        values[i] = helpful;
        if (test.passes(values) !== claimed) return;
        values[i] = !helpful;
      }
      kept.push(values[i] ? operand : not(operand));
    });
    return gates.all(kept);
  }
}
