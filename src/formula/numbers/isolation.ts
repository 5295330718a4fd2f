import { MOST_HOPEFUL_BITS, tooClose } from "./budget";
import { bitLength, signOf, toDouble } from "./integers";
import type { Interval } from "./interval";
import { degreeOf, moved, type Polynomial, valueAt } from "./polynomial";

/** A hint is looked into on a grid of this many bits. */
const HINT_BITS = 24;

/** The only root of a squarefree polynomial from lo / 2^bits to hi / 2^bits. */
export class IsolatedRoot {
  #values: readonly [bigint, bigint] | undefined;

  constructor(
    private polynomial: Polynomial,
    private lo: bigint,
    private hi: bigint,
    private bits: bigint,
    /** How many bits the next step tries to gain. */
    private step = 2n,
  ) {}

  /** Pre: it divides the polynomial. If so, the root is refined by the factor from now on. */
  movesTo(factor: Polynomial): boolean {
    const values = [valueAt(factor, this.lo, this.bits), valueAt(factor, this.hi, this.bits)] as const;
    if (signOf(values[0]) === signOf(values[1])) return false;
    [this.polynomial, this.#values] = [factor, values];
    return true;
  }

  /** At most 2 wide. */
  interval(bits: bigint): Interval {
    const wanted = bits + BigInt(bitLength(this.hi - this.lo));
    while (this.bits < wanted) this.#narrow(wanted - this.bits < this.step ? wanted - this.bits : this.step);
    return [this.lo >> (this.bits - bits), -(-this.hi >> (this.bits - bits))];
  }

  /** Within 10⁻¹², and the rounding of a double. */
  get near(): number {
    return toDouble(this.interval(42n)[0], 1n << 42n);
  }

  /** Abbott's quadratic interval refinement: the secant picks one of 2^step cells, and the signs at its ends confirm it. */
  #narrow(step: bigint): void {
    const { polynomial, lo, hi, bits } = this;
    this.#values ??= [valueAt(polynomial, lo, bits), valueAt(polynomial, hi, bits)];
    const [atLo, atHi] = this.#values;
    const guess = atHi === 0n ? (1n << step) - 1n : (atLo << step) / (atLo - atHi);
    for (const cell of step === 1n ? [guess, 1n - guess] : [guess]) {
      const start = (lo << step) + cell * (hi - lo);
      const end = start + hi - lo;
      const values = [valueAt(polynomial, start, bits + step), valueAt(polynomial, end, bits + step)] as const;
      if (signOf(values[0]) === signOf(values[1])) continue;
      [this.lo, this.hi, this.bits, this.#values] = [start, end, bits + step, values];
      if (cell === guess && step === this.step) this.step *= 2n;
      return;
    }
    this.step = step / 2n;
  }
}

/** Pre: p is monic and squarefree, and its roots are real. Greatest first. Hints, if they are good, only save time. */
export function isolate(p: Polynomial, hints: readonly number[]): IsolatedRoot[] {
  const hinted = nearHints(p, hints);
  return hinted.length === degreeOf(p) ? hinted : byBisection(p);
}

/** No whole number is the end of a cell, and so no root is. */
function nearHints(p: Polynomial, hints: readonly number[]): IsolatedRoot[] {
  const cells: [bigint, bigint][] = [];
  for (const hint of hints.filter((each) => Math.abs(each) < 2 ** 53).sort((a, b) => b - a)) {
    const middle = 2n * BigInt(Math.round(hint * 2 ** HINT_BITS));
    const last = cells.at(-1);
    if (last && last[0] <= middle + 3n) last[0] = middle - 3n;
    else cells.push([middle - 3n, middle + 3n]);
  }
  return cells
    .map(([lo, hi]) => new IsolatedRoot(p, lo, hi, BigInt(HINT_BITS + 1), 12n))
    .filter((root) => root.movesTo(p));
}

/** When all roots are real, Descartes's rule of signs counts exactly those above a point. */
function byBisection(p: Polynomial): IsolatedRoot[] {
  const roots: IsolatedRoot[] = [];
  const split = (lo: bigint, hi: bigint, bits: bigint, aboveLo: number): void => {
    const count = aboveLo - roots.length;
    if (count === 1) roots.push(new IsolatedRoot(p, lo, hi, bits));
    if (count <= 1) return;
    if (bits > 2 * MOST_HOPEFUL_BITS) tooClose();
    const middle = (2n * (lo + hi)) | 1n;
    const signs = moved(p, middle, bits + 2n).flatMap((c) => (c === 0n ? [] : [c > 0n]));
    split(middle, 4n * hi, bits + 2n, signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length);
    split(4n * lo, middle, bits + 2n, aboveLo);
  };
  const bound = 1n << BigInt(Math.ceil(rootBits(p)) + 1);
  split(-bound, bound, 0n, degreeOf(p));
  return roots;
}

/** No root is over 2 to this power in size, since the sum of their squares is not. Pre: p is monic, with real roots. */
export function rootBits(p: Polynomial): number {
  return bitLength((p.at(-2) ?? 0n) ** 2n - 2n * (p.at(-3) ?? 0n)) / 2;
}
