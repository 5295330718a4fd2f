import { withRoom } from "../solver/grow";
import { AND, EXISTS, FALSE, type Gates, INPUT, TRUE, type Wire } from "./gates";

/** Copies parts of a circuit with other wires in place of some inputs. */
export class Substitution {
  readonly #gates: Gates;
  #copies: Int32Array = new Int32Array(1024);
  #copiedAt: Int32Array = new Int32Array(1024);
  #round = 0;
  #oldest = 0;

  constructor(
    gates: Gates,
    private readonly lastRound = 2 ** 30,
  ) {
    this.#gates = gates;
  }

  /** The wire, with a replacement for each of some inputs, which are listed oldest first. */
  apply(wire: Wire, inputs: readonly Wire[], replacements: readonly Wire[]): Wire {
    this.#copies = withRoom(this.#copies, this.#gates.count);
    this.#copiedAt = withRoom(this.#copiedAt, this.#gates.count);
    // Rounds are kept in 32 bits, which a run of hours would outrun.
    if (this.#round === this.lastRound) {
      this.#copiedAt.fill(0);
      this.#round = 0;
    }
    this.#round++;
    this.#oldest = this.#gates.count;
    this.#replace(inputs, replacements);
    return this.#copy(wire);
  }

  /** Quantifies a copy of the body over fresh inputs, so that these can be quantified again. */
  existsAfresh(inputs: readonly Wire[], body: Wire): Wire {
    if (body <= TRUE) return body;
    const fresh = inputs.map(() => this.#gates.input());
    return this.#gates.exists(fresh, this.apply(body, inputs, fresh));
  }

  #replace(inputs: readonly Wire[], replacements: readonly Wire[]): void {
    for (let i = 0; i < inputs.length; i++) {
      this.#copies[inputs[i] >> 1] = replacements[i];
      this.#copiedAt[inputs[i] >> 1] = this.#round;
    }
    if (inputs.length > 0) this.#oldest = Math.min(this.#oldest, inputs[0] >> 1);
  }

  #copy(wire: Wire): Wire {
    const gate = wire >> 1;
    if (gate < this.#oldest) return wire;
    if (this.#copiedAt[gate] !== this.#round) {
      const kind = this.#gates.kinds[gate];
      if (kind === INPUT) return wire;
      this.#copies[gate] =
        kind === AND
          ? this.#copyConjunction(gate)
          : kind === EXISTS
            ? this.#copyQuantifier(gate)
            : this.#copyTest(gate);
      this.#copiedAt[gate] = this.#round;
    }
    return this.#copies[gate] ^ (wire & 1);
  }

  #copyConjunction(gate: number): Wire {
    const gates = this.#gates;
    const end = gates.starts[gate + 1];
    // Most gates fold to a constant or to one wire, and need no list.
    let only = TRUE;
    let several: Wire[] | undefined;
    for (let at = gates.starts[gate]; at < end; at++) {
      const operand = gates.operands[at];
      const isCopied = this.#copiedAt[operand >> 1] === this.#round;
      const copy = isCopied ? this.#copies[operand >> 1] ^ (operand & 1) : this.#copy(operand);
      if (copy === FALSE) return FALSE;
      if (copy === TRUE) continue;
      if (several) several.push(copy);
      else if (only === TRUE) only = copy;
      else several = [only, copy];
    }
    return several ? gates.all(several) : only;
  }

  #copyQuantifier(gate: number): Wire {
    const { bound, body, free } = this.#gates.quantifierAt(gate);
    if (free.every((input) => this.#copiedAt[input >> 1] !== this.#round)) return 2 * gate;
    const fresh = bound.map(() => this.#gates.input());
    this.#replace(bound, fresh);
    return this.#gates.exists(fresh, this.#copy(body));
  }

  #copyTest(gate: number): Wire {
    const operands = this.#gates.operandsOf(gate);
    const copies = operands.map((operand) => this.#copy(operand));
    return copies.every((copy, i) => copy === operands[i])
      ? 2 * gate
      : this.#gates.test(this.#gates.testAt(gate), copies);
  }
}
