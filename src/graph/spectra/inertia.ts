import { range } from "../../base/subsets";
import { roomFor } from "./matrix";

/** Up to this order the elimination is written out, with each entry in a variable, which is several times as fast. */
const MOST_UNROLLED = 14;

type Elimination = (entries: Float64Array, inertia: Inertia) => number;
const unrolled: (Elimination | undefined)[] = new Array(MOST_UNROLLED + 1).fill(undefined);

/**
 * Counts the eigenvalues above a shift, as the positive pivots of M − shift · I = LDLᵀ (Sylvester's law of inertia).
 *
 * The computed factors are exact for a matrix that differs by at most (n + 4) · ε · |L||D||Lᵀ| in each entry, as in any
 * Gaussian elimination, and the norm of that product is at most its trace. So there is no pivoting: a small pivot shows in
 * the error, and the caller then does not use the count.
 */
export class Inertia {
  shift = 0.5;
  /** The last count is right for a matrix that is no further than this from M in norm. It may be NaN. */
  error = 0.5;
  #factors: Float64Array = new Float64Array(0);

  countAbove(entries: Float64Array, order: number): number {
    if (order > MOST_UNROLLED) return this.#eliminate(entries, order);
    unrolled[order] ??= unroll(order);
    return unrolled[order](entries, this);
  }

  /** Row by row. It keeps L below the diagonal, the inverses of D on it, and the row of LD in hand above it. */
  #eliminate(entries: Float64Array, order: number): number {
    this.#factors = roomFor(order, this.#factors);
    const factors = this.#factors;
    let count = 0;
    let trace = 0;
    for (let i = 0; i < order; i++) {
      let pivot = entries[i * order + i] - this.shift;
      for (let j = 0; j < i; j++) {
        let entry = entries[i * order + j];
        for (let k = 0; k < j; k++) entry -= factors[1 + k] * factors[j * order + k];
        const multiplier = entry * factors[j * order + j];
        factors[1 + j] = entry;
        factors[i * order + j] = multiplier;
        pivot -= entry * multiplier;
        trace += Math.abs(entry * multiplier);
      }
      factors[i * order + i] = 1 / pivot;
      trace += Math.abs(pivot);
      if (pivot > 0) count++;
    }
    this.error = (order + 4) * Number.EPSILON * trace;
    return count;
  }
}

/** The same steps as the loop above. */
function unroll(order: number): Elimination {
  const lines = range(order).flatMap((i) => [
    `let pivot${i} = entries[${i * order + i}] - shift, trace${i} = 0;`,
    ...range(i).flatMap((j) => [
      `const e${i}_${j} = ${[`entries[${i * order + j}]`, ...range(j).map((k) => `e${i}_${k} * l${j}_${k}`)].join(" - ")};`,
      `const l${i}_${j} = e${i}_${j} * inverse${j};`,
      `pivot${i} -= e${i}_${j} * l${i}_${j}; trace${i} += Math.abs(e${i}_${j} * l${i}_${j});`,
    ]),
    `const inverse${i} = 1 / pivot${i}; trace += trace${i} + Math.abs(pivot${i}); count += +(pivot${i} > 0);`,
  ]);
  const body = `const { shift } = inertia; let count = 0, trace = 0;
    ${lines.join("\n")}
    inertia.error = ${(order + 4) * Number.EPSILON} * trace; return count;`;
  return new Function("entries", "inertia", body) as Elimination;
}
