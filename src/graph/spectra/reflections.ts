import { range } from "../../base/subsets";
import { roomFor } from "./matrix";

/** Up to this order the steps are written out, with each entry in a variable, which is several times as fast. */
const MOST_UNROLLED = 12;
/** Above this norm, what underflows is far below the error. */
const LEAST_NORM = 1e-30;
/** Up to this norm, no step overflows. */
const MOST_NORM = 1e30;

type Reduction = (entries: Float64Array, into: Tridiagonal) => void;
const unrolled: (Reduction | undefined)[] = new Array(MOST_UNROLLED + 1).fill(undefined);

/**
 * A symmetric matrix after Householder's reflections. Rounding in one on m rows changes the matrix by less than
 * (13m + 50) units in norm, and by Weyl's inequality no eigenvalue moves further than the matrix.
 */
export class Tridiagonal {
  /** No entry is −0, and none beside the diagonal is 0, so that Sturm's counts meet no 0 / 0. */
  diagonal = new Float64Array(MOST_UNROLLED);
  /** The square of the entry between i and i + 1. */
  beside = new Float64Array(MOST_UNROLLED);
  /** ε times the Frobenius norm. */
  unit = 0.5;
  #order = 0;
  #work = roomFor(0);
  #image = new Float64Array(0);

  /** Of its 8 parts, 7 cover the reflections and Sturm's counts, and 1 is left for the caller. It may be infinite. */
  get error(): number {
    return this.unit <= Number.EPSILON * MOST_NORM ? 8 * (this.#order + 5) * (this.#order + 5) * this.unit : Infinity;
  }

  reduce(entries: Float64Array, order: number): void {
    this.#order = order;
    if (order <= MOST_UNROLLED) {
      unrolled[order] ??= unroll(order);
      unrolled[order](entries, this);
      return;
    }
    if (order > this.#image.length)
      [this.diagonal, this.beside, this.#image] = [0, 0, 0].map(() => new Float64Array(order));
    this.#work = roomFor(order, this.#work);
    let squares = 0;
    for (let u = 0; u < order; u++) {
      for (let v = 0; v <= u; v++) {
        const entry = entries[u * order + v];
        this.#work[u * order + v] = entry;
        squares += (u === v ? 1 : 2) * entry * entry;
      }
    }
    this.unit = Number.EPSILON * Math.max(Math.sqrt(squares), LEAST_NORM);
    for (let i = order - 1; i > 0; i--) this.#clearRow(i, order);
    this.diagonal[0] = this.#work[0] + 0;
  }

  /** The row is left holding the normal of its own mirror. */
  #clearRow(i: number, order: number): void {
    const work = this.#work;
    const image = this.#image;
    const negligible = this.unit * this.unit;
    const row = i * order;
    const last = work[row + i - 1];
    let rest = 0;
    for (let j = 0; j < i - 1; j++) rest += work[row + j] * work[row + j];
    const square = rest + last * last;
    this.beside[i - 1] = square + negligible * Number.EPSILON;
    this.diagonal[i] = work[row + i] + 0;
    if (rest <= negligible) return;
    const length = last < 0 ? -Math.sqrt(square) : Math.sqrt(square);
    const scale = 1 / (square + last * length);
    work[row + i - 1] = last + length;
    for (let j = 0; j < i; j++) {
      const normal = work[row + j];
      let sum = work[j * order + j] * normal;
      for (let k = 0; k < j; k++) {
        const entry = work[j * order + k];
        sum += entry * work[row + k];
        image[k] += entry * normal;
      }
      image[j] = sum;
    }
    let along = 0;
    for (let j = 0; j < i; j++) along += image[j] * work[row + j];
    along *= 0.5 * scale;
    for (let j = 0; j < i; j++) {
      const normal = work[row + j];
      const across = (image[j] - along * normal) * scale;
      image[j] = across;
      for (let k = 0; k <= j; k++) work[j * order + k] -= normal * image[k] + across * work[row + k];
    }
  }
}

/** The same steps as the loops above. */
function unroll(order: number): Reduction {
  const at = (u: number, v: number): string => `a${Math.max(u, v)}_${Math.min(u, v)}`;
  const sum = (count: number, term: (j: number) => string): string => `(${range(count).map(term).join(" + ") || 0})`;
  const each = (count: number, line: (j: number) => string): string => range(count).map(line).join("\n");
  const squares = (u: number, count: number): string => sum(count, (v) => `${at(u, v)} * ${at(u, v)}`);
  const clearRow = (i: number): string => `{
    const last = ${at(i, i - 1)}, rest = ${squares(i, i - 1)}, square = rest + last * last;
    beside[${i - 1}] = square + negligible * ${Number.EPSILON};
    diagonal[${i}] = ${at(i, i)} + 0;
    if (rest > negligible) {
      const length = (2 * +(last >= 0) - 1) * Math.sqrt(square), scale = 1 / (square + last * length);
      ${at(i, i - 1)} = last + length;
      ${each(i, (j) => `const image${j} = ${sum(i, (k) => `${at(j, k)} * ${at(i, k)}`)};`)}
      const along = ${sum(i, (j) => `image${j} * ${at(i, j)}`)} * (0.5 * scale);
      ${each(i, (j) => `const across${j} = (image${j} - along * ${at(i, j)}) * scale;`)}
      ${each(i, (j) => each(j + 1, (k) => `${at(j, k)} -= ${at(i, j)} * across${k} + across${j} * ${at(i, k)};`))}
    }
  }`;
  const body = `const { diagonal, beside } = into;
    ${each(order, (u) => each(u + 1, (v) => `let ${at(u, v)} = entries[${u * order + v}];`))}
    const squares = ${sum(order, (u) => `2 * ${squares(u, u)} + ${at(u, u)} * ${at(u, u)}`)};
    const unit = ${Number.EPSILON} * Math.max(Math.sqrt(squares), ${LEAST_NORM}), negligible = unit * unit;
    into.unit = unit;
    ${each(order - 1, (done) => clearRow(order - 1 - done))}
    diagonal[0] = a0_0 + 0;`;
  return new Function("entries", "into", body) as Reduction;
}
