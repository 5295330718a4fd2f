import { type Exact, operate } from "../../formula/numbers/exact";
import { type Rational, rational } from "../../formula/numbers/rational";
import { realRoots } from "../../formula/numbers/roots";
import type { PlainGraph } from "./plain-graph";

/** det(xI − A), constant first, by the recurrence of Faddeev and LeVerrier. */
function characteristicPolynomial(matrix: readonly (readonly bigint[])[], graph: PlainGraph): bigint[] {
  const coefficients = [1n];
  let power = matrix.map((row) => row.map(() => 0n));
  for (let k = 1; k <= matrix.length; k++) {
    const shifted = power.map((row, i) => row.with(i, row[i] + coefficients[0]));
    power = matrix.map((row) => {
      const sums = row.map(() => 0n);
      for (const [l, entry] of row.entries()) {
        graph.spend(entry === 0n ? 1 : row.length);
        if (entry !== 0n) for (let j = 0; j < row.length; j++) sums[j] += entry * shifted[l][j];
      }
      return sums;
    });
    coefficients.unshift(-power.reduce((trace, row, i) => trace + row[i], 0n) / BigInt(k));
  }
  return coefficients;
}

/** Greatest first. Pre: they are real, as those of a symmetric matrix are. */
export function eigenvalues(matrix: readonly (readonly Rational[])[], graph: PlainGraph): Exact[] {
  const scale = matrix.flat().reduce((common, entry) => common * entry.mul(common).d, 1n);
  const whole = matrix.map((row) => row.map(({ s, n, d }) => (s * n * scale) / d));
  return realRoots(characteristicPolynomial(whole, graph)).map((root) => operate("/", root, rational(scale)) as Exact);
}
