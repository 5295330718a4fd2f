import { approximately, type Exact, isRational } from "./exact";
import { denominatorOf } from "./separation";
import { powersIn, type Sum, type Term } from "./sum";

/** An exact form that is longer than this says less to a reader than its first digits. */
const MOST_CHARACTERS = 28;

/** As a mathematician would write it: 7/3, 1 + √2, (1 + √17)/2, ∞; or else to so many digits, as ≈ 2.4812. */
export function written(value: Exact, digits = 5): string {
  return withMinus(exactForm(value) ?? `≈ ${approximately(value).toPrecision(digits)}`);
}

const withMinus = (text: string): string => text.replaceAll(/(?<!e)-/g, "−");

function exactForm(value: Exact): string | undefined {
  if (typeof value === "number") return value > 0 ? "∞" : "-∞";
  const text = isRational(value) ? value.toFraction() : sumOfSquareRoots(value);
  // Past the range of a double there are no first digits to give.
  const hasDigits = (): boolean => Number.isFinite(Math.log(Math.abs(approximately(value))));
  return text !== undefined && (text.length <= MOST_CHARACTERS || !hasDigits()) ? text : undefined;
}

function sumOfSquareRoots(sum: Sum): string | undefined {
  if (!powersIn(sum).every(({ atom, exponent }) => atom.kind === "prime" && exponent.d === 2n)) return undefined;
  const denominator = denominatorOf(sum);
  const terms = sum.terms
    .map((term) => ({ radicand: radicandOf(term), times: term.coefficient.mul(denominator) }))
    .sort((a, b) => Number(b.times.s - a.times.s) || Number(a.radicand - b.radicand));
  const parts = terms.map(({ radicand, times: { s, n } }, i) => {
    const size = radicand === 1n ? `${n}` : `${n === 1n ? "" : n}√${radicand}`;
    return i === 0 ? `${s < 0n ? "-" : ""}${size}` : `${s < 0n ? "-" : "+"} ${size}`;
  });
  if (denominator === 1n) return parts.join(" ");
  return parts.length === 1 ? `${parts[0]}/${denominator}` : `(${parts.join(" ")})/${denominator}`;
}

function radicandOf({ monomial }: Term): bigint {
  return monomial.powers.reduce((product, { atom }) => (atom.kind === "prime" ? product * atom.prime : product), 1n);
}
