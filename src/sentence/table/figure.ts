import { type Exact, enclose, isRational } from "../../formula/numbers/exact";
import { keyOf, rational } from "../../formula/numbers/rational";

/** A number as plain data. JSON has no infinity, so the bounds stop at the greatest double. */
export interface Figure {
  readonly lo: number;
  readonly hi: number;
  /** As a formula, such as "7/3" or "-Infinity". An irrational has none: its graph stands for it. */
  readonly exactly?: string;
}

const finite = (value: number): number => Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)) + 0;

export function figureOf(value: Exact): Figure {
  const [lo, hi] = enclose(value).map(finite);
  if (typeof value === "number") return { lo, hi, exactly: String(value) };
  return isRational(value) ? { lo, hi, exactly: keyOf(value) } : { lo, hi };
}

export function exactIn({ exactly }: Figure): Exact | undefined {
  if (exactly === undefined) return undefined;
  const [numerator, denominator = "1"] = exactly.split("/");
  return exactly.endsWith("Infinity") ? Number(exactly) : rational(BigInt(numerator), BigInt(denominator));
}

/** A short decimal that is a little below the number, or with `side` 1 a little above it. */
export function decimalBeside(value: number, side: -1 | 1): string {
  return String(Number(finite(value + side * 1e-11 * Math.max(1, Math.abs(value))).toPrecision(13)));
}
