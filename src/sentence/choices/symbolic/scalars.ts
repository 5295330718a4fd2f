import {
  applyUnary,
  approximately,
  compare,
  type Exact,
  exact,
  isRational,
  operate,
} from "../../../formula/numbers/exact";

/** An exact number. Whole numbers that a double holds are always plain, since nearly all are such. */
export type Scalar = Exact;
export type Operator = Parameters<typeof operate>[0];
export type Unary = Parameters<typeof applyUnary>[0];

export const toExact = (value: Scalar): Exact => (typeof value === "number" ? exact(value) : value);

export function toScalar(value: Exact): Scalar {
  if (!isRational(value) || value.d !== 1n) return value;
  const whole = approximately(value);
  return Number.isSafeInteger(whole) ? whole : value;
}

export function compareScalars(a: Scalar, b: Scalar): number {
  if (typeof a === "number" && typeof b === "number") return a < b ? -1 : a > b ? 1 : 0;
  return compare(toExact(a), toExact(b));
}

/** Gives nothing where there is no value. */
export function combine(op: Operator, a: Scalar, b: Scalar): Scalar | undefined {
  if (typeof a === "number" && typeof b === "number") {
    const quick = op === "+" ? a + b : op === "*" ? a * b : op === "/" && a % b === 0 ? a / b : Number.NaN;
    // Adding 0 turns −0 into 0.
    if (Number.isSafeInteger(quick)) return quick + 0;
  }
  const result = operate(op, toExact(a), toExact(b));
  return result === undefined ? undefined : toScalar(result);
}

export function applyTo(name: Unary, value: Scalar): Scalar | undefined {
  if (typeof value === "number") {
    if (name === "negate") return 0 - value;
    if (name === "abs") return Math.abs(value);
    if (name === "floor" || name === "ceil") return value;
  }
  const result = applyUnary(name, toExact(value));
  return result === undefined ? undefined : toScalar(result);
}

/** In rising order, with no repeats. */
export function distinct(values: Scalar[]): Scalar[] {
  return values.sort(compareScalars).filter((value, i) => i === 0 || compareScalars(values[i - 1], value) < 0);
}

/** How many of some rising values are less than one, or with `orEqual` no greater. */
export function rankIn(values: readonly Scalar[], value: Scalar, orEqual = false): number {
  let low = 0;
  for (let high = values.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (compareScalars(values[middle], value) < (orEqual ? 1 : 0)) low = middle + 1;
    else high = middle;
  }
  return low;
}
