/** Widens every logarithm by far more than its rounding error. */
export const SLACK = 1e-12;

/** An upper bound on log C(n, k), from Stirling's formula. Pre: k > 0. */
export function logChoose(n: number, k: number): number {
  if (k >= n) return k === n ? 0 : -Infinity;
  const entropy = k * Math.log(n / k) - (n - k) * Math.log1p(-k / n);
  return (1 + SLACK) * entropy + Math.log(n / (2 * Math.PI * k * (n - k))) / 2;
}

/** To two digits. */
export function roundedUp(chance: number): number {
  if (chance === 0) return 0;
  const [digits, exponent] = chance.toExponential().split("e").map(Number);
  return Number(`${Math.ceil(10 * digits)}e${exponent - 1}`);
}
