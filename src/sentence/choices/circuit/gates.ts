import type { Meter } from "../meter";
import { withRoom } from "../solver/grow";

/** Twice the number of a gate, plus 1 if it is negated. */
export type Wire = number;
export const FALSE: Wire = 0;
export const TRUE: Wire = 1;
export const not = (wire: Wire): Wire => wire ^ 1;
export const constant = (truth: boolean): Wire => (truth ? TRUE : FALSE);

export const [INPUT, AND, EXISTS, TEST] = [0, 1, 2, 3];

const FEW_BUCKETS = 1024;

/** "Some values of these inputs make the body true." Inputs are listed as their wires, oldest first. */
export interface Quantifier {
  readonly bound: readonly Wire[];
  readonly body: Wire;
  /** The other inputs that the body depends on, negated where it is helped by false. One may be there both ways. */
  readonly free: readonly Wire[];
}

/** A property of some wires that is computed, and not written as gates, such as that the edges among them are planar. */
export interface Test {
  passes(values: readonly boolean[]): boolean;
  /** By operand: 1 if making it true never fails a test that passed, −1 if making it false never does, or else 0. */
  readonly trends: readonly number[];
}

/** A circuit of and-gates, quantifiers and tests, in which constants are folded away and equal and-gates are one. */
export class Gates {
  count = 1;
  kinds: Int32Array = new Int32Array(1024);
  /** How many gates have this one as an operand. */
  uses: Int32Array = new Int32Array(1024);
  /** 1 if the gate is, or depends on, a quantifier or a test. */
  isDeep: Int32Array = new Int32Array(1024);
  /** The operands of gate g run from `starts[g]` to `starts[g + 1]`. They are older than g. */
  starts: Int32Array = new Int32Array(1025);
  operands: Int32Array = new Int32Array(1024);
  readonly #quantifiers = new Map<number, Quantifier>();
  readonly #tests = new Map<number, Test>();
  #buckets: Int32Array = new Int32Array(FEW_BUCKETS);
  #mask = FEW_BUCKETS - 1;
  #visitedAt: Int32Array = new Int32Array(1024);
  #visits = 0;

  constructor(readonly meter: Meter) {}

  clear(): void {
    this.count = 1;
    // Visits are kept in 32 bits.
    if (this.#visits > 2 ** 30) [this.#visits, this.#visitedAt] = [0, new Int32Array(1024)];
    this.#quantifiers.clear();
    this.#tests.clear();
    this.#rehash(FEW_BUCKETS);
  }

  input(): Wire {
    return 2 * this.#newGate(INPUT, 0);
  }

  and(a: Wire, b: Wire): Wire {
    if (a === FALSE || b === FALSE || a === not(b)) return FALSE;
    if (a === TRUE || a === b) return b;
    if (b === TRUE) return a;
    const start = this.#reserve(2);
    this.operands[start] = Math.min(a, b);
    this.operands[start + 1] = Math.max(a, b);
    return this.#shared(start, 2);
  }

  or(a: Wire, b: Wire): Wire {
    return not(this.and(not(a), not(b)));
  }

  choose(test: Wire, yes: Wire, no: Wire): Wire {
    if (yes === no) return yes;
    if (no === FALSE || yes === FALSE) return no === FALSE ? this.and(test, yes) : this.and(not(test), no);
    return this.and(this.or(not(test), yes), this.or(test, no));
  }

  equal(a: Wire, b: Wire): Wire {
    return this.choose(a, b, not(b));
  }

  all(wires: readonly Wire[]): Wire {
    return this.#conjunction(wires, 0);
  }

  any(wires: readonly Wire[]): Wire {
    return not(this.#conjunction(wires, 1));
  }

  /** Pre: no other quantifier binds these inputs. */
  exists(bound: readonly Wire[], body: Wire): Wire {
    const inputs = this.inputsOf(body);
    const isBound = new Set(bound);
    const free = inputs.filter((input) => !isBound.has(input & ~1));
    if (free.length === inputs.length) return body;
    this.meter.hold(2 * (bound.length + free.length) + 64);
    const gate = this.#newGate(EXISTS, 0);
    this.#quantifiers.set(gate, { bound, body, free });
    return 2 * gate;
  }

  test(test: Test, wires: readonly Wire[]): Wire {
    if (wires.every((wire) => wire <= TRUE)) return constant(test.passes(wires.map((wire) => wire === TRUE)));
    const start = this.#reserve(wires.length);
    this.operands.set(wires, start);
    const gate = this.#newGate(TEST, wires.length);
    this.#tests.set(gate, test);
    return 2 * gate;
  }

  quantifierAt(gate: number): Quantifier {
    return this.#quantifiers.get(gate) as Quantifier;
  }

  testAt(gate: number): Test {
    return this.#tests.get(gate) as Test;
  }

  operandsOf(gate: number): Wire[] {
    return Array.from(this.operands.subarray(this.starts[gate], this.starts[gate + 1]));
  }

  /** The free inputs of a wire, each as it helps to make the wire true. Where only one way is listed, it is monotone. */
  inputsOf(root: Wire): Wire[] {
    this.#visitedAt = withRoom(this.#visitedAt, 2 * this.count);
    const { kinds, starts, operands } = this;
    const visitedAt = this.#visitedAt;
    const visit = ++this.#visits;
    const inputs: Wire[] = [];
    for (const pending = [root]; pending.length > 0; ) {
      const wire = pending.pop() as Wire;
      if (wire <= TRUE || visitedAt[wire] === visit) continue;
      visitedAt[wire] = visit;
      const gate = wire >> 1;
      const sign = wire & 1;
      if (kinds[gate] === INPUT) inputs.push(wire);
      else if (kinds[gate] === EXISTS) for (const input of this.quantifierAt(gate).free) pending.push(input ^ sign);
      else if (kinds[gate] === AND)
        for (let at = starts[gate]; at < starts[gate + 1]; at++) pending.push(operands[at] ^ sign);
      else
        this.testAt(gate).trends.forEach((trend, i) => {
          if (trend >= 0) pending.push(operands[starts[gate] + i] ^ sign);
          if (trend <= 0) pending.push(not(operands[starts[gate] + i]) ^ sign);
        });
    }
    return inputs;
  }

  #conjunction(wires: readonly Wire[], negated: number): Wire {
    const start = this.#reserve(wires.length);
    const { operands } = this;
    let end = start;
    for (const each of wires) {
      const wire = each ^ negated;
      if (wire === FALSE) return FALSE;
      if (wire === TRUE) continue;
      // Wires mostly come oldest first, so insertion keeps them sorted at little cost.
      let at = end;
      while (at > start && operands[at - 1] >> 1 > wire >> 1) at--;
      if (at > start && operands[at - 1] >> 1 === wire >> 1) {
        if (operands[at - 1] !== wire) return FALSE;
        continue;
      }
      for (let to = end++; to > at; to--) operands[to] = operands[to - 1];
      operands[at] = wire;
    }
    if (end - start > 1) return this.#shared(start, end - start);
    return end === start ? TRUE : operands[start];
  }

  /** Makes room for the operands of the next gate, and says where. */
  #reserve(size: number): number {
    const start = this.starts[this.count];
    if (start + size > this.operands.length) this.operands = withRoom(this.operands, start + size);
    this.meter.spend(size);
    return start;
  }

  #newGate(kind: number, size: number): number {
    this.meter.hold(size + 16);
    const gate = this.count++;
    if (gate === this.kinds.length) {
      this.kinds = withRoom(this.kinds, 2 * gate);
      this.uses = withRoom(this.uses, 2 * gate);
      this.isDeep = withRoom(this.isDeep, 2 * gate);
      this.starts = withRoom(this.starts, 2 * gate + 1);
    }
    this.kinds[gate] = kind;
    this.uses[gate] = 0;
    this.isDeep[gate] = kind === EXISTS || kind === TEST ? 1 : 0;
    this.starts[gate + 1] = this.starts[gate] + size;
    return gate;
  }

  /** The and-gate with the operands that have just been written, which may exist already. */
  #shared(start: number, size: number): Wire {
    const bucket = this.#bucketOf(start, size);
    if (this.#buckets[bucket] !== 0) return 2 * this.#buckets[bucket];
    const gate = this.#newGate(AND, size);
    for (let at = start; at < start + size; at++) {
      this.uses[this.operands[at] >> 1]++;
      this.isDeep[gate] |= this.isDeep[this.operands[at] >> 1];
    }
    this.#buckets[bucket] = gate;
    if (2 * this.count > this.#mask) this.#rehash(1 << (34 - Math.clz32(this.count)));
    return 2 * gate;
  }

  #bucketOf(start: number, size: number): number {
    const { operands, starts } = this;
    let hash = 0;
    for (let at = start; at < start + size; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ operands[at], 0x9e3779b1);
    for (let bucket = (hash ^ (hash >>> 15)) & this.#mask; ; bucket = (bucket + 1) & this.#mask) {
      const gate = this.#buckets[bucket];
      if (gate === 0) return bucket;
      if (starts[gate + 1] - starts[gate] !== size) continue;
      let same = 0;
      while (same < size && operands[starts[gate] + same] === operands[start + same]) same++;
      if (same === size) return bucket;
    }
  }

  #rehash(buckets: number): void {
    this.#buckets = withRoom(this.#buckets, buckets).fill(0, 0, buckets);
    this.#mask = buckets - 1;
    const { kinds, starts } = this;
    for (let gate = 1; gate < this.count; gate++)
      if (kinds[gate] === AND) this.#buckets[this.#bucketOf(starts[gate], starts[gate + 1] - starts[gate])] = gate;
  }
}
