import { range } from "../../base/subsets";
import { WORD } from "../generation/bits";
import type { Tridiagonal } from "./reflections";

/** In sixteen cells of four, so that the three points within a cell are counted at together. */
const STEPS = 64;
/** In steps. It is added to each square beside the diagonal, which moves no eigenvalue by more than 2⁻⁹. */
const LEAST_SQUARE = 2 ** -20;
/** In steps: half of one, what LEAST_SQUARE moves, and as much again for rounding. */
const ERROR = 0.5 + 2 ** -8;

/** Writes how many eigenvalues are above each of three points. */
type Count = (diagonal: Float64Array, beside: Float64Array, above: Int32Array, first: number, gap: number) => void;
const unrolled: (Count | undefined)[] = new Array(WORD + 1).fill(undefined);

/**
 * Rough eigenvalues, for a fraction of the work of precise ones. All lie within the Frobenius norm of M − cI from c. That
 * interval is cut into equal steps, and Sturm's counts tell in which step an eigenvalue lies. A cell is counted within only
 * once an eigenvalue in it is asked for.
 */
export class Grid {
  /** Each value is within this of its eigenvalue. It may be infinite. */
  error = 0.5;
  #start = 0.5;
  #step = 0.5;
  /** The tridiagonal form, in steps from the start. */
  readonly #diagonal = new Float64Array(WORD);
  readonly #beside = new Float64Array(WORD);
  #count: Count = () => {};
  /** For each point, how many eigenvalues are above it. */
  readonly #above = new Int32Array(STEPS);
  /** The cells that have been counted within, as bits. */
  #counted = 0;

  constructor(private readonly form: Tridiagonal) {}

  /** Pre: the form holds the matrix, and 1 ≤ order ≤ 32. */
  lay(order: number): void {
    const { diagonal, beside, error } = this.form;
    let trace = 0;
    for (let i = 0; i < order; i++) trace += diagonal[i];
    const centre = trace / order;
    let squares = (diagonal[0] - centre) * (diagonal[0] - centre);
    for (let i = 1; i < order; i++) squares += (diagonal[i] - centre) * (diagonal[i] - centre) + 2 * beside[i - 1];
    const step = (Math.sqrt(squares) + error) * (2 / STEPS);
    const scale = 1 / step;
    for (let i = 0; i < order; i++) {
      this.#diagonal[i] = (diagonal[i] - centre) * scale + STEPS / 2;
      this.#beside[i] = beside[i] * scale * scale + LEAST_SQUARE;
    }
    this.#start = error < Infinity ? centre - (STEPS / 2) * step : 0;
    this.#step = error < Infinity ? step : 0;
    this.error = ERROR * this.#step + error;
    this.#counted = 0;
    this.#count = unrolled[order] ??= unroll(order);
    for (let point = 4; point < STEPS; point += 12) this.#count(this.#diagonal, this.#beside, this.#above, point, 4);
  }

  /** The k-th largest. */
  value(k: number): number {
    const above = this.#above;
    // Each halving keeps the eigenvalue between the point and the end of its part.
    let point = 32 * +(above[32] >= k);
    point += 16 * +(above[point + 16] >= k);
    point += 8 * +(above[point + 8] >= k);
    point += 4 * +(above[point + 4] >= k);
    const cell = 1 << (point >> 2);
    if ((this.#counted & cell) === 0) this.#count(this.#diagonal, this.#beside, above, point + 1, 1);
    this.#counted |= cell;
    point += 2 * +(above[point + 2] >= k);
    point += +(above[point + 1] >= k);
    return this.#start + (point + 0.5) * this.#step;
  }
}

/**
 * Counts the changes of sign along the leading minors of xI − T, with no division. The computed minors are exact for entries
 * that are off by three roundings. From one row to the next, the larger of two neighbouring minors grows by less than 2¹⁰ and
 * shrinks by less than 2²⁷, so on 32 rows it neither overflows nor underflows. Thus a minor that is 0 stands between two of
 * opposite signs, and counts the same with either sign.
 */
function unroll(order: number): Count {
  const each = (line: (x: string, j: number) => string): string => ["x", "y", "z"].map(line).join("\n");
  const row = (i: number): string => `const d${i} = diagonal[${i}], b${i} = beside[${i - 1}];
    ${each(
      (x) => `const ${x}${i + 1} = (${x} - d${i}) * ${x}${i} - b${i} * ${x}${i - 1};
      const ${x}Sign${i + 1} = +(${x}${i + 1} < 0); ${x}Changes += ${x}Sign${i + 1} ^ ${x}Sign${i};`,
    )}`;
  const body = `${each(
    (x, j) => `const ${x} = first + ${j} * gap, ${x}0 = 1, ${x}1 = ${x} - diagonal[0], ${x}Sign1 = +(${x}1 < 0);
      let ${x}Changes = ${x}Sign1;`,
  )}
    ${range(order - 1, 1).map(row).join("\n")}
    ${each((x) => `above[${x}] = ${x}Changes;`)}`;
  return new Function("diagonal", "beside", "above", "first", "gap", body) as Count;
}
