import { Undecided } from "../../base/errors";
import { bitLength, centred, inverseModulo } from "../../formula/numbers/integers";
import type { Polynomial } from "../../formula/numbers/polynomial";

/** The cube of the order, times the number of primes: some seconds. */
const MOST_WORK = 2e9;
/** Below this, a product of two residues and its quotient by the prime are exact in a double. */
const PRIME_BITS = 25;

/** By rows. */
export type IntegerMatrix = readonly (readonly (number | bigint)[])[];

const primes: number[] = [];

function primeAt(index: number): number {
  for (let candidate = (primes.at(-1) ?? 2 ** PRIME_BITS + 1) - 2; primes.length <= index; candidate -= 2) {
    let trial = 3;
    while (trial * trial <= candidate && candidate % trial !== 0) trial += 2;
    if (trial * trial > candidate) primes.push(candidate);
  }
  return primes[index];
}

/** Refuses at once an order that is too large for any matrix. */
export function expectWithinReach(order: number, primeCount = 1): void {
  if (order ** 3 * primeCount > MOST_WORK)
    throw new Undecided(`an eigenvalue is too near a bound to be compared exactly on a matrix of ${order} rows`);
}

/** det(xI − M), from its residues modulo enough primes. */
export function characteristicPolynomial(matrix: IntegerMatrix): Polynomial {
  // By Hadamard's inequality, the product of 1 + the length of each row bounds the sum of all principal minors.
  const bits = matrix.reduce((sum, row) => sum + lengthBits(row), 2);
  const count = Math.ceil(bits / (PRIME_BITS - 1));
  expectWithinReach(Math.max(matrix.length, 20), count);
  let [coefficients, modulus] = [new Array<bigint>(matrix.length + 1).fill(0n), 1n];
  for (let i = 0; i < count; i++) {
    const residues = polynomialModulo(matrix, primeAt(i));
    const [prime, known] = [BigInt(primeAt(i)), modulus];
    const inverse = inverseModulo(known, prime);
    coefficients = coefficients.map((c, k) => c + known * (((BigInt(residues[k]) - c) * inverse) % prime));
    modulus *= prime;
  }
  return coefficients.map((c) => centred(c, modulus));
}

function lengthBits(row: IntegerMatrix[number]): number {
  let squares = 0;
  for (const entry of row) squares += Number(entry) ** 2;
  if (squares < Infinity) return Math.log2(1 + Math.sqrt(squares));
  return Math.max(...row.map((entry) => bitLength(BigInt(entry)))) + Math.log2(1 + row.length);
}

const reduce = (value: number, prime: number): number => value - Math.floor(value / prime) * prime;

function invert(value: number, prime: number): number {
  let inverse = 1;
  for (let rest = value; rest > 1; rest = prime % rest) inverse = reduce(-inverse * Math.floor(prime / rest), prime);
  return inverse;
}

/** The polynomial of each leading block of a Hessenberg matrix follows from those before it, along its last column. */
function polynomialModulo(matrix: IntegerMatrix, prime: number): number[] {
  const residue = (entry: number | bigint): number =>
    reduce(typeof entry === "number" ? entry : Number(entry % BigInt(prime)), prime);
  const rows = matrix.map((row) => row.map(residue));
  makeHessenberg(rows, prime);
  const blocks = [[1]];
  for (let last = 0; last < rows.length; last++) {
    const next = [0, ...blocks[last]];
    for (let i = last, below = 1; i >= 0 && below !== 0; i--) {
      const times = reduce(below * rows[i][last], prime);
      for (let k = 0; k <= i; k++) next[k] = reduce(next[k] - times * blocks[i][k], prime);
      if (i > 0) below = reduce(below * rows[i][i - 1], prime);
    }
    blocks.push(next);
  }
  return blocks[rows.length];
}

/** Clears all below the subdiagonal, by similarities. */
function makeHessenberg(rows: number[][], prime: number): void {
  const order = rows.length;
  const multipliers = new Array<number>(order).fill(0);
  for (let at = 1; at < order - 1; at++) {
    const found = rows.findIndex((row, i) => i >= at && row[at - 1] !== 0);
    if (found < 0) continue;
    [rows[at], rows[found]] = [rows[found], rows[at]];
    if (found !== at) for (const row of rows) [row[at], row[found]] = [row[found], row[at]];
    const pivot = rows[at];
    const inverse = invert(pivot[at - 1], prime);
    for (let i = at + 1; i < order; i++) {
      const row = rows[i];
      const times = reduce(row[at - 1] * inverse, prime);
      multipliers[i] = times;
      if (times !== 0) for (let j = at - 1; j < order; j++) row[j] = reduce(row[j] - times * pivot[j], prime);
    }
    for (const row of rows) {
      let sum = row[at];
      for (let i = at + 1; i < order; i++) sum += reduce(multipliers[i] * row[i], prime);
      row[at] = reduce(sum, prime);
    }
  }
}
