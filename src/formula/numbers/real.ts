import { Undecided } from "../../base/errors";
import type { Rational } from "./rational";

/** `lo / 2^bits ≤ x ≤ hi / 2^bits`. */
type Bracket = readonly [lo: bigint, hi: bigint];

const FIRST_BITS = 16;
const MOST_BITS = 1 << 16;

const bitLength = (value: bigint): number => value.toString(2).length;
const floorDivide = (a: bigint, b: bigint): bigint => a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);

/** The square root, rounded down. */
export function integerRoot(value: bigint): bigint {
  if (value < 2n) return value;
  let root = 1n << BigInt((bitLength(value) >> 1) + 1);
  for (let next = (root + value / root) >> 1n; next < root; next = (root + value / root) >> 1n) root = next;
  return root;
}

/** Pre: each number is rounded down. */
function hull(corners: readonly bigint[]): Bracket {
  const sorted = corners.toSorted((a, b) => Number(a > b) - Number(a < b));
  return [sorted[0], sorted[sorted.length - 1] + 1n];
}

/**
 * A real algebraic number, whose sign is found exactly. It is a quotient U / L of algebraic integers whose conjugates
 * are at most 2^upper and 2^lower in size, in a field of degree at most D. The norm of U is an integer, so the number is
 * 0 or at least 2^−((D − 1)·upper + lower) in size (the bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt).
 */
export class Real {
  readonly #brackets = new Map<number, Bracket | undefined>();

  private constructor(
    /** Equal for two numbers only if they are equal. */
    private readonly key: unknown,
    private readonly upper: number,
    private readonly lower: number,
    /** The degree of each root that the number is built from, by key. D is their product. */
    private readonly roots: ReadonlyMap<unknown, number>,
    /** Gives nothing where a divisor cannot yet be told from 0. */
    private readonly approximate: (bits: bigint) => Bracket | undefined,
  ) {}

  static of({ s, n, d }: Rational): Real {
    return new Real(`${s * n}/${d}`, bitLength(n), bitLength(d), new Map(), (bits) =>
      hull([floorDivide((s * n) << bits, d)]),
    );
  }

  /**
   * A root, not negative, of a monic integer polynomial of this degree, none of whose roots exceeds `bound` in size.
   * `isBelow(p, bits)` says whether it is less than p / 2^bits.
   */
  static root(degree: number, bound: number, isBelow: (numerator: bigint, bits: bigint) => boolean): Real {
    const key = Symbol();
    const upper = bitLength(BigInt(bound));
    let [floor, known] = [0n, BigInt(-upper)];
    return new Real(key, upper, 0, new Map([[key, degree]]), (bits) => {
      while (known < bits) {
        const middle = 2n * floor + 1n;
        const below = ++known < 0n ? isBelow(middle << -known, 0n) : isBelow(middle, known);
        floor = below ? middle - 1n : middle;
      }
      return hull([floor >> (known - bits)]);
    });
  }

  /** Pre: a divisor is not 0. */
  combine(op: "+" | "-" | "*" | "/", other: Real): Real {
    const [straight, crossed] = [this.upper + other.lower, this.lower + other.upper];
    const upper = op === "*" ? this.upper + other.upper : op === "/" ? straight : Math.max(straight, crossed) + 1;
    const lower = op === "/" ? crossed : this.lower + other.lower;
    return new Real(Symbol(), upper, lower, new Map([...this.roots, ...other.roots]), (bits) => {
      const [a, b] = [this.#bracket(Number(bits)), other.#bracket(Number(bits))];
      if (!a || !b) return undefined;
      if (op === "+") return [a[0] + b[0], a[1] + b[1]];
      if (op === "-") return [a[0] - b[1], a[1] - b[0]];
      if (op === "/" && b[0] <= 0n && b[1] >= 0n) return undefined;
      return hull(a.flatMap((x) => b.map((y) => (op === "*" ? (x * y) >> bits : floorDivide(x << bits, y)))));
    });
  }

  /** Pre: the number is not negative. √(U/L) = √(UL) / |L|. */
  sqrt(): Real {
    const key = typeof this.key === "string" ? `√${this.key}` : Symbol();
    const roots = new Map([...this.roots, [key, 2]]);
    return new Real(key, Math.ceil((this.upper + this.lower) / 2), this.lower, roots, (bits) => {
      const ends = this.#bracket(Number(bits));
      return ends && hull(ends.map((end) => integerRoot(end < 0n ? 0n : end << bits)));
    });
  }

  /** Throws Undecided if it would take too many digits to tell the number from 0. */
  sign(): number {
    const degree = [...this.roots.values()].reduce((product, each) => product * each, 1);
    const gap = (degree - 1) * this.upper + this.lower;
    return this.#refine(([lo, hi], bits) => {
      if (lo > 0n || hi < 0n) return lo > 0n ? 1 : -1;
      return bitLength(hi - lo) + gap < bits ? 0 : undefined;
    });
  }

  /** A whole number k, with k − 1 < this < k + 1. */
  nearInteger(): bigint {
    return this.#refine(([lo, hi], bits) => (bitLength(hi - lo) < bits ? hi >> BigInt(bits) : undefined));
  }

  /** Close to the number, and never used to decide anything. */
  toNumber(): number {
    return this.#refine(([lo, hi], bits) =>
      bitLength(hi - lo) + 56 < bits ? Number(hi >> BigInt(bits - 56)) / 2 ** 56 : undefined,
    );
  }

  #refine<T>(read: (bracket: Bracket, bits: number) => T | undefined): T {
    for (let bits = FIRST_BITS; bits <= MOST_BITS; bits *= 2) {
      const bracket = this.#bracket(bits);
      const answer = bracket && read(bracket, bits);
      if (answer !== undefined) return answer;
    }
    throw new Undecided("a comparison of irrational numbers is too close to settle");
  }

  #bracket(bits: number): Bracket | undefined {
    if (!this.#brackets.has(bits)) this.#brackets.set(bits, this.approximate(BigInt(bits)));
    return this.#brackets.get(bits);
  }
}
