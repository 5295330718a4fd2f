import type { Literal, Sink } from "../../../graph/clauses/circuit";
import { ByGate } from "./by-gate";
import { AND, EXISTS, FALSE, type Gates, INPUT, not, TEST, TRUE, type Wire } from "./gates";

/** A clause with no more literals is copied for each operand of an and-gate in it, which saves a variable. */
const SHORT = 3;

/** A test, or a negated quantifier. A model may say that it is true, and only counterexamples hold the model to that. */
export interface Claim {
  readonly wire: Wire;
  readonly literal: Literal;
}

/**
 * Writes a circuit as clauses, each gate only in the direction in which it is used (Plaisted and Greenbaum). The inputs of a
 * quantifier that is affirmed become variables.
 */
export class Encoder {
  readonly claims: Claim[] = [];
  readonly #gates: Gates;
  readonly #sink: Sink;
  /** By gate: four times its literal, plus 1 once that implies the gate, plus 2 once the gate implies it. */
  readonly #known: ByGate;

  constructor(gates: Gates, sink: Sink) {
    this.#gates = gates;
    this.#sink = sink;
    this.#known = new ByGate(Math.min(gates.count >> 2, 255));
  }

  /** Lets a variable that the sink has already stand for an input. */
  identify(input: Wire, variable: Literal): void {
    this.#known.set(input >> 1, 4 * variable);
  }

  /** The literal that a wire has been given, or 0 if no clause has it. */
  find(wire: Wire): Literal {
    const literal = this.#known.get(wire >> 1) >> 2;
    return wire & 1 ? 0 - literal : literal;
  }

  /** Adds clauses to say that the wire is true, or else one of the literals. */
  require(wire: Wire, otherwise: readonly Literal[] = []): void {
    if (wire === TRUE) return;
    const { kinds, starts, operands } = this.#gates;
    const gate = wire >> 1;
    if (wire === FALSE) this.#sink.add(otherwise);
    else if (kinds[gate] === AND && wire & 1) this.#requireOneFalse(gate, otherwise);
    else if (kinds[gate] === AND)
      for (let at = starts[gate]; at < starts[gate + 1]; at++) this.#requireOperand(operands[at], otherwise);
    else this.#sink.add([...otherwise, this.literal(wire)]);
  }

  /** A literal that implies the wire, and can be true whenever the wire is. Pre: it is no constant. */
  literal(wire: Wire): Literal {
    const gates = this.#gates;
    const gate = wire >> 1;
    const kind = gates.kinds[gate];
    // Solvers try false first, which should promise nothing.
    const known = this.#known.get(gate) || (wire & 1 && kind !== INPUT ? -4 : 4) * this.#sink.variable();
    const literal = wire & 1 ? -(known >> 2) : known >> 2;
    const direction = 1 + (wire & 1);
    if (known & direction) return literal;
    this.#known.set(gate, known | direction);
    if (kind === AND) this.require(wire, [-literal]);
    else if (kind === EXISTS && (wire & 1) === 0) this.require(gates.quantifierAt(gate).body, [-literal]);
    else if (kind !== INPUT) this.claims.push({ wire, literal });
    if (kind === TEST)
      for (const operand of gates.operandsOf(gate).filter((each) => each > TRUE)) {
        this.literal(operand);
        this.literal(not(operand));
      }
    return literal;
  }

  /** Whether writing an and-gate out in place repeats little or nothing. */
  #isInlined(wire: Wire): boolean {
    const { kinds, uses, starts, operands } = this.#gates;
    const gate = wire >> 1;
    if (kinds[gate] !== AND) return false;
    if (uses[gate] <= 1) return true;
    const first = starts[gate];
    const isPair = starts[gate + 1] === first + 2;
    return (wire & 1) === 1 && isPair && kinds[operands[first] >> 1] !== AND && kinds[operands[first + 1] >> 1] !== AND;
  }

  #requireOperand(wire: Wire, otherwise: readonly Literal[]): void {
    if (this.#isInlined(wire)) this.require(wire, otherwise);
    else this.#sink.add([...otherwise, this.literal(wire)]);
  }

  #requireOneFalse(gate: number, otherwise: readonly Literal[]): void {
    const clause = otherwise.slice();
    const conjunction = this.#gather(gate, clause, TRUE);
    if (conjunction === TRUE) this.#sink.add(clause);
    else if (clause.length <= SHORT) this.require(conjunction, clause);
    else this.#sink.add([...clause, this.literal(conjunction)]);
  }

  /** Adds the negated operands of a gate to a clause, but for one conjunction, which it gives. That is TRUE for none. */
  #gather(gate: number, clause: Literal[], heldBack: Wire): Wire {
    const { starts, operands } = this.#gates;
    let conjunction = heldBack;
    for (let at = starts[gate]; at < starts[gate + 1]; at++) {
      const wire = not(operands[at]);
      const isInlined = this.#isInlined(wire);
      if (isInlined && wire & 1) conjunction = this.#gather(wire >> 1, clause, conjunction);
      else if (isInlined && conjunction === TRUE) conjunction = wire;
      else clause.push(this.literal(wire));
    }
    return conjunction;
  }
}
