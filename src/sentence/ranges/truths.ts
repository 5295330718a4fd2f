/** A set of truths is a sum of these. `false and x` is false and `true or x` is true, in either order, whatever x is. */
export const [TRUE, FALSE, NO_VALUE] = [1, 2, 4];
export const ANY_TRUTH = TRUE | FALSE | NO_VALUE;

export const isSettled = (truths: number): boolean => (truths & (truths - 1)) === 0;

export const not = (truths: number): number =>
  (truths & NO_VALUE) | (truths & TRUE && FALSE) | (truths & FALSE && TRUE);

export function and(a: number, b: number): number {
  const lacking = (a | b) & NO_VALUE && a !== FALSE && b !== FALSE ? NO_VALUE : 0;
  return (a & b & TRUE) | ((a | b) & FALSE) | lacking;
}

export const or = (a: number, b: number): number => not(and(not(a), not(b)));

export const iff = (a: number, b: number): number =>
  ((a | b) & NO_VALUE) | (a & b & ~NO_VALUE && TRUE) | (a & not(b) & ~NO_VALUE && FALSE);
