import { range } from "../../base/subsets";
import { WORD } from "../generation/bits";
import type { Tridiagonal } from "./reflections";

/** A depth counts halvings. */
export const LEAST_DEPTH = 4;
export const MOST_DEPTH = 12;
const STEPS = 2 ** MOST_DEPTH;
/** The cuts to the least depth are made at once, and serve all eigenvalues. */
const CELL = STEPS / 2 ** LEAST_DEPTH;
/** In steps. It is added to each square beside the diagonal, which moves no eigenvalue by more than 1/16. */
const LEAST_SQUARE = 2 ** -10;
/** In steps: what LEAST_SQUARE moves, and as much again for rounding. */
const DRIFT = 1 / 8;

/** Writes how many eigenvalues are above each of three points. */
type Count = (diagonal: Float64Array, beside: Float64Array, above: Int32Array, first: number, gap: number) => void;
const unrolled: (Count | undefined)[] = new Array(WORD + 1).fill(undefined);

/**
 * Rough eigenvalues, for a fraction of the work of precise ones. All lie within the Frobenius norm of M − cI from c. That
 * interval is cut into sixteen cells, and Sturm's counts at the cuts tell in which an eigenvalue lies. That cell is quartered
 * in turn, to the depth that is asked for.
 */
export class Grid {
  /** The last value is within this of its eigenvalue. It may be infinite. */
  error = 0.5;
  #start = 0.5;
  #step = 0.5;
  /** The tridiagonal form, in steps from the start. */
  readonly #diagonal = new Float64Array(WORD);
  readonly #beside = new Float64Array(WORD);
  #count: Count = () => {};
  /** For each point, how many eigenvalues are above it. */
  readonly #above = new Int32Array(STEPS);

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
    this.#count = unrolled[order] ??= unroll(order);
    for (let point = CELL; point < STEPS; point += 3 * CELL)
      this.#count(this.#diagonal, this.#beside, this.#above, point, CELL);
  }

  /** The k-th largest. Pre: LEAST_DEPTH ≤ depth ≤ MOST_DEPTH. */
  value(k: number, depth: number): number {
    const above = this.#above;
    const width = STEPS >> ((depth + 1) & ~1);
    // Each halving keeps the eigenvalue between the point and the end of its part. No branch depends on the matrix.
    let point = 8 * CELL * +(above[8 * CELL] >= k);
    point += 4 * CELL * +(above[point + 4 * CELL] >= k);
    point += 2 * CELL * +(above[point + 2 * CELL] >= k);
    point += CELL * +(above[point + CELL] >= k);
    for (let gap = CELL / 4; gap >= width; gap >>= 2) {
      this.#count(this.#diagonal, this.#beside, above, point + gap, gap);
      point += 2 * gap * +(above[point + 2 * gap] >= k);
      point += gap * +(above[point + gap] >= k);
    }
    this.error = (width / 2 + DRIFT) * this.#step + this.form.error;
    return this.#start + (point + width / 2) * this.#step;
  }
}

/**
 * Counts the changes of sign along the leading minors of xI − T, with no division. The computed minors are exact for entries
 * that are off by three roundings. From one row to the next, the larger of two neighbouring minors grows by less than 2²³ and
 * shrinks by less than that, so on 32 rows it neither overflows nor underflows. Thus a minor that is 0 stands between two of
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
    ${range(order - 1, 1)
      .map(row)
      .join("\n")}
    ${each((x) => `above[${x}] = ${x}Changes;`)}`;
  return new Function("diagonal", "beside", "above", "first", "gap", body) as Count;
}
