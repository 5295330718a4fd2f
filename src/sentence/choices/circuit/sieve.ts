import { Fault } from "../../../base/errors";
import { sizeOf } from "../../../graph/generation/bits";
import { withRoom } from "../solver/grow";
import { AND, EXISTS, FALSE, type Gates, not, type Wire } from "./gates";
import { type Rows, rowsOf } from "./rows";
import { Opponent, type Proposal, type Workshop } from "./search";

/** The columns of all gates must fit in so many words. */
const MOST_WORDS = 2 ** 22;

/** Holds the columns of the gates that one wire depends on. */
let scratch: Int32Array = new Int32Array(1024);

/** Splits a conjunction as far as it has quantifiers. */
function conjunctsOf(gates: Gates, wire: Wire): Wire[] {
  const isSplit = (wire & 1) === 0 && gates.kinds[wire >> 1] === AND && gates.isDeep[wire >> 1];
  return isSplit ? gates.operandsOf(wire >> 1).flatMap((operand) => conjunctsOf(gates, operand)) : [wire];
}

/**
 * Does the work of a `Search` where the outer choices are few, with a bit for each. The first that is left is proposed, and a
 * witness against it strikes out all that it suits. Only the circuit's own value strikes out a row, so "none is left" rests on
 * no solver.
 */
export class Sieve implements Proposal {
  readonly #workshop: Workshop;
  readonly #rows: Rows;
  /** By gate: where the column of an input starts. */
  readonly #inputs: (number | undefined)[] = [];
  /** The same for the other gates, during one strike. */
  readonly #gates = new Map<number, number>();
  readonly #opponents: readonly Opponent[];
  readonly #left: Int32Array;
  /** No row is left before this word. */
  #word = 0;
  /** The next word in which some are left, or the last. A witness is aimed at these two; to look further saves none. */
  #next = 0;

  /**
   * Seeks a setting of the inputs, with at most `mostTrue` true ones, that meets the goal. It takes only a goal whose
   * quantifiers are all denied, and none of them within another.
   */
  static of(workshop: Workshop, inputs: readonly Wire[], mostTrue: number, goal: Wire): Sieve | undefined {
    const { gates } = workshop;
    const conjuncts = conjunctsOf(gates, goal);
    const claims = conjuncts.filter((wire) => gates.isDeep[wire >> 1]);
    const isPlainDenial = (wire: Wire): boolean =>
      (wire & 1) === 1 && gates.kinds[wire >> 1] === EXISTS && !gates.isDeep[gates.quantifierAt(wire >> 1).body >> 1];
    const rows = claims.length > 0 && claims.every(isPlainDenial) && rowsOf(inputs.length, mostTrue);
    if (!rows || rows.words * gates.count > MOST_WORDS) return undefined;
    if (!gates.inputsOf(goal).every((input) => inputs.includes(input & ~1))) return undefined;
    const sieve = new Sieve(workshop, inputs, rows, claims);
    for (const wire of conjuncts) if (!claims.includes(wire)) sieve.require(wire);
    return sieve;
  }

  private constructor(workshop: Workshop, inputs: readonly Wire[], rows: Rows, claims: readonly Wire[]) {
    this.#workshop = workshop;
    this.#rows = rows;
    for (let i = 0; i < inputs.length; i++) this.#inputs[inputs[i] >> 1] = i * rows.words;
    this.#opponents = claims.map((claim) => new Opponent(workshop, claim));
    this.#left = new Int32Array(rows.words).fill(-1);
  }

  /** Pre: the wire has no quantifier, and only the sieve's inputs. */
  require(wire: Wire): void {
    this.#strike(not(wire));
  }

  /** After OUT_OF_TIME, it goes on where it stopped. */
  solve(): boolean {
    const left = this.#left;
    for (;;) {
      while (this.#word < left.length && left[this.#word] === 0) this.#word++;
      if (this.#word === left.length) return false;
      this.#next = Math.min(Math.max(this.#next, this.#word + 1), left.length - 1);
      while (this.#next < left.length - 1 && left[this.#next] === 0) this.#next++;
      let reason: Wire | undefined;
      for (const opponent of this.#opponents) reason ??= opponent.reasonAgainst(this);
      if (reason === undefined) return true;
      this.#strike(reason);
    }
  }

  isTrue(input: Wire): boolean {
    const rows = this.#left[this.#word];
    return (this.#leftWith(input, this.#word) & rows & -rows) !== 0;
  }

  demandFor(input: Wire): number {
    return sizeOf(this.#leftWith(input, this.#word)) + sizeOf(this.#leftWith(input, this.#next));
  }

  #leftWith(input: Wire, word: number): number {
    return this.#left[word] & (this.#rows.columns[(this.#inputs[input >> 1] as number) + word] ^ -(input & 1));
  }

  /** Removes the rows in which a wire is true. */
  #strike(wire: Wire): void {
    const left = this.#left;
    this.#gates.clear();
    const start = this.#newColumn();
    this.#intersect(start, wire);
    for (let word = this.#word; word < left.length; word++) left[word] &= ~scratch[start + word];
  }

  #newColumn(gate = -1): number {
    const { words } = this.#rows;
    const start = this.#gates.size * words;
    this.#gates.set(gate, start);
    scratch = withRoom(scratch, start + words);
    for (let word = this.#word; word < words; word++) scratch[start + word] = gate === FALSE ? 0 : -1;
    return start;
  }

  #intersect(start: number, wire: Wire): void {
    const ofInput = this.#inputs[wire >> 1];
    const from = ofInput ?? this.#columnOf(wire >> 1);
    const target = scratch;
    const source = ofInput === undefined ? target : this.#rows.columns;
    const sign = -(wire & 1);
    for (let word = this.#word, end = this.#rows.words; word < end; word++)
      target[start + word] &= source[from + word] ^ sign;
  }

  #columnOf(gate: number): number {
    const known = this.#gates.get(gate);
    if (known !== undefined) return known;
    const { kinds, starts, operands } = this.#workshop.gates;
    if (gate !== FALSE && kinds[gate] !== AND) throw new Fault("a sieve was given a wire that it cannot evaluate");
    const start = this.#newColumn(gate);
    for (let at = starts[gate]; at < starts[gate + 1]; at++) this.#intersect(start, operands[at]);
    return start;
  }
}
