import { range } from "./subsets";

/** The prime that q is a power of, if there is one. */
function characteristic(q: number): number | undefined {
  if (!Number.isSafeInteger(q) || q < 2) return undefined;
  let p = 2;
  while (q % p !== 0) p = p * p > q ? q : p + 1;
  let rest = q;
  while (rest % p === 0) rest /= p;
  return rest === 1 ? p : undefined;
}

export function isPrime(q: number): boolean {
  return characteristic(q) === q;
}

export function isPrimePower(q: number): boolean {
  return characteristic(q) !== undefined;
}

/**
 * GF(q), by tables. An element is the number whose digits in base p are its coefficients as a polynomial in x, so a
 * prime field is the integers modulo p. In GF(p^d), x^d is the least element that makes x generate the nonzero ones.
 */
export class Field {
  readonly #q: number;
  readonly #sum: Uint16Array;
  readonly #product: Uint16Array;
  readonly #negative: Uint16Array;

  /** Pre: q is a prime power, and small enough for two tables of q² entries. */
  constructor(q: number) {
    const p = characteristic(q) as number;
    this.#q = q;
    this.#sum = new Uint16Array(q * q);
    for (let a = 0; a < q; a++) {
      for (let b = 0; b < q; b++) this.#sum[a * q + b] = ((a + b) % p) + p * this.add((a / p) | 0, (b / p) | 0);
    }
    this.#negative = Uint16Array.from(range(q), (a) => this.#sum.indexOf(0, a * q) - a * q);
    this.#product = new Uint16Array(q * q);
    const powers = this.#powersOfX(p);
    for (let i = 0; i < q - 1; i++) {
      for (let j = 0; j < q - 1; j++) this.#product[powers[i] * q + powers[j]] = powers[(i + j) % (q - 1)];
    }
  }

  add(a: number, b: number): number {
    return this.#sum[a * this.#q + b];
  }

  subtract(a: number, b: number): number {
    return this.#sum[a * this.#q + this.#negative[b]];
  }

  multiply(a: number, b: number): number {
    return this.#product[a * this.#q + b];
  }

  #powersOfX(p: number): number[] {
    const q = this.#q;
    for (let overflow = 1; ; overflow++) {
      const multiples = [0];
      while (multiples.length < p) multiples.push(this.add(multiples[multiples.length - 1], overflow));
      const timesX = (a: number): number => this.add((a * p) % q, multiples[Math.floor((a * p) / q)]);
      const powers = [1];
      while (powers.length < q) powers.push(timesX(powers[powers.length - 1]));
      if (powers.indexOf(1, 1) === q - 1) return powers;
    }
  }
}
